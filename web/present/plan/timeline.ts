/** Every row on one time axis, as a picture and as a table. */
import type { PlanResult, PlanScope } from "../../../bindings/types/index.ts";
import type { AnswerRow, Table } from "../answer.ts";
import type { RangeChart } from "../charts/chart.ts";
import { addDays, daysBetween, formatChance, formatCount, formatDate } from "../format.ts";
import { dateCell, numeric, tableOf } from "../table.ts";
import { mainReason, moveOf } from "./change.ts";
import { dateAt, daysInSight, isInSight, isOverdue, nameOf } from "./rows.ts";
import {
  describeDates,
  describeProgress,
  formatCost,
  formatFinish,
  remarksOn,
  sentences,
  statusOf,
} from "./says.ts";

const mostRowsDrawn = 30;
const fewestDays = 56;

export const rangeNames = {
  range: "5% to 95%",
  middle: "Even odds",
  likely: "Up to 85%",
  target: "Target",
};

/** From the data's date to a little past the last date in sight. Later ones run off the edge. */
export function spanOf(result: PlanResult, rows: PlanScope[]): [string, string] {
  const start = result.asOf ?? result.from ?? "1970-01-01";
  const dates = rows.flatMap(({ finishDate, target }) => [
    dateAt(finishDate, 50),
    dateAt(finishDate, 85),
    target,
  ]);
  const days = [...dates, result.deadline].flatMap((date) =>
    date && isInSight(date, result) ? daysBetween(start, date) : [],
  );
  // One straggler must not squeeze all the others into a corner.
  const far = rows.filter(
    (row) => row.finishDate && !isInSight(dateAt(row.finishDate, 85), result),
  );
  if (3 * far.length > rows.length) days.push(daysInSight);
  // In steps of four weeks, so that a small what-if moves the bars and not the axis.
  return [start, addDays(start, 28 * Math.ceil((1.08 * Math.max(fewestDays, ...days)) / 28))];
}

const isOffTrack = ({ status }: PlanScope) => status === "off-track";

export function timelineChart(result: PlanResult, live: PlanScope[]): RangeChart {
  const dated = live.filter(({ finishDate }) => finishDate);
  const rows = dated.slice(0, mostRowsDrawn);
  const { deadline } = result;
  const span = spanOf(result, rows);
  const rest = dated.length - rows.length;
  const notes = [
    "Each row ends with its 85% date.",
    rows.some(isOffTrack) && "Those in red are off track.",
    rest > 0 && `${formatCount(rest, "more rows")} ${rest > 1 ? "are" : "is"} in the table.`,
  ];
  return {
    type: "ranges",
    title: "When each could finish",
    description: rows
      .map((row) => `${nameOf(row)}, 85%: ${formatFinish(row, 85, result)}.`)
      .join(" "),
    note: notes.filter(Boolean).join(" "),
    x: { type: "date", domain: span },
    names: rangeNames,
    rule:
      deadline && deadline <= span[1] ? { at: deadline, label: formatDate(deadline) } : undefined,
    rows: rows.map((scope) => ({
      label: nameOf(scope),
      low: dateAt(scope.finishDate, 5),
      middle: dateAt(scope.finishDate, 50),
      likely: dateAt(scope.finishDate, 85),
      high: dateAt(scope.finishDate, 95),
      target: scope.target,
      text: formatFinish(scope, 85, result),
      colour: isOffTrack(scope) ? "bad" : "accent",
    })),
  };
}

export function answerRow(row: PlanScope, result: PlanResult, note?: string): AnswerRow {
  const inSight = (level: 50 | 85) => {
    const date = dateAt(row.finishDate, level);
    return date && (row.open === 0 || isInSight(date, result)) ? date : undefined;
  };
  const [remark] = remarksOn(row, result);
  return {
    id: row.id,
    label: nameOf(row),
    date50: inSight(50),
    date85: inSight(85),
    onTime: row.onTime ?? undefined,
    noise: row.noise[50] ?? undefined,
    status: statusOf(row, result),
    dates: describeDates(row, result) ?? (row.finishDate ? "No date within a year" : ""),
    move: moveOf(row, result),
    reason: mainReason(row, result) ?? remark,
    note,
  };
}

export function rowsTable(
  result: PlanResult,
  rows: PlanScope[],
  notes: Record<string, string>,
): Table {
  const remarks = (row: PlanScope) => sentences(mainReason(row, result), ...remarksOn(row, result));
  const finishCell = (level: 50 | 85) => (row: PlanScope) => ({
    text: formatFinish(row, level, result),
    value: dateAt(row.finishDate, level),
  });
  const statusCell = (row: PlanScope) => {
    const status = statusOf(row, result);
    const odds = isOverdue(row, result) ? "" : `, ${formatChance(row.onTime)}`;
    return status ? { text: status.text + odds, value: row.onTime, tone: status.tone } : null;
  };
  const hasTargets = rows.some(({ target }) => target);
  return tableOf("", rows, [
    ["Name", nameOf],
    hasTargets && ["Status", statusCell],
    hasTargets && [numeric("Target"), ({ target }) => dateCell(target)],
    [numeric("Even odds"), finishCell(50)],
    [numeric("85%"), finishCell(85)],
    result.since !== null && [
      `Since ${formatDate(result.since, result.asOf)}`,
      (row) => moveOf(row, result) ?? null,
    ],
    ["Progress", (row) => describeProgress(row, result)],
    rows.some(({ cost }) => cost) && [
      numeric("Cost, 85%"),
      (row) => ({ text: formatCost(row), value: row.cost?.percentiles[85] ?? null }),
    ],
    rows.some(({ id }) => notes[id]) && ["Note", ({ id }) => notes[id] ?? ""],
    rows.some(remarks) && ["Remarks", remarks],
  ]);
}
