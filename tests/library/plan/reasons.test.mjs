import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../../../scripts/lib/shell.mjs";
import { addDays, ask, daysBetween, sample, warningCodes } from "../support.mjs";
import { openEpics, teamRows, today } from "./made-up-tracker.mjs";
import { dateOf, planner, rowOf } from "./support.mjs";

const rows = teamRows();
const epics = openEpics(rows);
const plan = await planner(rows);
const factOf = (row, cause) => row.change.causes.find((fact) => fact.cause === cause);
const idsOf = (list) => list.map(({ id }) => id).sort();

test("each fact can be checked in the export, and their days add up to the move", async () => {
  for (const ago of [0, 7, 14, 21]) {
    const since = addDays(today, -ago);
    const [then, now] = [await plan({ asOf: since }), await plan({ since })];
    for (const row of now.scopes) {
      if (!rowOf(then, row.id)) {
        assert.equal(row.change, null);
        continue;
      }
      const { from, days, causes } = row.change;
      assert.equal(from, dateOf(rowOf(then, row.id)));
      assert.equal(days, daysBetween(from, dateOf(row)));
      assert.equal(
        causes.reduce((sum, fact) => sum + fact.days, 0),
        days,
      );
      const own = rows.filter(({ parent }) => parent === row.id);
      const told = (cause) => factOf(row, cause)?.ids.toSorted() ?? [];
      assert.deepEqual(told("added"), idsOf(own.filter(({ created }) => created > since)));
      assert.deepEqual(told("delivered"), idsOf(own.filter(({ resolved }) => resolved > since)));
    }
  }
});

test("a saved forecast shows what the export cannot: a move, a deletion and a new link", async () => {
  const { snapshot: previous } = await plan();
  const [from, to, waiting, blocker] = [epics[3], epics[2], epics[0], epics[3]];
  const open = rows.filter((row) => row.parent === from && !row.resolved);
  const [moved, deleted] = [open.slice(0, 4), open.slice(4, 5)];
  const changed = await planner(
    rows
      .filter((row) => !deleted.includes(row))
      .map((row) => (moved.includes(row) ? { ...row, parent: to } : row)),
  );
  const result = await changed({ previous });
  const [added, removed] = [
    factOf(rowOf(result, to), "added"),
    factOf(rowOf(result, from), "removed"),
  ];
  assert.deepEqual([added.ids.toSorted(), added.days > 0], [idsOf(moved), true]);
  assert.deepEqual([removed.amount, removed.days < 0], [5, true]);

  const linked = await plan({ previous, dependencies: [{ id: waiting, after: blocker }] });
  const [main] = rowOf(linked, waiting).change.causes;
  assert.deepEqual([main.cause, main.ids], ["waits", [blocker]]);
});

test("stories that are added to another epic are named as the reason", async () => {
  const { snapshot: previous } = await plan({ epicOrder: epics });
  const story = { type: "Story", status: "To Do", created: today, parent: epics[0], team: "Web" };
  const more = Array.from({ length: 24 }, (_, i) => ({ id: `New-${i}`, ...story }));
  const result = await (await planner([...rows, ...more]))({ previous, epicOrder: epics });
  const [main] = rowOf(result, epics[1]).change.causes;
  assert.deepEqual([main.cause, main.amount, main.rows], ["others", 24, [epics[0]]]);
  // Eight planned stories are done in a week, and more are found on the way.
  assert.ok(main.days >= 21 && main.days === rowOf(result, epics[1]).change.days);
});

test("stories that came and went within the week are no months of gain and of delay", async () => {
  const [epic] = epics;
  const day = addDays(today, -2);
  const passing = Array.from({ length: 30 }, (_, index) => ({
    ...rows.find(({ parent, resolved }) => parent === epic && resolved),
    id: `PASSING-${index}`,
    created: day,
    resolved: addDays(day, index % 3),
  }));
  const row = rowOf(
    await (await planner([...rows, ...passing]))({ since: addDays(today, -7) }),
    epic,
  );
  const [added, delivered] = [factOf(row, "added"), factOf(row, "delivered")];
  assert.ok(added.amount >= 30 && delivered.amount >= 30);
  assert.ok(
    Math.min(added.days, -delivered.days) <= 14,
    JSON.stringify([added.days, delivered.days]),
  );
});

test("stories that were taken into the running sprint are named as a reason", async () => {
  const shop = readFileSync(join(root, "public", "samples", "synthetic-jira-export.csv"));
  const result = await ask("plan", shop, { since: "2026-12-11", trackRecord: false });
  const { ids, days } = factOf(rowOf(result, "SHOP-738"), "sprint");
  assert.deepEqual(ids.toSorted(), ["SHOP-793", "SHOP-794", "SHOP-795"]);
  assert.ok(days < 0);
});

test("the epics that ended are listed with their days, the latest first", async () => {
  const { ended } = await plan({ since: addDays(today, -7) });
  const closed = rows.filter((row) => row.type === "Epic" && row.resolved);
  assert.deepEqual(
    ended.map(({ id, on }) => `${on} ${id}`).toSorted(),
    closed.map(({ id, resolved }) => `${resolved} ${id}`).toSorted(),
  );
  assert.ok(ended[0].on > ended.at(-1).on);
});

test("a baseline before the data, after it or in another unit gets one message", async () => {
  const { snapshot } = await plan();
  const unusable = [
    { since: "2020-01-01" },
    { since: addDays(today, 1) },
    { previous: { ...snapshot, unit: "points" } },
  ];
  for (const options of unusable) {
    const result = await plan(options);
    assert.deepEqual([result.since, result.scopes[0].change], [null, null]);
    assert.deepEqual(warningCodes(result), ["option-ignored"]);
  }
});

test("on a sprint sheet, what was added is the balance", async () => {
  const ask = await planner(sample("synthetic-sprints.csv"));
  const [before, last] = (await ask({ remaining: 1 })).basis.history.slice(-2);
  const { snapshot: previous } = await ask({ remaining: 300, asOf: before.end });
  const row = rowOf(await ask({ remaining: 380 - last.velocity, previous }), "all");
  assert.equal(factOf(row, "delivered").amount, last.velocity);
  assert.ok(Math.abs(factOf(row, "added").amount - 80) < 1e-6 && factOf(row, "added").days > 0);
});
