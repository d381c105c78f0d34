import assert from "node:assert/strict";
import { test } from "node:test";
import { addDays, ask, assertClose, oracle, sample, seededRandom, toCsv } from "../support.mjs";

const jira = sample("synthetic-jira-export.csv");
const auto = (data, options) => ask("deadline", data, { trackRecord: false, ...options });

/** One story a day. `slowness(index)` multiplies its hours. */
function storiesOf(count, slowness = () => 1) {
  const random = seededRandom(count);
  return Array.from({ length: count }, (_, index) => {
    const estimate = [1, 2, 3, 5][index % 4];
    const hours = 3 * estimate * Math.exp(2 * random() - 1) * slowness(index);
    return { estimate, actual_hours: hours.toFixed(2), resolved: addDays("2024-01-01", index) };
  });
}

const relativeWidth = ({ hours: { percentiles } }) => percentiles[95] / percentiles[5];

test("a long backlog keeps a wide range, where independent stories average out", async () => {
  const [data, counts] = [toCsv(storiesOf(200)), { 2: 2000 }];
  assert.ok(relativeWidth(await auto(data, { counts })) > 1.3);
  assert.ok(relativeWidth(await auto(data, { counts, method: "convolution" })) < 1.05);
});

test("one past story, or three equal ones, give a wide range and say why", async () => {
  for (const rows of ["2,6", "2,6\n2,6\n2,6"]) {
    const result = await auto(`estimate,actual_hours\n${rows}`, { backlog: [2, 2] });
    assert.ok(relativeWidth(result) > 3);
    assert.ok(result.warnings.some(({ code }) => code === "low-data"));
  }
});

test("a team that has slowed down is forecast nearer its new pace", async () => {
  const counts = { 2: 10 };
  const before = await auto(toCsv(storiesOf(240)), { counts });
  const slowed = toCsv(storiesOf(240, (index) => (index < 200 ? 1 : 2)));
  const ratio = (await auto(slowed, { counts })).meanHours / before.meanHours;
  assert.ok(ratio > 1.5 && ratio < 2.2, `${ratio}`);
});

test("the order of an undated file does not matter", async () => {
  const rows = storiesOf(120).map(({ resolved, ...row }) => row);
  const sorted = rows.toSorted((a, b) => a.actual_hours - b.actual_hours);
  const options = { backlog: [1, 2, 8] };
  const { hours } = await auto(toCsv(rows), options);
  const result = await auto(toCsv(sorted), { ...options, trackRecord: true });
  assertClose(result.hours, hours, { relative: 1e-6 });
  assert.equal(result.trackRecord, null, "a sorted file cannot be replayed");
});

test("doubling every point changes nothing, and doubling every hour doubles the time", async () => {
  const rows = storiesOf(120);
  const doubled = (column) => toCsv(rows.map((row) => ({ ...row, [column]: 2 * row[column] })));
  const { hours, meanHours } = await auto(toCsv(rows), { backlog: [1, 3, 8] });
  assertClose((await auto(doubled("estimate"), { backlog: [2, 6, 16] })).hours, hours, {
    relative: 1e-6,
  });
  const slow = await auto(doubled("actual_hours"), { backlog: [1, 3, 8] });
  assertClose(slow.meanHours, 2 * meanHours, { relative: 1e-9 });
});

test("points need not be proportional: the article's 2s take far more than two 1s", async () => {
  const { article } = oracle("deadline").histories;
  const result = await auto(article, { counts: { 1: 20 }, compare: { 2: 10 } });
  assertClose(await auto(article, { backlog: [1, 2] }), { sizes: [{ count: 70 }, { count: 39 }] });
  assert.equal(result.points, result.comparison.points);
  assert.ok(result.comparison.meanHours > 1.5 * result.meanHours);
});

test("more stories are never sooner, and more time or people never lower the odds", async () => {
  const data = toCsv(storiesOf(80));
  const oddsOf = async (options) =>
    (await auto(data, { counts: { 3: 12 }, capacity: 50, streams: 3, ...options })).probability;
  const rising = [
    [15, 13, 12, 11, 4].map((count) => ({ counts: { 3: count } })),
    [0, 30, 50, 51, 200].map((capacity) => ({ capacity })),
    [1, 2, 3, 5, 12].map((streams) => ({ streams })),
  ];
  for (const whatIfs of rising) {
    const odds = await Promise.all(whatIfs.map(oddsOf));
    assert.ok(
      odds.slice(1).every((chance, index) => chance > odds[index]),
      `${odds}`,
    );
  }
});

test("the 85% time has 85% odds", async () => {
  const [data, counts] = [toCsv(storiesOf(80)), { 1: 3, 5: 4 }];
  for (const streams of [1, 3]) {
    const capacity = (await auto(data, { counts, streams })).hours.percentiles[85];
    const result = await auto(data, { counts, streams, capacity });
    assertClose(result, { probability: 0.85, storiesThatFit: { 85: 7 } }, { absolute: 1e-5 });
  }
});

test("a replay is the forecast that was possible on its day", async () => {
  const rows = storiesOf(130);
  const options = { counts: { 2: 10 }, capacity: 80 };
  const result = await auto(toCsv(rows), { ...options, trackRecord: true });
  assertClose(result.trackRecord, { n: 12, independent: 12, question: { size: 10 } });
  assert.deepEqual((await auto(toCsv(rows), options)).hours, result.hours);

  const replay = result.trackRecord.replays.at(-1);
  const next = rows.slice(120);
  const then = await auto(toCsv(rows), {
    asOf: replay.asOf,
    backlog: next.map((row) => row.estimate),
  });
  assertClose(replay, {
    asOf: rows[119].resolved,
    p85: then.hours.percentiles[85],
    actual: next.reduce((sum, row) => sum + Number(row.actual_hours), 0),
  });
});

test("a team that keeps slowing down gets a bad track record, and a new one gets none", async () => {
  const options = { counts: { 2: 10 }, method: "convolution", trackRecord: true };
  const slowing = await auto(toCsv(storiesOf(200, (index) => 1.01 ** index)), options);
  assert.equal(slowing.trackRecord.verdict, "optimistic");
  assert.equal((await auto(toCsv(storiesOf(8)), options)).trackRecord, null);
});

test("a version picks the open stories and leaves the history whole", async () => {
  const all = await auto(jira, { recentTeam: true, days: 10 });
  const version = await auto(jira, { filter: { version: ["Shop 3.1"] } });
  const team = await auto(jira, { filter: { team: ["Checkout"] } });
  assertClose(all, { basis: "hours", backlogFrom: "open-items", stories: 86, streams: 6 });
  assertClose(version, { stories: 54, streams: 1, history: { stories: all.history.stories } });
  assert.ok(team.history.stories < 0.6 * all.history.stories);
  assert.equal(team.recentTeam.people, 3);
});
