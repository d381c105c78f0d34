import assert from "node:assert/strict";
import { test } from "node:test";
import { addDays } from "../support.mjs";
import { importSource } from "./source.mjs";

const { presentPlan, cellText } = await importSource("present/plan/index.ts", "present/table.ts");

const asOf = "2026-12-18";
const day = (ahead) => (ahead === null ? null : addDays(asOf, ahead));
const dates = (even, likely) => ({
  percentiles: { 5: day(1), 50: day(even), 85: day(likely), 95: null },
});

const scope = (kind, id, fields) => ({
  ...{ kind, id, title: null, done: 2, open: 8, lastDelivered: asOf, waitsFor: [], versions: [] },
  ...{ finishDate: dates(21, 28), mostDate: dates(14, 21), ifFirst: dates(7, 14) },
  ...{ target: null, onTime: null, probability: null },
  ...fields,
});
const epic = (id, onTime) => scope("epic", id, { target: day(25), onTime });
const endless = { finishDate: dates(null, null) };

function answerFor(scopes, options = {}, total = {}) {
  const basis = { pace: 5, teams: [], runs: 1000 };
  const result = {
    asOf,
    from: day(1),
    unit: "items",
    basis,
    scopes,
    total: { open: 8, ...total },
    warnings: [],
  };
  return presentPlan({ deadline: null, ...result }, { options });
}
const names = (table) => table.rows.map(([name]) => name);

test("the headline names the version that is promised first, or else ends first", () => {
  const [soon, late] = [
    scope("version", "1.1"),
    scope("version", "2.0", { finishDate: dates(60, 84) }),
  ];
  assert.equal(answerFor([late, soon]).headline, "Version 1.1 is 85% likely by Fri 15 Jan 2027");
  const promised = { ...late, target: day(70), onTime: 0.7 };
  assert.equal(
    answerFor([promised, soon]).headline,
    "Version 2.0 is 85% likely by Fri 12 Mar 2027",
  );
});

test("a name that is a number, or in lower case, says what it is the name of", () => {
  assert.match(answerFor([scope("version", "v2")]).headline, /^Version v2 is/);
  assert.match(answerFor([scope("version", "Shop 2")]).headline, /^Shop 2 is/);
});

test("where the last of all the work is years off, it has a year, beside a day for most of it", () => {
  const total = { finishDate: dates(400, 900), mostDate: dates(60, 84) };
  const { figures } = answerFor([scope("version", "1.1")], {}, total);
  assert.deepEqual(
    figures.map(({ value }) => value),
    ["In 2029", "12 Mar 2027"],
  );
});

test("with no version it counts the epics at risk, as a person would", () => {
  const headlineFor = (...odds) => answerFor(odds.map((one, i) => epic(`E-${i}`, one))).headline;
  assert.equal(headlineFor(0.1, 0.49, 0.5), "2 of 3 epics will probably miss their dates");
  assert.equal(headlineFor(0.1, 0.9), "1 of 2 epics will probably miss its date");
  assert.equal(headlineFor(0.1, 0.2), "Both epics will probably miss their dates");
  assert.equal(headlineFor(0.2), "E-0 will probably miss its date");
});

test("a scope that habit never finishes still has dates, each with its assumption", () => {
  const { headline, subline, summary } = answerFor([scope("version", "1.1", endless)]);
  assert.equal(headline, "Version 1.1 is 85% likely by Fri 1 Jan 2027, if the team takes it next");
  assert.match(subline, /^As you have been working.* no end in sight.* 8 Jan 2027/);
  assert.deepEqual(summary.rows[0].slice(3).map(cellText), [
    "Not at this rate",
    "Most by 8 Jan 2027; 1 Jan 2027 if taken next",
  ]);
});

test("idle rows are set apart, unless they are promised, put in order, or all that there is", () => {
  const idle = (id, fields) =>
    scope("epic", id, { ...endless, lastDelivered: day(-91), ...fields });
  const scopes = [idle("A"), idle("B", { target: day(9) }), idle("C"), scope("epic", "D")];
  const { tables, rows } = answerFor(scopes, { epicOrder: ["C"] });
  assert.deepEqual(tables.map(names), [["C", "D", "B"], ["A"]]);
  assert.equal(rows.length, 4);
  assert.deepEqual(answerFor([idle("A")]).tables.map(names), [["A"]]);
});

test("odds are never rounded up to even, or to 85%", () => {
  const { summary } = answerFor([0.497, 0.847, 0.497 + 0.1].map((odds, i) => epic(`E-${i}`, odds)));
  assert.deepEqual(
    summary.rows.map((row) => cellText(row.at(-1))),
    ["49%", "84%", "60%"],
  );
});

test("a date that counts on items being moved out says so", () => {
  const answerWith = (few, many) =>
    answerFor([scope("version", "1.1", { leftOver: { percentiles: { 15: few, 85: many } } })]);
  assert.match(answerWith(3, 9).subline, /as your versions usually close, with 3 to 9 items moved/);
  assert.match(answerWith(0, 1).subline, /with up to 1 item moved out/);
  assert.doesNotMatch(JSON.stringify(answerWith(0, 0)), /moved out/);
});
