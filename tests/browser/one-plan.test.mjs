// Every tab and every share answers under the one plan.
import assert from "node:assert/strict";
import { forecast } from "../../dist/index.js";
import {
  assertAccessible,
  browserTest,
  dropFiles,
  headline,
  openTab,
  openTopic,
  settled,
  spokenDate,
} from "./support/index.mjs";
import {
  askPlan,
  assertDates,
  handle,
  libraryDates,
  row,
  setTarget,
  shop,
  shownDates,
} from "./support/plan.mjs";
import { button, openShare, saveReport } from "./support/sharing.mjs";

const { scopes } = await askPlan();
const supposed = (page) => page.getByTestId("what-ifs").innerText();

async function hireTwo(page) {
  await openTopic(page, "People");
  await page.getByLabel("Join or leave").fill("2");
  await button(page, "Add the change").click();
}

browserTest(
  "a target, an order, people and a team give the same dates on every tab and in a share",
  async (page) => {
    await dropFiles(page, shop);
    await setTarget(page, "Shop 3.0", "2027-03-31");
    await handle(page, "Shop 3.0").press("Home");
    await hireTwo(page);
    const whatIfs = { versionOrder: ["Shop 3.0", "Shop 2.3"], people: [{ change: 2 }] };
    const whole = await libraryDates(whatIfs);
    assert.deepEqual(await shownDates(page), whole);
    const said = await supposed(page);

    await page.getByLabel("Show the work of").selectOption("Checkout");
    const ofTeam = await shownDates(page);
    const others = scopes.filter(({ kind, team }) => kind === "epic" && team !== "Checkout");
    assert.ok(others.length > 0 && others.every(({ id }) => !(id in ofTeam)));
    for (const [id, date] of Object.entries(ofTeam)) assert.equal(date, whole[id], id);

    for (const kind of ["deadline", "defects", "effort", "progress"]) {
      await openTab(page, kind);
      await headline(page);
      assert.equal(await supposed(page), said, kind);
    }
    const options = { ...whatIfs, trackRecord: false };
    const { items } = await askPlan({ ...options, items: true });
    const { active } = await forecast({
      kind: "progress",
      files: [shop],
      options: { ...options, filter: { team: ["Checkout"] } },
    });
    const { date85 } = items.find(({ id }) => id === active[0].id);
    await page.getByLabel("Find a ticket by its id").fill(active[0].id);
    await page.getByTestId("headline").filter({ hasText: active[0].id }).waitFor();
    assert.ok((await page.locator(".lead").innerText()).includes(spokenDate(date85)));

    await openTab(page, "plan");
    await settled(page);
    await openShare(page);
    const { data } = await saveReport(page);
    for (const date of Object.values(ofTeam).filter(Boolean)) assert.ok(data.includes(date), date);
    assert.match(data, /2 people join; the order is Shop 3\.0,? and then Shop 2\.3/);
  },
);

browserTest(
  "named scenarios are compared row by row, and any can be the plan of record",
  async (page) => {
    await dropFiles(page, shop);
    const record = await shownDates(page);
    await button(page, "New scenario").click();
    await page.getByLabel("Name of this scenario").fill("Two hires");
    await page.keyboard.press("Enter");
    await hireTwo(page);
    await assertDates(page, { people: [{ change: 2 }] });
    await page.getByText("Moves are against “Plan of record”.").waitFor();
    await row(page, "Shop 3.0").locator(".move", { hasText: "sooner" }).waitFor();
    assert.equal(await row(page, "Shop 3.0").locator(".move").count(), 1);
    await settled(page);
    await assertAccessible(page);

    await button(page, "Make it the plan of record").click();
    await button(page, "Former plan").click();
    assert.deepEqual(await shownDates(page), record);
    await row(page, "Shop 3.0").locator(".move", { hasText: "later" }).waitFor();
    await button(page, "Delete it").click();
    await assertDates(page, { people: [{ change: 2 }] });
    await button(page, "Undo").click();
    assert.deepEqual(await shownDates(page), record);
  },
);

browserTest("looking at another period is no move", async (page) => {
  await dropFiles(page, shop);
  await openTab(page, "effort");
  await headline(page);
  await button(page, "Quarter").click();
  await page.getByTestId("headline").filter({ hasText: "quarter" }).waitFor();
  await settled(page);
  assert.equal(await page.locator(".lead > .moved").count(), 0);
});

browserTest(
  "more people leaving than there are is refused aloud, and can be taken back",
  async (page) => {
    await dropFiles(page, shop);
    const before = await shownDates(page);
    await openTopic(page, "People");
    await page.getByLabel("Join or leave").fill("-40");
    await button(page, "Add the change").click();
    await page.getByRole("alert").waitFor();
    await button(page, "Remove 40 people leave").click();
    assert.deepEqual(await shownDates(page), before);
  },
);
