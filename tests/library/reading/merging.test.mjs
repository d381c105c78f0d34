import assert from "node:assert/strict";
import { test } from "node:test";
import { assertClose, warningCodes } from "../support.mjs";
import { fieldOf, inspect, lines, recordsOf } from "./support.mjs";

test("of two rows for an item, the one updated last is kept, else the later one", async () => {
  const first = lines("Key,Status,Updated", "A,Done,2025-02-01", "B,Open,");
  const second = lines("Updated,Key,Status", "2025-01-01,A,Open", ",B,Done");
  const result = await inspect([first, second], { list: "repeated" });
  assertClose(result.counts, { rows: 4, delivered: 2, open: 0, repeated: 2 });
  assertClose(result.rows, [
    { file: "input-1.csv", row: 3, id: "B" },
    { file: "input-2.csv", row: 2, id: "A" },
  ]);
});

test("rows with no id are never merged, but a file given twice is read once", async () => {
  const stories = lines("estimate,actual_hours", "1,2", "1,2");
  assertClose((await inspect([stories, stories])).counts, { rows: 4, delivered: 2, repeated: 2 });
});

test("a parent's internal id becomes its key, even from another file", async () => {
  const stories = lines("Issue key,Issue id,Status,Parent", "X-2,102,Open,101", "X-3,103,Open,999");
  const epics = lines("Issue key,Issue id,Issue Type,Status", "X-1,101,Epic,Open");
  assert.deepEqual(await fieldOf("parent", [stories, epics]), ["X-1", "999", null]);
});

test("exports pasted together are read each by its own header", async () => {
  const result = await inspect(
    lines("Key,Created,Done", "A,2025-01-02,2025-01-09", "\uFEFFKey,Done,Created", "B,,2025-01-03"),
  );
  assertClose(result.records.items, [
    { state: "delivered" },
    { created: "2025-01-03", state: "open" },
  ]);
  assertClose(result.counts, { rows: 3, skipped: 1 });
});

test("a pasted header is one in any letter case", async () => {
  const csv = lines("KEY,STATUS", "A,Done", "Key,Status", "B,Open");
  assert.deepEqual(await fieldOf("id", csv), ["A", "B"]);
});

test("a value that is also a column's name does not start a new header", async () => {
  const csv = lines("Status,Key,Created,Done", "Done", "Open,B,2025-01-03,");
  assert.deepEqual(await fieldOf("id", csv), [null, "B"]);
});

test("two GitHub projects can both have an item 1", async () => {
  const part = (day) => lines("number,state,createdAt", `1,OPEN,2025-01-0${day}T10:00:00Z`);
  assert.deepEqual(await fieldOf("id", [part(1), part(2)]), ["1", "1 (2)"]);
});

test("a file with exactly a tracker's cap of rows may be cut short", async () => {
  const rows = (count) => Array.from({ length: count }, (_, i) => `X-${i},Open`);
  const codes = async (count) =>
    warningCodes(await inspect(lines("Issue key,Status", ...rows(count))));
  assert.deepEqual(await codes(1000), ["maybe-cut-short"]);
  assert.deepEqual(await codes(999), []);
  for (const [header, count] of [
    ["#,Status,Tracker", 500],
    ["ID,Status,Subject,Type,Finish date", 500],
    ["number,state,createdAt", 5000],
    ["Issue Id,State,Summary", 500],
  ]) {
    assert.deepEqual(warningCodes(await inspect(lines(header, ...rows(count)))), [
      "maybe-cut-short",
    ]);
  }
});

const IN_SPRINTS = lines(
  "Issue key,Issue Type,Status,Created,Resolved,Sprint,Sprint,Story Points,Assignee",
  "X-1,Story,Done,2025-01-02,2025-01-10,S1,,5,Person 1",
  "X-2,Story,Done,2025-01-02,2025-01-22,S2,S1,3,Person 1",
  "X-3,Bug,Done,2025-01-21,2025-01-24,S2,,1,Person 2",
  "X-4,Sub-task,Done,2025-01-21,2025-01-24,S2,,8,Person 3",
  "X-5,Story,Cancelled,2025-01-02,2025-01-24,S2,,13,Person 3",
  "X-6,Story,To Do,2025-02-04,,S3,,2,",
);

test("named sprints are measured from the stories that ended in them, and get no dates", async () => {
  assertClose((await recordsOf(IN_SPRINTS)).sprints, [
    { id: "S1", velocity: 5, committed: 8, start: null, scopeAdded: null, derived: true },
    { id: "S2", velocity: 4, bugShare: 0.25, teamSize: 2, storySizes: [3, 1] },
    { id: "S3", velocity: null },
  ]);
});

test("a sheet dates an export's sprints, and its own velocities stand", async () => {
  const dates = lines("Sprint,Start,End", "s1,2025-01-06,2025-01-19", "s2,2025-01-20,2025-02-02");
  assertClose((await recordsOf([IN_SPRINTS, dates])).sprints[1], {
    id: "S2",
    end: "2025-02-02",
    velocity: 4,
    scopeAdded: 1,
  });
  const { sprints } = await recordsOf([IN_SPRINTS, "Sprint,Velocity\nS1,40"]);
  assertClose(sprints[0], { id: "S1", velocity: 40, derived: false });
});

test("a moved issue counts once and keeps its children, but another site's is another", async () => {
  const part = (...rows) => lines("Issue key,Issue id,Issue Type,Created,Parent key", ...rows);
  const before = part("OLD-1,7,Epic,2025-01-02,", "OLD-2,8,Story,2025-01-03,OLD-1");
  assertClose((await recordsOf([before, part("NEW-5,7,Epic,2025-01-02,")])).items, [
    { id: "OLD-2", parent: "NEW-5" },
    { id: "NEW-5" },
  ]);
  assert.equal((await fieldOf("id", [before, part("NEW-5,7,Epic,2025-01-09,")])).length, 3);
});

test("sprints of one name are told apart by their starts or their folders", async () => {
  const names = async (...rows) => (await recordsOf(lines(...rows))).sprints.map(({ id }) => id);
  const cycle = (id, start) => `${id},Done,Cycle 1,2026-01-${start},2026-01-28`;
  const linear = "ID,Status,Cycle Name,Cycle Start,Cycle End";
  assert.deepEqual(await names(linear, cycle("A-1", "05"), cycle("B-1", "05")), ["Cycle 1"]);
  assert.deepEqual(await names(linear, cycle("A-1", "05"), cycle("B-1", "12")), [
    "Cycle 1 (2026-01-05)",
    "Cycle 1 (2026-01-12)",
  ]);
  assert.deepEqual(
    await names(
      "ID,State,Iteration Path",
      "1,New,App\\R1\\S1",
      "2,New,App\\R2\\S1",
      "3,New,App\\R2\\S2",
    ),
    ["S2", "S1 (R1)", "S1 (R2)"],
  );
});

test("Linear's project milestone is a version beside its project", async () => {
  const csv = lines("ID,Status,Cycle Number,Project,Project Milestone", "A-1,Todo,,Launch,Alpha");
  assert.deepEqual(await fieldOf("versions", csv), [["Launch", "Alpha"]]);
});

test("ranks sort as numbers, then as text of any length, and then by priority", async () => {
  const inOrder = [
    "-7,",
    "2,High",
    "2,Low",
    "10,",
    "0|i0000000a:,",
    "0|i0000000b:,",
    "0|i1é:,",
    "0|i1ñ:,",
    ",High",
    ",Low",
    ",",
  ];
  const rows = inOrder.map((cells) => `Open,${cells}`).reverse();
  const ranks = await fieldOf("rank", lines("Status,Rank,Priority", ...rows));
  assert.deepEqual(ranks, [...inOrder.keys()].reverse());
});
