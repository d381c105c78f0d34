// The weekly refresh on the page.
import assert from "node:assert/strict";
import { jira, jiraOn, jiraWith, savedIn, workspace } from "../library/cli/support.mjs";
import { browserTest, dropFiles, headline, settled } from "./support/index.mjs";
import { button, copied, openShare, saveReport, withClipboard } from "./support/sharing.mjs";

const on = (day) => ({ name: `${day}.csv`, data: jiraOn(day) });
const changed = (page, text) => page.getByTestId("what-changed").getByText(text).first().waitFor();
const trendsIn = (report) =>
  Object.fromEntries(
    savedIn(report).answers.map(({ kind, trend }) => [kind, trend.map(({ asOf }) => asOf)]),
  );

function reportOf(t, command, options = {}) {
  const { ok, read } = workspace(t, { "options.json": JSON.stringify(options) });
  ok(
    `${command} jira.csv --options options.json --no-track-record --as-of 2026-12-04 --report old.html`,
  );
  return { name: "old.html", data: read("old.html") };
}

browserTest(
  "the export may come first, and a second one adds to every answer's history",
  async (page, t) => {
    const report = reportOf(t, "all", { filter: { team: ["Checkout"] } });
    await dropFiles(page, on("2026-12-11"));
    await headline(page);
    await dropFiles(page, report);
    await changed(page, "Since 4 Dec 2026");
    // The page fills in options that the command line does not, and they are not the user's.
    assert.doesNotMatch(await page.getByTestId("what-changed").textContent(), /own changes/);
    await dropFiles(page, on("2026-12-18"));
    await changed(page, "Since 11 Dec 2026");

    await openShare(page);
    const weeks = ["2026-12-04", "2026-12-11", "2026-12-18"];
    const trends = trendsIn((await saveReport(page)).data);
    // A release and the epics are now rows of the plan, and keep the forecasts that they had.
    const expected = Object.keys(trendsIn(report.data)).map((kind) => [
      kind,
      ["release", "epics"].includes(kind) ? weeks.slice(0, 1) : weeks,
    ]);
    assert.ok(expected.length >= 5);
    assert.deepEqual(trends, Object.fromEntries(expected));
  },
);

browserTest(
  "a release's report is refreshed as its row of the plan, and the copied status has no title",
  async (page, t) => {
    const report = reportOf(t, "release", { filter: { epic: ["SHOP-715"] }, scopeGrowth: false });
    const data = jiraWith({ Summary: (title) => `PLANTED ${title}` });
    await dropFiles(page, report, { name: "new.csv", data });
    await changed(page, "Since 4 Dec 2026");
    await page.locator('[data-row="SHOP-715"]').getByRole("img", { name: /moved/ }).waitFor();

    await openShare(page);
    const status = await copied(button(page, "Copy status"));
    assert.match(status, /no work is added.*SHOP-715.*Since 4 Dec 2026/s);
    assert.doesNotMatch(status, /PLANTED/);
  },
  withClipboard,
);

browserTest("nothing is compared until the scope is settled, which Enter does", async (page, t) => {
  await dropFiles(page, reportOf(t, "release", { remaining: 25 }), { name: "new.csv", data: jira });
  await settled(page);
  assert.equal(await page.getByTestId("what-changed").count(), 0);

  await page.getByLabel("Work left now").fill("25");
  await page.keyboard.press("Enter");
  await page.getByRole("img", { name: /How its dates have moved/ }).waitFor();
  assert.equal(await page.locator(".refreshed:focus").count(), 1);
});

browserTest(
  "another project's export gets a plain message, and can be opened on its own",
  async (page, t) => {
    const rename = (key) => key.replace("SHOP", "BANK");
    const data = jiraWith({ "Issue key": rename, "Parent key": rename });
    await dropFiles(page, reportOf(t, "release"));
    await page.locator(".saved-view").waitFor();
    await dropFiles(page, { name: "bank.csv", data });
    await page.getByRole("alert").getByText("bank.csv seems to be from another project").waitFor();

    await button(page, "Open it on its own").click();
    await headline(page);
    assert.equal(await page.locator(".refreshed").count(), 0);
  },
);

browserTest("a filter's hidden value is found again, by the page and after it", async (page, t) => {
  const data = jira.replace("Assignee", "Handler").replaceAll("Person ", "PLANTED ");
  const { ok, json, read, write } = workspace(t, { "jira.csv": data });
  const filter = ["--filter", "Handler=PLANTED 4"];
  ok("release jira.csv --as-of 2026-12-04 --no-track-record --report old.html", filter);
  await dropFiles(page, { name: "old.html", data: read("old.html") }, { name: "new.csv", data });
  await changed(page, "Since 4 Dec 2026");
  await page
    .getByText(/PLANTED 4/)
    .first()
    .waitFor();

  await openShare(page);
  write("new.html", (await saveReport(page)).data);
  assert.doesNotMatch(read("new.html") + JSON.stringify(savedIn(read("new.html"))), /PLANTED/);
  assert.deepEqual(
    json("plan jira.csv --previous new.html").total.finishDate,
    json("plan jira.csv", filter).total.finishDate,
  );
});
