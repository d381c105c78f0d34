// The Monday page: what is reported on, why it moved, and the ways back.
import assert from "node:assert/strict";
import { workspace } from "../library/cli/support.mjs";
import {
  assertAccessible,
  browserTest,
  dropFiles,
  headline,
  settled,
  spokenDate,
} from "./support/index.mjs";
import {
  askPlan,
  assertDates,
  handle,
  openRow,
  row,
  setTarget,
  shop,
  shownDates,
} from "./support/plan.mjs";
import { button } from "./support/sharing.mjs";

const { scopes } = await askPlan();

browserTest(
  "rows are chosen and marked as shipped in one step, which is not asked again",
  async (page) => {
    await dropFiles(page, shop);
    const before = await shownDates(page);
    await button(page, "Choose the rows").click();
    const step = page.getByRole("region", { name: "Choose the rows" });
    await step.getByRole("checkbox", { name: /^Shop 3\.0/ }).uncheck();
    await row(page, "Shop 3.0").waitFor({ state: "detached" });
    const { "Shop 3.0": _, ...others } = before;
    assert.deepEqual(await shownDates(page), others);
    await assertAccessible(page);

    await button(page, "It has shipped: Shop 2.3").click();
    await row(page, "Shop 2.3").waitFor({ state: "detached" });
    await button(page, "Done").click();
    assert.equal(await button(page, "Skip").count(), 0);
  },
);

browserTest("each way back gives the odds that it offers", async (page) => {
  await dropFiles(page, shop);
  await setTarget(page, "Shop 3.0", "2027-03-31");
  await headline(page);
  await openRow(page, "Shop 3.0");
  const ways = page.getByTestId("ways").locator("p");
  await ways.first().waitFor();
  const offered = await ways.allInnerTexts();
  assert.ok(offered.length >= 2, offered.join());
  for (const [index, words] of offered.entries()) {
    await ways.nth(index).getByRole("button").click();
    await headline(page);
    const [, odds] = /makes it (>?\d+%) likely/.exec(words);
    assert.equal(
      await row(page, "Shop 3.0").locator(".odds").innerText(),
      `On track\n${odds} likely`,
    );
    assert.equal(await page.getByTestId("ways").count(), 0);
    await button(page, "Undo").click();
    await headline(page);
  }
});

browserTest("one export says how each row has moved since any day, and why", async (page) => {
  await dropFiles(page, shop);
  await page.getByLabel("Moves since").selectOption("day");
  await page.getByLabel("The day to compare with").fill("2026-11-06");
  await page.getByTestId("what-changed").getByText("Since 6 Nov 2026").first().waitFor();
  await settled(page);

  const rows = (await askPlan({ since: "2026-11-06" })).scopes;
  const moved = rows.find(
    ({ change, done }) => done > 0 && Math.abs(change?.days) > 7 + change?.noise,
  );
  assert.match(
    await row(page, moved.id).locator(".move").innerText(),
    moved.change.days > 0 ? /later/ : /sooner/,
  );
  const [ticket] = moved.change.causes.find(
    ({ cause, ids }) => cause === "delivered" && ids.length > 0,
  ).ids;
  await (await openRow(page, moved.id)).locator(".data-table", { hasText: ticket }).waitFor();
});

browserTest(
  "a refresh keeps the targets and notes, and compares with the saved forecast",
  async (page, t) => {
    const { ok, read } = workspace(t, { "shop.csv": shop.data });
    ok("plan shop.csv --as-of 2026-11-27 --no-track-record --report old.html --notes --targets", [
      "Shop 3.0=2027-03-31",
      "--note",
      "Shop 3.0=Needs legal",
    ]);
    await dropFiles(page, { name: "old.html", data: read("old.html") }, shop);
    await page.getByTestId("what-changed").getByText("Since 27 Nov 2026").first().waitFor();
    assert.match(await row(page, "Shop 3.0").innerText(), /Needs legal.*31 Mar 2027/s);

    const dateIn = (rows) => rows.find(({ id }) => id === "Shop 3.0").finishDate.percentiles[50];
    assert.equal(
      await row(page, "Shop 3.0").locator(".even > .date").innerText(),
      spokenDate(dateIn(scopes)),
    );
    assert.equal(await row(page, "Shop 3.0").locator(".move").count(), 1);
  },
);

browserTest("each team has a lane, with its own line, and leave ends on its day", async (page) => {
  await dropFiles(page, shop);
  await page.getByLabel("A lane for each team").check();
  assert.match(
    await page.locator(".lane").first().innerText(),
    /3 people · [\d.]+ items a week · \d+% unplanned · booked until/,
  );
  const epics = Object.keys(await shownDates(page)).filter(
    (id) => scopes.find((one) => one.id === id).kind === "epic",
  );
  await handle(page, epics[1]).press("Home");
  await headline(page);
  assert.equal(await page.locator(".cut").count(), 2);
  await button(page, "Reset").click();

  await button(page, "People").click();
  await page.getByLabel("Join or leave").fill("-1");
  await page.getByLabel("From", { exact: true }).fill("2027-01-04");
  await page.getByLabel("Until", { exact: true }).fill("2027-01-29");
  await page.getByLabel("Team", { exact: true }).selectOption("Checkout");
  await button(page, "Add the change").click();
  await assertDates(page, {
    people: [{ change: -1, from: "2027-01-04", until: "2027-01-29", team: "Checkout" }],
  });
  await page.getByText("1 person of Checkout is away from 4 Jan 2027 until 29 Jan 2027").waitFor();
});
