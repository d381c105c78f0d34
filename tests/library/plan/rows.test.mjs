import assert from "node:assert/strict";
import { test } from "node:test";
import { forecast } from "../../../dist/index.js";
import { addDays, sample } from "../support.mjs";
import { openEpics, teamRows, today } from "./made-up-tracker.mjs";
import { dateOf, datesOf, daysTo, planner, rowOf } from "./support.mjs";

const [web, apps] = [teamRows(), teamRows({ team: "Apps", perDay: 1 })];
const [webEpics, appsEpics] = [openEpics(web), openEpics(apps)];
const inVersion = webEpics.slice(2);
const rows = [...web, ...apps].map((row, index) => ({
  ...row,
  assignee: `${row.team} ${index % 4}`,
  version: inVersion.includes(row.parent) ? "2.0" : "",
}));
const plan = await planner(rows);
const usual = await plan();
const openIn = (epic) => rows.filter((row) => row.parent === epic && !row.resolved);

test("a filter, an added row and a group change no date", async () => {
  const supposed = { focus: 0.6, split: 1.2 };
  const all = datesOf(await plan(supposed));
  const { Top, Launch, ...shown } = datesOf(
    await plan({
      ...supposed,
      filter: { team: ["Apps"] },
      rows: [{ id: "Top", top: 5 }],
      groups: [{ id: "Launch", of: appsEpics }],
    }),
  );
  assert.ok(Top && Launch);
  assert.deepEqual(shown, Object.fromEntries(appsEpics.map((id) => [id, all[id]])));
});

test("an added row is its scope, its items, or the release of so much work", async () => {
  const filter = { team: ["Web"] };
  const result = await plan({
    rows: [
      { id: "Same", filter: { epic: [webEpics[0]] } },
      { id: "Top", top: 12, filter },
      { id: "Any", remaining: [30, 50], filter },
    ],
  });
  assert.deepEqual(rowOf(result, "Same").finishDate, rowOf(usual, webEpics[0]).finishDate);
  const any = await plan({ remaining: [30, 50], filter }, "release");
  assert.deepEqual(rowOf(result, "Any").finishDate.percentiles, any.finishDate.percentiles);
  const top = rowOf(result, "Top");
  assert.equal(top.open, 12);
  assert.equal(top.ifFirst.percentiles[85], dateOf(await plan({ top: 12, filter }, "release"), 85));
});

test("a group ends with its last member, counts each item once, and may hold another", async () => {
  const groups = [
    { id: "Outer", of: ["Inner", appsEpics.at(-1)] },
    { id: "Inner", of: ["2.0", inVersion[0]] },
  ];
  const result = await plan({ groups });
  const [outer, inner] = [rowOf(result, "Outer"), rowOf(result, "Inner")];
  assert.equal(inner.open, inVersion.flatMap(openIn).length);
  assert.equal(outer.open, inner.open + openIn(appsEpics.at(-1)).length);
  for (const id of outer.of) assert.ok(dateOf(outer, 85) >= dateOf(rowOf(result, id), 85));
  assert.ok(Math.abs(outer.teams.reduce((sum, { decides }) => sum + decides, 0) - 1) < 1e-9);
  assert.ok(outer.teams.find(({ team }) => team === "Apps").decides > 0.8);
});

test("a member that has ended holds no group up", async () => {
  const ended = web.find((row) => row.type === "Epic" && row.resolved).id;
  const result = await plan({ groups: [{ id: "Launch", of: [ended, webEpics[0]] }] });
  assert.deepEqual(rowOf(result, "Launch").finishDate, rowOf(usual, webEpics[0]).finishDate);
});

test("an initiative is a group, and leaving it out leaves out its epics", async () => {
  const above = { id: "Big-1", type: "Initiative", status: "To Do", created: today };
  const under = rows.map((row) => (inVersion.includes(row.id) ? { ...row, parent: "Big-1" } : row));
  const ask = await planner([...under, above]);
  assert.deepEqual(rowOf(await ask(), "Big-1").of, inVersion);
  const { excluded } = await ask({ exclude: ["Big-1"] });
  assert.deepEqual(
    excluded.map(({ id }) => id),
    ["Big-1", "2.0", ...inVersion],
  );
});

test("a left-out version's epics are left out too, and have no dates", async () => {
  const { excluded } = await plan({ exclude: ["2.0"] });
  assert.deepEqual(
    excluded.map(({ id, finishDate, open }) => [id, finishDate, open]),
    [
      ["2.0", null, inVersion.flatMap(openIn).length],
      ...inVersion.map((id) => [id, null, openIn(id).length]),
    ],
  );
});

test("a closed epic has no row, and its items are still open", async () => {
  const result = await plan({ closed: [webEpics[0]] });
  assert.equal(rowOf(result, webEpics[0]), undefined);
  assert.equal(result.total.open, usual.total.open);
});

test("a scope does not end before its must-haves, even at a lower bar", async () => {
  const [id] = webEpics;
  const strict = rowOf(await plan({ doneAt: 0.5, mustHave: { epic: [id] }, detail: id }), id);
  assert.equal(strict.leftOver.percentiles[95], 0);
  assert.ok(rowOf(await plan({ doneAt: 0.5 }), id).leftOver.percentiles[50] > 0);
});

test("leave costs its own length, and holds if it has already begun", async () => {
  const id = appsEpics.at(-1);
  const until = addDays(today, 14);
  for (const from of [addDays(today, 3), addDays(today, -4)]) {
    const away = await plan({ people: [{ change: -4, team: "Apps", from, until }] });
    assert.ok(Math.abs(daysTo(rowOf(away, id)) - daysTo(rowOf(usual, id)) - 14) <= 5);
  }
});

test("the share that is shown changes no date, and a lower one makes none sooner", async () => {
  for (const order of [{}, { epicOrder: [...webEpics, ...appsEpics] }]) {
    const shown = await plan(order);
    const share = 1 - shown.basis.unplannedShare;
    const [same, lower] = [
      await plan({ ...order, focus: share }),
      await plan({ ...order, focus: share - 0.1 }),
    ];
    for (const id of [...webEpics, ...appsEpics]) {
      assert.ok(Math.abs(daysTo(rowOf(same, id)) - daysTo(rowOf(shown, id))) <= 1, id);
      assert.ok(daysTo(rowOf(lower, id)) >= daysTo(rowOf(shown, id)), id);
    }
  }
});

test("a team is booked at least until the even odds of each of its epics", () => {
  const { bookedUntil } = usual.basis.teams.find(({ team }) => team === "Apps");
  for (const id of appsEpics) assert.ok(bookedUntil >= dateOf(rowOf(usual, id)));
});

const refused = {
  "the year 0027": [{ targets: { "2.0": "0027-03-01" } }, /from 1970/],
  "a size of 15 to 8": [{ ideas: [{ id: "Idea", size: [15, 8] }] }, /low end first/],
  "a final size under today's": [{ sizes: { [webEpics[0]]: [1, 2] } }, /already/],
  "a dependency on a row that is left out": [
    { exclude: ["2.0"], dependencies: [{ id: webEpics[0], after: inVersion[0] }] },
    /left out/,
  ],
  "more people leaving than there are": [{ people: [{ change: -5, team: "Web" }] }, /team of 4/],
  "a team that has no story": [{ filter: { team: ["Nobody"] } }, /matches no item/],
  "an idea of such a team": [{ ideas: [{ id: "Idea", team: "Nobody" }] }, /Nobody/],
  "another team's epic": [{ filter: { team: ["Apps"], epic: [webEpics[0]] } }, /matches no item/],
  "a row that matches nothing": [{ rows: [{ id: "A", filter: { epic: ["X"] } }] }, /matches no/],
  "a row whose id is taken": [{ rows: [{ id: "2.0", top: 3 }] }, /taken/],
  "a group that names itself": [{ groups: [{ id: "A", of: ["A"] }] }, /its own members/],
  "groups that name each other": [
    {
      groups: [
        { id: "A", of: ["B"] },
        { id: "B", of: ["A"] },
      ],
    },
    /its own members/,
  ],
  "a group with an unknown id": [{ groups: [{ id: "A", of: ["Nope"] }] }, /Nope/],
  "leave that ends before it starts": [
    { people: [{ change: -1, from: addDays(today, 9), until: addDays(today, 2) }] },
    /before it starts/,
  ],
};
for (const [name, [options, message]] of Object.entries(refused)) {
  test(`it refuses ${name}`, () => assert.rejects(plan(options), { code: "bad-option", message }));
}

const loose = web.filter((row) => row.type !== "Epic").map(({ parent, ...row }) => row);
const sheet = sample("synthetic-sprints.csv");
const lone = {
  "a sprint sheet": [sheet, { remaining: [300, 400], lastSprints: 12 }],
  "a sheet's whole release": [sheet, { totalScope: 5000 }],
  "a sheet's example": [sheet, { example: true }],
  "a plain list": [loose, {}],
  "only finished items": [loose.filter((row) => row.resolved), { remaining: 40 }],
};
for (const [name, [data, options]] of Object.entries(lone)) {
  test(`${name} has one row, which is its release`, async () => {
    const ask = await planner(data);
    const [{ scopes, total, detail, basis }, release] = [
      await ask(options),
      await ask(options, "release"),
    ];
    assert.deepEqual(
      scopes.map(({ id, remaining, finishDate }) => [id, remaining, finishDate.percentiles]),
      [["all", release.remaining, release.finishDate.percentiles]],
    );
    assert.deepEqual(total.finishDate.percentiles, release.finishDate.percentiles);
    assert.deepEqual([detail.id, basis.work], ["all", release.basis.work]);
  });
}

test("a guess needs no file, and with no first day is in weeks", async () => {
  const options = { remaining: 60, pace: [5, 7] };
  const { scopes, snapshot } = await forecast({ kind: "plan", files: [], options });
  assert.deepEqual([scopes[0].finishDate, snapshot], [null, null]);
  assert.ok(Math.abs(scopes[0].sprints.percentiles[50] - 10) < 1.5);
});

test("with no work left known, the row gives only amounts", async () => {
  const ask = await planner(loose.filter((row) => row.resolved));
  const { scopes, detail } = await ask({ targets: { all: addDays(today, 28) } });
  assert.deepEqual([scopes[0].remaining, scopes[0].finishDate], [null, null]);
  // Ten a week.
  assert.ok(Math.abs(detail.amounts[0].amount.percentiles[50] - 40) <= 4);
  assert.ok(Math.abs(scopes[0].byTarget.amount.percentiles[50] - 40) <= 4);
});
