/** A project's past forecasts. They change only here, and are only ever added to. */
import type { AnswerKind } from "../answer.ts";
import type { Commitments } from "../choices.ts";
import { addDays, daysBetween } from "../format.ts";
import { filterEntries, isSame, type Options } from "../options.ts";
import { MOST_TREND_POINTS, type Saved, type SavedAnswer, type TrendPoint } from "./saved.ts";
import { isNumbered } from "./stand-ins.ts";

/** Older forecasts keep their dates. Their scope can be read from a later export. */
const MOST_SNAPSHOTS = 14;
const MOST_OLD_ROWS = 40;
const DAYS_BACK = { week: 7, month: 28 };
/** A status is not made on the same weekday each week. */
const MOST_DAYS_OFF = 3;

/** Whether two questions are about the same work. A plan always is: its filter changes no date. */
export function isSameScope(kind: AnswerKind, first: Options, second: Options): boolean {
  const filters = [first, second].map(filterEntries);
  // Of a field whose values were hidden in saving, only their count is known.
  const hidden = filters
    .flat()
    .flatMap(([field, values]) => (values.some(isNumbered) ? field : []));
  const [one, other] = [first, second].map((options, index) => [
    filters[index]
      ?.filter(([, values]) => values.length > 0)
      .map(
        ([field, values]) => `${field} ${hidden.includes(field) ? values.length : values.sort()}`,
      )
      .map((text) => text.toLowerCase())
      .sort(),
    options.top ?? null,
    ["remaining", "totalScope", "backlog", "counts"].some((name) => options[name] != null),
  ]);
  return kind === "plan" || isSame(one, other);
}

/** Oldest first. A forecast of the same work on the same day takes the place of the earlier one. */
export function addPoints(
  kind: AnswerKind,
  trend: TrendPoint[],
  added: TrendPoint[],
  baseline?: string,
): TrendPoint[] {
  const byDay = new Map<string, TrendPoint[]>();
  for (const point of [...trend, ...added]) {
    const ofDay = byDay.get(point.asOf) ?? [];
    const replaced = ofDay.find(({ asked }) => isSameScope(kind, asked, point.asked));
    // A plan that was filtered to one team must not cost that day's other rows.
    const ids = new Set(point.rows?.map(({ id }) => id));
    const others = replaced?.rows?.filter(({ id }) => !ids.has(id)) ?? [];
    const whole =
      others.length > 0 ? { ...point, rows: [...(point.rows ?? []), ...others] } : point;
    byDay.set(point.asOf, [...ofDay.filter((one) => one !== replaced), whole]);
  }
  const all = [...byDay.keys()].sort().flatMap((day) => byDay.get(day) ?? []);
  const shrunk = (point: TrendPoint, index: number) =>
    index < all.length - MOST_SNAPSHOTS && point.asOf !== baseline
      ? { ...point, rows: point.rows?.slice(0, MOST_OLD_ROWS), snapshot: undefined }
      : point;
  return all.map(shrunk).slice(-MOST_TREND_POINTS);
}

/** The day of the latest forecast, or "" with none. */
export const lastDay = (trend: TrendPoint[]) =>
  trend
    .map(({ asOf }) => asOf)
    .sort()
    .at(-1) ?? "";

/** Today's forecast joins the past ones. One from an older export replaces none of them. */
export function withPoint(
  kind: AnswerKind,
  trend: TrendPoint[],
  point: TrendPoint,
  baseline?: string,
) {
  return point.asOf < lastDay(trend)
    ? addPoints(kind, [point], trend, baseline)
    : addPoints(kind, trend, [point], baseline);
}

export function trendOf(saved: Pick<Saved, "answers"> | undefined, kind: AnswerKind): TrendPoint[] {
  return saved?.answers.find((one) => one.kind === kind)?.trend ?? [];
}

export function historyOnly({ kind, options, filledIn, trend }: SavedAnswer): SavedAnswer {
  return { kind, options, filledIn, trend };
}

/** `answers`, and every forecast of `past` with them, even of a question that they do not ask. */
export function withHistory(
  answers: SavedAnswer[],
  past: SavedAnswer[] = [],
  baseline?: string,
): SavedAnswer[] {
  const kept = answers.map((answer) => ({
    ...answer,
    trend: addPoints(answer.kind, trendOf({ answers: past }, answer.kind), answer.trend, baseline),
  }));
  const others = past.filter(({ kind }) => !answers.some((answer) => answer.kind === kind));
  return [...kept, ...others.map(historyOnly)];
}

/** The forecasts of the same work from before a day, oldest first. */
export function earlierPoints(
  { kind, trend }: Pick<SavedAnswer, "kind" | "trend">,
  asked: Options,
  asOf: string | null,
): TrendPoint[] {
  return trend.filter(
    (point) => point.asOf < (asOf ?? "") && isSameScope(kind, point.asked, asked),
  );
}

export interface Baseline {
  day: string;
  /** The forecast that was saved on that day, if one was. */
  point?: TrendPoint;
}

/** Only a plan can be compared with a day on which no forecast was saved. The others use the last. */
export function baselineOf(
  kind: AnswerKind,
  earlier: TrendPoint[],
  choice: Commitments["baseline"],
  asOf: string | null,
): Baseline | undefined {
  const last = earlier.at(-1);
  const latest = last && { day: last.asOf, point: last };
  if (!choice || !asOf) return latest;
  const isRecent = choice === "week" || choice === "month";
  const day = isRecent ? addDays(asOf, -DAYS_BACK[choice]) : choice;
  const distance = (point: TrendPoint) => Math.abs(daysBetween(point.asOf, day));
  const [point] = earlier
    .filter((one) => distance(one) <= (isRecent ? MOST_DAYS_OFF : 0))
    .sort((a, b) => distance(a) - distance(b));
  return point || kind === "plan" ? { day: point?.asOf ?? day, point } : latest;
}
