// The words and charts of a release forecast, made from the engine's real results.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { addDays, ask, sample, toCsv } from "../support.mjs";
import { importSource } from "./source.mjs";

const { present, metricsCsv, runsCsv } = await importSource(
  "present/index.ts",
  "present/release/downloads.ts",
);

async function answerTo(data, options = {}, context = {}) {
  const result = await ask("release", data, options);
  const whole = { options, typed: options, showTitles: true, showPeople: true, ...context };
  return { result, ...present(result, whole) };
}

const monday = "2025-01-06";
const range = (count) => Array.from({ length: count }, (_, index) => index);
const why = (answer, control) => answer.why.find((reason) => reason.control === control)?.text;
const figure = (answer, label) => answer.figures.find((one) => one.label === label);
const chart = (answer, title) => answer.charts.find((one) => one.title === title);
const layer = ({ layers }, name) => layers.find((one) => one.name === name);

/** Twelve fortnights of 20 points, to Fri 20 Jun 2025. The published methods find no spread in it. */
const steady = toCsv(
  range(12).map((index) => ({
    start_date: addDays(monday, 14 * index),
    end_date: addDays(monday, 14 * index + 11),
    velocity: 20,
  })),
);

/** One item every working day, each a week after it was made. */
const finished = (weeks) =>
  range(5 * weeks).map((index) => {
    const resolved = addDays(monday, 7 * Math.floor(index / 5) + (index % 5));
    return { id: `D-${index}`, status: "Done", created: addDays(resolved, -7), resolved };
  });
const open = (count, created) =>
  range(count).map((index) => ({ id: `O-${index}`, status: "To Do", created }));

describe("the headline", () => {
  test("is the 85% date, with the others under it", async () => {
    const answer = await answerTo(steady, { method: "bootstrap", remaining: 60 });
    assert.equal(answer.headline, "85% likely by Fri 1 Aug 2025");
    assert.equal(answer.subline, "Even odds by 1 Aug 2025. 95% likely by 1 Aug 2025.");
    assert.equal(answer.scope, "60 points left");
  });

  test("counts a part sprint as a whole one where there are no dates", async () => {
    const answer = await answerTo("velocity\n20\n20\n20", { method: "bootstrap", remaining: 50 });
    assert.equal(answer.headline, "85% likely within 3 sprints");
  });

  test("turns into odds with a target date, and is never certain", async () => {
    const oddsBy = (deadline) => answerTo(steady, { method: "bootstrap", remaining: 60, deadline });
    assert.equal((await oddsBy("2025-08-01")).headline, ">99% likely by Fri 1 Aug 2025");
    assert.equal((await oddsBy("2025-07-31")).headline, "<1% likely by Thu 31 Jul 2025");
  });

  test("marks an example, a guess and a rough range", async () => {
    const example = await answerTo(steady, { example: true });
    assert.equal(example.mark, "example");
    assert.match(example.scope, /^An example of 80 points/);

    const guess = await answerTo(toCsv(open(20, monday)), { pace: [3, 8] });
    assert.equal(guess.mark, "guess");
    assert.equal(why(guess, "pace").endsWith("items a week, is your guess."), true);

    const rough = await answerTo(toCsv(finished(3)), { remaining: 20 });
    assert.equal(rough.mark, "rough");
    assert.match(rough.headline, /^Roughly \d+ \w+ 2025 to \d+ \w+ 2025$/);
  });

  test("gives amounts, and asks what is left, where only finished items are known", async () => {
    const answer = await answerTo(toCsv(finished(20)));
    const sure = answer.result.amounts[0].amount.percentiles[15];
    assert.equal(answer.headline, `85% sure of at least ${sure} items in 4 weeks`);
    assert.match(answer.subline, /in 8 weeks and \d+ in 12 weeks\. .* how many are left/);
    assert.equal(answer.charts[0].type, "ranges");
  });

  test("never promises at least nothing", async () => {
    const answer = await answerTo(toCsv(finished(4)), { asOf: "2025-12-01" });
    assert.equal(answer.headline, "Too little gets done to promise any amount");
    const afterAYear = answerTo(toCsv(finished(4)), { asOf: "2026-06-01" });
    await assert.rejects(afterAYear, { code: "no-history", message: /2025-01-31/ });
  });

  test("dates the top of a stale backlog, until a part of it is chosen", async () => {
    const data = toCsv([...finished(20), ...open(30, "2024-01-08")]);
    const whole = await answerTo(data);
    assert.match(whole.subline, /No date within a year/);
    assert.equal(figure(whole, "The top 10, if the team does them first").note, "85% likely.");
    assert.equal(whole.charts[0].type, "ranges");

    const part = await answerTo(data, { top: 10, focus: 1 });
    assert.match(part.headline, /^85% likely by/);
    assert.equal(part.scope, "The top 10 open items");
  });

  test("dates most of a list whose last few items would linger for years", async () => {
    const fresh = open(20, "2025-05-21");
    const passedOver = open(6, "2024-01-08").map((item) => ({ ...item, id: `OLD-${item.id}` }));
    const answer = await answerTo(toCsv([...finished(20), ...fresh, ...passedOver]));
    assert.match(answer.subline, /no 85% date within a year/);
    assert.equal(figure(answer, "Four fifths of it").note, "85% likely.");
  });

  test("says when nothing is left, and when the end is out of sight", async () => {
    assert.equal((await answerTo(steady, { remaining: 0 })).headline, "Nothing is left to do");
    const endless = await answerTo(steady, { method: "bootstrap", remaining: 1e6 });
    assert.equal(endless.headline, "It has no date at this pace");
  });
});

test("the cut that is advised does make the target 85% likely", async () => {
  const options = { remaining: 100, deadline: "2025-08-15" };
  const { value } = figure(await answerTo(steady, options), "To make it 85% likely");
  const [, cut] = /^Cut (\d+) points$/.exec(value);
  const { probability } = await ask("release", steady, { ...options, remaining: 100 - cut });
  assert.ok(probability >= 0.85, `It gives ${probability}`);
});

test("a cut is advised by its items, and never where most of the work would go", async () => {
  const data = sample("synthetic-jira-export.csv");
  const version = { filter: { version: ["Shop 3.1"] }, trackRecord: false };
  const { percentiles } = (await ask("release", data, version)).finishDate;

  const tight = await answerTo(data, { ...version, deadline: percentiles[80] });
  assert.equal(tight.scope, "Shop 3.1, 54 open items");
  assert.ok(figure(tight, "To make it 85% likely").note.includes(tight.result.needed.ids[0]));
  const hopeless = await answerTo(data, { ...version, deadline: "2026-12-31" });
  assert.equal(figure(hopeless, "To make it 85% likely"), undefined);
});

test("holidays that bring a date closer say why", async () => {
  const holidays = [["2025-04-28", "2025-05-09"]];
  const worked = finished(20).filter(
    ({ resolved }) => resolved < "2025-04-28" || resolved > "2025-05-09",
  );
  const [plain, rested] = [
    await answerTo(toCsv(worked), { remaining: 40 }),
    await answerTo(toCsv(worked), { remaining: 40, holidays }),
  ];
  assert.ok(rested.comparable.value < plain.comparable.value);
  assert.ok(rested.why.some(({ text }) => /days off .* make a date sooner/.test(text)));
});

test("a record of another question says so", async () => {
  const { trackRecord } = await answerTo(toCsv(finished(40)), { remaining: 500 });
  assert.equal(trackRecord.verdict, "too-few");
  assert.match(
    trackRecord.brief,
    /^Too little like this has finished to test it\. Forecasts that asked/,
  );
});

test("the burn charts run from the history to the finish", async () => {
  const answer = await answerTo(steady, { method: "bootstrap", totalScope: 300 });
  const up = chart(answer, "Burn-up");
  assert.deepEqual(layer(up, "Done").points[0], ["2025-01-05", 0]);
  assert.deepEqual(layer(up, "Done").points.at(-1), ["2025-06-20", 240]);
  assert.deepEqual(layer(up, "Likely range (8 in 10)").points.at(-1), ["2025-08-01", 300, 300]);
  assert.equal(chart(answer, "Burn-down"), undefined);
  const working = { charts: answer.working.flatMap(({ charts = [] }) => charts) };
  assert.deepEqual(layer(chart(working, "Burn-down"), "Even odds").points, [
    ["2025-06-20", 60],
    ["2025-08-01", 0],
  ]);
});

test("an export's pace is drawn by the week", async () => {
  const pace = chart(
    await answerTo(toCsv(finished(20)), { method: "bootstrap", remaining: 9 }),
    "Pace so far",
  );
  assert.equal(pace.y.label, "Items a week");
  assert.equal(layer(pace, "Each week").points.at(-1)[1], 5);
});

test("each what-if is spelled out", async () => {
  const answer = await answerTo(steady, {
    remaining: [50, 70],
    split: [1, 1.5],
    focus: 0.5,
    paceFactor: { factor: 0.8, from: "2025-07-01" },
    risks: [{ name: "Audit", chance: 0.3, low: 5, high: 15 }],
  });
  assert.equal(answer.scope, "50 to 70 points left");
  assert.deepEqual(answer.whatIfs, [
    "the pace is 20% lower from 1 Jul 2025",
    "this work gets 50% of the pace",
    "each story splits into 1 to 1.5",
    "Audit adds 5 to 15 to the work, with a chance of 30%",
  ]);
});

test("a bulk close is named", async () => {
  const cleanUp = open(80, monday).map((item) => ({
    ...item,
    status: "Done",
    resolved: "2025-05-14",
  }));
  const answer = await answerTo(toCsv([...finished(20), ...cleanUp]), { remaining: 40 });
  assert.match(why(answer, "keepBulkCloses"), /on 14 May 2025, and do not count in the pace/);
});

test("a predictor that is left out is named as the page names it", async () => {
  const { warnings } = await answerTo(steady, { method: "regression", remaining: 40 });
  const messages = warnings.map(({ message }) => message).join(" ");
  assert.match(messages, /leaves out “Bug share”: /);
  assert.doesNotMatch(messages, /bugShare|prevRate/);
});

test("a flag is a sentence with its value and its limit", async () => {
  const sheet = toCsv(range(6).map(() => ({ velocity: 20, scope_added: 5 })));
  const { why: reasons } = await answerTo(sheet, { method: "regression", remaining: 40 });
  assert.ok(reasons.some(({ text }) => /^Unplanned work .* 25% .* Over 15%/.test(text)));
});

test("the comparison stars small p-values, and judges each set's size", async () => {
  const options = { method: "regression", remaining: 200, lastSprints: 12 };
  const { working, result } = await answerTo(sample("synthetic-sprints.csv"), options);
  const { rows } = working.find(({ title }) => title === "The regression").tables[1];
  const pValues = Object.values(result.comparison).flatMap((fit) => Object.values(fit.pValues));
  const starred = rows.flat().filter((cell) => cell.text?.endsWith("*"));
  assert.equal(starred.length, pValues.filter((p) => p < 0.05).length);
  assert.deepEqual(
    rows
      .at(-1)
      .slice(1, 4)
      .map(({ text }) => text),
    ["3.0, fair", "4.0, fair", "2.4, overfitted"],
  );
});

test("titles stay out of an answer that may not show them", async () => {
  const data = sample("synthetic-jira-export.csv");
  const epic = (await ask("release", data)).scopes.find(({ field }) => field === "epic");
  const options = { filter: { epic: [epic.value] }, order: "items" };
  const text = async (showTitles) =>
    JSON.stringify({ ...(await answerTo(data, options, { showTitles })), result: null });
  assert.ok((await text(true)).includes(epic.title));
  assert.ok(!(await text(false)).includes(epic.title));
});

test("no file, method or what-if leaves a gap in the words or the charts", async () => {
  const files = [steady, "velocity\n20", sample("synthetic-jira-export.csv"), toCsv(finished(1))];
  const amounts = [{ remaining: 0 }, { remaining: 30 }, { remaining: 1e6 }, { totalScope: 2000 }];
  for (const data of files) {
    for (const method of ["auto", "regression", "bootstrap"]) {
      for (const amount of amounts) {
        for (const deadline of [undefined, "2027-03-01"]) {
          const options = { method, ...amount, deadline, runs: 100, trackRecord: false };
          const { result, ...answer } = await answerTo(data, options);
          const text = JSON.stringify(answer, (_, value) => (Number.isNaN(value) ? "NaN" : value));
          assert.doesNotMatch(text, /undefined|NaN|Infinity|100% likely/, JSON.stringify(options));
        }
      }
    }
  }
});

test("the metrics and the runs are saved as CSV, with a sprint's name kept as text", async () => {
  const options = { method: "bootstrap", remaining: 30, runs: 100, samples: true };
  const result = await ask("release", "sprint_id,velocity\n=1+1,20\nB,20\nC,20", options);
  const [header, first] = metricsCsv(result).split("\r\n");
  assert.match(header, /^id,start,end,velocity,scopeAdded,days,net,rate,/);
  assert.match(first, /^'=1\+1,,,20,0,1,20,20,/);
  const runs = runsCsv(result).trim().split("\r\n");
  assert.deepEqual([runs[0], runs[1], runs.length], ["run,sprints", "1,1.5", 101]);
});
