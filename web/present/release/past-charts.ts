/** Charts of the history alone. */
import type { Axis, Chart, Point, Value } from "../charts/chart.ts";
import { toNumber } from "../charts/scale.ts";
import { capitalise, formatNumber } from "../format.ts";
import {
  type Context,
  formatRate,
  hasLengths,
  isDated,
  type PaperResult,
  periodOf,
  sentences,
} from "./words.ts";

/** Two years of weeks: any more, and the recent pace cannot be made out. */
export const mostPeriodsDrawn = 104;

/** Where each recent period stands on a chart of the past, with its index in the metrics. */
function pastPlaces(result: PaperResult): { x: Axis; places: { at: Value; index: number }[] } {
  const dated = isDated(result);
  const places = result.history.map(({ end }, index) => ({
    at: (dated && end) || index + 1,
    index,
  }));
  return {
    x: dated ? { type: "date" } : { type: "whole", label: capitalise(periodOf(result)) },
    // Sprints that overlap may not end in the order that they start.
    places: places.slice(-mostPeriodsDrawn).sort((a, b) => toNumber(a.at) - toNumber(b.at)),
  };
}

/** The engine's rates are for a working day. An export's read better by the week, like its pace. */
function rateScale(result: PaperResult, { options }: Context): { per: string; days: number } {
  if (result.basis.source !== "sprints") {
    return { per: "week", days: options.workdays?.length ?? 5 };
  }
  return { per: hasLengths(result) ? "working day" : "sprint", days: 1 };
}

export function paceChart(result: PaperResult, context: Context): Chart | undefined {
  const { metrics, history, totals, unit } = result;
  if (history.length < 2) {
    return undefined;
  }
  const { x, places } = pastPlaces(result);
  const { per, days } = rateScale(result, context);
  const valueAt = (values: number[], index: number) => days * (values.at(index) ?? 0);
  const pointsOf = (values: number[]) =>
    places.map(({ at, index }): Point => [at, valueAt(values, index)]);
  const band = places.map(({ at, index }): [Value, number, number] => {
    const [mean, sd] = [valueAt(metrics.rollingMean, index), valueAt(metrics.rollingSd, index)];
    return [at, Math.max(0, mean - sd), mean + sd];
  });
  const latest = formatRate(valueAt(metrics.rollingMean, -1), result);
  const notes = sentences(
    totals.net < totals.velocity && "Work that was added during a sprint is not counted here.",
    result.bulkCloses?.kept === false && "Bulk closes show here, but the forecast leaves them out.",
  );
  return {
    type: "layers",
    title: "Pace so far",
    description: `The pace of each ${periodOf(result)}. Its rolling mean is now ${latest} a ${per}.`,
    note: notes || undefined,
    x,
    y: { type: "number", label: `${capitalise(unit)} a ${per}` },
    layers: [
      { mark: "band", name: "±1 standard deviation", points: band },
      {
        mark: "line",
        name: `Mean of the last ${context.options.window ?? 6}`,
        colour: "accent",
        points: pointsOf(metrics.rollingMean),
      },
      {
        mark: "dots",
        name: `Each ${periodOf(result)}`,
        colour: "ink",
        points: pointsOf(metrics.rate),
      },
    ],
  };
}

export function workloadChart(result: PaperResult): Chart | undefined {
  const { workload, burnout } = result.metrics;
  if (!workload || !burnout) {
    return undefined;
  }
  const { x, places } = pastPlaces(result);
  const pointsOf = (values: (number | null)[]) =>
    places.map(({ at, index }): Point => [at, values[index] ?? null]);
  const inDays = result.unit === "person-days";
  return {
    type: "layers",
    title: "Workload and burnout",
    description: `Work done a person a day, and its rolling mean, which is now ${formatNumber(burnout.at(-1))}.`,
    note: inDays ? undefined : "The line at 1 is full capacity only where work is in person-days.",
    x,
    y: { type: "number", label: `${capitalise(result.unit)} a person a day` },
    layers: [
      { mark: "rule", axis: "y", at: 1, label: inDays ? "Full capacity" : "1" },
      { mark: "line", name: "Workload", colour: "ink", thin: true, points: pointsOf(workload) },
      { mark: "line", name: "Burnout", colour: "orange", points: pointsOf(burnout) },
    ],
  };
}
