/** One row, opened: its distribution, its burn-up, its tickets, and why its range is wide. */
import type { PlanDetail, PlanResult, PlanScope, Spread } from "../../../bindings/types/index.ts";
import type { KeyFigure, Table } from "../answer.ts";
import type { Chart, Layer, Point } from "../charts/chart.ts";
import {
  capitalise,
  formatChance,
  formatCount,
  formatDate,
  formatList,
  formatSpan,
} from "../format.ts";
import { chanceCell, dateCell, numeric, tableOf } from "../table.ts";
import { dateAt, formatFinish, isInSight, shareableId } from "./rows.ts";
import { formatCost } from "./timeline.ts";

const mostWeeksDrawn = 52;
const leastDaysNamed = 2;

const doubts: Record<keyof Spread, string> = {
  pace: "how fast the team will go",
  share: "how much of the team's time it will get",
  growth: "how much will be added to it",
  size: "how large it will turn out",
  waiting: "how long it will wait for other work",
  closing: "when the team will decide to close it",
};

export function finishChart(
  scope: PlanScope,
  { finishDate }: PlanDetail,
  result: PlanResult,
): Chart | undefined {
  if (!finishDate || !dateAt(finishDate, 50)) return undefined;
  const { target } = scope;
  return {
    type: "distribution",
    title: `When ${shareableId(scope) ?? "it"} could finish`,
    description: `Even odds: ${formatFinish(scope, 50, result)}. 85%: ${formatFinish(scope, 85, result)}.`,
    x: { type: "date" },
    distribution: finishDate,
    limit: target ? { value: target, label: `Target: ${formatChance(scope.onTime)}` } : undefined,
  };
}

export function burnUpChart(
  scope: PlanScope,
  detail: PlanDetail,
  result: PlanResult,
): Chart | undefined {
  const weeks = detail.history.slice(-mostWeeksDrawn);
  const now = weeks.at(-1);
  if (!now || weeks.length < 2 || now.total === 0) return undefined;

  const line = (of: "done" | "total") => weeks.map((week): Point => [week.date, week[of]]);
  const ahead = ([50, 85] as const).flatMap((level): Layer[] => {
    const date = dateAt(scope.finishDate, level);
    if (!date || !isInSight(date, result)) return [];
    const points: Point[] = [
      [now.date, now.done],
      [date, now.total],
    ];
    const name = level === 50 ? "Even odds" : "85%";
    return [{ mark: "line", name, points, dashed: true, colour: level === 50 ? "sky" : "accent" }];
  });
  return {
    type: "layers",
    title: "Burn-up",
    description: `${now.done} of ${formatCount(now.total, "items")} are done.`,
    x: { type: "date" },
    y: { type: "whole", label: "Items" },
    layers: [
      { mark: "line", name: "In all", colour: "muted", stepped: true, points: line("total") },
      { mark: "line", name: "Done", colour: "ink", points: line("done") },
      ...ahead,
    ],
  };
}

/** The finish under other assumptions, where they make a difference. */
export function otherFigures(scope: PlanScope): KeyFigure[] {
  const likely = dateAt(scope.finishDate, 85);
  const others = [
    ["If the team takes it next", scope.ifFirst],
    ["If nothing more is added", scope.ifFrozen],
    ["Four fifths of it", scope.done < 4 * scope.open ? scope.mostDate : null],
  ] as const;
  const figures = others.flatMap(([label, dates]): KeyFigure[] => {
    const date = dateAt(dates, 85);
    return date && date !== likely ? [{ label, value: formatDate(date), note: "85% likely." }] : [];
  });
  const note = `85% sure. Even odds: ${formatCost(scope, 50)}.`;
  return scope.cost
    ? [...figures, { label: "Cost, at most", value: formatCost(scope), note }]
    : figures;
}

export function describeSpread({ spread }: PlanScope): string | undefined {
  const [main, ...others] = (Object.entries(spread ?? {}) as [keyof Spread, number][])
    .filter(([, days]) => days >= leastDaysNamed)
    .sort(([, a], [, b]) => b - a);
  if (!main) return undefined;
  const lesser = others.slice(0, 2).map(([name, days]) => `${doubts[name]} (${formatSpan(days)})`);
  const first = `${capitalise(doubts[main[0]])} is the largest doubt: knowing it would narrow the range by ${formatSpan(main[1])}.`;
  return lesser.length > 0 ? `${first} Then comes ${formatList(lesser, "and then")}.` : first;
}

export function ticketsTable(scope: PlanScope, { items }: PlanDetail): Table {
  return tableOf("", items, [
    ["Item", ({ id }) => id],
    items.some(({ title }) => title) && ["Title", ({ title }) => title],
    [
      "State",
      ({ state, waitsFor }) => {
        if (waitsFor.length > 0) return `Waits for ${formatList(waitsFor)}`;
        return state === "active" ? "In progress" : "Not started";
      },
    ],
    [numeric("Even odds"), ({ date50 }) => dateCell(date50)],
    [numeric("85%"), ({ date85 }) => dateCell(date85)],
    scope.target !== null && [
      numeric("By the target"),
      ({ probability }) => chanceCell(probability),
    ],
  ]);
}
