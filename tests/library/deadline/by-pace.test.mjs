import assert from "node:assert/strict";
import { test } from "node:test";
import { steadyTeam } from "../steady-team.mjs";
import { ask, assertClose, sample, toCsv, warningCodes } from "../support.mjs";

const jira = sample("synthetic-jira-export.csv");
const noHours = { columns: { "Time Spent": "ignore", "Log Work": "ignore" }, trackRecord: false };
const fit = (options) => ask("deadline", jira, { ...noHours, ...options });
const release = (options) => ask("release", jira, { ...noHours, ...options });

test("each row is the release forecast for that many from its team's top, and so is the pull", async () => {
  const deadline = "2027-01-15";
  const result = await fit({ deadline });
  assertClose(result, { basis: "pace", pull: result.storiesThatFit });
  assert.ok(!("hours" in result));
  assert.equal(result.byPlan.teams.length, 2);
  for (const { team, pull, odds } of result.byPlan.teams) {
    const rows = result.byPlan.backlog.filter((story) => story.team === team);
    const oddsOfTop = async (top) =>
      (await release({ top, deadline, filter: { team: [team] } })).probability;
    for (const level of [50, 85]) {
      const count = pull[level];
      assert.ok(odds[count - 1] >= level / 100 && odds[count] < level / 100);
      assertClose(rows[count - 1].probability, odds[count - 1], { absolute: 0.001 });
      assertClose(odds[count - 1], await oddsOfTop(count), { absolute: 0.02 });
    }
  }
});

test("with no rank, started work still comes first", async () => {
  const { rows, asOf } = steadyTeam();
  const { byPlan } = await ask("deadline", toCsv(rows.toReversed()), { asOf, trackRecord: false });
  const started = rows.filter(({ status }) => status === "In Progress").length;
  assert.equal(
    byPlan.backlog.findIndex((story) => !story.started),
    started,
  );
  assert.ok(byPlan.backlog[0].probability > 0.95);
});

test("a longer list never has better odds, and its last row is its headline", async () => {
  let before = 1;
  for (const top of [1, 2, 3, 5, 8, 9, 10, 11, 14, 20, 40]) {
    const { probability, byPlan } = await fit({ top, days: 10, filter: { team: ["Checkout"] } });
    assert.ok(probability <= before, `the top ${top} have ${probability}, after ${before}`);
    assert.equal(byPlan.backlog.at(-1).probability, probability);
    before = probability;
  }
});

test("a blocker far down the list is taken first, so listing it changes nothing", async () => {
  const { rows, asOf } = steadyTeam();
  const open = rows.filter(({ status }) => status !== "Done");
  open[2]["blocked by"] = open.at(-1).id;
  const thirdOf = async (top) =>
    (await ask("deadline", toCsv(rows), { asOf, top, days: 4, trackRecord: false })).byPlan
      .backlog[2];
  assertClose(
    await thirdOf(3),
    { probability: (await thirdOf(open.length)).probability },
    { absolute: 0.03 },
  );
});

test("an answer from hours also has the plan's, and the same pull", async () => {
  const question = { top: 12, deadline: "2027-01-08" };
  const fromHours = await ask("deadline", jira, { ...question, trackRecord: false });
  const { probability, finishDate, pull } = await fit(question);
  assertClose(fromHours, { basis: "hours", pull, byPlan: { probability, finishDate } });
  const published = await ask("deadline", jira, { ...question, method: "convolution" });
  assertClose(published, { pull: null, byPlan: null });
});

test("a steady team of eight a week pulls in a little under sixteen, and that holds", async () => {
  const { rows, asOf } = steadyTeam();
  const { pull, trackRecord } = await ask("deadline", toCsv(rows), { asOf });
  assert.ok(pull[85] >= 7 && pull[85] <= 13 && pull[50] >= 12 && pull[50] <= 18, `${pull[85]}`);
  assert.equal(trackRecord.question.name, "pulled-in-time");
  assert.ok(trackRecord.n >= 12 && trackRecord.met[85] >= 0.7);
});

test("with only finished items, planning a sprint says how many of any fit", async () => {
  const { rows, asOf } = steadyTeam();
  const finished = toCsv(rows.filter(({ status }) => status === "Done"));
  await assert.rejects(ask("deadline", finished), { code: "bad-option" });
  const result = await ask("deadline", finished, { asOf, planSprint: true });
  const { deadline } = result;
  const { amountBy } = await ask("release", finished, { asOf, deadline, remaining: 500 });
  assertClose(result, { backlogFrom: "any-stories", pull: { 85: amountBy.percentiles[15] } });
});

test("the odds and dates are those of the release forecast", async () => {
  const { backlog } = (await fit()).byPlan;
  const questions = [
    { deadline: "2027-03-31" },
    { deadline: "2027-01-15", top: 20, exclude: [backlog[2].id] },
    { deadline: "2027-04-30", filter: { version: ["Shop 3.0"] } },
    { deadline: "2027-02-26", filter: { team: ["Checkout"] }, focus: 1, holidays: ["2026-12-25"] },
  ];
  for (const question of questions) {
    const [ours, theirs] = [await fit(question), await release(question)];
    assertClose(ours.probability, theirs.probability, { absolute: 0.001 });
    assert.deepEqual(ours.finishDate.percentiles, theirs.finishDate.percentiles);
  }
});

test("typed stories obey a change of pace, as a typed amount does", async () => {
  const dates = [];
  for (const paceFactor of [1, 0.5]) {
    const typed = await fit({ counts: { none: 40 }, paceFactor });
    const amount = await release({ remaining: 40, paceFactor });
    assert.equal(typed.finishDate.percentiles[85], amount.finishDate.percentiles[85]);
    dates.push(typed.finishDate.percentiles[85]);
  }
  assert.ok(dates[0] < dates[1]);
});

test("typed stories are counted, and get the whole pace", async () => {
  const deadline = "2027-01-08";
  const ours = await fit({ counts: { 1: 20, 8: 5 }, deadline });
  const oddsFor = async (remaining) => (await release({ remaining, deadline })).probability;
  assertClose(ours, {
    probability: await oddsFor(25),
  });
  const { amountBy } = await release({ remaining: 25, deadline });
  assert.equal(ours.storiesThatFit[85], amountBy.percentiles[15]);
});

test("the pace says which options it cannot use, and that a deadline has passed", async () => {
  const result = await fit({ streams: 3, deadline: "2026-12-01" });
  assertClose(result, { probability: 0, storiesThatFit: { 50: 0 } });
  const codes = warningCodes(result);
  assert.ok(codes.includes("option-ignored"));
  assert.equal(codes.filter((code) => code === "deadline-passed").length, 1);
});

test("hours are trusted once five stories, and half of all, have them", async () => {
  const basisOf = async (logged, all) => {
    const rows = Array.from({ length: all }, (_, index) => ({
      status: "Done",
      started: "2025-03-01",
      resolved: `2025-03-${10 + index}`,
      actual_hours: index < logged ? 2 + index : "",
    }));
    return (await ask("deadline", toCsv(rows), { backlog: [null], trackRecord: false })).basis;
  };
  assert.equal(await basisOf(5, 10), "hours");
  assert.equal(await basisOf(5, 11), "pace");
  assert.equal(await basisOf(4, 4), "pace");
  assert.equal(await basisOf(0, 10), "pace");
});
