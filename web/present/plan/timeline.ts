/** Every row on one time axis, as a picture and as a table. */
import type { PlanResult, PlanScope } from "../../../bindings/types/index.ts";
import type { Table } from "../answer.ts";
import type { RangeChart } from "../charts/chart.ts";
import {
  addDays,
  capitalise,
  daysBetween,
  formatChance,
  formatCount,
  formatDate,
  formatNumber,
} from "../format.ts";
import { dateCell, numeric, tableOf } from "../table.ts";
import {
  dateAt,
  daysInSight,
  describeLeftOver,
  describeOtherDates,
  describeProgress,
  describeWaiting,
  formatFinish,
  isAtRisk,
  isInSight,
  isOverdue,
  nameOf,
  toneOf,
} from "./rows.ts";

const mostRowsDrawn = 30;
const fewestDays = 56;

export const rangeNames = {
  range: "5% to 95%",
  middle: "Even odds",
  likely: "Up to 85%",
  target: "Target",
};

export const viewName = ({ basis }: PlanResult) =>
  basis.ordered ? "In this order" : "As you have been working";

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

export function formatOdds(scope: PlanScope, result: PlanResult): string {
  return isOverdue(scope, result) && !scope.excluded ? "Overdue" : formatChance(scope.onTime);
}

export function timelineChart(result: PlanResult, live: PlanScope[]): RangeChart {
  const dated = live.filter(({ finishDate }) => finishDate);
  const rows = dated.slice(0, mostRowsDrawn);
  const { deadline } = result;
  const span = spanOf(result, rows);
  const rest = dated.length - rows.length;
  const notes = [
    "Each row ends with its 85% date.",
    rows.some(isAtRisk) && "Those in red will probably miss their target.",
    rest > 0 && `${formatCount(rest, "more rows")} ${rest > 1 ? "are" : "is"} in the table.`,
  ];
  return {
    type: "ranges",
    title: viewName(result),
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
      colour: isAtRisk(scope) ? "bad" : "accent",
    })),
  };
}

export function rowsTable(title: string, result: PlanResult, rows: PlanScope[]): Table {
  const noteOf = (scope: PlanScope) => {
    const moved = describeLeftOver(scope);
    return [
      describeOtherDates(scope, result),
      describeWaiting(scope, result),
      moved && `With ${moved} moved out`,
    ]
      .filter(Boolean)
      .join(". ");
  };
  const finishCell = (level: 50 | 85) => (scope: PlanScope) => ({
    text: formatFinish(scope, level, result),
    value: dateAt(scope.finishDate, level),
  });
  const hasTargets = rows.some(({ target }) => target);
  const hasBothKinds = new Set(rows.map(({ kind }) => kind)).size > 1;
  return tableOf(title, rows, [
    [hasBothKinds ? "Version or epic" : capitalise(rows[0]?.kind ?? "name"), nameOf],
    ["Progress", describeProgress],
    [numeric("Even odds"), finishCell(50)],
    [numeric("85%"), finishCell(85)],
    hasTargets && [numeric("Target"), ({ target }) => dateCell(target)],
    hasTargets && [
      numeric("Odds"),
      (scope) => ({
        text: formatOdds(scope, result),
        value: scope.onTime,
        tone: toneOf(scope.onTime),
      }),
    ],
    rows.some(({ cost }) => cost) && [
      numeric("Cost, 85%"),
      (scope) => ({ text: formatCost(scope), value: scope.cost?.percentiles[85] ?? null }),
    ],
    rows.some(noteOf) && ["Note", noteOf],
  ]);
}

/** Two figures: more would be false precision. */
export function formatCost({ cost }: Pick<PlanScope, "cost">, level: 50 | 85 = 85): string {
  const amount = cost?.percentiles[level];
  return formatNumber(typeof amount === "number" ? Number(amount.toPrecision(2)) : null);
}
