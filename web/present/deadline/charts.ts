import type { DeadlineFromHours, DeadlineTotal } from "../../../bindings/types/index.ts";
import type { Chart, Layer, Spread } from "../charts/chart.ts";
import { capitalise, formatCount, formatNumber } from "../format.ts";
import {
  type Clock,
  clockOf,
  describeMix,
  formatCapacity,
  formatOdds,
  nameOfTotal,
  sizeTitle,
} from "./words.ts";

function inUnit(hours: number | null, clock: Clock): number | null {
  return hours === null ? null : clock.count(hours);
}

function spreadOf({ hours, curve }: DeadlineTotal, clock: Clock): Spread {
  const levels = Object.entries(hours.percentiles);
  return {
    percentiles: Object.fromEntries(levels.map(([level, at]) => [level, inUnit(at, clock)])),
    curve: curve && { ...curve, start: clock.count(curve.start), step: clock.count(curve.step) },
  };
}

function deadlineRule(result: DeadlineFromHours, clock: Clock) {
  const { capacity } = result;
  return capacity === null
    ? undefined
    : { at: clock.count(capacity), label: formatCapacity(capacity, result) };
}

/** The time that some of the stories take, shaded under the deadline. */
export function totalChart(total: DeadlineTotal, result: DeadlineFromHours): Chart {
  const clock = clockOf(result);
  const { 50: middle, 85: safe } = total.hours.percentiles;
  const rule = deadlineRule(result, clock);
  return {
    type: "distribution",
    title: `${nameOfTotal(total, result)}: how long the work takes`,
    description: `Even odds: ${clock.format(middle)}. 85% likely: ${clock.format(safe)}.`,
    x: { type: "number", label: capitalise(clock.unit) },
    unit: clock.unit === "hours" ? "hours" : "days",
    distribution: spreadOf(total, clock),
    limit: rule && { value: rule.at, label: `${rule.label}: ${formatOdds(total.probability)}` },
  };
}

/** The running total, story by story. */
export function buildUpChart(result: DeadlineFromHours): Chart | undefined {
  const clock = clockOf(result);
  const all = result.backlog.filter(({ hours50 }) => hours50 !== null);
  // Far past the deadline, the stories would squeeze the part that matters into a corner.
  const reach = Math.max(result.storiesThatFit?.[50] ?? all.length, result.buildUp?.stories ?? 0);
  const steps = all.slice(0, Math.max(2 * reach, 12));
  if (steps.length < 2) {
    return undefined;
  }
  const line = (key: "hours50" | "hours85") =>
    steps.map((step, index): [number, number | null] => [index + 1, inUnit(step[key], clock)]);
  const rule = deadlineRule(result, clock);
  const layers: Layer[] = [
    { mark: "line", name: "Even odds", colour: "ink", dashed: true, points: line("hours50") },
    { mark: "line", name: "85% likely", colour: "accent", points: line("hours85") },
  ];
  if (rule) {
    layers.push({ mark: "rule", axis: "y", ...rule });
  }
  if (result.buildUp && result.buildUp.stories <= steps.length) {
    const at = result.buildUp.stories;
    layers.push({ mark: "rule", axis: "x", at, label: `First ${at}`, colour: "muted" });
  }
  const last = clock.format(steps.at(-1)?.hours85 ?? null);
  return {
    type: "layers",
    title: "The build-up, story by story",
    description: `The 85% time grows to ${last} for the first ${steps.length} stories.`,
    x: { type: "whole", label: "Stories done, in order" },
    y: { type: "number", label: capitalise(clock.unit) },
    layers,
  };
}

export function comparisonChart(own: DeadlineTotal, result: DeadlineFromHours): Chart | undefined {
  if (!result.comparison) {
    return undefined;
  }
  const clock = clockOf(result);
  const mixes = [
    { name: "This mix", total: own, colour: "accent" as const },
    { name: "The other", total: result.comparison, colour: "orange" as const },
  ];
  const sentences = mixes.map(({ name, total }) => {
    const safe = clock.format(total.hours.percentiles[85]);
    return `${name}: ${describeMix(total)}; 85% likely: ${safe}.`;
  });
  return {
    type: "ranges",
    title: "Two mixes compared",
    description: sentences.join(" "),
    note: sentences.join(" "),
    x: { type: "number", label: capitalise(clock.unit) },
    names: { range: "5% to 95%", middle: "Even odds" },
    rule: deadlineRule(result, clock),
    rows: mixes.map(({ name, total: { hours, probability }, colour }) => ({
      label: name,
      low: inUnit(hours.percentiles[5], clock),
      middle: inUnit(hours.percentiles[50], clock),
      high: inUnit(hours.percentiles[95], clock),
      text: probability === null ? undefined : formatOdds(probability),
      colour,
    })),
  };
}

export function pastHoursChart({ history }: DeadlineFromHours): Chart | undefined {
  const { sizes, binHours } = history;
  if (sizes.length === 0) {
    return undefined;
  }
  const reach = binHours * (sizes[0]?.histogram.length ?? 0);
  const isCut = sizes.some(({ longest }) => longest >= reach);
  return {
    type: "multiples",
    title: "What past stories took, by size",
    description: sizes
      .map((size) => `${sizeTitle(size)}: typically ${formatCount(size.median, "hours")}.`)
      .join(" "),
    note: isCut ? `The last bar also holds the few over ${formatNumber(reach)} hours.` : undefined,
    panels: sizes.map((size) => ({
      title: `${sizeTitle(size)}: ${formatCount(size.count, "stories")}`,
      x: { type: "number", label: "Hours" },
      y: { type: "whole" },
      layers: [
        {
          mark: "bars",
          name: "Stories",
          unlisted: true,
          points: size.histogram.map((count, bin) => [bin * binHours, count]),
        },
      ],
    })),
  };
}
