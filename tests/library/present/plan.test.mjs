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
  ...{
    kind,
    id,
    title: null,
    done: 2,
    open: 8,
    remaining: 8,
    stale: 0,
    active: 0,
    lastDelivered: asOf,
  },
  ...{ waitsFor: [], versions: [], teams: [], noise: {}, change: null },
  ...{ finishDate: dates(21, 28), mostDate: dates(14, 21), ifFirst: dates(7, 14) },
  ...{ target: null, onTime: null, status: null, probability: null },
  ...fields,
});
const statusAt = (odds) => (odds >= 0.85 && "on-track") || (odds >= 0.5 ? "at-risk" : "off-track");
const epic = (id, onTime) =>
  scope("epic", id, { target: day(25), onTime, status: statusAt(onTime) });
const endless = { finishDate: dates(null, null) };

function answerFor(scopes, options = {}, { total, commitments, since = null } = {}) {
  const basis = { pace: 5, average: 5, period: "week", teams: [], history: [], runs: 1000 };
  const result = {
    asOf,
    from: day(1),
    unit: "items",
    basis,
    scopes,
    excluded: [],
    ended: [],
    since,
    warnings: [],
  };
  return presentPlan(
    { deadline: null, total: { open: 8, ...total }, ...result },
    { options, typed: options, commitments },
  );
}
const ids = ({ rows }) => rows.map(({ id }) => id);

test("the headline has the status of a row with a target, or else the next even-odds date", () => {
  const soon = scope("version", "1.1");
  const late = scope("version", "2.0", { finishDate: dates(60, 84) });
  assert.equal(
    answerFor([late, soon]).headline,
    "Version 1.1 has even odds of being done by Fri 8 Jan 2027",
  );
  const promised = { ...late, target: day(70), onTime: 0.7, status: "at-risk" };
  assert.equal(
    answerFor([promised, soon]).headline,
    "Version 2.0 is at risk: 70% likely by 26 Feb 2027",
  );
});

test("a name that is a number, or in lower case, says what it is the name of", () => {
  assert.match(answerFor([scope("version", "v2")]).headline, /^Version v2 has/);
  assert.match(answerFor([scope("version", "Shop 2")]).headline, /^Shop 2 has/);
});

test("where the last of all the work is years off, only most of it has a date", () => {
  const total = { finishDate: dates(400, 900), mostDate: dates(60, 84) };
  const { figures } = answerFor([scope("version", "1.1")], {}, { total });
  assert.deepEqual(
    figures.map(({ label, value }) => [label, value]),
    [["Four fifths of what is open", "12 Mar 2027"]],
  );
});

test("several targets are counted, as a person would", () => {
  const answerAt = (...odds) => answerFor(odds.map((one, i) => epic(`E-${i}`, one)));
  assert.equal(answerAt(0.1, 0.6, 0.9).headline, "1 of 3 targets is on track");
  assert.match(answerAt(0.1, 0.6, 0.9).subline, /^1 is at risk and 1 is off track\./);
  assert.equal(answerAt(0.9, 0.95).headline, "Both targets are on track");
  assert.equal(answerAt(0.1, 0.2).headline, "Neither of the 2 targets is on track");
});

test("a row with no date within a year says what holds it back, and what would date it", () => {
  const stuck = { finishDate: dates(2000, null), lastDelivered: "2026-03-10", stale: 6 };
  const { headline, subline } = answerFor([scope("version", "1.1", stuck)]);
  assert.equal(
    headline,
    "Version 1.1 has no date within a year: nothing has been delivered since Mar 2026 and 6 of its 8 items are over a year old",
  );
  assert.equal(subline, "It is 85% likely by 1 Jan 2027 if the team does this first.");
});

test("idle rows are not reported, unless they are promised, put in order, or all that there is", () => {
  const idle = (id, fields) =>
    scope("epic", id, { ...endless, lastDelivered: day(-91), ...fields });
  const scopes = [idle("A"), idle("B", { target: day(9) }), idle("C"), scope("epic", "D")];
  assert.deepEqual(ids(answerFor(scopes, { epicOrder: ["C"] })), ["C", "D", "B"]);
  assert.deepEqual(ids(answerFor(scopes, {}, { commitments: { chosen: ["A"] } })), ["B", "A"]);
  assert.deepEqual(ids(answerFor([idle("A")])), ["A"]);
});

test("odds are never rounded up to even, or to 85%", () => {
  const { summary } = answerFor([0.497, 0.847].map((odds, i) => epic(`E-${i}`, odds)));
  assert.deepEqual(
    summary.rows.map((row) => cellText(row[1])),
    ["Off track, 49%", "At risk, 84%"],
  );
});

test("a move within the noise is no change, and another has the largest fact that points its way", () => {
  const rowAfter = (days, causes) => {
    const change = { from: day(21 - days), days, noise: 2, causes };
    return answerFor([scope("epic", "E-1", { change })], {}, { since: day(-7) }).rows[0];
  };
  assert.deepEqual(rowAfter(2, []).move, { text: "no change" });
  const { move, reason } = rowAfter(5, [
    { cause: "delivered", days: -11, ids: ["A-1"], amount: 1, expected: 0 },
    { cause: "added", days: 9, ids: ["A-2", "A-3"], amount: 2 },
    { cause: "other", days: 7, ids: [] },
  ]);
  assert.deepEqual(
    [move, reason],
    [{ text: "5 days later", tone: "bad" }, "2 items were added (+9 days)"],
  );
});

test("a small fact is not given as the reason for a move that it does not explain", () => {
  const causes = [
    { cause: "other", days: 19, ids: [] },
    { cause: "added", days: 2, ids: ["A-1"], amount: 1 },
  ];
  const change = { from: day(0), days: 21, noise: 2, causes };
  const [row] = answerFor([scope("epic", "E-1", { change })], {}, { since: day(-7) }).rows;
  assert.equal(row.reason, "No one event explains its move");
});

test("an epic that waits only to be closed has no date to slip", () => {
  const change = { from: day(-6), days: 7, noise: 0, causes: [] };
  const unclosed = scope("epic", "E-1", { open: 0, remaining: 0, finishDate: dates(1, 1), change });
  const [row] = answerFor([unclosed], {}, { since: day(-7) }).rows;
  assert.deepEqual([row.date85, row.move], [undefined, undefined]);
  assert.equal(row.reason, "Every item is done, but it has not been closed");
});

test("a date that counts on items being moved out says so", () => {
  const answerWith = (few, many) =>
    answerFor([scope("version", "1.1", { leftOver: { percentiles: { 15: few, 85: many } } })]);
  assert.match(answerWith(3, 9).subline, /as versions usually close, with 3 to 9 items moved/);
  assert.match(answerWith(0, 1).subline, /with up to 1 item moved out/);
  assert.doesNotMatch(JSON.stringify(answerWith(0, 0)), /moved out/);
});
