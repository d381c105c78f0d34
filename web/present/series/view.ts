/** A defects or effort result in the words that the two have in common. */
import type {
  CommonResult,
  Distribution,
  PeriodName,
  Prospect,
  SeriesEvaluation,
  SeriesResult,
} from "../../../bindings/types/index.ts";
import type { Axis, Value } from "../charts/chart.ts";
import { capitalise, formatCount, formatDate, formatMonth, formatNumber } from "../format.ts";

export interface Coming extends Prospect {
  period: PeriodName;
  amount: Distribution;
}

export interface SeriesView {
  result: CommonResult & SeriesResult & { evaluation: SeriesEvaluation[] };
  unit: "defects" | "hours";
  /** What one period is called. */
  noun: "week" | "month" | "quarter" | "stage";
  history: { period: PeriodName; value: number }[];
  coming: Coming[];
  /** All the coming periods, less what has already happened in the first. */
  toCome: Prospect & { amount: Distribution | null };
  /** Each method's name for people. */
  labels: Readonly<Record<string, string>>;
}

/** Where a period lies on a chart: its first day, or its number. */
export function placeOf(period: PeriodName): Value {
  return typeof period === "string" && period.length === "YYYY-MM".length ? `${period}-01` : period;
}

export function periodAxis({ coming, noun }: SeriesView): Axis {
  const isDated = typeof coming[0]?.period === "string";
  return isDated ? { type: "date" } : { type: "whole", label: capitalise(noun) };
}

/** "Week of 3 Mar 2025", "Mar 2025", "Q1 2025" or "Stage 7". */
export function formatPeriod({ noun }: SeriesView, period: PeriodName): string {
  if (typeof period === "number") {
    return `${capitalise(noun)} ${period}`;
  }
  if (noun === "quarter") {
    return `Q${Math.ceil(Number(period.slice(5, 7)) / 3)} ${period.slice(0, 4)}`;
  }
  return noun === "month" ? formatMonth(period) : `Week of ${formatDate(period)}`;
}

/** Defects are whole, and so are hours unless there are only a few. */
export function roundAmount({ unit }: SeriesView, amount: number | null | undefined): number {
  const steps = unit === "hours" && (amount ?? 0) < 10 ? 10 : 1;
  return Math.round((amount ?? 0) * steps) / steps;
}

export function formatAmount(view: SeriesView, amount: number | null | undefined): string {
  return formatNumber(roundAmount(view, amount));
}

/** "14 defects". */
export function countAmount(view: SeriesView, amount: number | null | undefined): string {
  return formatCount(roundAmount(view, amount), view.unit);
}

export function countPeriods({ noun }: SeriesView, count: number): string {
  return formatCount(count, `${noun}s`);
}

/** The file that a project comes from, counted from 0, where the table gave it no name. */
export function unnamedFile(project: string): number | undefined {
  const number = /^File (\d+)$/.exec(project)?.[1];
  return number === undefined ? undefined : Number(number) - 1;
}

export function labelOf({ labels }: SeriesView, method: string): string {
  return labels[method] ?? method;
}

export interface Lead {
  coming: Coming;
  /** Its place among the coming periods. */
  index: number;
  /** "Next week", or the period's name where that would mislead. */
  label: string;
}

/** The period of the headline: the first that has not begun, if it is near. */
export function leadOf(view: SeriesView): Lead {
  const { from } = view.result;
  const isAhead = ({ period }: Coming) =>
    typeof period === "number" || from === null || placeOf(period) >= from;
  const next = view.coming.slice(0, 2).findIndex(isAhead);
  // Where the history ends early, none is ahead. A period with a part known would still mislead.
  const firstWhole = view.result.soFar !== null && view.coming.length > 1 ? 1 : 0;
  const index = next < 0 ? firstWhole : next;
  const coming = view.coming[index];
  if (!coming) {
    throw new Error("The result forecasts no period.");
  }
  return {
    coming,
    index,
    label: next < 0 ? formatPeriod(view, coming.period) : `Next ${view.noun}`,
  };
}
