import assert from "node:assert/strict";
import { test } from "node:test";
import { epicPanel } from "../epic-panel.mjs";
import { ask, sample, seededRandom, warningCodes } from "../support.mjs";
import {
  askEpics,
  assertRising,
  assertWorkingDays,
  dayAt,
  epic,
  finishedEpics,
  openEpic,
  story,
} from "./support.mjs";

const current = epic("NOW", { start: 500, planned: 40 });

/** An epic with no due date, whose first `done` stories were finished every other day. */
function undated(id, { stories, done }) {
  const children = Array.from({ length: stories }, (_, i) =>
    story(`${id}-${i}`, id, { created: 0, done: i < done ? 2 * (i + 1) : undefined }),
  );
  return [epic(id, { start: 0 }), ...children];
}

test("five finished epics give odds that follow them, marked as rough", async () => {
  const late = await askEpics([...finishedEpics(5, (i) => 10 + 5 * i), current], 510);
  const early = await askEpics([...finishedEpics(5, (i) => -i), current], 510);
  assert.ok(late.open[0].onTime < 0.25 && early.open[0].onTime > 0.75);
  assert.ok(late.open[0].finishDate.percentiles[50] > dayAt(550));
  assert.ok(early.open[0].finishDate.percentiles[50] < current.due, "even odds are no due date");
  assert.ok(early.open[0].bre.percentiles[95] > 0, "five on time do not promise a sixth");
  assert.equal(late.open[0].drivers[0].name, "past_overruns");
  assert.deepEqual(warningCodes(late), ["short-history"]);
  assert.deepEqual(late.finished, { epics: 5, late: 5, medianDaysLate: 20 });
  assert.equal(late.summary.probablyLate, 1);
});

test("no finished epic gives a wide range, and no epic at all an empty list", async () => {
  const { open } = await askEpics([current], 510);
  assertRising(open[0].bre);
  assert.ok(open[0].onTime > 0.2 && open[0].onTime < 0.6);
  const none = await askEpics([story("S", "GONE-1", { created: 0, done: 5 })], 10);
  assert.deepEqual(none.open, []);
  assert.ok(["no-epics", "missing-epics"].every((code) => warningCodes(none).includes(code)));
});

test("overdue open epics count as at least that late", async () => {
  const onTime = finishedEpics(6, () => 0);
  const stuck = [1, 2, 3, 4, 5, 6].map((i) => epic(`STUCK${i}`, { start: 300 + i, planned: 40 }));
  const without = openEpic(await askEpics([...onTime, current], 510), "NOW");
  const withStuck = openEpic(await askEpics([...onTime, ...stuck, current], 510), "NOW");
  assert.ok(withStuck.onTime < without.onTime - 0.3);
  assert.ok(withStuck.finishDate.percentiles[85] > dayAt(540 + 160));
});

for (const method of ["auto", "bayes"]) {
  test(`${method} never gives an overdue epic a past date`, async () => {
    const rows = [...finishedEpics(12, (i) => 3 * (i % 4)), current];
    for (const today of [541, 560, 5000]) {
      const [overdue] = (await askEpics(rows, today, { method })).open;
      assert.deepEqual([overdue.status, overdue.onTime, overdue.milestone], ["overdue", 0, 10]);
      assert.ok(overdue.finishDate.percentiles[5] > dayAt(today));
    }
  });

  test(`${method} does not depend on the order of the rows`, async () => {
    const [header, ...rows] = String(sample("synthetic-jira-export.csv")).trim().split(/\r?\n/);
    const answers = [];
    for (const order of [rows, rows.toReversed()]) {
      const data = [header, ...order].join("\n");
      answers.push((await ask("epics", data, { method, trackRecord: false })).open);
    }
    assert.deepEqual(answers[0], answers[1]);
  });

  test(`${method} lists each epic that it leaves out, with the reason`, async () => {
    const rows = [
      ...finishedEpics(12, (i) => (i === 3 ? 300 : i % 3)),
      epic("BACKWARD", { start: 100, planned: -5 }),
      epic("BEFORE", { start: 100, planned: 10, late: -30 }),
      epic("UNDATED", { start: 100, late: 20 }),
      { ...epic("DROPPED", { start: 100, planned: 10, late: 2 }), status: "Cancelled" },
    ].map((row) => ({ status: row.resolved ? "Done" : "Open", ...row }));
    const { skipped } = await askEpics(rows, 510, { method, trimOutliers: true });
    assert.deepEqual(Object.fromEntries(skipped.map(({ id, reason }) => [id, reason])), {
      BACKWARD: "bad-dates",
      BEFORE: "bad-dates",
      UNDATED: "no-due-date",
      DROPPED: "dropped",
      F3: "outlier",
    });
  });

  test(`${method} gives the same forecast with and without its track record`, async () => {
    const data = sample("synthetic-jira-export.csv");
    const plain = await ask("epics", data, { method, trackRecord: false });
    const full = await ask("epics", data, { method });
    assert.deepEqual(full.open, plain.open);
    assert.deepEqual([plain.trackRecord, plain.validation], [null, null]);
    assert.equal(full.trackRecord.question.name, method === "auto" ? "epic-finish" : "days-late");
    assert.equal(full.coefficients !== null, method === "bayes");
  });

  test(`${method} follows one epic through its milestones`, async () => {
    const rows = [...finishedEpics(12, (i) => 3 * (i % 4)), current];
    const [one] = (await askEpics(rows, 512, { method, epic: "NOW" })).open;
    assert.deepEqual(
      one.history.map((at) => at.date),
      [504, 508, 512].map(dayAt),
    );
    assert.deepEqual(one.history.at(-1).bre, one.bre);
    await assert.rejects(askEpics(rows, 512, { method, epic: "NONE" }), { code: "bad-option" });
    const finished = await askEpics(rows, 512, { method, epic: "F1" });
    assert.ok(warningCodes(finished).includes("epic-not-open"));
  });
}

test("past overruns give only working days", async () => {
  const rows = [...finishedEpics(12, (i) => 5 * i - 15), current];
  assertWorkingDays((await askEpics(rows, 510)).open[0].finishDate);
});

test("nothing after asOf is seen", async () => {
  const rows = finishedEpics(40, (i) => (i * 7) % 23);
  const known = rows
    .filter((row) => row.created <= dayAt(300))
    .map((row) => (row.resolved > dayAt(300) ? { ...row, resolved: "" } : row));
  const whole = await askEpics(rows, 300, { trackRecord: true });
  const cut = await askEpics(known, 300, { trackRecord: true });
  assert.ok(whole.open.length > 0);
  assert.deepEqual([whole.open, whole.trackRecord], [cut.open, cut.trackRecord]);
});

test("an epic whose children are all done reads as done, not closed", async () => {
  const [first, ...children] = undated("A", { stories: 6, done: 6 });
  const result = await askEpics([{ ...first, due: dayAt(20) }, ...children], 30);
  assert.equal(result.open[0].status, "done-not-closed");
  assert.equal(result.summary.rated, 0);
});

test("with little history, an epic far behind its plan is less likely to be on time", async () => {
  const chanceWith = async (stories) => {
    const [first, ...children] = undated("A", { stories, done: 10 });
    return (await askEpics([{ ...first, due: dayAt(50) }, ...children], 21)).open[0].onTime;
  };
  assert.ok((await chanceWith(12)) > (await chanceWith(80)) + 0.4);
});

test("an epic with no due date and no children is dated by other epics, if there are any", async () => {
  const bare = epic("BARE", { start: 500 });
  const [dated] = (await askEpics([...finishedEpics(8, (i) => i), bare], 510)).open;
  assert.equal(dated.basis, "past-durations");
  assert.ok(
    dated.finishDate.percentiles[50] >= dayAt(540) &&
      dated.finishDate.percentiles[50] <= dayAt(547),
  );
  const [alone] = (await askEpics([bare], 510)).open;
  assert.deepEqual([alone.basis, alone.finishDate], ["none", null]);
});

test("the odds for a typed date rise with it, and on the due date are those of being on time", async () => {
  const rows = [...finishedEpics(15, (i) => 4 * i - 20), current];
  const chances = [];
  for (const day of [505, 530, 540, 560, 900]) {
    const [one] = (await askEpics(rows, 510, { deadline: dayAt(day) })).open;
    chances.push(one.probability);
    if (day === 540) assert.equal(one.probability, one.onTime);
  }
  assert.deepEqual(chances, [...new Set(chances)].sort());
  assert.ok(chances[0] === 0 && chances[4] > 0.95);
});

test("a filter on one epic shows only that one, and still learns from all", async () => {
  const rows = [...finishedEpics(8, (i) => i), current, epic("OTHER", { start: 490, planned: 60 })];
  const all = await askEpics(rows, 510);
  const one = await askEpics(rows, 510, { filter: { epic: ["NOW"] } });
  assert.deepEqual(one.open, [openEpic(all, "NOW")]);
});

test("85% means 85% for a team whose overruns are random, and the model is left out", async () => {
  const random = seededRandom(1);
  const rows = finishedEpics(130, () => Math.floor(-25 * Math.log(1 - random())) - 5);
  const { trackRecord, method } = await askEpics(rows, 2000, { trackRecord: true });
  assert.ok(Math.abs(trackRecord.met[85] - 0.85) < 0.07, `met ${trackRecord.met[85]}`);
  assert.equal(method, "auto");
});

test("the model is used where the predictors tell which epics will be late", async () => {
  const result = await ask("epics", epicPanel({ epics: 1000, open: 9 }), { trackRecord: false });
  assert.equal(result.method, "bayes");
  assert.ok(result.open.every((one) => one.basis === "model"));
});

test("bad options are refused by name", async () => {
  for (const options of [
    { draws: 1e9 },
    { mode: "static" },
    { sprintDays: 0 },
    { pattern: true },
  ]) {
    const [name] = Object.keys(options);
    await assert.rejects(askEpics([current], 510, options), {
      code: "bad-option",
      message: new RegExp(name),
    });
  }
});
