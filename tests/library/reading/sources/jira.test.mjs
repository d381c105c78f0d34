import assert from "node:assert/strict";
import { test } from "node:test";
import { forecast } from "../../../../dist/index.js";
import { assertClose, fixture, warningCodes } from "../../support.mjs";
import { fieldOf, inspect, messageOf, recordsOf } from "../support.mjs";

const cloud = fixture("documents/jira-cloud.json");
const dataCenter = fixture("documents/jira-data-center.json");
const xml = fixture("documents/jira.xml");
const json = JSON.stringify;

test("Cloud's JSON gives every field that its CSV has", async () => {
  const result = await inspect(cloud);
  assertClose(result.files, [{ dialect: "jira", format: "json" }]);
  assertClose(result.records.items, [
    { id: "SHOP-1", level: "epic", state: "active", due: "2025-05-30", rank: 2 },
    {
      title: 'Sort by "price", then name',
      state: "delivered",
      resolved: "2025-03-19T09:00:00",
      estimate: 5,
      parent: "SHOP-1",
      team: "Web",
      assignee: "User 1",
      priority: "High",
      versions: ["1.0, spring"],
      labels: ["web", "api"],
      sprints: ["Shop Sprint 1", "Shop Sprint 2"],
      hours: 7215 / 3600,
      workLogs: [{ date: "2025-03-11", hours: 1 }, { date: "2025-03-12" }],
    },
    { state: "open", isBug: true, blockedBy: ["SHOP-2"], rank: 0 },
    { level: "subtask", state: "dropped", parent: "SHOP-2" },
  ]);
  assert.deepEqual(warningCodes(result), []);
});

test("the change log gives starts and moves, under today's names", async () => {
  const { items, sprints, versions } = await recordsOf(cloud);
  assertClose(items, [
    { started: "2025-03-03T09:00:00" },
    {
      started: "2025-03-11T09:00:00",
      moves: [
        { date: "2025-03-05", kind: "epic", scope: "SHOP-1", joined: true },
        { date: "2025-03-12", kind: "version", scope: "0.9", joined: false },
        { date: "2025-03-12", kind: "version", scope: "1.0, spring", joined: true },
      ],
    },
    { started: null },
    { started: null, resolved: "2025-03-13T09:00:00", moves: [] },
  ]);
  assertClose(sprints, [
    { start: "2025-03-03", end: "2025-03-14" },
    { start: "2025-03-17", end: "2025-03-28", velocity: null },
  ]);
  assert.deepEqual(versions, [{ name: "1.0, spring", releaseDate: "2025-06-02", released: false }]);
});

test("history survives being saved and restored", async () => {
  const records = await recordsOf(cloud);
  const again = await forecast({ kind: "inspect", records, options: { records: true } });
  assert.deepEqual(again.records, records);
});

test("corrections, filters and the time zone apply to the history too", async () => {
  const starts = (options) => fieldOf("started", cloud, options);
  assert.equal((await starts({ states: { Building: "open" } }))[1], null);
  assert.equal((await starts({ timeZone: "Pacific/Honolulu" }))[1], "2025-03-10T23:00:00");
  const { selected } = await inspect(cloud, { filter: { Components: ["Catalogue"] } });
  assert.equal(selected.delivered, 1);
  assert.equal(selected.open, 0);
});

test("custom fields with no names are told by their values, and can be corrected", async () => {
  const result = await inspect(dataCenter);
  assertClose(result.records.items[1], {
    parent: "PAY-1",
    estimate: 8,
    sprints: ["Sprint 7, payments"],
  });
  assertClose(result.records.sprints, [{ start: "2025-03-03", end: "2025-03-14", velocity: 8 }]);
  assert.match(messageOf(result, "guessed-columns"), /"customfield_10106" as story points/);
  const columns = { customfield_10200: "estimate" };
  assert.deepEqual(await fieldOf("estimate", dataCenter, { columns }), [null, 1250, null]);
});

test("an item with no resolution date is finished when it last became so", async () => {
  const { items } = await recordsOf(dataCenter);
  assertClose(items[1], { started: "2025-03-04T09:00:00", resolved: "2025-03-10T09:00:00" });
});

test("pages give the same records however they are put together", async () => {
  const { issues, names } = JSON.parse(cloud);
  const pages = [
    { issues: issues.slice(1, 2), names, isLast: false, nextPageToken: "a" },
    { issues: [issues[0], ...issues.slice(2)], names, isLast: true },
  ];
  const byId = ({ items, ...rest }) => ({
    ...rest,
    items: items.toSorted((a, b) => a.id.localeCompare(b.id)),
  });
  const expected = await recordsOf(cloud);
  const alone = issues.map((issue) => json({ ...issue, names }));
  for (const data of [json(pages), pages.map((page) => json(page)).join(""), alone.join("\n")]) {
    assert.deepEqual(byId(await recordsOf(data)), expected);
  }
  const inFiles = pages.map((page) => json(page));
  assert.deepEqual(byId(await recordsOf(inFiles)), expected);
});

test("missing pages are warned of", async () => {
  const page = JSON.parse(dataCenter);
  const short = await inspect(json({ ...page, total: 120 }));
  assert.match(messageOf(short, "maybe-cut-short"), /found 120 items, but .* only 3 items/);
  const early = await inspect(json({ issues: page.issues, nextPageToken: "a" }));
  assert.match(messageOf(early, "maybe-cut-short"), /more items/);
  const refused = await inspect(`${dataCenter}{"errorMessages":["Rate limit exceeded"]}`);
  assert.match(messageOf(refused, "maybe-cut-short"), /1 refusal/);
  const feed = await inspect(String(xml).replace('total="3"', 'total="2500"'));
  assert.match(messageOf(feed, "maybe-cut-short"), /found 2,?500 items/);
});

test("a log that is cut short is warned of, and gives no false start", async () => {
  const issue = JSON.parse(dataCenter).issues[1];
  issue.changelog.histories.shift();
  issue.fields.worklog = { total: 21, worklogs: [{ started: "2025-03-04", timeSpentSeconds: 60 }] };
  const { records, warnings } = await inspect(json(issue));
  assertClose(records.items, [{ started: null, workLogs: [] }]);
  assert.equal(warnings.filter(({ code }) => code === "history-cut-short").length, 2);
});

test("the XML export gives its fields, and a due date keeps its day", async () => {
  const result = await inspect(xml);
  assertClose(result.records.items, [
    { level: "epic", state: "active", assignee: null, due: "2025-05-30" },
    {
      title: "Sort & page – <fast>",
      state: "delivered",
      resolved: "2025-03-19T14:00:00",
      parent: "SHOP-1",
      estimate: 5,
      hours: 3,
      labels: ["web", "api"],
      versions: ["1.0", "1.1"],
      sprints: ["Shop Sprint 1", "Shop Sprint 2"],
    },
    { level: "subtask", state: "open", blockedBy: ["SHOP-2"] },
  ]);
  assert.deepEqual(warningCodes(result), []);
});

test("XML copied from a browser's window reads the same", async () => {
  const copied = String(xml)
    .replace("&amp;", "&")
    .replace(/<!\[CDATA.*\]\]>/, "<p>a < b<br></p>");
  const notice = "This XML file does not appear to have any style information associated with it.";
  assert.deepEqual(await recordsOf(`${notice}\n${copied}`), await recordsOf(xml));
});

test("entities that a DTD declares are never expanded", async () => {
  const dtd = '<!DOCTYPE rss [<!ENTITY a "x > y"><!ENTITY b SYSTEM "other.xml">]>';
  const titles = await fieldOf("title", dtd + String(xml).replace(">Index<", ">&a;&b;<"));
  assert.equal(titles[2], "&a;&b;");
});

const changeLogs = fixture("documents/jira-change-logs.json");

test("change logs in bulk take the place of a search's, in any file and order", async () => {
  const search = JSON.parse(cloud);
  search.issues[1].changelog.total = 90;
  assert.match(messageOf(await inspect(json(search)), "history-cut-short"), /1 item/);
  for (const data of [
    [json(search), changeLogs],
    [changeLogs, json(search)],
    changeLogs + json(search),
  ]) {
    const result = await inspect(data);
    assertClose(result.records.items[1], {
      started: "2025-03-07T09:00:00",
      moves: [{ date: "2025-03-12", scope: "1.0, spring", joined: true }],
    });
    assert.deepEqual(warningCodes(result), []);
  }
});

test("change logs date the items of a CSV too, and are refused alone", async () => {
  const csv = "Issue key,Issue id,Status\nSHOP-2,10002,Done";
  assert.deepEqual(await fieldOf("resolved", [csv, changeLogs]), ["2025-03-19T09:00:00"]);
  const message = /only change logs/;
  await assert.rejects(forecast({ kind: "release", files: [{ data: changeLogs }] }), { message });
  const early = json({ ...JSON.parse(changeLogs), nextPageToken: "a" });
  assert.match(messageOf(await inspect([cloud, early]), "history-cut-short"), /last page/);
});

test("a status that two workflows put in different categories goes by its id", async () => {
  const status = (id, key) => ({ id, name: "Handed over", statusCategory: { key } });
  const items = [
    { field: "status", from: "1", fromString: "To Do", to: "8", toString: "Handed over" },
  ];
  const changelog = { histories: [{ created: "2025-03-10T09:00:00Z", items }] };
  const issues = [
    { key: "A-1", fields: { status: status("7", "done") } },
    { key: "B-1", fields: { status: status("8", "indeterminate") }, changelog },
  ];
  assert.deepEqual(await fieldOf("started", json(issues)), [null, "2025-03-10T09:00:00"]);
});

test("each of thousands of rarely filled fields keeps its own cell", async () => {
  const issues = Array.from({ length: 9000 }, (_, index) => ({
    key: `A-${index}`,
    fields: { status: { name: "Done" }, [`customfield_${index}`]: `"${index}",x` },
  }));
  const options = { filter: { customfield_8999: ['"8999",x'] }, records: false };
  assert.equal((await inspect(json(issues), options)).selected.delivered, 1);
});
