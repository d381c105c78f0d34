import assert from "node:assert/strict";
import { test } from "node:test";
import { addDays, sample, seededRandom } from "../support.mjs";
import { openEpics, teamRows, today } from "./made-up-tracker.mjs";
import { dateOf, planner, rowOf } from "./support.mjs";

const teams = [teamRows(), teamRows({ team: "Apps", perDay: 1 })];
const epics = teams.flatMap(openEpics);
const rows = teams.flat().map((row, index) => ({
  ...row,
  assignee: `${row.team} ${index % 6}`,
  version: epics.includes(row.parent) ? `${1 + (epics.indexOf(row.parent) % 2)}.0` : "",
}));
const plan = await planner(rows);

/** Applies each way, as "Try it" does. */
async function tryWays(ask, id, options) {
  const { ways } = (await ask({ ...options, detail: id })).detail;
  for (const way of ways) {
    const tried = await ask({ ...options, ...way.options, ways: false });
    const where = JSON.stringify({ options, way });
    assert.equal(rowOf(tried, id).onTime, way.onTime, where);
    assert.ok(way.onTime >= 0.85, where);
  }
  return ways;
}

test("every way that is offered gives its odds, with blockers, versions and orders", async () => {
  const random = seededRandom(23);
  const some = (list, chance) => list.filter(() => random() < chance);
  const one = (list) => list[Math.floor(random() * list.length)];
  const kinds = new Set();
  for (let trial = 0; trial < 50; trial++) {
    const options = {
      seed: trial,
      epicOrder: some(epics.toReversed(), trial % 2 ? 0.5 : 0),
      versionOrder: some(["2.0", "1.0"], 0.2),
      epicsAtOnce: one([1, 1, 3]),
      dependencies: some(epics.slice(1), 0.15).map((id) => ({ id, after: epics[0] })),
      mustHave: { id: some(rows, 0.2).map(({ id }) => id) },
      groups: [{ id: "Launch", of: [one(epics), one(epics)] }],
    };
    const id = one([...epics, "1.0", "2.0", "Launch"]);
    const row = rowOf(await plan(options), id);
    const targets = { [id]: addDays(dateOf(row, one([5, 30, 60, 75])), one([0, 0, -7])) };
    const ways = await tryWays(plan, id, { ...options, targets });
    const isOnTrack = rowOf(await plan({ ...options, targets }), id).status === "on-track";
    assert.ok(isOnTrack ? ways.length === 0 : ways.length <= 4 && ways.at(-1).kind === "target");
    for (const { kind, cut } of ways) {
      kinds.add(kind);
      assert.ok(!cut || cut.amount <= row.open / 3);
      assert.ok(!cut?.ids.some((item) => options.mustHave.id.includes(item)));
    }
  }
  assert.deepEqual([...kinds].sort(), ["cut", "lend", "mix", "order", "people", "target"]);
});

test("taking a row next delays the rows that it passes", async () => {
  const id = openEpics(teams[0]).at(-1);
  const { ifFirst } = rowOf(await plan(), id);
  const [way] = await tryWays(plan, id, { targets: { [id]: ifFirst.percentiles[95] } });
  assert.equal(way.kind, "order");
  assert.ok(way.ahead.length > 0 && way.ahead.every((other) => other.startsWith("Web")));
  assert.ok(way.delays[0].days > 0);
});

test("where must-haves alone miss the target, or it has passed, only the target can move", async () => {
  for (const days of [4, -10]) {
    const options = { targets: { "1.0": addDays(today, days) }, mustHave: { version: ["1.0"] } };
    const ways = await tryWays(plan, "1.0", options);
    assert.deepEqual(
      ways.map(({ kind }) => kind),
      ["target"],
    );
  }
});

test("a typed amount is cut by typing less", async () => {
  const ask = await planner(sample("synthetic-sprints.csv"));
  for (const work of [{ remaining: 400 }, { remaining: [350, 450] }, { totalScope: 2500 }]) {
    const targets = { all: dateOf(rowOf(await ask(work), "all"), 60) };
    const [{ kind, options }] = await tryWays(ask, "all", { ...work, targets });
    assert.deepEqual([kind, Object.keys(options)], ["cut", Object.keys(work)]);
  }
});

test("without `ways`, nothing slow is worked out", async () => {
  const options = { targets: { "1.0": addDays(today, 30) }, detail: "1.0", ways: false };
  const result = await plan(options);
  assert.deepEqual([result.detail.ways, rowOf(result, "1.0").ifFrozen], [[], null]);
});

test("on the shop, a version that waits for another's work gets the odds that were offered", async () => {
  const shop = await planner(sample("synthetic-shop.csv"));
  for (const epicsAtOnce of [1, 3]) {
    const options = { targets: { "Shop 3.0": "2027-03-31" }, epicOrder: ["SHOP-701"], epicsAtOnce };
    assert.ok((await tryWays(shop, "Shop 3.0", options)).length > 0);
  }
});
