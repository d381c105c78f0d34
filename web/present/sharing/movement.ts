/** How an answer has moved from one export to the next, and why. */
import type { Answer, Comparable, Section } from "../answer.ts";
import type { Axis, Chart, Point } from "../charts/chart.ts";
import type { Commitments } from "../choices.ts";
import { formatComparable, movement } from "../compare.ts";
import { capitalise, formatDate } from "../format.ts";
import type { Options } from "../options.ts";
import { isPlan } from "../plan/change.ts";
import { presentPlanMoves } from "../plan/moved.ts";
import { rowTrendChart } from "../plan/one-row.ts";
import { asListed, loneRowOf } from "../plan/rows.ts";
import { dateCell, numeric, tableOf } from "../table.ts";
import { causeSentence, causeTable } from "./causes.ts";
import { baselineOf, earlierPoints } from "./history.ts";
import { type Finding, standingOf } from "./make.ts";
import { describeOwnChanges } from "./own-changes.ts";
import type { Standing, TrendPoint } from "./saved.ts";

export interface Moved extends Section {
  paragraphs: string[];
  /** The table of causes as a few lines, for a chat. */
  effects?: string[];
}

export const MOVED_TITLE = "What has changed";

type FigureOf = (point: Standing) => Comparable | undefined;

const asAnswered: FigureOf = ({ figure }) => figure;

const asDate: FigureOf = ({ date85 }) =>
  date85 ? { label: "85% date", value: date85, better: "lower" } : undefined;

function axisFor({ value, unit, label }: Comparable): Axis {
  if (typeof value === "string") return { type: "date", label };
  return { type: unit === "share" ? "share" : "number", label };
}

function trendChart(
  trend: (Standing & Pick<TrendPoint, "asOf">)[],
  figureOf: FigureOf,
  now: Comparable,
): Chart[] {
  const points = trend.flatMap((point): Point[] => {
    const figure = [figureOf(point), point.figure].find((one) => movement(one, now));
    return figure ? [[point.asOf, figure.value]] : [];
  });
  if (points.length < 2) return [];
  const series = { name: now.label, colour: "accent", points } as const;
  // Only a date is sure to be singular.
  const verb = typeof now.value === "string" ? "has moved" : "moved";
  return [
    {
      type: "layers",
      title: `How the ${now.label} ${verb}`,
      description: `The ${now.label} as forecast from each of ${points.length} exports.`,
      x: { type: "date", label: "Date of the data" },
      y: axisFor(now),
      layers: [
        { mark: "line", ...series },
        { mark: "dots", ...series, unlisted: true },
      ],
    },
  ];
}

export function moveWords(before?: Comparable, now?: Comparable): string {
  if (!before) return "that forecast had no figure to compare with";
  const was = formatComparable(before);
  const moved = movement(before, now);
  if (!moved || !now) return `that forecast gave ${was} for the ${before.label}`;
  if (!moved.tone) return `no change in the ${now.label}`;
  const span = typeof now.value === "string" ? `, ${moved.text}` : "";
  return `the ${now.label} went from ${was} to ${formatComparable(now)}${span}`;
}

function ownSentence(changes: string[], unchanged?: Comparable, now?: Comparable): string[] {
  if (changes.length === 0) return [];
  const effect =
    unchanged && movement(unchanged, now)?.tone
      ? ` Without them, the ${unchanged.label} would be ${formatComparable(unchanged)}.`
      : "";
  return [`Your own changes: ${changes.join("; ")}.${effect}`];
}

/** A plan that was saved before rows had causes knows only their 85% dates. */
function presentRowDates({ rows = [] }: Answer, last: TrendPoint, own: string[]): Moved {
  const before = new Map(last.rows?.map(({ id, date85 }) => [id, date85]));
  const table = tableOf("The 85% dates", rows, [
    ["Name", ({ label }) => label],
    [numeric("Then"), ({ id }) => dateCell(before.get(id))],
    [numeric("Now"), ({ date85 }) => dateCell(date85)],
  ]);
  const sentence = `Since ${formatDate(last.asOf)}, the rows' dates have moved as follows.`;
  return { title: MOVED_TITLE, paragraphs: [sentence, ...ownSentence(own)], tables: [table] };
}

type Found = Pick<Finding, "kind" | "result" | "answer" | "trend" | "unchanged">;

/** Undefined where there is nothing to compare with. `asked` is what the user chose. */
export function presentMovement(
  finding: Found,
  asked: Options,
  { baseline }: Commitments = {},
): Moved | undefined {
  const { answer, result, unchanged } = finding;
  const earlier = earlierPoints(finding, asked, answer.asOf);
  const last = baselineOf(finding.kind, earlier, baseline, answer.asOf)?.point;
  const own = last && answer.asOf ? describeOwnChanges(last, asked, answer.asOf) : [];
  if (isPlan(result) && result.since) {
    const { paragraphs, ...moves } = presentPlanMoves(asListed(result), answer, earlier);
    const lone = loneRowOf(result);
    const trend = lone && rowTrendChart(lone, result, earlier);
    return {
      title: MOVED_TITLE,
      ...moves,
      paragraphs: [...paragraphs, ...ownSentence(own)],
      charts: trend ? [trend] : [],
    };
  }
  if (!last || !answer.asOf) return undefined;
  if (answer.rows && last.rows) return presentRowDates(answer, last, own);

  const today = { asOf: answer.asOf, ...standingOf(finding) };
  const figureOf = asDate(today) && asDate(last) ? asDate : asAnswered;
  const now = figureOf(today);
  const hasOdds =
    figureOf === asDate &&
    today.figure?.unit === "share" &&
    last.asked.deadline === asked.deadline &&
    movement(last.figure, today.figure);
  const { change, unit = "" } = result.kind === "release" ? result : {};
  const causes = change && causeTable(change, { unchanged: unchanged?.date85, now: today.date85 });
  return {
    title: MOVED_TITLE,
    paragraphs: [
      `Since ${formatDate(last.asOf)}: ${moveWords(figureOf(last), now)}.`,
      ...(hasOdds ? [`${capitalise(moveWords(last.figure, today.figure))}.`] : []),
      ...(change ? [causeSentence(change, unit)] : []),
      ...ownSentence(own, unchanged && figureOf(unchanged), now),
    ],
    charts: now ? trendChart([...earlier, today], figureOf, now) : [],
    tables: causes ? [causes.table] : [],
    effects: causes?.lines,
  };
}
