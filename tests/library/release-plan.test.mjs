// The release's answers about open work, on the sample.
import assert from "node:assert/strict";
import { after, describe, test } from "node:test";
import { load } from "../../dist/index.js";
import { datesOf } from "./release-histories.mjs";
import { addDays, assertClose, daysBetween, sample } from "./support.mjs";

const files = [{ name: "export.csv", data: sample("synthetic-jira-export.csv") }];
const project = await load({ files });
after(() => project.close());

const release = (options) => project.forecast("release", { trackRecord: false, ...options });
const version = (name) => ({ filter: { version: [name] } });
const dateAt = (level, { finishDate }) => finishDate.percentiles[level];

describe("the advice for a target date", () => {
  for (const name of ["Shop 3.0", "Shop 3.1"]) {
    test(`${name}: it names the items below the cut line, and works at once`, async () => {
      const deadline = dateAt(60, await release(version(name)));
      const asked = { ...version(name), deadline };
      const { needed, order, probability } = await release({ ...asked, order: "items" });
      assert.ok(probability < 0.85);
      assert.equal(needed.cut, needed.ids.length);
      assert.deepEqual(
        order.entries.slice(order.cutLine[85]).map(({ id }) => id),
        needed.ids,
      );

      const cut = await release({ ...asked, exclude: needed.ids });
      assert.ok(cut.probability >= 0.85);
      assertClose(cut.needed, { cut: 0, ids: [] });
      assert.ok((await release({ ...asked, paceFactor: needed.paceFactor })).probability >= 0.85);
    });
  }

  test("no more is done than is open", async () => {
    const { amountBy, remaining } = await release({
      ...version("Shop 3.0"),
      deadline: "2027-03-31",
    });
    assert.equal(remaining, 25);
    assert.ok(amountBy.percentiles[95] <= 25);
  });

  test("a typed amount is cut by an amount, which also works", async () => {
    const typed = { ...version("Shop 3.0"), remaining: 40 };
    const asked = { ...typed, deadline: dateAt(60, await release(typed)) };
    const { needed } = await release(asked);
    assert.equal(needed.ids, null);
    assert.ok(needed.cut > 0 && needed.cut < 40);
    assert.ok((await release({ ...asked, remaining: 40 - needed.cut })).probability >= 0.85);
  });
});

describe("typing the work left", () => {
  test("the count that is shown changes nothing, and fewer is sooner", async () => {
    const shown = await release(version("Shop 3.0"));
    const typed = (remaining) => release({ ...version("Shop 3.0"), remaining });
    assert.deepEqual(datesOf(await typed(25)), datesOf(shown));
    for (const level of [50, 85]) {
      assert.ok(dateAt(level, await typed(22)) <= dateAt(level, shown));
      assert.ok(dateAt(level, await typed(35)) > dateAt(level, shown));
    }
  });

  test("with no scope it is any work, which is done before today's list is", async () => {
    const [list, any] = [await release(), await release({ remaining: 86 })];
    assert.deepEqual([list.basis.paceOf, any.basis.paceOf], ["listed", "whole"]);
    assertClose(any.sprints.percentiles[50], 86 / any.basis.pace, { relative: 0.15 });
    assert.ok(datesOf(any)[9] < datesOf(list)[9]);
  });
});

test("the whole backlog has dates for its top and for most of it", async () => {
  const { topTen, mostDate, ...all } = await release();
  const dates = [topTen.finishDate, mostDate].map((one) => one.percentiles[50]);
  assert.deepEqual([...dates, datesOf(all)[9]], [...dates, datesOf(all)[9]].sort());
  assert.deepEqual(datesOf(topTen), datesOf(await release({ top: 10 })));
});

test("each other date on offer is what its option then gives", async () => {
  const { ifFocused, ifFrozen } = await release(version("Shop 3.0"));
  const withOption = async (option) =>
    datesOf(await release({ ...version("Shop 3.0"), ...option }));
  assert.deepEqual(datesOf(ifFocused), await withOption({ focus: 1 }));
  assert.deepEqual(datesOf(ifFrozen), await withOption({ scopeGrowth: false }));
});

test("without `ways` the dates are the same, and nothing else is searched for", async () => {
  const asked = { ...version("Shop 3.0"), deadline: "2027-03-31" };
  const quick = await release({ ...asked, ways: false });
  assert.deepEqual(datesOf(quick), datesOf(await release(asked)));
  assertClose(quick, { needed: null, ifFocused: null, ifFrozen: null });
});

test("newcomers help by degrees, in the plan and at the whole pace", async () => {
  for (const work of [version("Shop 3.1"), { remaining: 100 }]) {
    const even = async (change) => dateAt(50, await release({ ...work, teamSize: 4, ...change }));
    const joined = await even({ people: [{ change: 2 }] });
    assert.ok(joined < (await even()));
    assert.ok(joined > (await even({ paceFactor: 1.5 })));
    assert.ok((await even({ people: [{ change: -1 }] })) > (await even()));
  }
});

test("the track record is of the question that was asked", async () => {
  const recordOf = async (options) =>
    (await release({ ...options, trackRecord: true })).trackRecord;
  const epic = (await release()).scopes.find(({ field }) => field === "epic");
  const ofEpic = await recordOf({ filter: { epic: [epic.value] } });
  assertClose(ofEpic.question, { name: "epic-finish", standIn: false });
  assertClose((await recordOf(version("Shop 3.0"))).question, { name: "version-finish" });
  for (const options of [{}, { remaining: 2000 }]) {
    const { question, verdict } = await recordOf(options);
    assert.equal(question.standIn, true);
    assert.notEqual(verdict, "holds");
  }
});

describe("why the date moved", () => {
  async function refresh(options, { forget = [] } = {}) {
    const before = await release({ ...options, asOf: "2026-12-04" });
    const previous = { ...before.snapshot };
    for (const name of forget) delete previous[name];
    const now = await release({ ...options, asOf: "2026-12-11", previous });
    return { before, now, change: now.change };
  }
  const total = (causes) => Object.values(causes).reduce((sum, days) => sum + days);

  test("each cause has the sign of its own change, and they add up", async () => {
    const { before, now, change } = await refresh(version("Shop 3.0"));
    const { causes } = change;
    assert.equal(total(causes), daysBetween(dateAt(85, before), dateAt(85, now)));
    assert.equal(causes.time, 7);
    assert.ok(causes.done < 0);
    assert.ok(causes.pace * (change.paceNow - change.paceBefore) <= 0);
    assert.ok(causes.share * (change.shareNow - change.shareBefore) <= 0);
    assert.ok(causes.growth * (change.growthNow - change.growthBefore) >= 0);
  });

  test("a snapshot with no share or growth gives the same facts, and the same move", async () => {
    const whole = await refresh(version("Shop 3.0"));
    const old = await refresh(version("Shop 3.0"), { forget: ["share", "growth"] });
    const { done, added, dropped, causes } = whole.change;
    assertClose(old.change, { done, added, dropped, causes: { share: 0, growth: 0 } });
    assert.equal(total(old.change.causes), total(causes));
  });

  test("an item that moves into the top is not added work", async () => {
    const { change } = await refresh({ top: 25 });
    assert.ok(change.added <= 6);
    assert.equal(change.added + change.movedUp, change.done + change.dropped);
  });

  test("a week in which nothing but time passed blames nothing else", async () => {
    const options = { remaining: 50, pace: [4, 8], source: "guess" };
    const before = await release(options);
    const asOf = addDays(before.asOf, 7);
    const { change } = await release({ ...options, asOf, previous: before.snapshot });
    assert.deepEqual(
      Object.entries(change.causes).filter(([, days]) => days !== 0),
      [["time", 7]],
    );
  });
});
