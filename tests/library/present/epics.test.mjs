import assert from "node:assert/strict";
import { test } from "node:test";
import { addDays } from "../support.mjs";
import { percentilesBy } from "./example-charts.mjs";
import { importSource } from "./source.mjs";

const { presentEpics, patternName, shapeName, cellText, columnLabel } = await importSource(
  "present/epics/index.ts",
  "present/epics/patterns.ts",
  "present/table.ts",
);

const asOf = "2025-03-03";

/** Even odds on the given day, and one day later for each further 5%. */
const around = (even) => ({
  percentiles: percentilesBy((level) => addDays(even, (level - 50) / 5)),
});

const undated = (id, even, more) => ({
  id,
  title: null,
  team: null,
  start: "2025-01-06",
  due: null,
  status: "in-progress",
  basis: "pace",
  children: { total: 10, done: 4 },
  pattern: null,
  onTime: null,
  finishDate: even && around(even),
  growing: false,
  probability: null,
  drivers: [],
  ...more,
});

const dated = (id, onTime, more) =>
  undated(id, "2025-04-11", { due: "2025-04-01", basis: "past-overruns", onTime, ...more });

function present(open, more) {
  const rated = open.filter(({ due, status }) => due && status !== "done-not-closed");
  const result = {
    method: "auto",
    asOf,
    deadline: null,
    open,
    summary: {
      rated: rated.length,
      probablyLate: rated.filter(({ onTime }) => onTime < 0.5).length,
      expectedLate: rated.reduce((sum, { onTime }) => sum + 1 - onTime, 0),
    },
    finished: { epics: 30, late: 18, medianDaysLate: 6 },
    ...{ warnings: [], skipped: [], methods: [], patterns: [], elbow: [] },
    ...more,
  };
  return presentEpics(result, { options: {}, typed: {}, showTitles: true, showPeople: true });
}

function column({ tables: [table] }, label) {
  const index = table.columns.map(columnLabel).indexOf(label);
  return table.rows.map((row) => cellText(row[index]));
}

const unclosed = { status: "done-not-closed", children: { total: 4, done: 4 } };

test("the headline counts the epics with under even odds", () => {
  const headlineFor = (...chances) =>
    present(chances.map((chance, index) => dated(`E${index}`, chance))).headline;
  assert.equal(headlineFor(0.1, 0.49, 0.5), "2 of 3 open epics will probably be late");
  assert.equal(headlineFor(0.1, 0.2), "Both open epics will probably be late");
  assert.equal(headlineFor(0.6, 0.7, 0.9), "None of the 3 open epics is likely to be late");
  assert.equal(headlineFor(0.3), "E0 will probably be late");
  assert.equal(headlineFor(), "No epic is open");
});

test("an epic with no due date, or with all its stories done, is not counted as late", () => {
  const answer = present([
    dated("A", 0, unclosed),
    dated("B", 0.2),
    dated("C", 0.9),
    undated("D", "2025-05-01"),
  ]);
  assert.equal(answer.headline, "1 of 2 epics with due dates will probably be late");
  assert.deepEqual(column(answer, "Epic"), ["B", "C", "D", "A"]);
  assert.deepEqual(column(answer, "Chance on time"), ["20%", "90%", "–", "–"]);
  assert.match(column(answer, "Why")[3], /^Done, not closed/);
  assert.deepEqual(
    answer.charts[0].rows.map(({ label }) => label),
    ["B", "C", "D"],
  );
});

test("with no due dates, the headline says how many are done by a month's end", () => {
  const evens = ["2025-09-01", "2025-04-10", "2025-03-20", "2025-04-30", "2025-05-01"];
  const answer = present(evens.map((even, index) => undated(`E${index}`, even)));
  assert.equal(answer.headline, "3 of 5 open epics will probably be done by 30 Apr 2025");
  assert.match(answer.subline, /E2, with even odds by 20 Mar 2025 and 85% by 27 Mar 2025\./);
  assert.equal(
    present([undated("A", "2025-03-20")]).headline,
    "A is 85% likely by Thu 27 Mar 2025",
  );
});

test("an epic that cannot be dated gets no date, and the headline does not promise one", () => {
  const answer = present([undated("A", null, { basis: "none", children: { total: 0, done: 0 } })]);
  assert.equal(answer.headline, "1 open epic, and little yet to forecast from");
  assert.deepEqual(column(answer, "85% likely by"), ["–"]);
  assert.deepEqual(answer.charts, []);
});

test("epics with no stories and no due date do not make the headline", () => {
  const ideas = ["B", "C"].map((id) => undated(id, "2025-03-10", { basis: "past-durations" }));
  assert.equal(present(ideas).headline, "2 open epics, and little yet to forecast from");
  const answer = present([undated("A", "2025-03-20"), ...ideas]);
  assert.equal(answer.headline, "A is 85% likely by Thu 27 Mar 2025");
  assert.match(answer.subline, /2 more, with no stories/);
});

test("a target date turns the dates into odds", () => {
  const open = [dated("A", 0.2, { probability: 0.9 }), dated("B", 0.3, { probability: 0.4 })];
  const answer = present(open, { deadline: "2025-05-02" });
  assert.equal(answer.headline, "1 of 2 open epics will probably be done by Fri 2 May 2025");
  assert.deepEqual(column(answer, "Chance by 2 May"), ["90%", "40%"]);
  assert.equal(answer.charts[0].rule.at, "2025-05-02");
});

const reasonFor = (epic) => column(present([epic]), "Why")[0];

test("the model's reasons point the way of the odds, and a user's column keeps its name", () => {
  const drivers = [
    { name: "past_overruns", value: 0.6, days: 20 },
    { name: "out_degree", value: 3, days: 9.4 },
    { name: "constructor", value: 2.5, days: -2 },
  ];
  assert.equal(reasonFor(dated("A", 0.2, { drivers })), "Depends on 3 other epics");
  assert.equal(reasonFor(dated("A", 0.8, { drivers })), "Constructor of 2.5");
  assert.equal(
    reasonFor(dated("A", 0, { drivers: [drivers[2]], status: "overdue", due: "2025-02-21" })),
    "10 days past its due date; 18 of your 30 past epics ran late",
  );
});

test("an epic in the plan is explained by its work and its blockers", () => {
  const paced = (onTime, more) => reasonFor(dated("A", onTime, { basis: "pace", ...more }));
  assert.equal(paced(0.9), "On course, with 6 stories left");
  assert.equal(
    paced(0.1, { waitsFor: ["B"] }),
    "Waits for B; 6 stories left: at its usual share of the team, that runs past its due date",
  );
  assert.match(paced(0.1, { unsized: true }), /^Not broken down yet/);
});

test("two patterns of one shape get two names", () => {
  const patterns = [
    { id: 1, centroid: [0, 1, 0, 0, 0.9, 0, 0, 0.9, 0, 0] },
    { id: 2, centroid: [0, 0.9, 0, 0, 0.9, 0, 0, 1, 0, 0] },
  ];
  assert.deepEqual(
    patterns.map(({ id }) => patternName(id, patterns)),
    ["On and off, worst 20% in", "On and off, worst 80% in"],
  );
});

test("one far date runs off the chart, and does not squeeze the others", () => {
  const evens = ["2025-04-01", "2025-04-20", "2031-01-01"];
  const [chart] = present(evens.map((even, index) => undated(`E${index}`, even))).charts;
  assert.ok(chart.x.domain[1] < "2026-01-01");
  assert.deepEqual(
    chart.rows.map(({ high }) => high),
    ["2025-04-08", "2025-04-27", null],
  );
});

test("the four patterns of the paper get four different names", () => {
  const courses = [
    [1, 0.8, 0.4, 0.5, 0.2, 0.3, 0.1, 0.2, 0.4, 0.6],
    [0, 0, 0, 0, 0.05, 0.05, 0.1, 0.4, 0.8, 1],
    [0.1, 0.4, 0.7, 1, 0.7, 0.3, 0.1, 0, 0, 0],
    [0, 0.9, 0, 0, 1, 0, 0, 0.9, 0, 0],
  ];
  assert.deepEqual(courses.map(shapeName), [
    "Recovers, then slips again",
    "Falls behind late",
    "Behind midway, then recovers",
    "On and off",
  ]);
});
