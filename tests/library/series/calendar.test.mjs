// Days off and a later start, in the forecasts of hours and defects.
import assert from "node:assert/strict";
import { test } from "node:test";
import { monday, repeat } from "../series-support.mjs";
import { addDays, ask, assertClose, toCsv } from "../support.mjs";

/** Two bugs of four hours on each weekday of twenty weeks, but for the quiet weeks. */
const steadyBut = (...quiet) =>
  toCsv(
    repeat(140, (day) => day)
      .filter((day) => day % 7 < 5 && !quiet.includes(Math.floor(day / 7)))
      .flatMap((day) => [day, day])
      .map((day) => addDays(monday, day))
      .map((date) => ({ type: "Bug", created: date, resolved: date, hours: 4 })),
  );
const mondayOf = (week) => addDays(monday, 7 * week);
const answer = (kind, data, options) =>
  ask(kind, data, {
    asOf: addDays(monday, 139),
    period: "week",
    horizon: 2,
    trackRecord: false,
    ...options,
  });
const pointsOf = ({ stages, periods }) => (stages ?? periods).map(({ point }) => point);

for (const [kind, usual] of Object.entries({ effort: 40, defects: 10 })) {
  test(`three days off leave two fifths of a week's ${kind}`, async () => {
    const holidays = [[mondayOf(21), addDays(mondayOf(21), 2)]];
    const result = await answer(kind, steadyBut(), { holidays });
    assertClose(pointsOf(result), [usual, 0.4 * usual], { absolute: 0.1 * usual });
  });

  test(`a past break does not lower the ${kind} ahead`, async () => {
    const holidays = [[mondayOf(18), addDays(mondayOf(19), 4)]];
    const [known, unknown] = await Promise.all(
      [{ holidays }, {}].map((options) => answer(kind, steadyBut(18, 19), options)),
    );
    assertClose(pointsOf(known)[0], usual, { absolute: 0.1 * usual });
    assert.ok(pointsOf(unknown)[0] < 0.7 * usual);
  });

  test(`a later start moves the weeks of ${kind}, and not their amounts`, async () => {
    const later = await answer(kind, steadyBut(), { from: addDays(mondayOf(300), 2) });
    const [first] = later.stages ?? later.periods;
    assert.equal(first.stage ?? first.period, mondayOf(300));
    assert.deepEqual(pointsOf(later), pointsOf(await answer(kind, steadyBut())));
  });
}
