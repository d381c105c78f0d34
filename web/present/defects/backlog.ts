/** The open bugs ahead, and when they fall under a number. */
import type { DefectsResult, Level } from "../../../bindings/types/index.ts";
import type { Answer, KeyFigure, Reason, Table, TrackRecordView } from "../answer.ts";
import type { Chart, Layer, Point } from "../charts/chart.ts";
import {
  formatChance,
  formatCount,
  formatDate,
  formatDay,
  formatNumber,
  formatSpan,
} from "../format.ts";
import { dateCell, numberCell, numeric, tableOf } from "../table.ts";
import { presentTrackRecord } from "../track-record.ts";

type Week = DefectsResult["backlog"][number];
type Lead = Pick<Answer, "headline" | "subline" | "comparable">;

export interface BacklogParts {
  /** Where the question is when they fall under a number. */
  lead?: Lead;
  figure: KeyFigure;
  chart: Chart;
  table: Table;
  reason: Reason;
  trackRecord?: TrackRecordView;
}

const mostRows = 7;

export function backlogParts(result: DefectsResult, hasReplays: boolean): BacklogParts | undefined {
  const last = result.backlog.at(-1);
  if (!last || result.openNow === null) {
    return undefined;
  }
  const { percentiles } = last.count;
  const outlook = `about ${formatNumber(percentiles[50])} on ${formatDate(last.date)}, and 85% likely at most ${formatNumber(percentiles[85])}`;
  const trackRecord = presentTrackRecord(
    hasReplays ? result.backlogRecord : undefined,
    ({ size }) => ({
      promise: "the 85% count of open bugs",
      question: `How many bugs will be open in ${formatSpan(size ?? 0)}?`,
      rival: "expecting as many as today",
      outcome: "Open bugs",
    }),
  );
  const lead = leadOf(result, result.openNow);
  return {
    lead,
    figure: {
      label: "Open bugs",
      value: `${formatNumber(result.openNow)} now`,
      note: `Then ${outlook}`,
    },
    chart: chartOf(result, `${formatNumber(result.openNow)} now; ${outlook}.`),
    table: { ...tableFor(result.backlog), note: lead ? undefined : trackRecord?.sentence },
    reason: {
      text: "Today's open bugs are fixed or dropped as the plan has it. New ones are reported as forecast, and closed as fast as bugs of their age have been in the last half year.",
      control: "openBelow",
    },
    trackRecord,
  };
}

function leadOf({ openBelow, asOf }: DefectsResult, openNow: number): Lead | undefined {
  if (!openBelow) {
    return undefined;
  }
  const { count, date, lastDay, probability } = openBelow;
  const goal = `Under ${formatCount(count, "open bugs")}`;
  const now = `${formatNumber(openNow)} ${openNow === 1 ? "is" : "are"} open now.`;
  if (openNow < count) {
    return { headline: `${goal} already`, subline: now };
  }
  const by = (level: Level, odds: string) =>
    date.percentiles[level] ? ` ${odds} by ${formatDate(date.percentiles[level], asOf)}.` : "";
  const promised = date.percentiles[85];
  const subline = `${now}${by(50, "Even odds")}${by(95, "95%")}`;
  if (!promised) {
    return {
      headline: `${goal}: ${formatChance(probability)} likely by ${formatDate(lastDay)}`,
      subline,
    };
  }
  return {
    headline: `${goal}: 85% likely by ${formatDay(promised)}`,
    subline: `${subline} That is when it first happens; the count may rise again.`,
    comparable: { label: "85% date", value: promised, better: "lower" },
  };
}

function chartOf(result: DefectsResult, description: string): Chart {
  const { backlog, pastBacklog, openBelow, openNow, asOf } = result;
  const today = asOf ?? "";
  const past = pastBacklog
    .filter(({ date }) => date < today)
    .slice(-Math.max(26, 2 * backlog.length));
  const now: Point = [today, openNow];
  const at = (level: Level): Point[] => [
    now,
    ...backlog.map((week): Point => [week.date, week.count.percentiles[level]]),
  ];
  const band = (low: Level, high: Level): Layer => ({
    mark: "band",
    name: `${low}% to ${high}%`,
    points: [
      [today, openNow, openNow],
      ...backlog.map(({ date, count }): [string, number | null, number | null] => [
        date,
        count.percentiles[low],
        count.percentiles[high],
      ]),
    ],
  });
  const goal: Layer[] = openBelow
    ? [{ mark: "rule", axis: "y", at: openBelow.count, label: "Your number", colour: "good" }]
    : [];
  return {
    type: "layers",
    title: "Open bugs, past and coming",
    description,
    x: { type: "date" },
    y: { type: "whole", label: "Open bugs" },
    layers: [
      band(5, 95),
      band(25, 75),
      {
        mark: "line",
        name: "Open",
        colour: "ink",
        points: [...past.map(({ date, count }): Point => [date, count]), now],
      },
      {
        mark: "line",
        name: "85% likely at most",
        colour: "accent",
        dashed: true,
        thin: true,
        points: at(85),
      },
      { mark: "line", name: "Even odds", colour: "accent", points: at(50) },
      ...goal,
    ],
  };
}

/** A long horizon shows every few weeks, counted back from its last. */
function tableFor(backlog: Week[]): Table {
  const step = Math.ceil(backlog.length / mostRows);
  const shown = backlog.filter((_, index) => (backlog.length - 1 - index) % step === 0);
  const at = (level: Level) => (week: Week) => numberCell(week.count.percentiles[level]);
  return tableOf("Open bugs ahead", shown, [
    ["At the end of", ({ date }) => dateCell(date)],
    [numeric("5%"), at(5)],
    [numeric("Even odds"), at(50)],
    [numeric("85%"), at(85)],
    [numeric("95%"), at(95)],
  ]);
}
