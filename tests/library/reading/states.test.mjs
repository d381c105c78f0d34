import assert from "node:assert/strict";
import { test } from "node:test";
import { assertClose, fixture, warningCodes } from "../support.mjs";
import { fieldOf, inspect, lines, messageOf, recordsOf } from "./support.mjs";

const DAY = "2025-03-14";
const times = (count, row) => Array.from({ length: count }, () => row);

test("an unknown resolution counts only beside a finished status, and is shown", async () => {
  const result = await inspect(
    lines("Status,Resolution", "Closed,Zzz", "In Progress,Zzz", "Yyy,Zzz"),
  );
  assertClose(result.counts, { delivered: 1, active: 1, open: 1 });
  assert.match(messageOf(result, "unknown-status"), /resolution "Zzz"/);
});

test("a date does not outrank a resolution that says open", async () => {
  const csv = lines("Resolution,Resolved", `pending,${DAY}`, `,${DAY}`, `-,${DAY}`);
  assert.deepEqual(await fieldOf("state", csv), ["open", "delivered", "delivered"]);
});

test("an unknown status is final only if its items, and not the unfinished, have dates", async () => {
  const delivered = async (...rows) =>
    (await inspect(lines("Status,Closed", ...rows))).counts.delivered;
  const dated = times(3, `Zzz,${DAY}`);
  assert.equal(await delivered(...dated, "Open,"), 3);
  assert.equal(await delivered(...dated, "Zzz,", "Open,"), 0);
  assert.equal(await delivered(...dated, `Open,${DAY}`), 0);
  assert.equal(await delivered(`Zzz,${DAY}`, "Open,"), 0);
});

test("a tracker that clears the date on reopening is believed at once", async () => {
  const csv = lines("ID,Status,Cycle Number,Completed", `A-1,Zzz,,${DAY}`);
  assert.deepEqual(await fieldOf("state", csv), ["delivered"]);
});

test("in Asana, completing a task outranks its custom status", async () => {
  const csv = lines("Task ID,Section/Column,Status,Completed At", `1,,In progress,${DAY}`);
  assert.deepEqual(await fieldOf("state", csv), ["delivered"]);
});

test("a start and an end that items still to do have as well are plans", async () => {
  const read = async (toDo) =>
    (await recordsOf(lines("Key,Status,Start,End", `A,Done,2025-03-10,${DAY}`, `B,To Do,${toDo}`)))
      .items;
  assertClose(await read("2025-04-01,2025-04-18"), [
    { started: null, resolved: null, due: DAY },
    { state: "open", due: "2025-04-18" },
  ]);
  assertClose(await read(","), [{ started: "2025-03-10", resolved: DAY }, { state: "open" }]);
});

test("in a schedule, only what is 100% complete has reached its finish", async () => {
  const csv = lines("Name,Finish,% Complete", `a,${DAY},100%`, "b,2025-04-18,40%");
  assert.deepEqual(await fieldOf("resolved", csv), [DAY, null]);
});

test("with no finished date, the day of the last edit is offered and not assumed", async () => {
  const csv = fixture("exports/quirks/openproject.csv");
  assert.match(
    messageOf(await inspect(csv), "undated-deliveries"),
    /"Updated on" the role resolved/,
  );
  const result = await inspect(csv, { columns: { "Updated on": "resolved" } });
  assertClose(result, { counts: { delivered: 1 }, warnings: [] });
  assert.equal(result.records.items[0].resolved, `${DAY}T09:00:00`);
});

test("a pull request is known by its own link, and counts if it is asked for or alone", async () => {
  const [header, issue, request] = [
    "number,state,createdAt,url",
    `1,CLOSED,${DAY},https://example.com/o/r/issues/1`,
    `2,MERGED,${DAY},https://example.com/o/r/pull/2`,
  ];
  const csv = lines(header, issue, request);
  assert.deepEqual(await fieldOf("id", csv), ["1"]);
  const asked = await inspect(csv, { types: { "Pull request": "story" } });
  assertClose(asked, { counts: { delivered: 2, skipped: 0 } });
  assert.deepEqual(await fieldOf("id", lines(header, request)), ["2"]);
  const linked = lines("Key,Status,Link", "A-1,Done,https://example.com/o/r/pull/2", "A-2,Open,");
  assert.deepEqual(warningCodes(await inspect(linked)), []);
});

test("a child is a sub-task, unless its parent is an epic or its type is corrected", async () => {
  const csv = lines(
    "ID,Status,Cycle Number,Labels,Parent issue",
    "A-1,Todo,,Epic,",
    "A-2,Todo,,,A-1",
    "A-3,Todo,,,A-2",
  );
  assert.deepEqual(await fieldOf("level", csv), ["epic", "story", "subtask"]);
  const types = { Epic: "epic", "*": "story" };
  assert.deepEqual(await fieldOf("level", csv, { types }), ["epic", "story", "story"]);
});

test("what was archived unfinished is dropped on that day", async () => {
  const { rows, records } = await inspect(lines("Status,Archived", `Doing,${DAY}`, "Doing,no"), {
    list: "dropped",
  });
  assertClose(records.items, [{ state: "dropped", resolved: DAY }, { state: "active" }]);
  assertClose(rows, [{ reason: "It was archived unfinished." }]);
});

test("a resolution beside an unfinished status stands only if nearly all there have one", async () => {
  const read = (...rows) =>
    inspect(
      lines(
        "Issue key,Status,Resolution,Resolved",
        ...rows.map((row, index) => `A-${index},${row}`),
      ),
    );
  const leftOver = await read(`In Review,Done,${DAY}`, `In Progress,Won't Fix,${DAY}`);
  assertClose(leftOver.records.items, times(2, { state: "active", resolved: null }));
  assert.match(messageOf(leftOver, "resolved-in-progress"), /left over/);
  const byWorkflow = await read(...times(3, `In Review,Done,${DAY}`));
  assert.equal(byWorkflow.counts.delivered, 3);
  assert.match(messageOf(byWorkflow, "resolved-in-progress"), /counts as closed/);
  assert.equal((await read(`Zzz,Done,${DAY}`, ...times(2, "Zzz,,"))).counts.delivered, 0);
  assert.equal((await read(`Zzz,Done,${DAY}`)).counts.delivered, 1);
});

test("a status only sounds final where the tracker says that the work goes on", async () => {
  const states = (...rows) => fieldOf("state", lines(...rows));
  assert.deepEqual(await states("Status,Resolution", "Accepted,", "Accepted,Fixed"), [
    "active",
    "delivered",
  ]);
  assert.deepEqual(await states("Key,Status", "A,Accepted"), ["delivered"]);
  assert.deepEqual(await states("ticket,summary,status,component", "1,a,accepted,ui"), ["active"]);
  assert.deepEqual(await states("Status,Status Category", "Merged,In Progress"), ["active"]);
});

test("a status is understood beside its type or its stage", async () => {
  const statuses = [
    "Bug Fixed",
    "QA in progress",
    "Task Cancelled",
    "Not in progress",
    "Story To Do",
  ];
  assert.deepEqual(await fieldOf("state", lines("Status", ...statuses)), [
    "delivered",
    "active",
    "dropped",
    "open",
    "open",
  ]);
});

test("either of Azure DevOps's reasons drops an item, and GitLab's status outranks its state", async () => {
  const azure = lines(
    "Work Item Type,State,Reason,Resolved Reason",
    "Bug,Closed,Duplicate,Fixed",
    "Bug,Resolved,Fixed,Obsolete",
    "Bug,Closed,Verified,Fixed",
  );
  assert.deepEqual(await fieldOf("state", azure), ["dropped", "dropped", "delivered"]);
  const gitLab = lines("IID,State,Status", "1,Closed,Won't do", "2,Closed,");
  assert.deepEqual(await fieldOf("state", gitLab), ["dropped", "delivered"]);
});

test("of a story under a story, only one is counted", async () => {
  const levels = (parent, child, options) =>
    fieldOf(
      "level",
      lines("Key,Status,Type,Parent", `A-1,Open,${parent},`, `A-2,Open,${child},A-1`),
      options,
    );
  assert.deepEqual(await levels("Story", "Bug"), ["story", "subtask"]);
  assert.deepEqual(await levels("Feature", "Task"), ["epic", "story"]);
  assert.deepEqual(await levels("Deliverable", "Story"), ["epic", "story"]);
  assert.deepEqual(await levels("", ""), ["epic", "story"]);
  assert.deepEqual(await levels("Story", "Bug", { types: { Bug: "bug" } }), ["story", "story"]);
  const ownEpics = lines("ID,Status,Type,Epic", "1,Open,Story,2", "2,Open,Story,2", "3,Open,Bug,1");
  assert.deepEqual(await fieldOf("level", ownEpics), ["story", "story", "story"]);
  const gitHub = lines(
    "number,createdAt,Type,Parent",
    `1,${DAY},Task,`,
    `2,${DAY},Task,1`,
    `3,${DAY},Task,9`,
  );
  assert.deepEqual(await fieldOf("level", gitHub), ["epic", "story", "story"]);
});
