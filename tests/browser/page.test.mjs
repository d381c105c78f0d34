// From an empty page to a forecast, and the manners on the way.
import assert from "node:assert/strict";
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { forecast } from "../../dist/index.js";
import {
  browserTest,
  downloadFrom,
  dropFiles,
  headline,
  openSample,
  openTab,
  root,
  samplePath,
  settled,
  spokenDate,
  sprintsPath,
} from "./support/index.mjs";

const sprints = { name: "sprints.csv", data: readFileSync(sprintsPath, "utf8") };
const workLeft = (page) => page.locator("input[name=remaining]");

async function libraryDate(options) {
  const result = await forecast({
    kind: "plan",
    files: [sprints],
    options: { trackRecord: false, ...options },
  });
  return spokenDate(result.scopes[0].finishDate.percentiles[85]);
}

test("the page is one file, under 3.5 MB, with the licences of what it holds", () => {
  const path = join(root, "dist", "index.html");
  assert.ok(statSync(path).size < 3_500_000);
  const html = readFileSync(path, "utf8");
  for (const name of ["Eigen", "Boost", "preact", "@observablehq/plot", "d3-scale"]) {
    assert.ok(html.includes(`== ${name} `), name);
  }
});

browserTest(
  "offline and from a file, a dropped sprint sheet gets the library's date, in any zone and locale",
  async (page) => {
    await dropFiles(page, sprints);
    assert.match(await headline(page), /85% likely/);
    await workLeft(page).fill("400");
    assert.ok((await headline(page)).includes(await libraryDate({ remaining: 400 })));
    await settled(page);
    assert.match(await page.locator(".track-record").textContent(), /held \d+ times? of \d+/);
  },
  { timezoneId: "Pacific/Honolulu", locale: "ar-EG" },
);

browserTest(
  "the page's policy forbids connections, in its worker too",
  async (page) => {
    await openSample(page);
    const refusedBy = () =>
      new Promise((resolve) => {
        addEventListener("securitypolicyviolation", (event) => resolve(event.effectiveDirective));
        fetch("data:,hello").then(
          () => resolve("nothing"),
          () => {},
        );
      });
    assert.equal(await page.evaluate(refusedBy), "connect-src");
    assert.equal(await page.workers().at(-1).evaluate(refusedBy), "connect-src");
  },
  { expectedErrors: /Content Security Policy/ },
);

browserTest("nothing is stored", async (page) => {
  await openSample(page);
  await settled(page);
  const stored = await page.evaluate(async () => [
    localStorage.length,
    sessionStorage.length,
    document.cookie,
    await indexedDB.databases(),
  ]);
  assert.deepEqual(stored, [0, 0, "", []]);
});

browserTest("choosing and pasting a file give what dropping it gives", async (page) => {
  await dropFiles(page, sprints);
  const dropped = await headline(page);

  await page.reload();
  const chooser = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: "Choose files" }).click();
  await (await chooser).setFiles(sprintsPath);
  assert.equal(await headline(page), dropped);

  await page.reload();
  await page.locator(".welcome").waitFor();
  await page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, sprints.data);
  assert.equal(await headline(page), dropped);
});

browserTest(
  "after fast typing the answer is for the last value, and says how far it moved",
  async (page) => {
    await dropFiles(page, sprints);
    await workLeft(page).fill("200");
    await headline(page);
    await workLeft(page).blur();
    await workLeft(page).clear();
    await workLeft(page).pressSequentially("600");
    await settled(page);
    assert.ok((await headline(page)).includes(await libraryDate({ remaining: 600 })));
    assert.match(await page.locator(".lead > .moved").textContent(), /\d+ (weeks|months) later/);

    await page.getByRole("button", { name: "Undo", exact: true }).click();
    assert.equal(await workLeft(page).inputValue(), "200");
  },
);

browserTest("a bad file is named, and the open work is kept", async (page) => {
  await dropFiles(page, sprints);
  await workLeft(page).fill("400");
  const before = await headline(page);
  await dropFiles(page, { name: "broken.csv", data: 'Sprint,Velocity\n1,20\n2,"30\n3,25\n' });
  assert.match(await page.getByRole("alert").textContent(), /broken\.csv, row 3/);
  assert.equal(await headline(page), before);

  await workLeft(page).fill("many");
  assert.equal(await workLeft(page).getAttribute("aria-invalid"), "true");
  await workLeft(page).fill("600");
  assert.ok((await headline(page)).includes(await libraryDate({ remaining: 600 })));
});

browserTest("a second drop replaces the first, and can be undone", async (page) => {
  await dropFiles(page, sprints);
  await workLeft(page).fill("400");
  const before = await headline(page);
  await dropFiles(page, samplePath);
  await page.getByText(/^Opened synthetic/).waitFor();
  await page.getByRole("button", { name: "Undo", exact: true }).first().click();
  await page.getByTestId("reading").getByText("Sprint sheet").waitFor();
  assert.equal(await headline(page), before);
});

browserTest(
  "an old file offers to start from today",
  async (page) => {
    await page.clock.setFixedTime("2028-03-06T12:00:00Z");
    await dropFiles(page, sprints);
    await workLeft(page).fill("400");
    await page.getByRole("button", { name: "Start from today" }).click();
    assert.ok(
      (await headline(page)).includes(await libraryDate({ remaining: 400, from: "2028-03-06" })),
    );
  },
  { timezoneId: "UTC" },
);

browserTest("the calendar reaches the forecast, and options are saved and loaded", async (page) => {
  await dropFiles(page, sprints);
  await workLeft(page).fill("400");
  await page.locator("summary", { hasText: "Calendar" }).click();
  await page.getByLabel("Public holidays", { exact: true }).selectOption("DE");
  await page.getByLabel("Days off, from", { exact: true }).fill("2027-02-01");
  await page.getByLabel("to", { exact: true }).fill("2027-02-26");
  await page.getByRole("button", { name: "Add days off" }).click();
  const options = { remaining: 400, country: "DE", holidays: [["2027-02-01", "2027-02-26"]] };
  const expected = await libraryDate(options);
  assert.notEqual(expected, await libraryDate({ remaining: 400 }));
  assert.ok((await headline(page)).includes(expected));

  const saved = await downloadFrom(page.getByRole("button", { name: "Save options" }));
  await page.reload();
  await dropFiles(page, sprints);
  await headline(page);
  await dropFiles(page, saved);
  await page.getByTestId("headline").getByText(expected).waitFor();

  await dropFiles(page, { ...saved, data: saved.data.replace('"DE"', "[]") });
  assert.match(await page.getByRole("alert").textContent(), /damaged/);
  assert.ok((await headline(page)).includes(expected));
});

browserTest(
  "the page opens on the question that a file answers, and explains the others",
  async (page) => {
    const weeks = [4, 7, 5, 9, 6, 8, 7, 5, 9, 6].map((count, week) => `${week + 1},${count}`);
    await dropFiles(page, { name: "defects.csv", data: `week,defects\n${weeks.join("\n")}\n` });
    assert.match(await headline(page), /defects/);
    await openTab(page, "progress");
    assert.match(await page.getByRole("tabpanel").textContent(), /cannot answer.*column/is);
    await page.getByRole("button", { name: "Check the columns" }).click();
    await page.getByLabel("Read the column week as").waitFor();
  },
);

browserTest("on paper the answer stands without its controls, in dark ink", async (page) => {
  await openSample(page);
  await page.emulateMedia({ media: "print", colorScheme: "dark" });
  assert.ok(await page.getByTestId("headline").isVisible());
  assert.ok(await page.locator(".plan-what-ifs").isHidden());
  assert.equal(await page.evaluate(() => getComputedStyle(document.body).color), "rgb(27, 34, 48)");
});
