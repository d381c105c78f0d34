// The expected values come from a separate program, written with NumPy and SciPy.
import assert from "node:assert/strict";
import { test } from "node:test";
import { golden, itemTable, repeat, weekTable } from "../series-support.mjs";
import { ask, assertClose, oracle, toCsv } from "../support.mjs";

const expected = oracle("defect_inflow");

function rowsOf(name, { designReady, ...columns }) {
  const weeks = Math.max(...Object.values(columns).map((values) => values.length));
  return repeat(weeks, (index) => ({
    project: name,
    week: index + 1,
    ...Object.fromEntries(Object.entries(columns).map(([key, values]) => [key, values[index]])),
    milestone: index + 1 === designReady ? "design-ready" : "",
  }));
}

function askBoth(options, own = expected.own) {
  const table = toCsv([...rowsOf("ours", own), ...rowsOf("earlier", expected.reference)]);
  return ask("defects", table, { project: "ours", ...options });
}

/** Each week with its model, in the shape of the golden values. */
const weeksOf = ({ weeks, models }) =>
  weeks.map(({ point, count }, index) => ({ ...models[index], point, ...count }));

for (const [method, weeks] of Object.entries(expected.weeks)) {
  test(`${method} gives the golden three weeks`, async () => {
    const result = await askBoth({ method, horizon: 3, trackRecord: false });
    assert.equal(result.method, method);
    assertClose(weeksOf(result), weeks, golden);
  });
}

test("every method gets the golden evaluation", async () => {
  const { evaluation } = await askBoth({ method: "mean" });
  for (const [method, leads] of Object.entries(expected.evaluation)) {
    const rows = evaluation.filter((row) => row.method === method);
    assertClose(rows, leads, golden, method);
  }
});

test("the regression runs on counts alone, and on a reference's weeks", async () => {
  const alone = await ask("defects", weekTable(expected.own.defects), { method: "regression" });
  assertClose(weeksOf(alone), expected.regressionOnCountsOnly, golden);
  const taught = await askBoth({ method: "regression", trainOn: "reference" });
  assertClose(weeksOf(taught), expected.regressionOnReference, golden);
});

async function assertLongTerm({ options, blockMmre, ...profile }, own) {
  const method = options.method ?? "profile";
  const result = await askBoth({ ...options, method, horizon: 3 }, own);
  assertClose(result.profile, profile, golden);
  const row = result.evaluation.find((one) => one.method === method);
  assertClose(row.blockMmre, blockMmre, golden);
}

for (const longTerm of expected.longTerm) {
  test(`the long term is golden with ${JSON.stringify(longTerm.options)}`, () =>
    assertLongTerm(longTerm));
}

test("a piece that is not reached yet continues the one before", () =>
  assertLongTerm(expected.longTermFromFirst12Counts, {
    defects: expected.own.defects.slice(0, 12),
  }));

test("the profile is golden sixteen weeks out", async () => {
  const result = await askBoth({ method: "profile", horizon: 16, trackRecord: false });
  assertClose(weeksOf(result), expected.profileWeeks1To16, golden);
});

test("zeros, a constant and a straight line are golden", async () => {
  for (const { defects, ...byMethod } of expected.edges) {
    for (const [method, week] of Object.entries(byMethod)) {
      const result = await ask("defects", weekTable(defects), { method });
      assertClose(weeksOf(result)[0], week, golden);
    }
  }
});

test("an export's bugs are counted by created week, up to asOf", async () => {
  const { items, asOf, defects, soFar, firstForecastWeek } = expected.fromItems;
  const result = await ask("defects", itemTable(items), { asOf, method: "mean" });
  assert.deepEqual(
    result.pastPeriods.map((week) => week.defects),
    defects,
  );
  assert.equal(result.soFar, soFar);
  assert.equal(result.weeks[0].week, firstForecastWeek);
});
