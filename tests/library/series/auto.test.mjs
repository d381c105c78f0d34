// What `auto` promises for defects and effort, and what holds for every method.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  assertSound,
  datedWeekTable,
  itemTable,
  monday,
  monthRows,
  monthTable,
  poisson,
  repeat,
  sum,
  weekRows,
  weekTable,
} from "../series-support.mjs";
import {
  addDays,
  ask,
  assertClose,
  sample,
  seededRandom,
  toCsv,
  warningCodes,
} from "../support.mjs";

const quick = { trackRecord: false };
const width = ({ percentiles }) => percentiles[95] - percentiles[5];
const shareOf = (outcomes) => outcomes.filter(Boolean).length / outcomes.length;

test("the odds hold on a steady inflow, for a week and for a total", async () => {
  const random = seededRandom(1);
  const [weekMet, totalMet] = [[], []];
  for (let run = 0; run < 300; run++) {
    const counts = repeat(46, () => poisson(random, 40));
    const table = weekTable(counts.slice(0, 40));
    const { weeks, total } = await ask("defects", table, { ...quick, horizon: 6 });
    weekMet.push(counts[40] <= weeks[0].count.percentiles[85]);
    totalMet.push(sum(counts.slice(40)) <= total.count.percentiles[85]);
  }
  assertClose(shareOf(weekMet), 0.85, { absolute: 0.06 });
  assertClose(shareOf(totalMet), 0.87, { absolute: 0.08 });
});

test("the odds hold on a steady team's hours", async () => {
  const random = seededRandom(2);
  const met = [];
  for (let run = 0; run < 300; run++) {
    const hours = repeat(19, () => 10 * poisson(random, 50));
    const { stages } = await ask("effort", monthTable(hours.slice(0, 18)), {
      ...quick,
      horizon: 1,
    });
    met.push(hours[18] <= stages[0].hours.percentiles[85]);
  }
  assertClose(shareOf(met), 0.87, { absolute: 0.07 });
});

test("a new level is followed within weeks, and one burst is not", async () => {
  const random = seededRandom(3);
  const before = repeat(40, () => poisson(random, 10));
  const next = async (weeks) =>
    (await ask("defects", weekTable([...before, ...weeks]), quick)).weeks[0].point;
  assert.ok((await next(repeat(8, () => 50))) > 40);
  assert.ok((await next([80, 10, 10])) < 16);
});

test("farther weeks are wider, and a total is narrower than its weeks together", async () => {
  const random = seededRandom(4);
  const table = weekTable(repeat(30, () => poisson(random, 20)));
  const { weeks, total } = await ask("defects", table, { horizon: 260 });
  assertSound([...weeks, total], "count");
  assert.ok(width(weeks[259].count) > 2 * width(weeks[0].count));
  assert.ok(width(total.count) < sum(weeks.map(({ count }) => width(count))));
});

test("a plan is followed where it has driven the defects, and not where it has not", async () => {
  const random = seededRandom(5);
  const planned = [...repeat(40, () => poisson(random, 3) ** 2), 40, 0];
  const forecast = (meanOf) => {
    const counts = planned.map((work, week) => (week < 40 ? poisson(random, meanOf(work)) : ""));
    return ask(
      "defects",
      weekTable(counts, (week) => ({ planned: planned[week] })),
      quick,
    );
  };
  const driven = await forecast((work) => 10 + 2 * work);
  assert.ok(driven.guides.plan > 0.9);
  assert.ok(driven.weeks[0].point > 3 * driven.weeks[1].point);
  assert.ok((await forecast(() => 30)).guides.plan < 0.05);
});

test("a reference that has matched so far brings its peak and its fall", async () => {
  const life = repeat(48, (week) => Math.round(2 + 60 * Math.sin((Math.PI * week) / 48) ** 2));
  const table = toCsv([
    ...weekRows(life, () => ({ project: "earlier" })),
    ...weekRows(life.slice(0, 16), () => ({ project: "ours" })),
  ]);
  const result = await ask("defects", table, { project: "ours", horizon: 32 });
  assert.ok(result.guides.reference > 0.9);
  assertClose(result.peakWeek, 25, { absolute: 3 });
  assert.ok(result.weeks.at(-1).point < result.weeks[0].point / 3);
});

test("effort tells a steady team from a project that ramps", async () => {
  const steadiness = async (hours) => (await ask("effort", monthTable(hours), quick)).steadiness;
  assert.ok((await steadiness(repeat(18, (month) => (month % 2 ? 400 : 600)))) > 0.9);
  assert.ok((await steadiness([20, 90, 250, 480, 700, 810, 790, 600, 380])) < 0.1);
});

test("hours in another unit give the same forecast in that unit", async () => {
  const hours = [40, 90, 85, 130, 60, 75];
  const levels = async (factor) => {
    const { total } = await ask("effort", monthTable(hours.map((one) => one * factor)), quick);
    return Object.values(total.hours.percentiles).map((level) => level / factor);
  };
  assertClose(await levels(60), await levels(1), { relative: 1e-6 });
});

test("the odds of passing a number agree with the percentiles", async () => {
  const table = monthTable([400, 520, 480, 610, 450, 560]);
  for (const method of ["auto", "gv"]) {
    const { percentiles } = (await ask("effort", table, { method })).stages[0].hours;
    for (const level of [15, 85]) {
      const { stages } = await ask("effort", table, { method, threshold: percentiles[level] });
      assertClose(stages[0].chanceAbove, 1 - level / 100, { absolute: 1e-5 });
    }
  }
  const { total } = await ask("effort", table);
  const above = await ask("effort", table, { threshold: total.hours.percentiles[85] });
  assertClose(above.total.chanceAbove, 0.15, { absolute: 0.002 });
});

test("a replay is the forecast that the shorter history gives", async () => {
  const random = seededRandom(6);
  const counts = repeat(30, () => poisson(random, 12));
  for (const method of ["auto", "regression", "ma3"]) {
    const { trackRecord } = await ask("defects", weekTable(counts), { method });
    const replay = trackRecord.replays.find(({ origin }) => origin === 20);
    const { weeks } = await ask("defects", weekTable(counts.slice(0, 20)), { method });
    assertClose(
      replay,
      { p85: weeks[0].count.percentiles[85], actual: counts[20] },
      { relative: 1e-5 },
    );
  }
});

test("neither the replays nor the seed change the sample's forecast", async () => {
  const data = sample("synthetic-jira-export.csv");
  for (const [kind, periods] of [
    ["defects", "weeks"],
    ["effort", "stages"],
  ]) {
    const full = await ask(kind, data);
    const bare = await ask(kind, data, { ...quick, seed: 9 });
    assert.deepEqual([bare[periods], bare.total], [full[periods], full.total]);
    assert.ok(full.trackRecord.n >= 8);
    assert.deepEqual([bare.trackRecord, bare.evaluation, bare.methods], [null, [], []]);
  }
});

const awkward = {
  zeros: repeat(24, () => 0),
  constant: repeat(24, () => 7),
  "one spike": repeat(24, (index) => (index === 22 ? 1e6 : 0)),
  alternating: repeat(24, (index) => 500 * (index % 2)),
  doubling: repeat(24, (index) => 2 ** index),
  "one value": [3],
};

for (const [name, values] of Object.entries(awkward)) {
  test(`every method gives sound figures for ${name}`, async () => {
    const earlier = awkward.alternating.map((value, index) => (index < 16 ? 0 : value));
    const tableOf = (rowsOf) => toCsv([...rowsOf(earlier, "earlier"), ...rowsOf(values, "ours")]);
    for (const [kind, published, periods, field, table] of [
      [
        "defects",
        "mean",
        "weeks",
        "count",
        tableOf((all, project) => weekRows(all, () => ({ project }))),
      ],
      ["effort", "gv", "stages", "hours", tableOf((all, project) => monthRows(all, { project }))],
    ]) {
      const { methods } = await ask(kind, table, { project: "ours", method: published });
      assert.ok(methods.length >= 7);
      for (const { method } of methods) {
        const result = await ask(kind, table, { ...quick, project: "ours", method, horizon: 12 });
        assertSound(result[periods], field);
      }
    }
  });
}

/** `perDay()` bugs, each of two hours, on every weekday from Monday 6 January 2025. */
function steadyExport(days, perDay) {
  const weekdays = repeat(days, (day) => day).filter((day) => day % 7 < 5);
  return itemTable(
    weekdays.flatMap((day) =>
      repeat(perDay(), () => {
        const date = addDays(monday, day);
        return { type: "Bug", created: date, resolved: date, actual_hours: 2 };
      }),
    ),
  );
}

for (const [kind, periods, perDay] of [
  ["defects", "periods", 10],
  ["effort", "stages", 20],
]) {
  test(`${kind}: weeks, months and quarters are each their weekdays at one level`, async () => {
    // It ends on Wednesday 19 November 2025.
    const data = steadyExport(318, () => 10);
    const weekdays = {
      week: { soFar: 3, inAll: [5, 5] },
      month: { soFar: 13, inAll: [20, 23] },
      quarter: { soFar: 36, inAll: [66, 64] },
    };
    for (const [period, { soFar, inAll }] of Object.entries(weekdays)) {
      const result = await ask(kind, data, { ...quick, period, horizon: 2 });
      const toCome = perDay * (sum(inAll) - soFar);
      assertClose(result, { period, soFar: perDay * soFar });
      assertClose(
        [...result[periods].map(({ point }) => point), result.toCome.point],
        [...inAll.map((days) => perDay * days), toCome],
        { relative: 0.025 },
      );
    }
  });

  test(`${kind}: looking farther ahead changes no nearer period`, async () => {
    const data = sample("synthetic-jira-export.csv");
    const [near, far] = await Promise.all(
      [2, 9].map((horizon) => ask(kind, data, { ...quick, period: "month", horizon })),
    );
    assert.deepEqual(far[periods].slice(0, 2), near[periods]);
  });
}

test("a month's odds hold, and its track record is of months", async () => {
  const random = seededRandom(7);
  const data = steadyExport(1600, () => poisson(random, 1));
  const { trackRecord, periods, weeks } = await ask("defects", data, { period: "month" });
  assert.equal(trackRecord.question.name, "defects-in-month");
  assertClose(trackRecord.met[85], 0.88, { absolute: 0.1 });
  assert.ok(addDays(weeks.at(-1).week, 7) > `${periods.at(-1).period}-28`);

  const threshold = periods[1].count.percentiles[50];
  const asked = await ask("defects", data, { ...quick, period: "month", threshold });
  assertClose(asked.periods[1].chanceAbove, 0.46, { absolute: 0.05 });
});

test("a quarter under way holds the table's months so far", async () => {
  const table = monthTable(repeat(7, () => 100));
  for (const method of ["auto", "last"]) {
    const { soFar, stages, asOf } = await ask("effort", table, { period: "quarter", method });
    assert.deepEqual([soFar, asOf], [100, "2024-07-31"]);
    assertClose(stages[0].point, 300, { relative: 0.03 });
  }
});

test("numbered weeks stay weeks, and quarters stop at five years", async () => {
  const counts = repeat(30, () => 4);
  const numbered = await ask("defects", weekTable(counts), { period: "month" });
  assert.deepEqual([numbered.period, warningCodes(numbered)], [null, ["option-ignored"]]);
  const far = await ask("defects", datedWeekTable(counts), { period: "quarter", horizon: 260 });
  assert.deepEqual([far.periods.length, warningCodes(far)], [20, ["horizon-cut"]]);
});
