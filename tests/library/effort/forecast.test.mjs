import assert from "node:assert/strict";
import { test } from "node:test";
import { itemTable, monthRows, monthTable, repeat } from "../series-support.mjs";
import { ask, assertClose, toCsv, warningCodes } from "../support.mjs";

const effort = (data, options) => ask("effort", data, options);
const hoursOf = (result) => result.history.map(({ hours }) => hours);
const warns = (result, code) => warningCodes(result).includes(code);

test("activities are summed, and a missing or empty stage is 0", async () => {
  const table = "month,hours\n2024-11,10\n2024-11,5\n2025-01,\n2025-02,7\n2025-03,\n";
  const result = await effort(table);
  assert.deepEqual(hoursOf(result), [15, 0, 0, 7]);
  assert.deepEqual(
    result.stages.map(({ stage }) => stage),
    ["2025-03", "2025-04", "2025-05"],
  );
  assert.ok(warns(result, "filled-gap"));
});

test("numbered stages keep their numbers", async () => {
  const result = await effort("stage,hours\n4,10\n5,20\n6,30\n", { method: "linear" });
  assertClose(result.stages[1], { stage: 8, point: 50 });
  assert.equal(result.period, null);
  assert.equal(result.asOf, null);
});

test("months are summed to quarters, and an unfinished quarter is no drop", async () => {
  const result = await effort(monthTable(repeat(7, () => 100)), { period: "quarter" });
  assert.deepEqual(result.history, [
    { stage: "2024-01-01", hours: 300 },
    { stage: "2024-04-01", hours: 300 },
  ]);
  assert.ok(warns(result, "unfinished-period"));
  const whole = await effort(monthTable(repeat(9, () => 100)), { period: "quarter" });
  assert.deepEqual(hoursOf(whole), [300, 300, 300]);
});

test("a table of months cannot be counted by week", async () => {
  await assert.rejects(effort(monthTable([1, 2, 3, 4]), { period: "week" }), {
    code: "bad-option",
    message: /period/,
  });
});

test("hours that cannot be read name their row", async () => {
  for (const cell of ["-4", "lots"]) {
    await assert.rejects(effort(`month,hours\n2025-01,3\n2025-02,${cell}\n`), {
      code: "bad-value",
      row: 3,
    });
  }
});

test("asOf cuts the references too", async () => {
  const projects = (months) =>
    toCsv([
      ...monthRows([50, 60, 80, 70, 90, 10, 400].slice(0, months), { project: "earlier" }),
      ...monthRows([10, 20, 25, 40, 35, 900, 1].slice(0, months), { project: "ours" }),
    ]);
  const cut = await effort(projects(7), { method: "gv", asOf: "2024-06-15" });
  const known = await effort(projects(5), { method: "gv" });
  assert.equal(cut.project, "ours");
  assert.deepEqual(cut.training, known.training);
  assert.deepEqual(cut.stages, known.stages);
});

test("only projects of our methodology teach, and each group is summarised", async () => {
  const table = toCsv([
    ...monthRows([10, 20, 30, 40], { project: "a", methodology: "agile" }),
    ...monthRows([10, 20, 30, 40, 50], { project: "b", methodology: "waterfall" }),
    ...monthRows([50, 60, 70], { project: "ours", methodology: "agile" }),
  ]);
  const result = await effort(table, { project: "ours", method: "gv" });
  assert.equal(result.training.windows, 1);
  assertClose(result.groups[0], {
    methodology: "agile",
    projects: 2,
    stages: 7,
    min: 10,
    median: 40,
    mean: 40,
    max: 70,
    sd: Math.sqrt(2800 / 6),
  });
  assert.deepEqual(result.crossValidation, []);
});

test("GV says when it has no bias to learn, and when its fit fails", async () => {
  const codes = async (hours, options) =>
    warningCodes(await effort(monthTable(hours), { method: "gv", ...options }));
  assert.deepEqual(await codes([80, 20, 80]), ["fit-fallback", "no-bias-correction"]);
  assert.deepEqual(await codes([100, 120, 200], { sac: 0.9 }), []);
});

test("one or two stages give the last value, with a warning", async () => {
  for (const method of ["auto", "gv", "linear"]) {
    const result = await effort(monthTable([120]), { method });
    assertClose(result.stages[0].point, 120);
    assert.ok(result.stages[0].hours.percentiles[95] > 180);
    assert.ok(warns(result, "short-history"));
    assert.deepEqual(result.evaluation, []);
    assert.equal(result.trackRecord, null);
  }
});

test("after a long silence no hours are forecast", async () => {
  for (const method of ["auto", "last"]) {
    const result = await effort(monthTable([300, ...repeat(13, () => 0)]), { method });
    assert.equal(result.stages[0].hours.percentiles[95], 0);
    assert.ok(warns(result, "no-effort"));
  }
});

test("a total of hours is spread over the days that its item was open", async () => {
  const table = itemTable([
    { created: "2024-12-01", started: "2025-01-22", resolved: "2025-02-10", actual_hours: 40 },
    { created: "2025-04-21", resolved: "2025-05-10", actual_hours: 20 },
  ]);
  const result = await effort(table, { method: "last" });
  assertClose(hoursOf(result), [20, 20, 0, 10]);
  assertClose(result.soFar, 10);
  assert.equal(result.stages[0].stage, "2025-05");
  assert.ok(warns(result, "hours-spread"));
});

test("dated entries count where they fall, and their total is not added again", async () => {
  const table = [
    "Issue key,Issue Type,Status,Created,Resolved,Time Spent,Log Work,Log Work",
    "A-1,Story,Done,02/Jan/25 9:00 AM,20/Mar/25 9:00 AM,36000,;15/Jan/25 9:00 AM;p1;7200,;18/Mar/25 9:00 AM;p1;28800",
    "A-2,Story,Done,02/Jan/25 9:00 AM,20/Feb/25 9:00 AM,,,",
    "A-3,Story,Done,02/Jan/25 9:00 AM,21/Feb/25 9:00 AM,,,",
  ].join("\n");
  const result = await effort(table, { method: "last" });
  assertClose(hoursOf(result), [2, 0]);
  assertClose(result.shareLogged, 1 / 3);
  assert.equal(result.stages[0].hours.percentiles[5], 8);
  assert.ok(!warns(result, "hours-spread"));

  const byWeek = await effort(table, { period: "week" });
  assert.deepEqual(byWeek.history[0], { stage: "2025-01-13", hours: 2 });
});

test("with no logged time, the error names the column that would help", async () => {
  const table = itemTable([{ created: "2025-01-02", resolved: "2025-03-04", estimate: 5 }]);
  await assert.rejects(effort(table), { code: "no-history", message: /Time Spent/ });
});

test("a wrong option is named", async () => {
  const wrong = { horizon: 13, sac: 0, period: "year", project: "theirs", method: "grey" };
  for (const [name, value] of Object.entries(wrong)) {
    await assert.rejects(effort(monthTable([1, 2, 3]), { [name]: value }), {
      code: "bad-option",
      message: new RegExp(name),
    });
  }
});
