import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { deliveries, endOfWeek, fortnights, levelsOf, release } from "./release-histories.mjs";
import { assertClose, warningCodes } from "./support.mjs";

const VELOCITIES = [30, 34, 27, 31, 36, 29, 33, 25, 32, 35, 28, 30];
const sheet = fortnights(VELOCITIES);
const changed = (index, fields) => sheet.with(index, { ...sheet[index], ...fields });

for (const method of ["auto", "regression", "bootstrap"]) {
  describe(`bad and odd input to ${method}`, () => {
    const forecastOf = (rows, options) => release(rows, { method, remaining: 100, ...options });

    const errors = [
      ["no velocity column", "sprint_id,team_size\nS1,5", {}, "missing-column"],
      ["no usable sprint", "sprint_id,velocity\nS1,", {}, "no-history"],
      ["no sprint ended by asOf", sheet, { asOf: "2025-01-10" }, "no-history"],
      ["nothing ever done", fortnights([0, 0, 0]), {}, "no-progress"],
    ];
    for (const [what, rows, options, code] of errors) {
      test(`${what} is ${code}`, () => assert.rejects(forecastOf(rows, options), { code }));
    }

    test("a bad option is named", async () => {
      const badOptions = [
        { totalScope: 500 },
        { remaining: undefined },
        { remaining: -1 },
        { remaining: Number.NaN },
        { remaining: [9, 3] },
        { mode: "fast" },
        { predictors: ["weather"] },
        { runs: 99 },
        { runs: 1_000_001 },
        { window: 0 },
        { lastSprints: 0 },
        { deadline: "2025-02-30" },
        { risks: [{ chance: 2, low: 1, high: 2 }] },
      ];
      for (const options of badOptions) {
        const message = new RegExp(Object.keys(options)[0]);
        await assert.rejects(forecastOf(sheet, options), { code: "bad-option", message });
      }
    });

    const warnings = [
      ["rows-skipped", changed(3, { velocity: "many" }), {}],
      ["cell-ignored", changed(3, { team_size: -2 }), {}],
      ["undated", changed(3, { end_date: "" }), {}],
      ["overlapping-sprints", changed(3, { end_date: sheet[4].end_date }), {}],
      ["scope-exceeds-velocity", changed(3, { scope_added: 50 }), { scopeGrowth: true }],
      ["low-data", sheet.slice(0, 2), {}],
      ["short-history", sheet.slice(0, 11), {}],
      ["beyond-horizon", sheet, { remaining: 1e6 }],
      ["stale-history", sheet, { asOf: "2025-12-31" }],
      ["already-done", sheet, { remaining: 0 }],
      ["deadline-passed", sheet, { deadline: "2025-01-31" }],
    ];
    for (const [code, rows, options] of warnings) {
      test(`warns ${code}, and not of a clean sheet`, async () => {
        assert.ok(warningCodes(await forecastOf(rows, options)).includes(code));
        assert.ok(!warningCodes(await forecastOf(sheet)).includes(code));
      });
    }

    test("finished work ends on the data's date", async () => {
      const result = await forecastOf(sheet, { remaining: undefined, totalScope: 10 });
      assert.deepEqual(new Set(levelsOf(result.finishDate)), new Set([endOfWeek(24)]));
      assert.deepEqual(new Set(levelsOf(result.sprints)), new Set([0]));
    });

    test("totalScope counts every sprint, and lastSprints only narrows the learning", async () => {
      const options = { remaining: undefined, totalScope: 500, lastSprints: 4 };
      const result = await forecastOf(sheet, options);
      assert.equal(result.remaining, 130);
      assert.deepEqual(
        result.history.map(({ velocity }) => velocity),
        VELOCITIES.slice(-4),
      );
    });
  });
}

describe("the published methods", () => {
  test("equal sprints give one date, and no scores", async () => {
    const rows = fortnights([20, 20, 20, 20]);
    const result = await release(rows, {
      method: "regression",
      remaining: 50,
      deadline: endOfWeek(10),
    });
    assert.ok(warningCodes(result).includes("no-variation"));
    assertClose(result.model, { sigma: 0, aic: null, pValues: { intercept: null } });
    assertClose(levelsOf(result.sprints), Array(19).fill(2.5));
    assert.equal(result.finishDate.percentiles[85], "2025-04-04");
    assertClose(result.amountBy.percentiles[15], 20);
  });

  test("a day that two sprints share counts in the later one", async () => {
    const rows = sheet.map((row, i) => ({
      ...row,
      end_date: sheet[i + 1]?.start_date ?? row.end_date,
    }));
    const result = await release(rows, { method: "regression", remaining: 50 });
    assert.deepEqual(result.metrics.days, Array(12).fill(10));
    assert.ok(!warningCodes(result).includes("overlapping-sprints"));
  });

  test("too many predictors are called overfitted", async () => {
    const rows = fortnights(VELOCITIES.slice(0, 5));
    const options = { method: "regression", remaining: 50, predictors: ["prevRate", "bugShare"] };
    const result = await release(rows, options);
    assert.deepEqual(result.model.dropped, { bugShare: "missing" });
    assert.deepEqual(warningCodes(result), ["short-history", "predictor-dropped", "overfit"]);
  });

  test("flags are the metrics over their limits, and workload needs person-days", async () => {
    const rows = fortnights(VELOCITIES, () => ({ percent_bug: 0.2, team_size: 2, scope_added: 1 }));
    const flagsIn = async (unit) =>
      (await release(rows, { method: "bootstrap", remaining: 50, unit })).flagDetails.map(
        ({ metric }) => metric,
      );
    assert.deepEqual(await flagsIn("points"), ["bugShare"]);
    assert.deepEqual(await flagsIn("person-days"), ["bugShare", "workload", "burnout"]);
  });

  test("samples and sensitivity agree with the answer", async () => {
    const options = { method: "regression", remaining: 100, samples: true, sensitivity: true };
    const { samples, sensitivity, workingDays } = await release(sheet, options);
    const sorted = samples.workingDays.toSorted((a, b) => a - b);
    assert.equal(sorted[4499], workingDays.percentiles[90]);
    assert.equal(samples.finishDate.length, 5000);
    const usual = sensitivity.find(({ window, runs }) => window === 6 && runs === 5000);
    assert.equal(usual.p50, workingDays.percentiles[50]);
    assert.equal(sensitivity.length, 9);
  });

  test("items become whole weeks that end on asOf", async () => {
    const rows = deliveries({ weeks: 8, weekly: 5 });
    const result = await release(rows, { method: "bootstrap", remaining: 9, asOf: endOfWeek(9) });
    assertClose(result.history.at(-1), { end: endOfWeek(9), velocity: 0 });
    assert.equal(result.history.length, 9);
    assert.equal(result.totals.velocity, rows.length);
  });

  test("a what-if that only auto has is not dropped in silence", async () => {
    const result = await release(sheet, { method: "bootstrap", remaining: 50, split: 2 });
    assert.ok(warningCodes(result).includes("option-ignored"));
  });
});
