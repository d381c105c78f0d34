// The open bugs ahead.
import assert from "node:assert/strict";
import { test } from "node:test";
import { itemTable, monday, poisson, repeat, weekTable } from "../series-support.mjs";
import { addDays, ask, assertClose, seededRandom, warningCodes } from "../support.mjs";

const quick = { trackRecord: false };
const weekdays = (count) => repeat(count, (day) => day).filter((day) => day % 7 < 5);

/** Bugs reported on the given days, of which the oldest `fixes()` are fixed each weekday. */
function queue(reported, days, fixes) {
  const bugs = reported.map((day, index) => ({
    type: "Bug",
    priority: index % 2 ? "High" : "Low",
    created: addDays(monday, day),
    resolved: "",
  }));
  let next = 0;
  for (const day of weekdays(days)) {
    for (let left = fixes(); left > 0 && reported[next] <= day; left--) {
      bugs[next++].resolved = addDays(monday, day);
    }
  }
  return bugs;
}

const openOn = (bugs, date) =>
  bugs.filter(({ created, resolved }) => created <= date && !(resolved && resolved <= date)).length;

/** 200 at the start, one more and two fewer each weekday: 100 are left after twenty weeks. */
const shrinking = queue([...repeat(200, () => 0), ...weekdays(140)], 140, () => 2);
const asOf = addDays(monday, 139);

test("a pile that shrinks by five a week goes on shrinking", async () => {
  const result = await ask("defects", itemTable(shrinking), { ...quick, asOf, horizon: 8 });
  assert.equal(result.openNow, 100);
  assert.deepEqual(result.pastBacklog.at(-2), { date: addDays(asOf, -7), count: 105 });
  assert.deepEqual(
    result.backlog.map(({ date }) => date),
    repeat(8, (week) => addDays(asOf, 7 * (week + 1))),
  );
  assertClose(result.backlog[7].count.percentiles[50], 60, { absolute: 15 });
});

test("the date of falling under a number is a working day, and later for a lower one", async () => {
  const under = async (openBelow) =>
    ask("defects", itemTable(shrinking), { ...quick, asOf, openBelow });
  const [now, soon, later] = await Promise.all([101, 90, 80].map(under));
  assert.equal(now.openBelow.date.percentiles[95], asOf);
  const [first, second] = [soon, later].map(({ openBelow }) => openBelow.date.percentiles[50]);
  assert.ok(asOf < first && first < second, `${first} and ${second}`);
  assert.equal(new Date(second).getUTCDay(), 5);
  assert.ok(later.backlog.at(-1).date >= later.openBelow.date.percentiles[85]);
});

test("a pile that grows gets no date", async () => {
  const growing = queue(
    weekdays(140).flatMap((day) => [day, day, day]),
    140,
    () => 1,
  );
  const { openBelow } = await ask("defects", itemTable(growing), { ...quick, openBelow: 10 });
  assert.equal(openBelow.date.percentiles[50], null);
  assert.ok(openBelow.probability < 0.1);
});

test("the priorities' open bugs add up to all of them", async () => {
  const evenOdds = async (filter) => {
    const result = await ask("defects", itemTable(shrinking), { ...quick, asOf, filter });
    return [result.openNow, result.backlog[2].count.percentiles[50]];
  };
  const [high, low] = await Promise.all(
    ["High", "Low"].map((one) => evenOdds({ priority: [one] })),
  );
  assertClose([high[0] + low[0], high[1] + low[1]], await evenOdds(), { relative: 0.05 });
});

test("the track record counts what was open, and its odds hold on a steady team", async () => {
  const random = seededRandom(1);
  const reported = weekdays(500).flatMap((day) => repeat(poisson(random, 2), () => day));
  const bugs = queue(reported, 500, () => poisson(random, 2.2));
  const { backlogRecord } = await ask("defects", itemTable(bugs), { horizon: 4 });
  assert.deepEqual([backlogRecord.question.size, backlogRecord.n], [28, 12]);
  for (const replay of backlogRecord.replays) {
    assert.equal(replay.actual, openOn(bugs, addDays(replay.asOf, 28)));
  }
  assert.ok(backlogRecord.met[85] >= 0.66);
});

test("data that does not say what is open still has its inflow, and says what it lacks", async () => {
  const neverClosed = itemTable(shrinking.map(({ type, created }) => ({ type, created })));
  for (const data of [weekTable(repeat(20, () => 3)), neverClosed]) {
    const result = await ask("defects", data, { ...quick, openBelow: 5 });
    assert.deepEqual([result.weeks.length, result.backlog, result.openBelow], [3, [], null]);
    assert.ok(warningCodes(result).includes("no-backlog"));
  }
});
