import assert from "node:assert/strict";
import {
  assertAccessible,
  browserTest,
  dropFiles,
  headline,
  openSample,
  openTab,
  settled,
  sprintsPath,
  tabTo,
} from "./support/index.mjs";

const kinds = ["plan", "deadline", "progress", "defects", "effort"];

const unfold = (page, selector) =>
  page.locator(selector).evaluateAll((folds) => {
    for (const fold of folds) fold.open = true;
  });

/** Charts are fitted in the frame after the one that lays their column out. */
const nextFrames = (page) =>
  page.evaluate(async () => {
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  });

async function assertFitsAndIsAccessible(page) {
  await page.locator(".stale, .activity").first().waitFor({ state: "detached" });
  await nextFrames(page);
  await assertAccessible(page);
  const size = page.viewportSize();
  await page.setViewportSize({ width: 360, height: 740 });
  await nextFrames(page);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  const tabRows = await page
    .getByRole("tab")
    .evaluateAll((tabs) => new Set(tabs.map(({ offsetTop }) => offsetTop)).size);
  assert.ok(tabRows <= 1);
  await page.setViewportSize(size);
}

browserTest(
  "the empty page, its error, its question and its dialog are accessible",
  async (page) => {
    await dropFiles(page, { name: "empty.csv", data: "" });
    await page.getByRole("alert").waitFor();
    await unfold(page, "details");
    await assertFitsAndIsAccessible(page);
    await dropFiles(page, {
      name: "a.csv",
      data: "Key,Created,Resolved\nA-1,01/02/2025,03/04/2025\n",
    });
    await page.getByRole("button", { name: /^Day first/ }).waitFor();
    await assertFitsAndIsAccessible(page);
    await page.getByRole("button", { name: "Licences" }).click();
    await assertFitsAndIsAccessible(page);
  },
);

for (const kind of kinds) {
  browserTest(
    `the ${kind} tab is accessible and fits 360 px, with everything unfolded`,
    async (page) => {
      await openSample(page, kind);
      await settled(page);
      await page.getByRole("button", { name: "New scenario" }).click();
      await unfold(page, "[role=tabpanel] details:not(.numbers), .main-chart details");
      for (const fold of await page.locator("details.working").all()) {
        await fold.locator(".sections").waitFor();
      }
      await assertFitsAndIsAccessible(page);
    },
  );
}

browserTest("the reading, the calendar and a tab with no answer are accessible", async (page) => {
  await openSample(page);
  await settled(page);
  await unfold(page, ".strip");
  await page.getByRole("button", { name: /^Dropped/ }).click();
  await page.locator(".row-list tbody tr").first().waitFor();
  await assertFitsAndIsAccessible(page);
  await dropFiles(page, sprintsPath);
  await page.getByTestId("reading").getByText("Sprint sheet").waitFor();
  await openTab(page, "progress");
  await assertFitsAndIsAccessible(page);
});

browserTest("the keyboard alone gets a forecast, changes it and reads its odds", async (page) => {
  await tabTo(page, page.getByRole("button", { name: "a sprint sheet" }));
  await page.keyboard.press("Enter");
  const first = await headline(page);

  await tabTo(page, page.getByRole("tab", { selected: true }));
  await page.keyboard.press("ArrowRight");
  assert.equal(await page.getByRole("tab", { selected: true }).textContent(), "Sprint");
  await page.keyboard.press("ArrowLeft");

  await tabTo(page, page.locator("input[name=remaining]"));
  await page.keyboard.type("500");
  assert.notEqual(await headline(page), first);
  await settled(page);

  const odds = page.getByRole("slider", { name: /Read the odds/ }).first();
  await tabTo(page, odds);
  assert.match(
    await page.locator(".tip").first().innerText(),
    /^8\d% likely by \w{3} \d+ \w{3} \d{4}$/,
  );
  await page.keyboard.press("Home");
  assert.match(await odds.getAttribute("aria-valuetext"), /^<?1% likely by/);

  await tabTo(page, page.locator(".why .link").first());
  await page.keyboard.press("Enter");
  assert.ok(await page.evaluate(() => Boolean(document.activeElement.closest("[data-control]"))));
});
