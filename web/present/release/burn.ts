/** The paper's burn-up and burn-down. It gives only a finish, so straight lines run to its percentiles. */
import type { Level } from "../../../bindings/types/index.ts";
import type { Chart, Layer, Point, Value } from "../charts/chart.ts";
import { toNumber } from "../charts/scale.ts";
import { addDays, capitalise, daysBetween, formatCount } from "../format.ts";
import { mostPeriodsDrawn } from "./past-charts.ts";
import {
  type Context,
  formatFinish,
  given,
  isDated,
  type PaperResult,
  periodsOf,
} from "./words.ts";

const periodsBeside = 13;

/** The work done since now, which is negative in the past. A whole release gets all of its past. */
function pastOf(result: PaperResult): [at: Value, done: number][] {
  const { history, basis, metrics } = result;
  const first = Math.max(
    0,
    history.length - (basis.work === "total-scope" ? mostPeriodsDrawn : periodsBeside),
  );
  const dated = isDated(result);
  const periods = history.map(({ end, velocity }, index) => ({
    at: (dated && end) || index + 1 - history.length,
    amount: basis.growth === null ? velocity : (metrics.net[index] ?? 0),
  }));

  const past: [Value, number][] = [];
  let done = 0;
  // Sprints that overlap may not end in the order that they start.
  for (const { at, amount } of periods
    .slice(first)
    .sort((a, b) => toNumber(b.at) - toNumber(a.at))) {
    past.unshift([at, done]);
    done -= amount;
  }
  const start = history[first]?.start;
  return [[dated && start ? addDays(start, -1) : first - history.length, done], ...past];
}

export function burnCharts(
  result: PaperResult,
  { options }: Context,
): { up: Chart; down: Chart } | undefined {
  const { remaining, finishDate, sprints, from, unit } = result;
  const at = (level: Level) => (finishDate ?? sprints)?.percentiles[level] ?? null;
  const [early, middle, late] = [at(10), at(50), at(90)];
  if (!remaining || early === null || middle === null || late === null) return undefined;

  const now = finishDate && from ? addDays(from, -1) : 0;
  const elapsed = (value: Value) =>
    typeof value === "string" ? daysBetween(String(now), value) : value;
  const wedge: [Value, number, number][] = [
    [now, 0, 0],
    [early, (remaining * elapsed(early)) / elapsed(late), remaining],
    [late, remaining, remaining],
  ];
  const past = Boolean(finishDate) === isDated(result) ? pastOf(result) : [];
  const finishes = `Even odds: ${formatFinish(result, 50, result)}. 85%: ${formatFinish(result, 85, result)}.`;

  function chart(title: string, name: string, height: (done: number) => number): Chart {
    const line = (points: [Value, number][]) =>
      points.map(([at, done]): Point => [at, height(done)]);
    const band = wedge.map(([at, ...ends]): [Value, number, number] => [
      at,
      Math.min(...ends.map(height)),
      Math.max(...ends.map(height)),
    ]);
    const ahead = line([
      [now, 0],
      [middle ?? now, remaining ?? 0],
    ]);
    return {
      type: "layers",
      title,
      description: `The work so far, and the way ahead for the ${formatCount(remaining ?? 0, unit)} left. ${finishes}`,
      x: finishDate
        ? { type: "date" }
        : { type: "number", label: `${capitalise(periodsOf(result))} from now` },
      y: { type: "number", label: `${capitalise(unit)} ${name.toLowerCase()}` },
      layers: given<Layer>([
        { mark: "band", name: "Likely range (8 in 10)", points: band },
        { mark: "line", name: "Even odds", colour: "accent", dashed: true, points: ahead },
        past.length > 1 && { mark: "line", name, colour: "ink", points: line(past) },
        { mark: "rule", axis: "y", at: height(remaining ?? 0), label: "All done" },
        options.deadline && { mark: "rule", axis: "x", at: options.deadline, label: "Target" },
      ]),
    };
  }
  const doneSoFar = options.totalScope ? options.totalScope - remaining : -(past[0]?.[1] ?? 0);
  return {
    up: chart("Burn-up", "Done", (done) => doneSoFar + done),
    down: chart("Burn-down", "Left", (done) => remaining - done),
  };
}
