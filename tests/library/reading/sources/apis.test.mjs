import assert from "node:assert/strict";
import { test } from "node:test";
import { assertClose, fixture, warningCodes } from "../../support.mjs";
import { fieldOf, inspect, recordsOf } from "../support.mjs";

const json = JSON.stringify;

async function read(name) {
  const result = await inspect(fixture(`documents/${name}.json`));
  assert.deepEqual(
    warningCodes(result).filter((code) => code !== "rows-skipped"),
    [],
  );
  return result.records;
}

test("Azure DevOps Analytics gives categories, reasons, ranks, links and sprints", async () => {
  const { items, sprints } = await read("azure-analytics");
  assertClose(items, [
    { id: "1", level: "epic", state: "active", due: "2025-05-30", sprints: [], rank: 4 },
    {
      state: "delivered",
      started: "2025-03-04T09:00:00",
      resolved: "2025-03-12T09:00:00",
      estimate: 5,
      hours: 7.5,
      parent: "1",
      team: "Shop",
      assignee: "User 1",
      labels: ["web", "api"],
      sprints: ["Sprint 1"],
    },
    { state: "dropped", level: "subtask", isBug: true },
    { state: "active", estimate: 3, blockedBy: ["2"], rank: 0 },
    { state: "dropped", resolved: "2025-03-20T09:00:00" },
  ]);
  assertClose(sprints, [
    { id: "Sprint 1", start: "2025-03-03", end: "2025-03-14", velocity: 5 },
    { id: "Sprint 2", end: "2025-03-28", velocity: null },
  ]);
});

test("Linear's API gives states by type, each team's cycles, projects and milestones", async () => {
  const { items, sprints, versions } = await read("linear");
  assertClose(items, [
    {
      id: "WEB-1",
      state: "delivered",
      resolved: "2025-03-12T09:00:00",
      isBug: true,
      team: "Web",
      priority: "High",
      versions: ["Launch", "Beta (Launch)"],
      moves: [
        { date: "2025-03-05", scope: "Someday", joined: false },
        { date: "2025-03-05", scope: "Launch", joined: true },
      ],
    },
    { state: "active", due: "2025-04-18", blockedBy: ["WEB-1"], rank: 0 },
    { versions: ["Tablet", "Beta (Tablet)"], blockedBy: [] },
    { state: "dropped", level: "subtask" },
    { state: "dropped" },
  ]);
  assertClose(sprints, [{ id: "1 (2025-03-03)", velocity: 3 }, { id: "1 (2025-03-10)" }]);
  assert.deepEqual(versions, [
    { name: "Beta (Launch)", releaseDate: "2025-04-30", released: false },
    { name: "Beta (Tablet)", releaseDate: null, released: true },
    { name: "Launch", releaseDate: "2025-06-02", released: false },
    { name: "Tablet", releaseDate: "2025-03-21", released: true },
  ]);
});

test("Linear's issues are the same out of their page", async () => {
  const { nodes } = JSON.parse(fixture("documents/linear.json")).data.issues;
  assert.deepEqual(await recordsOf(nodes.map((one) => json(one)).join("\n")), await read("linear"));
});

test("a GitHub project gives its cards' fields with its issues' dates", async () => {
  const { items, sprints } = await read("github-project");
  assertClose(items, [
    { id: "1", state: "delivered", resolved: "2025-03-12T09:00:00", estimate: 5, parent: "3" },
    { id: "2", state: "active", versions: ["1.0"], blockedBy: ["1"] },
    { id: "3", state: "open", level: "epic" },
    { id: "PVTI_d", title: "An idea", state: "open" },
  ]);
  assertClose(sprints, [{ id: "Iteration 1", start: "2025-03-03", end: "2025-03-16" }]);
});

test("a filter on a column of sprints goes by their plain names", async () => {
  const filter = { Iteration: ["Iteration 1"] };
  assert.equal(
    (await inspect(fixture("documents/github-project.json"), { filter })).selected.delivered,
    1,
  );
});

test("gh's cards are joined to their issues by address", async () => {
  const gh = fixture("documents/gh.json");
  const card = (repository, number, fields) => ({
    id: `PVTI_${repository}${number}`,
    content: { number, url: `https://github.example/shop/${repository}/issues/${number}` },
    ...fields,
  });
  const iteration = { title: "Week 10", startDate: "2025-03-03", duration: 7 };
  const items = [
    card("web", 2, { status: "In review", "story Points": 3, iteration }),
    card("web", 4, { status: "In progress", "story Points": 8 }),
    card("api", 4, { status: "Todo" }),
  ];
  const cards = json({ items, totalCount: 3 });
  for (const data of [[gh, cards], gh + cards]) {
    const result = await inspect(data);
    assertClose(result.records.items, [
      {
        id: "2",
        state: "delivered",
        resolved: "2025-03-14T09:00:00",
        estimate: 3,
        sprints: ["Week 10"],
      },
      { id: "3", state: "dropped" },
      { id: "4", state: "active", created: "2025-03-15T09:00:00", estimate: 8 },
      { id: "1", level: "epic" },
      { id: "4 (2)", state: "open", created: null },
    ]);
    assert.deepEqual(warningCodes(result), []);
  }
});

test("GitLab's work items give statuses, and links within the right group", async () => {
  const { items, sprints, versions } = await read("gitlab-work-items");
  assertClose(items, [
    { id: "&1", level: "epic", due: "2025-05-30" },
    { id: "&1 (2)", level: "epic", parent: "&1" },
    { id: "1", state: "delivered", estimate: 3, isBug: true, parent: "&1 (2)", assignee: "User 1" },
    { id: "1 (2)", state: "active", parent: "&1", versions: ["1.0"] },
    { id: "2", state: "dropped", blockedBy: ["1 (2)"] },
    { id: "3", level: "subtask", state: "open", parent: "1 (2)" },
  ]);
  assertClose(sprints, [{ start: "2025-03-03", end: "2025-03-16", velocity: 3 }]);
  assertClose(versions, [{ name: "1.0", releaseDate: "2025-04-30" }]);
});

test("epics of one number in two groups keep their own issues, with or without an address", async () => {
  const at = (path, fields) => ({
    iid: 1,
    state: "opened",
    web_url: `https://gitlab.example/${path}/1`,
    ...fields,
  });
  const epics = json([at("groups/shop/-/epics"), at("groups/shop/web/-/epics", { parent_iid: 1 })]);
  const issues = json([
    at("shop/web/app/-/issues", { epic: { iid: 1, url: "/groups/shop/-/epics/1" } }),
    at("shop/web/site/-/issues", { epic: { iid: 1 } }),
  ]);
  assert.deepEqual(await fieldOf("parent", [epics, issues]), [null, "&1", "&1", "&1 (2)"]);
});
