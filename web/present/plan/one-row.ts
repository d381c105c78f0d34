/** One row, opened: its charts, its figures, its tickets, and why its range is wide. */
import type { PlanDetail, PlanResult, PlanScope, Spread } from "../../../bindings/types/index.ts";
import type { KeyFigure, Table } from "../answer.ts";
import type { Chart, Layer, Point, Value } from "../charts/chart.ts";
import {
  addDays,
  capitalise,
  formatChance,
  formatCount,
  formatDate,
  formatList,
  formatNumber,
  formatSpan,
} from "../format.ts";
import type { TrendPoint } from "../sharing/saved.ts";
import { chanceCell, dateCell, numeric, tableOf } from "../table.ts";
import { formatAhead, wholeAmount } from "./lone-lead.ts";
import { dateAt, isInSight, shareableId } from "./rows.ts";
import { formatCost, formatFinish } from "./says.ts";

const mostPeriodsDrawn = 26;
const leastDaysNamed = 2;

const doubts: Record<keyof Spread, string> = {
  pace: "how fast the team will go",
  share: "how much of the team's time it will get",
  growth: "how much will be added to it",
  size: "how large it will turn out",
  waiting: "how long it will wait for other work",
  closing: "when the team will decide to close it",
};

function finishChart(row: PlanScope, detail: PlanDetail, result: PlanResult): Chart | undefined {
  const distribution = detail.finishDate ?? detail.sprints;
  const isFar = row.open > 0 && !isInSight(dateAt(row.finishDate, 50), result);
  if (!distribution || distribution.percentiles[50] === null || isFar) return undefined;
  const periods = `${result.basis.period}s`;
  const at = (level: 50 | 85) =>
    detail.finishDate
      ? formatFinish(row, level, result)
      : formatCount(detail.sprints?.percentiles[level] ?? 0, periods);
  const { target } = row;
  return {
    type: "distribution",
    title: `When ${shareableId(row) ?? "it"} could finish`,
    description: `Even odds: ${at(50)}. 85%: ${at(85)}.`,
    distribution,
    ...(detail.finishDate
      ? { x: { type: "date" } }
      : { x: { type: "number", label: `${capitalise(periods)} from now` }, unit: periods }),
    limit: target ? { value: target, label: `Target: ${formatChance(row.onTime)}` } : undefined,
  };
}

function amountsChart({ amounts }: PlanDetail, { unit }: PlanResult): Chart | undefined {
  const rows = amounts.map((ahead) => {
    const { 5: low, 15: target, 50: middle, 95: high } = ahead.amount.percentiles;
    const text = `at least ${formatNumber(wholeAmount(target))}`;
    return { label: `In ${formatAhead(ahead)}`, low, high, middle, target, text };
  });
  const most = Math.max(1, Math.ceil(rows.at(-1)?.high ?? 0));
  return rows.length === 0
    ? undefined
    : {
        type: "ranges",
        title: "How much gets done",
        description: rows.map(({ label, text }) => `${label}, ${text} ${unit}.`).join(" "),
        x: { type: "whole", label: `${capitalise(unit)} done`, domain: [0, most] },
        names: { range: "5% to 95%", middle: "Even odds", target: "85% sure of at least" },
        rows,
      };
}

/** An amount of any work has no past of its own, so it borrows the team's. */
function pastOf({ history }: PlanDetail, { basis }: PlanResult, isDated: boolean): Point[] {
  if (history.length > 0)
    return history.slice(-mostPeriodsDrawn).map(({ date, done }) => [date, done]);
  const periods = basis.history.slice(-mostPeriodsDrawn / 2).filter(({ end }) => end || !isDated);
  let done = 0;
  return periods.map(({ end, velocity }, index) => {
    done += velocity;
    return [(isDated && end) || index + 1 - periods.length, done];
  });
}

function burnUpChart(row: PlanScope, detail: PlanDetail, result: PlanResult): Chart | undefined {
  const { cone, history } = detail;
  const { unit, from, basis } = result;
  if (cone.length === 0) return undefined;
  const isDated = Boolean(cone[0]?.date && from);
  const past = pastOf(detail, result, isDated);
  const done = Number(past.at(-1)?.[1] ?? 0);
  const now: Value = isDated && from ? addDays(from, -1) : 0;
  const totals = history.slice(-mostPeriodsDrawn).map(({ date, total }): Point => [date, total]);
  const end = cone.at(-1);
  const layers: (Layer | false | null)[] = [
    {
      mark: "band",
      name: "Likely range (8 in 10)",
      points: [
        [now, done, done],
        ...cone.map(({ date, sprints, p10, p90 }): [Value, number, number] => [
          date ?? sprints,
          done + p10,
          done + p90,
        ]),
      ],
    },
    {
      mark: "line",
      name: "Even odds",
      colour: "accent",
      dashed: true,
      points: [
        [now, done],
        ...cone.map(({ date, sprints, p50 }): Point => [date ?? sprints, done + p50]),
      ],
    },
    row.remaining !== null && {
      mark: "line",
      name: "In all",
      colour: "muted",
      stepped: true,
      points: [
        ...totals,
        [now, done + row.remaining],
        [end?.date ?? end?.sprints ?? now, done + row.remaining],
      ],
    },
    past.length > 1 && { mark: "line", name: "Done", colour: "ink", points: past },
    row.target !== null && { mark: "rule", axis: "x", at: row.target, label: "Target" },
  ];
  return {
    type: "layers",
    title: "Burn-up",
    description: "The work that is done so far, and the range in which it is likely to go on.",
    x: isDated
      ? { type: "date" }
      : { type: "number", label: `${capitalise(basis.period)}s from now` },
    y: { type: "whole", label: capitalise(unit) },
    layers: layers.filter((layer): layer is Layer => Boolean(layer)),
  };
}

/** Its dates in each saved forecast, and today. */
export function rowTrendChart(
  row: PlanScope,
  result: PlanResult,
  earlier: TrendPoint[],
): Chart | undefined {
  const today = { date50: dateAt(row.finishDate, 50), date85: dateAt(row.finishDate, 85) };
  const saved = earlier.flatMap(({ asOf, rows }) =>
    (rows ?? []).filter(({ id }) => id === row.id).map((then) => ({ asOf, ...then })),
  );
  const all = [...saved, { asOf: result.asOf ?? "", ...today }];
  const series = (name: string, field: "date50" | "date85", colour: "sky" | "accent"): Layer[] => {
    const points = all.flatMap((one): Point[] => {
      const date = one[field] ?? null;
      return isInSight(date, result) || (date && row.open === 0) ? [[one.asOf, date]] : [];
    });
    return points.length < 2
      ? []
      : [
          { mark: "line", name, colour, points },
          { mark: "dots", name, colour, points, unlisted: true },
        ];
  };
  const layers = [
    ...series("85% date", "date85", "accent"),
    ...series("Even odds", "date50", "sky"),
  ];
  return layers.length === 0
    ? undefined
    : {
        type: "layers",
        title: "How its dates have moved",
        description: `Its dates as forecast from each of ${all.length} exports.`,
        x: { type: "date", label: "Date of the data" },
        y: { type: "date" },
        layers,
      };
}

export function rowCharts(row: PlanScope, detail: PlanDetail, result: PlanResult): Chart[] {
  const main = finishChart(row, detail, result) ?? amountsChart(detail, result);
  return [main, burnUpChart(row, detail, result)].filter((chart) => chart !== undefined);
}

/** The finish under other assumptions, where they make a difference. */
export function otherFigures(row: PlanScope, result: PlanResult): KeyFigure[] {
  const likely = dateAt(row.finishDate, 85) ?? "9999";
  const others = [
    ["If the team does this first", row.ifFirst],
    ["If nothing more is added", row.ifFrozen],
    ["Four fifths of it", row.done < 4 * row.open ? row.mostDate : null],
  ] as const;
  const figures = others.flatMap(([label, dates]): KeyFigure[] => {
    const date = dateAt(dates, 85);
    const isWorthSaying = date && date < likely && isInSight(date, result);
    return isWorthSaying ? [{ label, value: formatDate(date), note: "85% likely." }] : [];
  });
  const note = `85% sure. Even odds: ${formatCost(row, 50)}.`;
  return row.cost
    ? [...figures, { label: "Cost, at most", value: formatCost(row), note }]
    : figures;
}

export function describeSpread({ spread }: PlanScope): string | undefined {
  const [main, ...others] = (Object.entries(spread ?? {}) as [keyof Spread, number][])
    .filter(([, days]) => days >= leastDaysNamed)
    .sort(([, a], [, b]) => b - a);
  if (!main) return undefined;
  const lesser = others.slice(0, 2).map(([name, days]) => `${doubts[name]} (${formatSpan(days)})`);
  const first = `The largest unknown is ${doubts[main[0]]}. Knowing that would narrow the range by ${formatSpan(main[1])}.`;
  return lesser.length > 0 ? `${first} Then comes ${formatList(lesser, "and then")}.` : first;
}

export function ticketsTable(row: PlanScope, { items }: PlanDetail): Table {
  return tableOf("Its open items", items, [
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
    row.target !== null && [numeric("By the target"), ({ probability }) => chanceCell(probability)],
  ]);
}
