import assert from "node:assert/strict";
import { test } from "node:test";
import { meanOf, replaySprints, sprintTeam, workday } from "../sprint-team.mjs";
import { ask, assertClose, seededRandom, toCsv, warningCodes } from "../support.mjs";

// The fourth day of the thirteenth sprint.
const today = 123;
const asOf = workday(today);
const team = sprintTeam({ load: 1.3 });
const rows = team.rowsOn(today);
const forecast = (kind, some, options) =>
  ask(kind, toCsv(some), { asOf, trackRecord: false, ...options });

test("the running sprint has the same odds in progress, deadline, release and the plan", async () => {
  const { open, end } = team.outcomeAfter(today);
  const { sprints } = await forecast("progress", rows);
  const own = rows.filter(({ sprint }) => sprint === "Sprint 13");
  const done = own.filter(({ resolved }) => resolved).length;
  const added = own.filter(({ created }) => created > workday(120)).length;
  assertClose(sprints, [{ id: "Sprint 13", end, source: "dates", open, done, added }]);
  assert.deepEqual((await forecast("deadline", rows)).sprints, sprints);

  const [{ probability, amount, carryOver, burnDown, ahead }] = sprints;
  const release = await forecast("release", rows, {
    filter: { sprint: ["Sprint 13"] },
    deadline: end,
  });
  assertClose(
    release,
    { probability, amountBy: { percentiles: amount.percentiles } },
    { absolute: 0.002 },
  );
  const { items } = await forecast("plan", rows, { items: true, deadline: end });
  const late = items.filter(
    (item) => item.probability < 0.5 && own.some(({ id }) => id === item.id),
  );
  assert.deepEqual(carryOver.toSorted(), late.map(({ id }) => id).sort());
  assert.deepEqual(burnDown.at(-1), { date: asOf, open });
  assert.equal(ahead.at(-1).date, end);
});

test("the next sprint is planned after it, unless the filter chooses the running one", async () => {
  const next = await forecast("deadline", rows);
  assert.equal(next.byPlan.deadline, workday(139));
  const turns = next.byPlan.backlog.map(({ started, inSprint }) =>
    started ? 0 : inSprint ? 1 : 2,
  );
  assert.deepEqual(turns, turns.toSorted());
  assert.deepEqual([...new Set(turns)], [0, 1, 2]);
  const chosen = await forecast("deadline", rows, { filter: { sprint: ["Sprint 13"] } });
  assertClose(chosen, { deadline: workday(129) });
  assertClose(chosen.probability, chosen.sprints[0].probability, { absolute: 0.001 });
});

test("a sprint with no dates goes by the rhythm, or else has all but its odds", async () => {
  const undated = team.rowsOn(today, { dated: false });
  assertClose((await forecast("progress", undated)).sprints, [
    { id: "Sprint 13", end: workday(129), source: "names", added: null },
  ]);

  const first = undated.map((row) => ({
    ...row,
    sprint: row.sprint === "Sprint 13" ? row.sprint : "",
  }));
  const lone = await forecast("deadline", first);
  assertClose(lone.sprints, [{ end: null, probability: null, amount: null, carryOver: [] }]);
  assert.ok(lone.sprints[0].finishDate.percentiles[50] > asOf);
  assert.ok(warningCodes(lone).includes("sprint-undated"));
  const given = await forecast("deadline", first, { sprintEnd: workday(129) });
  assertClose(given, { sprints: [{ source: "given" }], deadline: workday(139) });
  assert.ok(given.sprints[0].amount.percentiles[50] > 0);
  await assert.rejects(forecast("progress", first, { sprintEnd: workday(100) }), {
    code: "bad-option",
  });
});

test("each team's sprint is answered and planned apart", async () => {
  const other = sprintTeam({ seed: 2, people: 8, load: 0.7 }).rowsOn(today, { prefix: "B " });
  const both = [
    ...rows.map((row) => ({ ...row, team: "Small" })),
    ...other.map((row) => ({ ...row, team: "Large" })),
  ];
  const { sprints, byPlan } = await forecast("deadline", both);
  assertClose(sprints, [
    { team: "Large", id: "B Sprint 13" },
    { team: "Small", id: "Sprint 13" },
  ]);
  const [large, small] = byPlan.teams;
  assert.ok(large.pull[85] > small.pull[85]);

  const exclude = byPlan.backlog
    .filter(({ team }) => team === "Small")
    .slice(0, 2)
    .map(({ id }) => id);
  const oddsOf = ({ backlog }, wanted) =>
    backlog.filter(({ team }) => team === wanted).map(({ probability }) => probability);
  const fewer = (await forecast("deadline", both, { exclude })).byPlan;
  assert.deepEqual(oddsOf(fewer, "Large"), oddsOf(byPlan, "Large"));
  assert.ok(oddsOf(fewer, "Small")[small.pull[50]] > oddsOf(byPlan, "Small")[small.pull[50]]);
});

test("an item in two running sprints counts once, and is pointed out", async () => {
  const dates = { start: workday(120), end: workday(129), velocity: "" };
  const sheet = ["Sprint 13", "Hardening"].map((sprint) => ({ sprint, ...dates }));
  const undated = team.rowsOn(today, { dated: false });
  const twice = undated.find(({ status }) => status === "In Progress");
  twice.sprint = "Sprint 13;Hardening";
  const result = await ask(
    "progress",
    [
      toCsv(undated),
      toCsv([
        { sprint: "Sprint 12", start: workday(110), end: workday(119), velocity: 12 },
        ...sheet,
      ]),
    ],
    { asOf, trackRecord: false },
  );
  const { open } = team.outcomeAfter(today);
  assertClose(result.sprints, [
    { id: "Hardening", open: 1 },
    { id: "Sprint 13", open: open - 1 },
  ]);
  assert.ok(
    result.warnings.some(
      ({ code, message }) => code === "overlapping-sprints" && message.includes(twice.id),
    ),
  );
});

test("in mid-sprint, light or overfull, the 85% amount and the odds of finishing hold", async () => {
  const replays = [];
  for (const [index, load] of [0.6, 1, 1.4, 0.6, 1, 1.4, 0.6, 1, 1.4].entries()) {
    replays.push(...(await replaySprints({ seed: index + 1, load, people: 3 + (index % 4) })));
  }
  assert.equal(meanOf(replays, "isFound"), 1);
  assertClose(meanOf(replays, "met85"), 0.86, { absolute: 0.08 });
  assertClose(meanOf(replays, "said"), meanOf(replays, "finished"), { absolute: 0.1 });
});

test("a list of bugs is not also the unplanned work that would hold it up", async () => {
  const random = seededRandom(1);
  const bugs = Array.from({ length: 125 }, (_, day) => {
    const fixed = day + 4 + Math.floor(2 * random());
    return {
      id: `B-${day}`,
      type: "Bug",
      status: fixed < 124 ? "Done" : "Open",
      created: workday(day),
      resolved: fixed < 124 ? workday(fixed) : "",
    };
  });
  const asked = { asOf: workday(124), deadline: workday(134) };
  const [list, release] = [
    await forecast("deadline", bugs, { ...asked, top: 5 }),
    await forecast("release", bugs, asked),
  ];
  assert.ok(
    list.probability > 0.85 && release.probability > 0.85,
    `${list.probability}, ${release.probability}`,
  );
});

test("from hours, a started story counts only what it has left", async () => {
  const past = [4, 4, 4, 4, 4, 10, 10, 10, 12, 12].map((hours) => ({
    status: "Done",
    estimate: 2,
    hours,
  }));
  const meanFor = async (status, hours) => {
    const data = toCsv([...past, { status, estimate: 2, hours }]);
    return (await ask("deadline", data, { method: "convolution", trackRecord: false })).meanHours;
  };
  assertClose(await meanFor("To Do", ""), 7.4);
  assertClose(await meanFor("In Progress", 6), 10.8 - 6);
  assertClose(await meanFor("In Progress", ""), 3.7);
});
