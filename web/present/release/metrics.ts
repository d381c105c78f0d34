/** The sprint metrics: their names, their flags in sentences, and their tables. */
import type { ReleaseFlag, ReleaseWorking, SprintMetrics } from "../../../bindings/types/index.ts";
import type { Cell, Table } from "../answer.ts";
import { capitalise, formatNumber, formatShare } from "../format.ts";
import { dateCell, numberCell, numeric, shareCell } from "../table.ts";
import { mostPeriodsDrawn } from "./past-charts.ts";
import { isDated, type PaperResult, periodOf, periodsOf } from "./words.ts";

type Metric = keyof SprintMetrics;

export const metricNames: Record<Metric, string> = {
  days: "Days",
  net: "Net work",
  rate: "Rate",
  prevRate: "Previous rate",
  rollingMean: "Rolling mean",
  rollingSd: "Rolling sd",
  rollingCv: "Rolling CV",
  unplannedShare: "Unplanned share",
  bugShare: "Bug share",
  carryover: "Carry-over",
  storySizeCv: "Story size CV",
  workload: "Workload",
  burnout: "Burnout",
};

const shares: Metric[] = ["unplannedShare", "bugShare", "carryover"];

/** Each is given the value and its limit, as percentages. */
const flagWords: Record<ReleaseFlag, (value: string, limit: string) => string> = {
  rollingCv: (value, limit) =>
    `The pace is uneven: lately it has varied by ${value} of its average. Over ${limit} makes for a wide range.`,
  unplannedShare: (value, limit) =>
    `Unplanned work has lately been ${value} of all that was done. Over ${limit} crowds out the plan.`,
  carryover: (value, limit) =>
    `Lately ${value} of the work promised for a sprint was carried over. Over ${limit} suggests that sprints are overfilled.`,
  bugShare: (value, limit) =>
    `Bugs have lately taken ${value} of the work. Over ${limit} suggests that quality is costing pace.`,
  storySizeCv: (value, limit) =>
    `Story sizes vary by ${value} of their average. Over ${limit}, splitting the largest would steady the pace.`,
  workload: (value, limit) =>
    `The team has lately worked at ${value} of its capacity. Over ${limit} means overtime, or generous estimates.`,
  burnout: (value, limit) =>
    `The sustained load is ${value} of capacity. Over ${limit} is hard to keep up.`,
};

export function flagSentences({ flagDetails }: PaperResult): string[] {
  return flagDetails.map(({ metric, value, limit }) =>
    flagWords[metric](formatShare(value), formatShare(limit)),
  );
}

export function metricsOf({ metrics }: Partial<ReleaseWorking>): Metric[] {
  return (Object.keys(metricNames) as Metric[]).filter((name) => metrics?.[name]);
}

function metricCell(name: Metric, value: number | null | undefined): Cell {
  return shares.includes(name) ? shareCell(value) : numberCell(value);
}

/** The table is wide, and would otherwise fold every "Sprint 12" onto two lines. */
function nameCell(name: string): Cell {
  return { text: name.replaceAll(" ", "\u00a0"), value: name };
}

export function metricsTable(result: PaperResult): Table {
  const { history, metrics, basis } = result;
  const names = metricsOf(result);
  const hasEnds = basis.source === "sprints" && isDated(result);
  const rows = history.map(({ id, end, velocity }, index) => [
    basis.source === "sprints" ? nameCell(id || String(index + 1)) : dateCell(end),
    ...(hasEnds ? [dateCell(end)] : []),
    velocity,
    ...names.map((name) => metricCell(name, metrics[name]?.[index])),
  ]);
  const most = basis.source === "sprints" ? mostPeriodsDrawn : mostPeriodsDrawn / 4;
  return {
    title: `Each ${periodOf(result)}`,
    columns: [
      basis.source === "sprints" ? "Sprint" : "Week to",
      ...[...(hasEnds ? ["End"] : []), "Done"].map(numeric),
      ...names.map((name) => numeric(metricNames[name])),
    ],
    rows: rows.slice(-most),
    note:
      rows.length > most
        ? `The latest ${most} of ${formatNumber(rows.length)} ${periodsOf(result)}.`
        : undefined,
  };
}

export function summariesTable(result: PaperResult): Table {
  const parts = ["min", "median", "mean", "max", "sd"] as const;
  return {
    title: "Each metric, summarised",
    columns: ["Metric", ...parts.map((part) => numeric(part === "sd" ? "SD" : capitalise(part)))],
    rows: metricsOf(result).map((name) => [
      metricNames[name],
      ...parts.map((part) => metricCell(name, result.summaries[name]?.[part])),
    ]),
    note: "A rate is net work a working day. CV is the standard deviation over the mean.",
  };
}
