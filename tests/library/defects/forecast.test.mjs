import assert from "node:assert/strict";
import { test } from "node:test";
import {
  datedWeekTable,
  itemTable,
  monday,
  repeat,
  sum,
  weekRows,
  weekTable,
} from "../series-support.mjs";
import { addDays, ask, assertClose, toCsv, warningCodes } from "../support.mjs";

const defects = (data, options) => ask("defects", data, options);
const counts = (result) => result.pastPeriods.map((week) => week.defects);
const warns = (result, code) => warningCodes(result).includes(code);

const hump = [2, 4, 6, 8, 6, 4, 2].flatMap((count) => repeat(4, () => count));
const project = (name, weeks) => weekRows(weeks, () => ({ project: name }));
const withHump = (weeks) => toCsv([...project("earlier", hump), ...project("ours", weeks)]);

/** One bug on each working day of some weeks. */
const dailyBugs = (weeks, more = {}) =>
  repeat(weeks * 5, (day) => ({
    type: "Bug",
    created: addDays(monday, 7 * Math.floor(day / 5) + (day % 5)),
    resolved: "",
    ...more,
  }));

test("a missing week is 0, an empty cell repeats, and a repeated week is summed", async () => {
  const result = await defects("week,defects\n1,\n2,4\n3,\n5,2\n5,3\n6,\n");
  assert.deepEqual(counts(result), [0, 4, 4, 0, 5]);
  assert.equal(result.weeks[0].week, 6);
  assert.ok(warns(result, "filled-gap"));
});

test("rows may come in any order, and weeks may start on a Sunday", async () => {
  const result = await defects("week_start,defects\n2025-01-19,3\n2025-01-05,1\n2025-01-12,2\n");
  assert.deepEqual(counts(result), [1, 2, 3]);
  assert.equal(result.weeks[0].week, "2025-01-26");
  assert.equal(result.asOf, "2025-01-25");
});

test("daily rows that stop midweek are not read as a drop", async () => {
  const rows = repeat(16, (day) => ({ week_start: addDays(monday, day), defects: 2 }));
  const result = await defects(toCsv(rows));
  assert.deepEqual(counts(result), [14, 14]);
  assert.ok(warns(result, "unfinished-period"));
});

test("a count that cannot be one names its row", async () => {
  for (const cell of ["-1", "2.5", "many"]) {
    await assert.rejects(defects(`week,defects\n1,3\n2,${cell}\n`), { code: "bad-value", row: 3 });
  }
});

test("week numbers far apart are refused at once", async () => {
  await assert.rejects(defects("week,defects\n1,3\n20000,4\n"), { code: "too-large" });
});

test("asOf hides the week it falls in, and all after it", async () => {
  const cut = await defects(datedWeekTable([5, 6, 7, 90, 90]), { asOf: addDays(monday, 23) });
  const known = await defects(datedWeekTable([5, 6, 7]));
  assert.deepEqual(cut.weeks, known.weeks);
  assert.equal(cut.soFar, null);
});

test("a table that ends before asOf is not padded with zeros", async () => {
  const result = await defects(datedWeekTable([5, 6, 7]), { asOf: "2025-06-01" });
  assert.deepEqual(counts(result), [5, 6, 7]);
  assert.ok(warns(result, "table-ends-early"));
});

test("a week under way is what it has so far, plus a forecast of the days left", async () => {
  const tuesday = addDays(monday, 71);
  const quiet = await defects(itemTable(dailyBugs(11)), { asOf: tuesday });
  assert.deepEqual(
    counts(quiet),
    repeat(10, () => 5),
  );
  assert.equal(quiet.soFar, 2);
  assert.ok(quiet.weeks[0].point > 4.5);

  const burst = repeat(30, () => ({ type: "Bug", created: tuesday }));
  const busy = await defects(itemTable([...dailyBugs(10), ...burst]), { threshold: 20 });
  assertClose(busy.weeks[0].point, 33, { absolute: 1 });
  assert.ok(busy.weeks[0].count.percentiles[5] >= 30);
  assert.equal(busy.toCome.point, busy.total.point - 30);
  assert.equal(busy.weeks[0].chanceAbove, 1);
  assert.ok(busy.total.count.percentiles[5] > 30);
});

test("quiet weeks of an export are true zeros", async () => {
  const result = await defects(itemTable(dailyBugs(2)), { asOf: addDays(monday, 34) });
  assert.deepEqual(counts(result), [5, 5, 0, 0, 0]);
  assert.ok(!warns(result, "filled-gap"));
});

test("an export that was cut by created date ends there", async () => {
  const late = { type: "Bug", created: monday, resolved: addDays(monday, 120) };
  const result = await defects(itemTable([late, late, late, ...dailyBugs(10)]));
  assert.equal(result.pastPeriods.length, 10);
  assert.equal(counts(result).at(-1), 5);
  assert.ok(warns(result, "cut-by-created"));
});

test("a filter counts only its bugs, and its silence is not taken for a cut", async () => {
  const urgent = dailyBugs(3, { priority: "High", resolved: addDays(monday, 60) });
  const table = itemTable([...urgent, ...dailyBugs(10, { priority: "Low" })]);
  const result = await defects(table, { filter: { priority: ["High"] } });
  assert.deepEqual(counts(result), [5, 5, 5, 0, 0, 0, 0, 0, 0]);
  await assert.rejects(defects(table, { filter: { priority: ["None"] } }), { code: "no-history" });
});

test("an export's other items are its plan", async () => {
  const due = repeat(33, (week) => 1 + ((week * week) % 7));
  const items = due.flatMap((count, week) => {
    const day = addDays(monday, 7 * week);
    return [
      ...repeat(count, () => ({ type: "Story", created: monday, due: day })),
      ...repeat(2 * count, () => ({ type: "Bug", created: day })),
      ...repeat(week % 3, () => ({ type: "Epic", created: monday, due: day })),
    ];
  });
  const asOf = addDays(monday, 30 * 7 - 1);
  const result = await defects(itemTable(items), { asOf, method: "regression" });
  assert.ok(result.hasPlan);
  assertClose(result.weeks[0].point, 2 * due[30], { absolute: 1e-6 });
});

test("with no types, the error offers to count everything as a bug", async () => {
  const table = itemTable(dailyBugs(3).map(({ created, resolved }) => ({ created, resolved })));
  await assert.rejects(defects(table), { code: "no-history", message: /all bugs/ });
  assert.deepEqual(counts(await defects(table, { types: { "*": "bug" } })), [5, 5]);
});

test("under a whole week is no history", async () => {
  await assert.rejects(defects(itemTable(dailyBugs(1))), { code: "no-history" });
});

test("a short history falls back to the two-week average", async () => {
  const result = await defects(weekTable([9, 1, 4, 6]), { method: "regression" });
  assert.equal(result.method, "ma2");
  assert.equal(result.weeks[0].point, 5);
  assert.ok(warns(result, "short-history"));
  assert.deepEqual(result.evaluation, []);
});

test("the regression stops at three weeks, and says when it fits badly", async () => {
  const erratic = repeat(30, (week) => [1, 40, 2, 3, 55, 1, 9][(week * week) % 7] + (week % 4));
  const result = await defects(weekTable(erratic), { method: "regression", horizon: 8 });
  assert.equal(result.weeks.length, 3);
  assert.deepEqual(warningCodes(result), ["horizon-cut", "weak-fit"]);
});

test("a curve needs a reference, and is otherwise left out of the evaluation", async () => {
  for (const method of ["profile", "reference-mean", "rayleigh"]) {
    await assert.rejects(defects(weekTable(hump), { method }), { code: "needs-reference" });
  }
  const { evaluation } = await defects(weekTable(hump), { method: "mean" });
  const methods = new Set(evaluation.map((row) => row.method));
  assert.deepEqual([...methods], ["regression", "mean", "median", "mode", "ma2", "ma3", "auto"]);
});

test("a curve runs to its reference's end, and marks the peak", async () => {
  const table = withHump(hump.slice(0, 8).map((count) => 2 * count));
  const result = await defects(table, { project: "ours", method: "profile" });
  assert.equal(result.weeks.at(-1).week, hump.length);
  assertClose(result.peakWeek, 14.5, { absolute: 0.5 });
  assert.deepEqual(warningCodes(result), []);
  assertClose(result.total.point, 2 * sum(hump.slice(8)), { relative: 0.1 });

  const options = { project: "ours", method: "profile", horizon: 60, plannedWeeks: 50 };
  assert.deepEqual(warningCodes(await defects(table, options)), [
    "past-reference",
    "unlike-length",
  ]);
});

test("before its first week, a project twice the size gets 75% more defects", async () => {
  const table = withHump(["", "", ""]);
  const point = async (options) =>
    (await defects(table, { project: "ours", ...options })).weeks[5].point;
  assertClose(await point({ sizeRatio: 2 }), 1.75 * (await point({ method: "profile" })));
  await assert.rejects(point({ method: "ma2" }), { code: "no-history" });
});

test("the reference that fits best is chosen, unless one is named", async () => {
  const falling = repeat(28, (week) => 30 - week);
  const files = [
    weekTable(hump.slice(0, 16)),
    toCsv([...project("hump", hump), ...project("falling", falling)]),
  ];
  const options = { project: "File 1", method: "profile" };
  assert.equal((await defects(files, options)).profile.reference, "hump");
  const named = await defects(files, { ...options, reference: "falling" });
  assert.equal(named.profile.reference, "falling");
});

test("by default the project that ends latest is ours", async () => {
  const result = await defects([
    datedWeekTable([1, 2, 3], "2025-06-02"),
    datedWeekTable(hump, "2024-01-01"),
  ]);
  assert.deepEqual(counts(result), [1, 2, 3]);
  assert.equal(result.projects.length, 2);
});

test("design-ready is a week's number or a day in it", async () => {
  for (const designReady of [3, addDays(monday, 17)]) {
    const result = await defects(datedWeekTable(hump), { designReady });
    assert.equal(result.projects[0].designReady, 3);
  }
});

test("an expert is scored on the weeks that have an estimate", async () => {
  const estimates = (week) => ({ expert_1: week % 2 ? 12 : "", expert_2: 15, expert_plan: 5 });
  const result = await defects(
    weekTable(
      repeat(16, () => 10),
      estimates,
    ),
    { method: "mean" },
  );
  const expert = result.evaluation.filter((row) => row.method === "expert");
  assertClose(expert, [
    { ahead: 1, n: 4, mmre: 0.2, bias: -0.2, held90: null, blockMmre: 0.5 },
    { ahead: 2, n: 6, mmre: 0.5, mist: 0.2 },
    { ahead: 3, n: 0, mmre: null },
  ]);
});

test("a wrong option is named", async () => {
  const wrong = {
    horizon: 261,
    method: "expert",
    project: "theirs",
    reference: "ours",
    breaks: [7],
    scale: 0,
    threshold: -1,
    designReady: "2025-01-06",
  };
  for (const [name, value] of Object.entries(wrong)) {
    await assert.rejects(defects(withHump([1, 2]), { project: "ours", [name]: value }), {
      code: "bad-option",
      message: new RegExp(name),
    });
  }
});
