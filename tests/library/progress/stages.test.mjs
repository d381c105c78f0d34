import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "../../../dist/index.js";
import { loggedTeam, workflow } from "../logged-team.mjs";
import { ask, assertClose } from "../support.mjs";

const progress = (data, options) => ask("progress", data, { trackRecord: false, ...options });

test("each stage's percentiles are those of the ages on last leaving it", async () => {
  const { data, paths, today, asOf } = loggedTeam(600);
  const { stages } = await progress(data, { asOf });
  assert.deepEqual(
    stages.map(({ status }) => status),
    workflow,
  );
  for (const { status, count, left, age } of stages) {
    const ages = paths
      .map((path) => ({ path, at: path.findLastIndex((step) => step.status === status) }))
      .filter(({ path, at }) => at >= 0 && path[at + 1]?.day > today - 182)
      .map(({ path, at }) => path[at + 1].day - path[0].day + 1)
      .sort((a, b) => a - b);
    assert.equal(left, ages.length);
    assert.equal(count, paths.filter((path) => path.at(-1)?.status === status).length);
    for (const [level, days] of Object.entries(age.percentiles)) {
      assert.equal(days, ages[Math.ceil((level * ages.length) / 100) - 1], `${status} ${level}`);
    }
  }
});

const board = `ID,Backlog,Analysis,Build,Sign off,Done
K-1,2025-03-03,2025-03-04,2025-03-05,2025-03-10,2025-03-11
K-2,2025-03-03,,2025-03-06,2025-03-07,2025-03-14
K-3,2025-03-03,2025-03-05,2025-03-12,,2025-03-13
K-4,2025-03-04,2025-03-10,2025-03-13,,
K-5,2025-03-04,,,,`;

test("stage dates give the stages, and a skipped one counts for nothing", async () => {
  const result = await progress(board);
  assertClose(result.stages, [
    { status: "Analysis", count: 0, left: 3, age: { percentiles: { 15: 2, 50: 4, 85: 8 } } },
    { status: "Build", count: 1, left: 3, age: { percentiles: { 15: 2, 50: 7, 85: 9 } } },
    { status: "Sign off", count: 0, left: 2, age: { percentiles: { 50: 8, 85: 9 } } },
  ]);
  assertClose(result.active, [{ id: "K-4", status: "Build", age: 5 }]);
  assertClose((await progress(board, { asOf: "2025-03-10" })).active, [
    { id: "K-1", status: "Sign off" },
    { id: "K-3", status: "Analysis" },
    { id: "K-2", status: "Sign off" },
    { id: "K-4", status: "Analysis" },
  ]);
});

const held = `id,status,created,started,resolved,assignee,labels,Custom field (Flagged),blocked by
B-1,Done,2025-03-03,2025-03-03,2025-03-07,Ann,blocked,Impediment,
B-2,In Progress,2025-03-03,2025-03-04,,Ann,,Impediment,
B-3,Blocked,2025-03-03,2025-03-05,,Bo,,,
B-4,On Hold,2025-03-03,2025-03-06,,,,,
B-5,In Progress,2025-03-03,2025-03-07,,,status::blocked,,
B-6,In Progress,2025-03-03,2025-03-10,,,,,B-8
B-7,In Progress,2025-03-03,2025-03-11,,,unblocked,No,B-1
B-8,To Do,2025-03-03,,,,,,B-2`;

test("a flag, a status, a label and an open blocker each block, in saved records too", async () => {
  const { active, stages } = await progress(held);
  assertClose(active, [
    { id: "B-2", blocked: true, hold: "flag", assignee: "Ann", status: "In Progress" },
    { id: "B-3", blocked: true, hold: "status" },
    { id: "B-4", blocked: true, hold: "status", status: "On Hold", age: 6 },
    { id: "B-5", blocked: true, hold: "label" },
    { id: "B-6", blocked: true, hold: "none", waitsFor: ["B-8"] },
    { id: "B-7", blocked: false, hold: "none" },
  ]);
  assert.deepEqual(stages, []);
  for (const data of [held, board]) {
    const restored = await load({
      records: (await ask("inspect", data, { records: true })).records,
    });
    const [again, first] = [
      await restored.forecast("progress", { trackRecord: false }),
      await progress(data),
    ];
    assert.deepEqual([again.active, again.stages], [first.active, first.stages]);
    restored.close();
  }
});
