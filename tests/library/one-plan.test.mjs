// Every kind that can speak of one epic by one date must say the same of it.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { load } from "../../dist/index.js";
import { assertClose, sample } from "./support.mjs";

// It has logged hours and due dates, each of which once gave a kind an answer of its own.
const files = [{ name: "export.csv", data: sample("synthetic-jira-export.csv") }];
const project = await load({ files });
after(() => project.close());

const ask = (kind, options) => project.forecast(kind, { trackRecord: false, ...options });
const datesOf = ({ finishDate }) => [50, 85].map((level) => finishDate.percentiles[level]);
const deadline = "2027-01-31";

test("an epic has the same dates and odds in plan, epics, release and deadline", async () => {
  const [plan, epics] = [await ask("plan", { deadline }), await ask("epics", { deadline })];
  const open = plan.scopes.filter(({ kind, open }) => kind === "epic" && open > 0);
  assert.ok(open.length >= 5);
  for (const scope of open) {
    const asked = { filter: { epic: [scope.id] }, deadline };
    const sprint = await ask("deadline", asked);
    const others = [
      epics.open.find(({ id }) => id === scope.id),
      await ask("release", asked),
      sprint.byPlan,
    ];
    for (const other of others) {
      assert.deepEqual(datesOf(other), datesOf(scope), scope.id);
      assertClose(other.probability, scope.probability, { absolute: 0.002 });
    }
  }
});

test("a version has the same dates in plan and release, and later ones end later", async () => {
  const versions = (await ask("plan", { deadline })).scopes.filter(
    ({ kind }) => kind === "version",
  );
  for (const scope of versions) {
    const result = await ask("release", { filter: { version: [scope.id] }, deadline });
    assert.deepEqual(datesOf(result), datesOf(scope));
  }
  const evenOdds = (name) => datesOf(versions.find(({ id }) => id === name))[0];
  assert.ok(evenOdds("Shop 3.0") < evenOdds("Shop 3.1"));
});

test("the top ten have the same odds in release and deadline", async () => {
  const asked = { top: 10, deadline: "2027-01-01" };
  const [release, sprint] = [await ask("release", asked), await ask("deadline", asked)];
  assertClose(sprint.byPlan.probability, release.probability, { absolute: 0.002 });
});

const whatIfs = {
  people: { people: [{ change: 3, from: "2027-01-04", rampWeeks: 2 }], teamSize: 5 },
  "a team's people": { people: [{ change: -1, team: "Checkout" }] },
  paceFactor: { paceFactor: 0.6 },
  pace: { pace: [40, 60] },
  "an order": { epicOrder: ["SHOP-939", "SHOP-916"], epicsAtOnce: 2, focus: 0.8 },
  versionOrder: { versionOrder: ["Shop 3.0"] },
  exclude: { exclude: ["SHOP-853"] },
  ideas: { ideas: [{ id: "Search", size: [30, 40] }], epicOrder: ["Search"] },
  sizes: { sizes: { "SHOP-853": [60, 80] } },
  "no growth": { scopeGrowth: false, moveOut: false, doneAt: 0.9 },
  freezeOn: { freezeOn: "2027-01-04" },
  closed: { closed: ["Shop 2.3"] },
  mustHave: { mustHave: { version: ["Shop 3.0"] } },
  "one team": { byTeam: false },
  points: { unit: "points" },
  "split and risks": { split: 1.5, risks: [{ chance: 0.5, low: 10, high: 30 }] },
};
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

for (const [name, supposed] of Object.entries(whatIfs)) {
  test(`every kind reads the same plan with the what-if: ${name}`, async () => {
    const asked = { ...supposed, runs: 400 };
    const [plan, plain] = [
      await ask("plan", { ...asked, items: true }),
      await ask("plan", { runs: 400, items: true }),
    ];
    assert.notDeepEqual([plan.items, plan.scopes], [plain.items, plain.scopes]);

    const { active } = await ask("progress", asked);
    const tickets = plan.items.filter(({ id }) => active.some((ticket) => ticket.id === id));
    assert.ok(tickets.length >= 2);
    for (const { id, date50, date85 } of tickets) {
      assertClose(
        active.find((ticket) => ticket.id === id),
        { date50, date85 },
      );
    }

    const epics = plan.scopes.filter(({ kind, open }) => kind === "epic" && open > 0);
    const { open } = await ask("epics", asked);
    for (const scope of epics) {
      assert.deepEqual(datesOf(open.find(({ id }) => id === scope.id)), datesOf(scope), scope.id);
    }

    const filtered = { ...asked, filter: { epic: [epics[0].id] } };
    const shown = (await ask("plan", filtered)).scopes.find(({ id }) => id === epics[0].id);
    assert.deepEqual(datesOf(shown), datesOf(epics[0]));
    // In a release, what resizes the work falls on that epic alone.
    const dates = datesOf(await ask("release", filtered));
    if (!supposed.risks) assert.deepEqual(dates, datesOf(shown));
    assert.deepEqual(datesOf((await ask("deadline", filtered)).byPlan), dates);
  });
}

test("a what-if that cannot matter gives no warning, and changes nothing", async () => {
  const { people, teamSize, paceFactor, pace, focus, unit, split, risks, ...ofOpenWork } =
    Object.assign({}, ...Object.values(whatIfs));
  const sheet = await load({ files: [{ name: "s.csv", data: sample("synthetic-sprints.csv") }] });
  const { exclude, closed, ...inAnyFile } = ofOpenWork;
  const questions = [
    [project, "effort", {}, { ...ofOpenWork, paceFactor, pace, focus, unit, split, risks }],
    [project, "defects", { method: "ma3" }, { ...ofOpenWork, people, teamSize, paceFactor }],
    [project, "deadline", { backlog: [1, 2] }, ofOpenWork],
    [sheet, "release", { remaining: 100 }, { ...inAnyFile, scopeGrowth: undefined }],
  ];
  for (const [source, kind, own, idle] of questions) {
    const { options, ...plain } = await source.forecast(kind, own);
    const result = await source.forecast(kind, { ...own, ...idle });
    assert.deepEqual(codesOf(result), codesOf(plain), kind);
    assert.deepEqual(
      [result.total, result.hours, result.finishDate],
      [plain.total, plain.hours, plain.finishDate],
      kind,
    );
  }
  sheet.close();
});

test("a slower team leaves more bugs open, though as many come in", async () => {
  const [usual, slow] = [await ask("defects", {}), await ask("defects", { paceFactor: 0.1 })];
  const openAtEnd = ({ backlog }) => backlog.at(-1).count.percentiles[50];
  assert.ok(openAtEnd(slow) > openAtEnd(usual));
  assert.deepEqual(slow.total, usual.total);
});

test("hours follow the head count from the day that it changes", async () => {
  const people = [{ change: 5, from: "2027-02-01" }];
  const medians = ({ stages }) => stages.map(({ hours }) => hours.percentiles[50]);
  const usual = await ask("effort", { horizon: 4 });
  const more = await ask("effort", { horizon: 4, people, teamSize: 10 });
  assert.equal(usual.stages[2].stage, "2027-02");
  assertClose(
    medians(more),
    medians(usual).map((hours, stage) => hours * (stage < 2 ? 1 : 1.5)),
  );
});
