import assert from "node:assert/strict";
import { describe, test } from "node:test";
import {
  datesOf,
  deliveries,
  endOfWeek,
  fortnights,
  MONDAY,
  openItems,
  release,
} from "./release-histories.mjs";
import { addDays, assertClose, daysBetween, warningCodes } from "./support.mjs";

const asOf = endOfWeek(30);
const steady = deliveries({ weeks: 30, weekly: 10 });
const weeksAt = (level, result) => result.sprints.percentiles[level];

/** The plan and the whole pace draw different runs, so they agree only to within a few days. */
function assertSameDates(actual, expected) {
  const gaps = actual.map((date, i) => Math.abs(daysBetween(date, expected[i])));
  assert.ok(Math.max(...gaps) <= 4, `${actual} against ${expected}`);
}

describe("auto's pace", () => {
  test("a steady team does a year's work in about a year, and 85% within two", async () => {
    for (const weekly of [3, 10, 40]) {
      const rows = deliveries({ weeks: 30, weekly });
      const result = await release(rows, { asOf, remaining: 52 * weekly });
      assertClose(weeksAt(50, result), 52, { relative: 0.2 });
      assert.ok(weeksAt(85, result) < 104);
    }
  });

  test("one sprint, or three equal ones, gives a wide range and says why", async () => {
    for (const [velocities, code] of [
      [[20], "low-data"],
      [[20, 20, 20], "short-history"],
    ]) {
      const result = await release(fortnights(velocities), { remaining: 80 });
      assert.ok(weeksAt(95, result) > 3 * weeksAt(5, result));
      assert.deepEqual(warningCodes(result), [code]);
    }
  });

  test("with no history it asks for some, or for a guess that it marks", async () => {
    await assert.rejects(release(openItems(40)), { code: "no-history", message: /pace/ });
    const result = await release(openItems(40), { pace: [2, 8] });
    assert.equal(result.basis.source, "guess");
    assert.ok(warningCodes(result).includes("guessed-pace"));
    assertClose(
      [5, 50, 95].map((level) => weeksAt(level, result)),
      [5, 10, 20],
      { relative: 0.15 },
    );
  });

  test("closing everything each fortnight is a rhythm, not a burst or a clean-up", async () => {
    const batched = deliveries({ weeks: 30, weekly: 15 }).map((row) => {
      const fortnight = Math.floor(daysBetween(MONDAY, row.resolved) / 14);
      return { ...row, resolved: addDays(MONDAY, 14 * fortnight + 11) };
    });
    const result = await release(batched, { asOf, remaining: 150 });
    assertClose(result, { basis: { rhythm: 2 }, bulkCloses: null });
    assertClose(weeksAt(50, result), 10, { relative: 0.15 });
  });

  test("a clean-up day is left out, with the date both ways", async () => {
    const cleanUp = openItems(200, { prefix: "C", resolved: addDays(asOf, -3) });
    const options = { asOf, remaining: 100 };
    const result = await release([...steady, ...cleanUp], options);
    const kept = await release([...steady, ...cleanUp], { ...options, keepBulkCloses: true });
    assertClose(weeksAt(50, result), weeksAt(50, await release(steady, options)), {
      relative: 0.15,
    });
    assert.deepEqual(datesOf(result.bulkCloses.otherwise), datesOf(kept));
    assert.ok(weeksAt(50, kept) < weeksAt(50, result));
  });

  test("a stall slows the forecast and is pointed out, unless it was days off", async () => {
    const options = { asOf: endOfWeek(34), remaining: 50 };
    const usual = await release(steady, { asOf, remaining: 50 });
    const stalled = await release(steady, options);
    const rested = await release(steady, {
      ...options,
      holidays: [[addDays(asOf, 1), endOfWeek(34)]],
    });
    assert.ok(weeksAt(50, stalled) > 1.5 * weeksAt(50, usual));
    assert.ok(warningCodes(stalled).includes("stalled"));
    assert.deepEqual(rested.workingDays, usual.workingDays);
    assert.ok(!warningCodes(rested).includes("stalled"));
  });

  test("days before `from` are unknown, not quiet", async () => {
    const usual = await release(steady, { asOf, remaining: 50 });
    const later = await release(steady, { asOf, remaining: 50, from: addDays(asOf, 71) });
    assert.deepEqual(
      datesOf(later),
      datesOf(usual).map((date) => addDays(date, 70)),
    );
  });

  test("dates fall on working days of the team's week and country", async () => {
    const options = { asOf, remaining: 200, samples: true };
    const gulf = await release(steady, {
      ...options,
      workdays: ["sun", "mon", "tue", "wed", "thu"],
    });
    const weekdays = new Set(gulf.samples.finishDate.map((date) => new Date(date).getUTCDay()));
    assert.deepEqual(weekdays, new Set([0, 1, 2, 3, 4]));
    const german = new Set(
      (await release(steady, { ...options, country: "DE" })).samples.finishDate,
    );
    assert.deepEqual(
      ["2025-12-23", "2025-12-25"].map((day) => german.has(day)),
      [true, false],
    );
  });

  test("in points, an unestimated item takes a size from the others", async () => {
    const sized = steady.map((row, i) => ({ ...row, estimate: i % 2 ? 1 : 5 }));
    const result = await release([...sized, ...openItems(10)], { asOf, unit: "points" });
    assertClose(
      result,
      { remaining: 30, basis: { items: { unestimated: 10 } } },
      { absolute: 0.1 },
    );
    const options = { unit: "points", remaining: 9 };
    await assert.rejects(release(steady, options), { code: "missing-column" });
  });
});

describe("which pace the work gets", () => {
  test("items that the team has long passed over get little of it, and fresh ones much", async () => {
    // Nothing that was delivered had waited over 30 days.
    const listedOn = (created) =>
      release([...steady, ...openItems(60, { created })], { asOf, deadline: endOfWeek(42) });
    const [old, fresh] = [await listedOn(MONDAY), await listedOn(addDays(asOf, -3))];
    assert.equal(old.basis.paceOf, "listed");
    assert.ok(old.amountBy.percentiles[50] < 15 && fresh.amountBy.percentiles[50] > 30);
    assertSameDates(
      datesOf(old.ifFocused),
      datesOf(await release(steady, { asOf, remaining: 60 })),
    );
  });

  test("a short list is not starved, and the top of a long one is taken next", async () => {
    const few = await release([...steady, ...openItems(24)], { asOf });
    assert.ok(weeksAt(85, few) < 26);
    const top = await release([...steady, ...openItems(200)], { asOf, top: 60 });
    assert.ok(weeksAt(50, top) > 5 && weeksAt(85, top) < 26);
  });

  test("a growing scope also gets the date that freezing it would give", async () => {
    const rows = [...steady, ...openItems(30)].map((row) => ({ ...row, version: "2.0" }));
    const options = { asOf, filter: { version: ["2.0"] } };
    const frozen = await release(rows, { ...options, scopeGrowth: false });
    assert.deepEqual(datesOf((await release(rows, options)).ifFrozen), datesOf(frozen));
    assert.equal(frozen.ifFrozen, null);
  });

  test("a pace that has halved is pointed out", async () => {
    const lastWeeks = (row) => row.resolved > addDays(asOf, -56);
    const slowed = steady.filter((row, index) => !lastWeeks(row) || index % 4 === 0);
    assert.ok(warningCodes(await release(slowed, { asOf, remaining: 20 })).includes("slowed"));
    assert.ok(!warningCodes(await release(steady, { asOf, remaining: 20 })).includes("slowed"));
  });

  test("a young project that works only on its first list gives that list its pace", async () => {
    const planned = deliveries({ weeks: 8, weekly: 10 }).map((row) => ({
      ...row,
      created: MONDAY,
    }));
    const result = await release([...planned, ...openItems(200)], { asOf: endOfWeek(8) });
    assert.ok(result.basis.share > 0.8);
    assertClose(weeksAt(50, result), 20, { relative: 0.25 });
  });

  test("with only finished items it says how much gets done", async () => {
    const result = await release(steady, { asOf });
    assertClose(result, { remaining: null, finishDate: null });
    const medians = result.amounts.map(({ amount }) => amount.percentiles[50]);
    assertClose(medians, [40, 80, 120], { relative: 0.15 });
  });

  const epic = (id) => ({ id, type: "Epic", created: MONDAY });
  const inEpic = (parent) => ({ parent, prefix: `${parent}-O` });
  const slowEpic = deliveries({ weeks: 30, weekly: 2, prefix: "E", parent: "A" });

  test("a slow epic stays slow, and one not begun waits its turn", async () => {
    const filled = slowEpic.map((row) => ({ ...row, created: MONDAY }));
    const open = [...openItems(20, inEpic("A")), ...openItems(24, inEpic("B"))];
    const loose = deliveries({ weeks: 30, weekly: 10, wait: 2 });
    const rows = [epic("A"), epic("B"), ...loose, ...filled, ...open];
    const own = await release(rows, { asOf, filter: { epic: ["A"] }, moveOut: false });
    assertClose(own, { remaining: 20, basis: { paceOf: "scope" } });
    // Its pace so far would take 10 weeks, and the team's whole pace under 2.
    assert.ok(weeksAt(50, own) > 8 && weeksAt(50, own) < 25);
    const shared = await release(rows, { asOf, filter: { epic: ["B"] } });
    assertClose(shared.basis, { paceOf: "scope" });
    assert.ok(weeksAt(50, shared) > 2 * weeksAt(50, shared.ifFocused));
  });

  test("a growing scope ends later, and work that outgrows its pace may never end", async () => {
    const arriving = openItems(90, inEpic("A")).map((row, i) => ({
      ...row,
      created: addDays(asOf, -2 * i),
    }));
    const rows = [epic("A"), ...slowEpic, ...arriving];
    const options = { asOf, filter: { epic: ["A"] }, moveOut: false };
    const growing = await release(rows, options);
    assert.ok(weeksAt(50, growing) > weeksAt(50, growing.ifFrozen));
    const everything = await release(rows, { asOf, scopeGrowth: true, focus: 0.5 });
    assert.ok(warningCodes(everything).includes("may-never-finish"));
    assert.equal(everything.finishDate.percentiles[50], null);
  });

  test("with several teams the release ends with the last", async () => {
    const rows = [
      ...deliveries({ weeks: 30, weekly: 10, team: "Web" }),
      ...deliveries({ weeks: 30, weekly: 2, team: "App", prefix: "A" }),
      ...openItems(20, { team: "Web" }),
      ...openItems(20, { team: "App", prefix: "P" }),
    ];
    const result = await release(rows, { asOf, focus: 1 });
    assertClose(
      result.teams,
      [
        { team: "App", decides: 1 },
        { team: "Web", decides: 0 },
      ],
      { absolute: 0.02 },
    );
    assertClose(weeksAt(50, result), 10, { relative: 0.2 });
    const pooled = await release(rows, { asOf, focus: 1, byTeam: false });
    assertClose(weeksAt(50, pooled), 40 / 12, { relative: 0.2 });
  });

  test("epics taken in order end in turn, and side by side end together", async () => {
    const open = [...openItems(30, inEpic("A")), ...openItems(30, inEpic("B"))];
    const rows = [epic("A"), epic("B"), ...steady, ...open];
    const options = { asOf, focus: 1, epicOrder: ["B", "A"] };
    const datesByEpic = ({ order }) => order.entries.map(({ date85 }) => date85);
    const half = (await release(steady, { asOf, remaining: 30 })).finishDate.percentiles[85];
    const inTurn = await release(rows, options);
    const whole = inTurn.finishDate.percentiles[85];
    assert.equal(inTurn.order.entries[0].id, "B");
    assertSameDates(datesByEpic(inTurn), [half, whole]);
    const together = await release(rows, { ...options, epicsAtOnce: 2 });
    assertSameDates(datesByEpic(together), [whole, whole]);
  });
});

describe("a target date and what-ifs", () => {
  const rows = [...steady, ...openItems(80)];
  const base = { asOf, focus: 1, deadline: endOfWeek(37) };

  test("the cut, the rise in pace and the cut line each just reach 85%", async () => {
    const { needed, order, amountBy, probability } = await release(rows, {
      ...base,
      order: "items",
    });
    const oddsWith = async (change) => (await release(rows, { ...base, ...change })).probability;
    assert.ok(probability < 0.5);
    assert.ok((await oddsWith({ top: 80 - needed.cut })) >= 0.85);
    assert.ok((await oddsWith({ top: 81 - needed.cut })) < 0.85);
    assert.ok((await oddsWith({ paceFactor: needed.paceFactor })) >= 0.85);
    assert.ok((await oddsWith({ paceFactor: needed.paceFactor - 0.02 })) < 0.85);
    assert.equal(order.cutLine[85], 80 - needed.cut);
    assert.equal(amountBy.percentiles[15], order.cutLine[85]);
    assert.ok((await oddsWith({ exclude: ["O-1", "O-2", "O-3"] })) > probability);
  });

  test("splitting and a certain risk are the same as more work", async () => {
    const doubled = datesOf(await release(steady, { asOf, remaining: 160 }));
    assertSameDates(datesOf(await release(rows, { ...base, split: 2 })), doubled);
    const risks = [{ name: "Audit", chance: 1, low: 80, high: 80 }];
    assertSameDates(datesOf(await release(rows, { ...base, risks })), doubled);
  });

  test("a change of pace moves only the dates after it", async () => {
    const any = { asOf, remaining: 80 };
    const usual = datesOf(await release(rows, any));
    const from = usual[9];
    const slowed = datesOf(await release(rows, { ...any, paceFactor: { factor: 0.5, from } }));
    assert.deepEqual(
      slowed.filter((date) => date < from),
      usual.filter((date) => date < from),
    );
    assert.ok(slowed[16] > usual[16]);
  });

  test("no odds are certain", async () => {
    const oddsFor = async (remaining) =>
      (await release(steady, { asOf, remaining, deadline: endOfWeek(60) })).probability;
    assert.ok((await oddsFor(1)) < 1);
    assert.ok((await oddsFor(1e9)) > 0);
  });

  test("a refresh says what was done, added and dropped, and the days add up", async () => {
    const listed = openItems(60, { status: "Open" });
    const finished = steady.map((row) => ({ ...row, status: "Done" }));
    const before = await release([...finished, ...listed], { asOf, focus: 1 });
    const closed = (status) => (row) => ({ ...row, status, resolved: addDays(asOf, 3) });
    const later = [
      ...finished,
      ...listed.slice(0, 8).map(closed("Done")),
      ...listed.slice(8, 11).map(closed("Canceled")),
      ...listed.slice(11),
      ...openItems(20, { prefix: "N", status: "Open", created: addDays(asOf, 2) }),
    ];
    const { change, finishDate } = await release(later, {
      asOf: endOfWeek(31),
      focus: 1,
      previous: before.snapshot,
    });
    assertClose(change, { since: asOf, done: 8, added: 20, dropped: 3 });
    const total = Object.values(change.causes).reduce((sum, days) => sum + days);
    assert.equal(total, daysBetween(before.snapshot.date85, finishDate.percentiles[85]));
    assert.ok(change.causes.added > 0 && change.causes.dropped < 0);
  });
});
