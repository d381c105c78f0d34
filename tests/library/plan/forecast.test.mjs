import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "../../../dist/index.js";
import { addDays, ask, daysBetween, toCsv, warningCodes } from "../support.mjs";
import { openEpics, teamRows, today } from "./made-up-tracker.mjs";

const rows = teamRows();
const epics = openEpics(rows);
const [first, last] = [epics[0], epics.at(-1)];
const plan = (options, data = rows) =>
  ask("plan", toCsv(data), { trackRecord: false, runs: 400, ...options });
const scopeOf = (result, id) => result.scopes.find((scope) => scope.id === id);
const daysTo = (dates, level = 50) => daysBetween(today, dates.percentiles[level]);
const days = async (id, options, data) => daysTo(scopeOf(await plan(options, data), id).finishDate);

test("a team that takes its epics in turn is expected to go on doing so", async () => {
  const { scopes, total } = await plan();
  assert.deepEqual(
    scopes.map((scope) => scope.id),
    epics,
  );
  assert.ok(daysTo(scopes[0].finishDate) < daysTo(scopes[3].finishDate));
  // Eight stories a week, and about one more is found for every six.
  const byArithmetic = (7 * total.open) / 8 / 0.85;
  assert.ok(daysTo(total.finishDate) > 0.8 * byArithmetic);
  assert.ok(daysTo(total.finishDate) < 1.6 * byArithmetic);
});

test("each scope's side figures are no later than its finish", async () => {
  for (const id of epics) {
    const scope = scopeOf(await plan({ detail: id }), id);
    for (const side of [scope.mostDate, scope.ifFirst, scope.ifFrozen]) {
      assert.ok(daysTo(side, 85) <= daysTo(scope.finishDate, 85));
    }
  }
});

test("the date if taken next is the date that taking it next gives", async () => {
  const promised = daysTo(scopeOf(await plan(), last).ifFirst);
  assert.ok(Math.abs((await days(last, { epicOrder: [last] })) - promised) <= 3);
  assert.ok(promised < (await days(last)));
});

test("odds, dates and amounts tell the same story", async () => {
  const { finishDate } = scopeOf(await plan(), last);
  const deadline = finishDate.percentiles[70];
  const result = await plan({ deadline, targets: { [last]: deadline }, items: true });
  const scope = scopeOf(result, last);
  assert.equal(scope.onTime, scope.probability);
  assert.ok(scope.probability >= 0.7 && scope.probability < 0.78);
  const expected = result.items.reduce((sum, item) => sum + item.probability, 0);
  assert.ok(Math.abs(expected - result.total.amountBy.percentiles[50]) < 0.15 * expected);
});

test("each change that the detail advises makes the target 85% likely", async () => {
  const targets = { [last]: scopeOf(await plan(), last).finishDate.percentiles[70] };
  const { needed, items, history } = (await plan({ targets, detail: last })).detail;
  assert.deepEqual(
    needed.ids,
    items.slice(-needed.ids.length).map((item) => item.id),
  );
  for (const change of [{ exclude: needed.ids }, { paceFactor: needed.paceFactor }]) {
    assert.ok(scopeOf(await plan({ targets, ...change }), last).onTime >= 0.85);
  }
  assert.equal(history.at(-1).total - history.at(-1).done, items.length);
});

test("a left-out epic is listed apart, and frees its share", async () => {
  const result = await plan({ exclude: epics.slice(0, 3) });
  assert.deepEqual(
    result.excluded.map((scope) => scope.id),
    epics.slice(0, 3),
  );
  assert.ok(daysTo(scopeOf(result, last).finishDate) < (await days(last)));
});

test("people, a freeze and a lower bar each bring a date forward", async () => {
  const before = await days(last);
  const people = { teamSize: 4, people: [{ change: 4, rampWeeks: 1 }] };
  for (const change of [people, { freezeOn: today }, { doneAt: 0.6 }]) {
    assert.ok((await days(last, change)) < before, JSON.stringify(change));
  }
  await assert.rejects(plan({ people: [{ change: 1 }] }), { code: "bad-option" });
});

test("a scope costs the team's time that it takes", async () => {
  const result = await plan({ costPerWeek: 10_000, scopeGrowth: false });
  // Ten items a week make an item cost 1,000.
  const { cost, open } = scopeOf(result, last);
  assert.ok(Math.abs(cost.percentiles[50] / (1000 * open) - 1) < 0.15);
});

test("each team goes at its own pace, and a link across teams holds", async () => {
  const slow = teamRows({ team: "Apps", perDay: 1 });
  const both = [...rows, ...slow];
  const result = await plan({}, both);
  assert.deepEqual(
    result.basis.teams.map(({ team, pace }) => [team, Math.round(pace)]),
    [
      ["Web", 10],
      ["Apps", 5],
    ],
  );
  const blocker = openEpics(slow).at(-1);
  const linked = await plan({ dependencies: [{ id: first, after: blocker }] }, both);
  assert.deepEqual(scopeOf(linked, first).waitsFor, [blocker]);
  assert.ok(
    daysTo(scopeOf(linked, first).finishDate) > daysTo(scopeOf(linked, blocker).finishDate),
  );
});

test("an idea takes the size of finished epics, or asks for one where there are none", async () => {
  const ideas = [{ id: "Search" }];
  const idea = scopeOf(await plan({ ideas }), "Search");
  assert.ok(idea.idea && idea.unsized && idea.spread.size > 0);
  assert.ok(daysTo(idea.finishDate) > (await days(first)));

  const loose = rows.filter((row) => row.type !== "Epic").map((row) => ({ ...row, parent: "" }));
  const asking = await plan({ ideas }, loose);
  assert.equal(scopeOf(asking, "Search").needsSize, true);
  assert.ok(warningCodes(asking).includes("needs-size"));
  assert.ok((await days("Search", { ideas, sizes: { Search: [5, 9] } }, loose)) > 0);
});

test("doubling every estimate changes no date in points", async () => {
  const sized = (size) => rows.map((row, i) => ({ ...row, estimate: size * (1 + (i % 3)) }));
  const [once, twice] = [
    await plan({ unit: "points" }, sized(1)),
    await plan({ unit: "points" }, sized(2)),
  ];
  assert.deepEqual(once.total.finishDate.percentiles, twice.total.finishDate.percentiles);
});

test("a what-if on a loaded project gives what a fresh one does", async () => {
  const project = await load({ files: [{ name: "input-1.csv", data: toCsv(rows) }] });
  const changes = [
    {},
    { paceFactor: 2 },
    { holidays: [addDays(today, -3)] },
    { asOf: addDays(today, -28) },
  ];
  for (const change of changes) {
    const options = { trackRecord: false, runs: 400, ...change };
    assert.deepEqual((await project.forecast("plan", options)).scopes, (await plan(change)).scopes);
  }
  project.close();
});

test("nothing after asOf is seen", async () => {
  const asOf = addDays(today, -70);
  const known = rows
    .filter((row) => row.created <= asOf)
    .map((row) => (row.resolved > asOf ? { ...row, status: "To Do", resolved: "" } : row));
  assert.deepEqual((await plan({ asOf })).scopes, (await plan({ asOf }, known)).scopes);
});

test("the track record of epics is of past epics", async () => {
  const { trackRecord } = await plan({ trackRecord: true });
  assert.equal(trackRecord.question.name, "epic-finish");
  assert.ok(trackRecord.n >= 10 && trackRecord.met[85] >= 0.7);
});

test("a cycle, and an id that is not there, are named and change nothing", async () => {
  const dependencies = [
    { id: first, after: last },
    { id: last, after: first },
    { id: first, after: "NOPE-1" },
  ];
  const result = await plan({ dependencies });
  assert.deepEqual(warningCodes(result).toSorted(), ["link-cycle", "option-ignored"]);
  assert.deepEqual(result.scopes, (await plan()).scopes);
});

test("a scope that never ends has no date, and still has one if taken next", async () => {
  const abandoned = Array.from({ length: 600 }, (_, i) => ({
    id: `Old-${i + 1}`,
    type: "Story",
    status: "To Do",
    created: "2019-01-07",
    version: "Someday",
    team: "Web",
  }));
  const scope = scopeOf(await plan({ runs: 100 }, [...rows, ...abandoned]), "Someday");
  assert.equal(scope.finishDate.percentiles[85], null);
  assert.ok(daysTo(scope.ifFirst) < 3 * 365);
});

test("with no delivered item it asks for a guess, and takes one", async () => {
  const open = rows.filter((row) => !row.resolved);
  await assert.rejects(plan({}, open), { code: "no-history", message: /pace/ });
  const guessed = await plan({ pace: [8, 12] }, open);
  assert.equal(guessed.basis.guess, true);
  assert.ok(daysTo(guessed.total.finishDate) < 120);
});

test("5,000 open epics each get a row", async () => {
  const many = Array.from({ length: 5000 }, (_, i) => [
    { id: `E-${i}`, type: "Epic", status: "To Do", created: today, team: "Web" },
    { id: `S-${i}`, type: "Story", status: "To Do", created: today, parent: `E-${i}`, team: "Web" },
  ]).flat();
  const { scopes } = await plan({}, [...rows, ...many]);
  assert.equal(scopes.filter((scope) => scope.ifFirst.percentiles[50]).length, 5000 + epics.length);
});
