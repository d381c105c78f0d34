import type { FlowWeek, Level, ProgressResult, Ticket } from "../../../bindings/types/index.ts";
import type { Chart, Colour, Dots, Layer, Point, Value } from "../charts/chart.ts";
import type { PresentContext } from "../context.ts";
import { confidences } from "../deadline/words.ts";
import { addDays, capitalise, formatCount, formatDate, formatNumber, shorten } from "../format.ts";
import { formatDays, isOld, timeName } from "./words.ts";

type Context = PresentContext<"progress">;

const mostNamedOnAxis = 6;
const mostAgeingDots = 5000;
const weeksDrawn = 26;

interface TicketDot {
  x: Value;
  days: number;
  name: string;
}

/** One very old ticket would squeeze the percentiles together, so the dots stop at this height. */
function ceilingOf({ deliveredIn }: ProgressResult): number {
  return 2 * (deliveredIn?.percentiles[95] ?? Infinity);
}

function dotsOf(name: string, colour: Colour, dots: TicketDot[], ceiling: number): Dots[] {
  const layer = (some: TicketDot[]) => ({
    mark: "dots" as const,
    colour,
    points: some.map(({ x, days }): Point => [x, Math.min(days, ceiling)]),
    labels: some.map((dot) => `${dot.name}: ${formatDays(dot.days)}`),
  });
  const beyond = layer(dots.filter(({ days }) => days > ceiling));
  const layers: Dots[] = [
    { ...layer(dots.filter(({ days }) => days <= ceiling)), name },
    { ...beyond, name: `Over ${formatDays(ceiling)}`, symbol: "ring" },
  ];
  return layers.filter(({ points }) => points.length > 0);
}

/** Where two percentiles are equal, the higher one names the line. */
function percentileRules({ deliveredIn }: ProgressResult, inFull: boolean): Layer[] {
  const nameOf = (level: number) => (level === 50 ? "Half" : `${level}%`);
  const levelAt = new Map(confidences.map((level) => [deliveredIn?.percentiles[level], level]));
  return [...levelAt].flatMap(([at, level]): Layer[] =>
    at
      ? [
          {
            mark: "rule",
            axis: "y",
            at,
            label: nameOf(level) + (inFull ? ` were done in ${formatDays(at)}` : ""),
            colour: level === 85 ? "accent" : "muted",
          },
        ]
      : [],
  );
}

/** Behind each stage, the ages at which half, 85% and 95% of items have left it. */
function stageBars(columns: string[], { stages }: ProgressResult): Layer[] {
  const ageAt = (status: string, level: Level | undefined) =>
    (level && stages.find((stage) => stage.status === status)?.age?.percentiles[level]) ?? 0;
  return confidences.map((level, index) => ({
    mark: "bars",
    name: `${level === 50 ? "Half" : `${level}%`} have left it`,
    colour: (["sky", "warn", "muted"] as const)[index],
    points: columns.map((status) => [
      status,
      ageAt(status, level) - ageAt(status, confidences[index - 1]),
    ]),
  }));
}

/** Old for its stage where that is known, and otherwise for a whole delivery. */
function isLate(ticket: Ticket, result: ProgressResult): boolean {
  const usual = result.stages.find(({ status }) => status === ticket.status)?.age?.percentiles[85];
  return usual ? (ticket.age ?? 0) > usual : isOld(ticket, result);
}

export function ageingChart(result: ProgressResult, context: Context): Chart | undefined {
  const aged = result.active.filter(({ age }) => age !== null).slice(0, mostAgeingDots);
  const [oldest] = aged;
  if (!oldest) {
    return undefined;
  }
  const hasStages = result.stages.length > 0;
  const columnOf = ({ status }: Ticket) => status ?? "In progress";
  const columns = [
    ...new Set([...result.stages.map(({ status }) => status), ...aged.map(columnOf)]),
  ];
  const isByStage = hasStages || columns.length > 1;
  const dots = aged.reverse().map((ticket, index) => ({
    x: isByStage ? columnOf(ticket) : index + 1,
    days: ticket.age ?? 0,
    name: [ticket.id, context.showTitles && shorten(ticket.title ?? "", 60)]
      .filter(Boolean)
      .join(" "),
    id: ticket.id,
    group: ticket.blocked ? "blocked" : isLate(ticket, result) ? "old" : "young",
  }));
  const dotsIn = (wanted: string) => dots.filter(({ group }) => group === wanted);
  const ceiling = ceilingOf(result);
  const named = dots
    .filter(({ group }) => group !== "young")
    .slice(isByStage || dots.length > mostNamedOnAxis ? -1 : 0);
  return {
    type: "layers",
    title: `The age of each item in progress${isByStage ? ", by stage" : ""}`,
    description: `The oldest is ${oldest.id}, at ${formatDays(oldest.age)}.`,
    x: isByStage
      ? { type: "category" }
      : { type: "whole", label: "Items in progress, newest first", domain: [0, dots.length + 1] },
    y: { type: "whole", label: `Days since ${result.clock}` },
    layers: [
      ...(hasStages ? stageBars(columns, result) : percentileRules(result, true)),
      ...dotsOf("In progress", "ink", dotsIn("young"), ceiling),
      ...dotsOf(
        hasStages ? "Older than 85% that left its stage" : "Older than 85%",
        "bad",
        dotsIn("old"),
        ceiling,
      ),
      ...dotsOf("Blocked", "purple", dotsIn("blocked"), ceiling).map(
        (layer): Dots => ({ ...layer, symbol: "cross" }),
      ),
      ...named.map(
        ({ x, days, id }): Layer => ({
          mark: "label",
          x,
          y: Math.min(days, ceiling),
          text: `${id}: ${formatDays(days)}`,
        }),
      ),
    ],
  };
}

function shiftRules({ shift, asOf }: ProgressResult, since: string): Layer[] {
  return shift && shift.date >= since
    ? [{ mark: "rule", axis: "x", at: shift.date, label: `Shift, ${formatDate(shift.date, asOf)}` }]
    : [];
}

export function cycleTimeChart(result: ProgressResult): Chart | undefined {
  const { deliveries, deliveredIn, delivered } = result;
  const [first] = deliveries;
  if (!first || !deliveredIn) {
    return undefined;
  }
  const dots = deliveries.map(({ id, date, days }) => ({ x: date, days, name: id }));
  const { 50: half, 85: most } = deliveredIn.percentiles;
  return {
    type: "layers",
    title: `${capitalise(timeName(result))} of each delivery`,
    description: `Half were done in ${formatDays(half)}, and 85% in ${formatDays(most)}.`,
    note: dots.length < delivered ? `The latest ${formatNumber(dots.length)}.` : undefined,
    x: { type: "date", label: "Delivered on" },
    y: { type: "whole", label: `Days since ${result.clock}` },
    layers: [
      ...dotsOf("Delivered", "sky", dots, ceilingOf(result)),
      ...percentileRules(result, false),
      ...shiftRules(result, first.date),
    ],
  };
}

export function flowChart(result: ProgressResult): Chart | undefined {
  const weeks = result.weeks.slice(-weeksDrawn);
  const [first, last] = [weeks[0], weeks.at(-1)];
  if (!first || !last || first === last) {
    return undefined;
  }
  let delivered = 0;
  const bars = (name: string, colour: Colour, count: (week: FlowWeek) => number): Layer => ({
    mark: "bars",
    name,
    colour,
    points: weeks.map((week) => [week.start, count(week)]),
  });
  const deliveredSoFar = (week: FlowWeek) => {
    delivered += week.delivered;
    return delivered;
  };
  const stages =
    result.clock === "started"
      ? [
          bars("In progress", "orange", ({ active }) => active),
          bars("To do", "muted", ({ open }) => open),
        ]
      : [bars("To do or in progress", "muted", ({ open, active }) => open + active)];
  const layers = [bars("Delivered", "teal", deliveredSoFar), ...stages];
  const unfinished = ({ open, active }: FlowWeek) => formatNumber(open + active);
  return {
    type: "layers",
    title: "Cumulative flow",
    description:
      `${formatCount(delivered, "items")} delivered since ${formatDate(first.start)}. ` +
      `Unfinished items went from ${unfinished(first)} to ${unfinished(last)}.`,
    note: "A band that widens is work piling up. Dropped items leave the chart.",
    x: { type: "date", label: "Week of" },
    y: { type: "whole", label: "Items" },
    layers: [...layers, ...shiftRules(result, addDays(first.start, 1))],
  };
}
