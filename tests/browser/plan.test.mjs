// A quarter is planned on the overview, from the drop to a shared report.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { workspace } from "../library/cli/support.mjs";
import { manyEpics } from "../library/present/many-epics.mjs";
import {
  assertAccessible,
  browserTest,
  dropFiles,
  headline,
  openTab,
  openTopic,
  pageUrl,
  tabTo,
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
import { button, onDisk, openShare, saveReport } from "./support/sharing.mjs";

const { scopes } = await askPlan();
const epics = scopes.filter(({ kind }) => kind === "epic");
const byId = (id) => scopes.find((scope) => scope.id === id);

const listedEpics = async (page) =>
  Object.keys(await shownDates(page)).filter((id) => byId(id)?.kind === "epic" || id === "NEW-1");

async function assertReportHolds(page, t, report, dates) {
  await page.goto(onDisk(workspace(t).folder, report));
  const table = await page.locator("body").innerText();
  for (const date of Object.values(dates).filter(Boolean)) assert.ok(table.includes(date), date);
  assert.match(await page.locator(".what-if").textContent(), /the order is/);
  await assertAccessible(page);
}

browserTest(
  "the sample opens on every version and epic, with the library's dates",
  async (page) => {
    await page.getByRole("button", { name: "Try a sample" }).click();
    assert.match(await headline(page), /^\d+ of \d+ targets (is|are) on track$/);
    await assertDates(page, {});
    const blocked = epics.find(({ waitsFor }) => waitsFor.some(byId));
    assert.match(await (await openRow(page, blocked.id)).innerText(), /It waits for/);
    assert.match(
      await row(page, epics.find(({ unsized }) => unsized).id).innerText(),
      /Not broken down/,
    );
  },
);

browserTest("a quarter is planned by mouse, and shared as a report", async (page, t) => {
  await dropFiles(page, shop);
  const listed = await listedEpics(page);
  const [first, last, dropped] = [listed[0], listed.at(-1), listed[2]];

  await handle(page, last).dragTo(handle(page, first));
  const options = { epicOrder: [last, ...listed.slice(0, -1)] };
  assert.deepEqual(await listedEpics(page), options.epicOrder);
  assert.match(await row(page, last).locator(".move").innerText(), /sooner/);

  await openTopic(page, "Pace");
  await page.getByLabel("Epics at once").fill("2");
  await row(page, dropped).getByRole("checkbox").uncheck();
  await button(page, "A new epic").click();
  await page.getByLabel("Its name").fill("<b>Chat</b>");
  await page.getByLabel("Its stories").fill("8 to 15");
  await button(page, "Add the epic").click();
  assert.match(await row(page, "NEW-1").innerText(), /<b>Chat<\/b>/);
  await button(page, "A dependency").click();
  await page.getByLabel("This", { exact: true }).selectOption("NEW-1");
  await page.getByLabel("waits for", { exact: true }).selectOption(first);
  await button(page, "Add the dependency").click();
  await button(page, "People").click();
  await page.getByLabel("Join or leave").fill("2");
  await button(page, "Add the change").click();
  await button(page, "Scope").click();
  await page.getByLabel("Nothing is added after").fill("2027-01-29");
  await page.getByLabel("Counts as done at").fill("90");
  await assertDates(page, {
    epicOrder: [...options.epicOrder, "NEW-1"],
    epicsAtOnce: 2,
    exclude: [dropped],
    ideas: [{ id: "NEW-1", size: [8, 15] }],
    dependencies: [{ id: "NEW-1", after: first }],
    people: [{ change: 2 }],
    freezeOn: "2027-01-29",
    doneAt: 0.9,
  });

  const dates = await shownDates(page);
  await openShare(page);
  const report = await saveReport(page);
  assert.ok(!report.data.includes("Chat"));
  await assertReportHolds(page, t, report, dates);
});

browserTest("a quarter is planned by keyboard, and shared as a report", async (page, t) => {
  await dropFiles(page, shop);
  const [first, second, third, ...rest] = await listedEpics(page);
  await tabTo(page, handle(page, third));
  await page.keyboard.press("ArrowUp");
  await page.keyboard.press("ArrowUp");
  const epicOrder = [third, first, second, ...rest];
  assert.deepEqual(await listedEpics(page), epicOrder);

  await tabTo(page, row(page, third).getByRole("button", { name: /^Target of/ }));
  await page.keyboard.press("Enter");
  await page.keyboard.type("06302027");
  await page.keyboard.press("Enter");
  assert.equal(await page.locator(":focus").innerText(), "30 Jun 2027");
  await tabTo(page, row(page, second).getByRole("checkbox"));
  await page.keyboard.press("Space");
  await tabTo(page, page.getByLabel("What fits by"));
  await page.keyboard.type("04092027");
  await page.getByText(/85% likely by 9 Apr 2027$/).waitFor();
  await assertDates(page, { epicOrder, exclude: [second], targets: { [third]: "2027-06-30" } });
  assert.match(await row(page, third).locator(".odds").innerText(), /^On track\s+>?9\d% likely$/);

  const dates = await shownDates(page);
  await tabTo(page, button(page, "Share…"));
  await page.keyboard.press("Enter");
  await tabTo(page, page.getByText(/^Other formats:/));
  await page.keyboard.press("Enter");
  await tabTo(page, button(page, "Save report"));
  const saving = page.waitForEvent("download");
  await page.keyboard.press("Enter");
  const data = readFileSync(await (await saving).path(), "utf8");
  await assertReportHolds(page, t, { name: "report.html", data }, dates);
});

browserTest(
  "a hand-made order outlasts other tabs, a moved version, and a new idea",
  async (page) => {
    await dropFiles(page, shop);
    const listed = await listedEpics(page);
    await handle(page, listed[3]).press("Home");
    const epicOrder = await listedEpics(page);
    await openTab(page, "effort");
    await openTab(page, "plan");
    await handle(page, "Shop 3.0").press("Home");
    await openTopic(page, "A new epic");
    await page.getByLabel("Its name").fill("Chat");
    await button(page, "Add the epic").click();
    const options = { epicOrder, versionOrder: ["Shop 3.0", "Shop 2.3"] };
    await assertDates(page, {
      ...options,
      epicOrder: [...epicOrder, "NEW-1"],
      ideas: [{ id: "NEW-1" }],
    });

    await page.getByRole("button", { name: /^Remove .*takes on the new epic Chat/ }).click();
    await assertDates(page, options);
  },
);

browserTest(
  "the epics of a version that is left out are left out, and have no dates",
  async (page) => {
    await dropFiles(page, shop);
    await row(page, "Shop 3.0").getByRole("checkbox").uncheck();
    const dates = await shownDates(page);
    for (const { id } of epics.filter(({ versions }) => versions.includes("Shop 3.0"))) {
      assert.equal(dates[id], undefined);
      assert.match(await row(page, id).innerText(), /Left out/);
    }
  },
);

browserTest("an item can be left out of an opened row, and put back", async (page) => {
  await dropFiles(page, shop);
  const { id, open } = epics.find(({ open }) => open > 9);
  const [item] = (await askPlan({ detail: id })).detail.items;
  const opened = await openRow(page, id);
  await opened.getByText(`Its ${open} open items`, { exact: true }).click();
  const box = opened.locator(".tick-list li", { hasText: item.id }).getByRole("checkbox");
  await box.uncheck();
  await assertDates(page, { exclude: [item.id] });
  await box.check();
  await assertDates(page, {});
});

browserTest(
  "the top of the backlog, any amount and a launch are rows that can be added",
  async (page) => {
    await dropFiles(page, shop);
    await openTopic(page, "Add a row");
    await page.getByLabel("The top of the backlog").fill("25");
    await button(page, "Add the row").click();
    await page.getByLabel("Or any amount of work").fill("40");
    await button(page, "Add the row").click();
    await openTopic(page, "Add a launch");
    await page.getByLabel("Its name").fill("Spring");
    for (const { title } of epics.slice(0, 2))
      await page.locator(".topic").getByRole("button", { name: title }).click();
    await button(page, "Add the launch").click();
    await assertDates(page, {
      rows: [
        { id: "The top 25", top: 25 },
        { id: "Any 40", remaining: 40 },
      ],
      groups: [{ id: "Spring", of: epics.slice(0, 2).map(({ id }) => id) }],
    });
  },
);

browserTest(
  "on a phone, an ordered row keeps its handle, a drag scrolls, and the axis stays in view",
  async (page) => {
    await dropFiles(page, shop);
    const [first, second] = await listedEpics(page);
    await handle(page, second).press("Home");
    await headline(page);
    const grip = await handle(page, first).evaluate(
      (one) => getComputedStyle(one, "::before").width,
    );
    assert.equal(grip, "10px");

    await handle(page, second).hover();
    const before = await page.evaluate(() => scrollY);
    await page.mouse.down();
    await page.mouse.move(30, 635, { steps: 20 });
    for (let nudge = 0; nudge < 12; nudge++) await page.mouse.move(30, 636 + (nudge % 2));
    assert.ok((await page.evaluate(() => scrollY)) > before + 200);
    const { y } = await page.locator(".row-group").last().locator(".axis").boundingBox();
    assert.ok(y >= 0 && y < 640);
  },
  { viewport: { width: 360, height: 640 } },
);

browserTest("among many rows the idle ones are folded, and a search finds them", async (page) => {
  await dropFiles(page, manyEpics({ live: 30, idle: 10 }));
  assert.equal(Object.keys(await shownDates(page)).length, 25);
  await page.getByRole("button", { name: /^Show \d+ other epics/ }).waitFor();
  await page.getByRole("searchbox").fill("epic 45");
  assert.deepEqual(Object.keys(await shownDates(page)), ["E-45"]);
  await setTarget(page, "E-45", "2027-06-30");
  await page.getByRole("searchbox").clear();
  await row(page, "E-45")
    .or(page.getByRole("button", { name: /^Show more/ }))
    .first()
    .click();
  await row(page, "E-45").waitFor();
  await page.getByLabel("Sort the rows").selectOption("name");
  assert.ok(
    Object.keys(await shownDates(page))
      .join()
      .includes("E-51,E-52,E-53"),
  );
});

browserTest(
  "once a first look has settled, the rows are in the order of their dates",
  async (page) => {
    await dropFiles(page, manyEpics({ live: 100 }));
    await headline(page);
    const texts = await page
      .locator(".row-group")
      .last()
      .locator(".even > .date")
      .allTextContents();
    const days = texts.map(Date.parse);
    assert.ok(days.length > 20);
    assert.deepEqual(
      days,
      days.toSorted((a, b) => a - b),
    );
  },
);

browserTest("the overview's embed fits its frame at 360 px", async (page, t) => {
  const { ok, folder } = workspace(t, { "shop.csv": shop.data });
  const data = `<!doctype html><body style="margin:0">${ok("plan shop.csv --embed", [pageUrl])}`;
  await page.setViewportSize({ width: 360, height: 900 });
  await page.goto(onDisk(folder, { name: "wiki.html", data }));
  const frame = page.frameLocator("iframe");
  await frame.locator("svg[role=img]").waitFor();
  const hidden = await frame
    .locator("html")
    .evaluate((html) => html.scrollHeight - html.clientHeight);
  assert.equal(hidden, 0);
});
