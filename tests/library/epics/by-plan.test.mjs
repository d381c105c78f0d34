// An epic's dates come from the plan.
import assert from "node:assert/strict";
import { test } from "node:test";
import { ask, daysBetween, sample, toCsv } from "../support.mjs";
import { askEpics, assertWorkingDays, dayAt, epic, openEpic, story } from "./support.mjs";

const today = 24 * 28 + 7;

/**
 * One epic every four weeks, with a story done on each of its twenty weekdays. It is due on the
 * last of them, and closed `lag` days later. The open one has five stories done.
 */
function team(lag) {
  const rows = Array.from({ length: 25 }, (_, index) => {
    const [id, start] = [`E${index}`, 28 * index];
    const stories = Array.from({ length: 20 }, (_, n) => {
      const done = start + n + 2 * Math.floor(n / 5);
      return story(`${id}-${n}`, id, { created: start, done: done < today ? done : undefined });
    });
    const isClosed = start + 25 + lag < today;
    return [epic(id, { start, planned: 25, late: isClosed ? lag : undefined }), ...stories];
  });
  return rows.flat();
}

const askTeam = (kind, rows, options) =>
  ask(kind, toCsv(rows), { asOf: dayAt(today), trackRecord: false, ...options });
const evenOdds = async (rows, id, options) =>
  (await askTeam("plan", rows, options)).scopes.find((scope) => scope.id === id).finishDate
    .percentiles[50];

test("an epic has one date and one chance in epics, plan and release", async () => {
  const data = sample("synthetic-jira-export.csv");
  const options = { deadline: "2027-01-31", trackRecord: false };
  const { scopes } = await ask("plan", data, options);
  const { open } = await ask("epics", data, options);
  assert.ok(open.some(({ basis }) => basis === "pace"));
  for (const one of open.filter(({ status }) => status !== "done-not-closed")) {
    const scope = scopes.find(({ id }) => id === one.id);
    const release = await ask("release", data, { ...options, filter: { epic: [one.id] } });
    for (const other of [scope, release]) {
      assert.deepEqual(other.finishDate.percentiles, one.finishDate.percentiles);
      assert.equal(other.probability, one.probability);
    }
    assert.equal(scope.onTime, one.onTime);
    assertWorkingDays(one.finishDate);
  }
});

test("an epic above other epics has the dates of its group in the plan", async () => {
  const rows = [
    { ...epic("TOP", { start: 0 }), parent: "" },
    ...team(40).map((row) => (row.id === "E24" ? { ...row, parent: "TOP" } : row)),
  ];
  const { finishDate } = openEpic(await askTeam("epics", rows), "TOP");
  assert.equal(finishDate.percentiles[50], await evenOdds(rows, "TOP"));
});

test("the odds by a date agree with the percentiles", async () => {
  const rows = team(0);
  const { percentiles } = openEpic(await askTeam("epics", rows), "E24").finishDate;
  for (const level of [50, 85]) {
    const result = await askTeam("epics", rows, { deadline: percentiles[level] });
    assert.ok(openEpic(result, "E24").probability >= level / 100);
  }
});

test("an epic ends with its stories, however late the team then closes it", async () => {
  const result = await askTeam("epics", team(40));
  const { finishDate, due, basis } = openEpic(result, "E24");
  assert.deepEqual([result.byPlan, basis], [true, "pace"]);
  assert.ok(Math.abs(daysBetween(due, finishDate.percentiles[50])) < 21);
});

test("what-ifs move an epic that ends with its stories", async () => {
  const [faster, usual, slower] = await Promise.all(
    [2, undefined, 0.5].map((paceFactor) => evenOdds(team(40), "E24", { paceFactor })),
  );
  assert.ok(faster < usual && usual < slower, `${faster}, ${usual} and ${slower}`);
});

test("a team that has always closed on the due date does so when slower, with items left", async () => {
  const slowly = async (options) =>
    (await askTeam("plan", team(0), { paceFactor: 0.25, ...options })).scopes[0];
  const [closed, finished] = [await slowly(), await slowly({ moveOut: false })];
  assert.ok(daysBetween(closed.target, closed.finishDate.percentiles[50]) < 21);
  assert.ok(closed.leftOver.percentiles[50] > 0);
  assert.ok(daysBetween(finished.target, finished.finishDate.percentiles[50]) > 42);
});

test("an epic ends after the one that it waits for, however late that one runs", async () => {
  const rows = [
    ...team(40),
    epic("NEXT", { start: today - 3 }),
    story("NEXT-1", "NEXT", { created: today - 3 }),
  ];
  const options = { dependencies: [{ id: "NEXT", after: "E24" }] };
  assert.ok((await evenOdds(rows, "NEXT", options)) >= (await evenOdds(rows, "E24", options)));
});

test("the track record is of past epics, and a milestone's forecast is that day's", async () => {
  const rows = team(0);
  const result = await askEpics(rows, today, { trackRecord: true, epic: "E24" });
  assert.equal(result.trackRecord.question.name, "epic-finish");
  const { history, finishDate } = openEpic(result, "E24");
  assert.deepEqual(
    history.map(({ date }) => date),
    [today - 5, today - 2, today].map(dayAt),
  );
  assert.deepEqual(history.at(-1).finishDate, finishDate);
});
