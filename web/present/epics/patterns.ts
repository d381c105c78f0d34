/** The typical courses of delay: their names, their shapes and what goes with them. */
import type { DelayPattern, EpicsResult, PatternTrait } from "../../../bindings/types/index.ts";
import type { Cell, Section, Table } from "../answer.ts";
import type { Axis, Chart } from "../charts/chart.ts";
import { capitalise, formatCount, formatList, formatNumber, formatShare } from "../format.ts";
import { numberCell, numeric, shareCell, tableOf } from "../table.ts";
import { predictorName } from "./predictors.ts";

export const milestoneAxis: Axis = { type: "whole", label: "Tenths of the plan", domain: [1, 10] };

/** Names a course of ten values by when it stands above half of its peak. */
export function shapeName(course: number[]): string {
  const peak = Math.max(...course);
  if (peak < 0.2) {
    return "Hardly behind";
  }
  const high = course.map((value) => value > peak / 2);
  const spells = high.filter((isHigh, index) => isHigh && !high[index - 1]).length;
  const [first, last] = [high.indexOf(true), high.lastIndexOf(true)];
  if (spells > 2) {
    return "On and off";
  }
  if (last < course.length - 1) {
    return course.indexOf(peak) < 3
      ? "Behind early, then recovers"
      : "Behind midway, then recovers";
  }
  if (spells === 2) {
    return "Recovers, then slips again";
  }
  if (first < 3) {
    return "Behind throughout";
  }
  return first < 6 ? "Falls behind midway" : "Falls behind late";
}

/** Two patterns of one shape are told apart by when they are at their worst. */
export function patternName(id: number, patterns: DelayPattern[]): string {
  const pattern = patterns.find((one) => one.id === id);
  if (!pattern) {
    return `Number ${id}`;
  }
  const worstAt = ({ centroid }: DelayPattern) => centroid.indexOf(Math.max(...centroid)) + 1;
  const shape = shapeName(pattern.centroid);
  const alike = patterns.filter((one) => one !== pattern && shapeName(one.centroid) === shape);
  if (alike.length === 0) {
    return shape;
  }
  const name = `${shape}, worst ${10 * worstAt(pattern)}% in`;
  return alike.some((one) => worstAt(one) === worstAt(pattern)) ? `${name} (number ${id})` : name;
}

const titleOf = ({ id }: DelayPattern, patterns: DelayPattern[]) =>
  `${id}. ${patternName(id, patterns)}`;

export function patternsChart({ patterns }: EpicsResult): Chart | undefined {
  if (patterns.length === 0) {
    return undefined;
  }
  const shares = patterns.map(
    (one) => `${patternName(one.id, patterns)} (${formatShare(one.share)})`,
  );
  return {
    type: "multiples",
    title: "How your past epics fell behind",
    description: `${formatCount(patterns.length, "patterns")}: ${shares.join("; ")}.`,
    note: `Delayed story points through the plan, as a share of each epic's worst.`,
    panels: patterns.map((pattern) => ({
      title: `${titleOf(pattern, patterns)} (${formatShare(pattern.share)})`,
      x: milestoneAxis,
      y: { type: "share", domain: [0, 1] },
      layers: [
        {
          mark: "band",
          name: "Middle half of its epics",
          points: pattern.p25.map((low, index) => [index + 1, low, pattern.p75[index] ?? null]),
        },
        {
          mark: "line",
          name: "Average",
          points: pattern.centroid.map((value, index) => [index + 1, value]),
        },
      ],
    })),
  };
}

export function patternsSection(result: EpicsResult): Section | undefined {
  const { patterns, elbow } = result;
  if (elbow.length === 0) {
    return undefined;
  }
  const found =
    patterns.length > 0
      ? `The curve bends at ${formatCount(patterns.length, "patterns")}.`
      : "No split into groups of five or more stood out, so there are no patterns.";
  const how =
    "Finished epics are clustered by the course of their delayed story points, with dynamic " +
    "time warping and Ward linkage.";
  return {
    title: "Delay patterns",
    paragraphs: [`${how} ${found}`],
    charts: [elbowChart(elbow, patterns.length, found)],
    tables: patterns.length > 0 ? [sizesTable(patterns), traitsTable(patterns)] : [],
  };
}

function elbowChart(elbow: EpicsResult["elbow"], chosen: number, description: string): Chart {
  return {
    type: "layers",
    title: "The elbow",
    description,
    x: { type: "whole", label: "Patterns" },
    y: { type: "number", label: "Sum of squares within patterns" },
    layers: [
      { mark: "line", name: "Sum of squares", points: elbow.map(({ k, wss }) => [k, wss]) },
      { mark: "rule", axis: "x", at: Math.max(chosen, 1), label: "Chosen" },
    ],
  };
}

function sizesTable(patterns: DelayPattern[]): Table {
  const apart = ({ traits }: DelayPattern) =>
    traits.filter(({ distinct }) => distinct).map(({ name }) => predictorName(name));
  return tableOf("The patterns", patterns, [
    ["Pattern", (pattern) => titleOf(pattern, patterns)],
    [numeric("Epics"), ({ epics }) => epics],
    [numeric("Share"), ({ share }) => shareCell(share)],
    [numeric("Variance"), ({ variance }) => numberCell(variance, 3)],
    ["Set apart by", (pattern) => capitalise(formatList(apart(pattern))) || null],
  ]);
}

function traitsTable(patterns: DelayPattern[]): Table {
  const names = patterns[0]?.traits.map(({ name }) => name) ?? [];
  return {
    title: "What goes with each pattern",
    columns: ["Median (95% interval)", ...patterns.map(({ id }) => numeric(`Pattern ${id}`))],
    rows: names.map((name) => [
      capitalise(predictorName(name)),
      ...patterns.map(({ traits }) => traitCell(traits.find((trait) => trait.name === name))),
    ]),
    note:
      "* Differs from every other pattern (rank-sum test, Bonferroni-corrected p under 0.05). " +
      "That shows association, not cause.",
  };
}

function traitCell(trait: PatternTrait | undefined): Cell {
  if (!trait || trait.median === null) {
    return null;
  }
  const { median, low, high, distinct } = trait;
  const interval = `(${formatNumber(low)} to ${formatNumber(high)})`;
  return { text: `${distinct ? "* " : ""}${formatNumber(median)} ${interval}`, value: median };
}
