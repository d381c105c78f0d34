import type { PlanResult, PlanScope } from "../../../bindings/types/index.ts";
import type { AnswerRow, KeyFigure, Section } from "../answer.ts";
import type { Presenter } from "../context.ts";
import { formatCount, formatDate } from "../format.ts";
import { dateCell, numeric, tableOf } from "../table.ts";
import { presentTrackRecord, type TrackRecordWords } from "../track-record.ts";
import { describeFit, describeScope, presentLead } from "./lead.ts";
import {
  dateAt,
  formatAhead,
  isInSight,
  nameOf,
  noDate,
  rowsOf,
  withDistinctNames,
  withExcludedRows,
} from "./rows.ts";
import { formatCost, rowsTable, timelineChart } from "./timeline.ts";
import { presentWhy } from "./why.ts";

type ReplayedQuestion = NonNullable<PlanResult["trackRecord"]>["question"];

export const presentPlan: Presenter<"plan"> = (given, { options }) => {
  const result = withDistinctNames(withExcludedRows(given));
  const rows = rowsOf(result, [...(options.versionOrder ?? []), ...(options.epicOrder ?? [])]);
  const { live, idle } = rows;
  const chart = timelineChart(result, live);
  const summary = { ...rowsTable("Versions and epics", result, live), note: fitNote(result, live) };
  const { guess, rough } = result.basis;
  return {
    kind: "plan",
    ...presentLead(result, live),
    scope: describeScope(result),
    asOf: result.asOf,
    mark: guess ? "guess" : rough ? "rough" : undefined,
    rows: [...live, ...idle].map(answerRow),
    figures: totalFigures(result),
    charts: chart.rows.length > 0 ? [chart] : [],
    tables: idle.length > 0 ? [summary, rowsTable("Idle", result, idle)] : [summary],
    trackRecord: presentTrackRecord(result.trackRecord, replayWords),
    why: presentWhy(result, rows, options),
    warnings: result.warnings,
    working: [workingOf(result, live)],
    summary,
  };
};

function fitNote(result: PlanResult, rows: PlanScope[]): string | undefined {
  const fit = describeFit(result, rows);
  return fit && `${fit}.`;
}

function answerRow(scope: PlanScope): AnswerRow {
  const value = dateAt(scope.finishDate, 85);
  return {
    id: scope.id,
    label: nameOf(scope),
    comparable: value ? { label: "85% date", value, better: "lower" } : undefined,
  };
}

function totalFigures(result: PlanResult): KeyFigure[] {
  const { total, deadline, unit } = result;
  const [all, most] = [dateAt(total.finishDate, 85), dateAt(total.mostDate, 85)];
  const amount = total.amountBy?.percentiles[15];
  const figures = [
    all !== null && {
      label: "All that is open today",
      value: formatAhead(all, result),
      note: "85% likely.",
    },
    !isInSight(all, result) &&
      most !== null && {
        label: "Four fifths of what is open",
        value: formatAhead(most, result),
        note: "85% likely.",
      },
    typeof amount === "number" &&
      amount >= 1 && {
        label: `Of today's work, done by ${formatDate(deadline)}`,
        value: formatCount(Math.floor(amount), unit),
        note: "85% sure of at least this.",
      },
    typeof total.cost?.percentiles[85] === "number" && {
      label: "Cost of all that is open",
      value: formatCost(total),
      note: "85% sure of at most this.",
    },
  ];
  return figures.filter((figure) => figure !== false);
}

function replayWords({ name, size }: ReplayedQuestion): TrackRecordWords {
  const rival = "the last 30 days' pace";
  if (name === "listed-in-time") {
    const question = `How many of the open items will be done in ${formatCount(size ?? 0, "days")}?`;
    return { promise: "the 85% amount", question, rival };
  }
  const kind = name === "epic-finish" ? "epic" : "version";
  return {
    promise: `a past ${kind}'s 85% date`,
    question: `When will this ${kind} be done?`,
    rival,
    outcome: "Days to its end",
  };
}

function workingOf(result: PlanResult, rows: PlanScope[]): Section {
  const dated = rows.filter(({ finishDate }) => finishDate);
  const cell = (date: string | null) => (date ? dateCell(date) : { text: noDate, value: null });
  return {
    title: "One simulated future, read many ways",
    paragraphs: [
      `The whole tracker was run forward ${formatCount(result.basis.runs, "times")}, from seed ${result.seed}. Each run draws a pace, gives it to the open items as the team has done before, and adds and drops items on the way. Every row is read from those same runs.`,
    ],
    tables: [
      tableOf("The 85% date under other assumptions", dated, [
        ["Name", nameOf],
        [numeric("As shown"), ({ finishDate }) => cell(dateAt(finishDate, 85))],
        [numeric("Four fifths of it"), ({ mostDate }) => cell(dateAt(mostDate, 85))],
        [numeric("Taken next"), ({ ifFirst }) => cell(dateAt(ifFirst, 85))],
      ]),
    ],
  };
}
