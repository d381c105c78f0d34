/** The overview's rows: what each version and epic is called, and what there is to say of it. */
import type {
  DateDistribution,
  Level,
  PlanResult,
  PlanScope,
} from "../../../bindings/types/index.ts";
import type { Tone } from "../answer.ts";
import { daysBetween, formatCount, formatDate, formatList, formatNumber } from "../format.ts";
import { isKey } from "../sharing/texts.ts";

const daysUntilIdle = 90;
export const daysInSight = 365;
const mostNamed = 2;

export const kindNames = {
  version: "versions",
  epic: "epics",
  group: "groups",
  work: "rows",
} as const;
export const noDate = "Not at this rate";

export const nameOf = ({ id, title }: Pick<PlanScope, "id" | "title">) => title || id;

/** For text that is shared as it stands. Some trackers put an epic's title in place of its key. */
export const shareableId = ({ kind, id }: PlanScope) =>
  kind === "version" || isKey(id) ? id : undefined;

export const dateAt = (dates: DateDistribution | null | undefined, level: Level) =>
  dates?.percentiles[level] ?? null;

/** The name of an epic or a version. An item keeps its id. */
export function nameOfId({ scopes }: PlanResult, id: string): string {
  return nameOf(scopes.find((scope) => scope.id === id) ?? { id, title: null });
}

export function toneOf(chance: number | null): Tone | undefined {
  if (chance === null) return undefined;
  if (chance >= 0.85) return "good";
  return chance >= 0.5 ? "warn" : "bad";
}

export const isAtRisk = ({ onTime }: PlanScope) => toneOf(onTime) === "bad";

export function isOverdue({ target }: PlanScope, { from }: PlanResult): boolean {
  return Boolean(target && from && target < from);
}

export function isInSight(date: string | null, { from }: PlanResult): boolean {
  return Boolean(date && from && daysBetween(from, date) <= daysInSight);
}

/** Nothing was delivered lately, nothing is promised, and it was set down or has no end in sight. */
export function isIdle(scope: PlanScope, result: PlanResult): boolean {
  const { lastDelivered, target, idea, excluded } = scope;
  const isWorkedOn =
    lastDelivered && result.asOf && daysBetween(lastDelivered, result.asOf) <= daysUntilIdle;
  const isPromised = target && !isOverdue(scope, result);
  const isSetDown = lastDelivered !== null && scope.active === 0;
  const endsSoon = !isSetDown && isInSight(dateAt(scope.finishDate, 50), result);
  return !(isWorkedOn || isPromised || endsSoon || idea || excluded);
}

/** Missing dates come last. */
export function byDates(...keys: ((scope: PlanScope) => string | null)[]) {
  const key = (scope: PlanScope) => keys.map((dateOf) => dateOf(scope) ?? "9999").join();
  return (a: PlanScope, b: PlanScope) => Number(key(a) > key(b)) - Number(key(a) < key(b));
}

export const soonestFirst = byDates(
  (scope) => dateAt(scope.finishDate, 50),
  (scope) => dateAt(scope.mostDate, 50),
  (scope) => scope.target,
);

/** Those that `ids` names come first, in its order. The rest stay as they were. */
export function inOrderOf(ids: readonly string[], scopes: PlanScope[]): PlanScope[] {
  const places = new Map(ids.map((id, place) => [id, place]));
  const placeOf = ({ id }: PlanScope) => places.get(id) ?? ids.length;
  return scopes.toSorted((a, b) => placeOf(a) - placeOf(b));
}

export interface Rows {
  /** Versions and then epics, in the order that was decided, or else the soonest first. */
  live: PlanScope[];
  idle: PlanScope[];
}

export function rowsOf(result: PlanResult, decided: readonly string[] = []): Rows {
  const sorted = inOrderOf(decided, result.scopes.toSorted(soonestFirst));
  const all = ["version", "epic"].flatMap((kind) => sorted.filter((scope) => scope.kind === kind));
  const live = all.filter((scope) => decided.includes(scope.id) || !isIdle(scope, result));
  return live.length > 0
    ? { live, idle: all.filter((scope) => !live.includes(scope)) }
    : { live: all, idle: [] };
}

/** "12 of 20 done". */
export function describeProgress({ done, open, unsized, idea }: PlanScope): string {
  if (idea) return "An idea";
  if (done + open === 0) return unsized ? "Not broken down" : "No items";
  return `${done} of ${done + open}${unsized ? "+" : ""} done`;
}

export function describeWaiting({ waitsFor }: PlanScope, result: PlanResult): string | undefined {
  const names = waitsFor.slice(0, mostNamed).map((id) => nameOfId(result, id));
  const more = waitsFor.length - names.length;
  const all = more > 0 ? [...names, `${more} more`] : names;
  return all.length > 0 ? `Waits for ${formatList(all)}` : undefined;
}

/** "3 to 9 items", where a date counts on some being moved out. */
export function describeLeftOver({ leftOver }: Pick<PlanScope, "leftOver">): string | undefined {
  const [few, many] = [leftOver?.percentiles[15] ?? 0, leftOver?.percentiles[85] ?? 0];
  if (many === 0) return undefined;
  const most = formatCount(many, "items");
  if (few === many) return most;
  return few === 0 ? `up to ${most}` : `${formatNumber(few)} to ${most}`;
}

/** The dates that a row still has, where habit leaves its end out of sight. */
export function describeOtherDates(scope: PlanScope, result: PlanResult): string | undefined {
  if (scope.excluded) return "Left out";
  if (scope.needsSize) return "Needs a size: no finished epic tells how large it will be";
  if (isInSight(dateAt(scope.finishDate, 85), result)) return undefined;

  const [most, first] = [dateAt(scope.mostDate, 85), dateAt(scope.ifFirst, 85)];
  const isEarlier = (date: string | null) =>
    date && date < (dateAt(scope.finishDate, 85) ?? "9999");
  const isMostDone = scope.done >= 0.8 * (scope.done + scope.open) && scope.done > 0;
  const parts = [
    !isMostDone &&
      isEarlier(most) &&
      (isInSight(most, result) || !isEarlier(first)) &&
      `Most by ${formatDate(most)}`,
    isEarlier(first) && `${formatDate(first)} if taken next`,
  ];
  return parts.filter(Boolean).join("; ") || undefined;
}

/** A day that is years away would be false precision, so only its year is given. */
export function formatAhead(date: string | null, { from }: PlanResult): string {
  const isFar = date && from && daysBetween(from, date) > 2 * daysInSight;
  return isFar ? `In ${date.slice(0, 4)}` : formatDate(date);
}

export function formatFinish(scope: PlanScope, level: Level, result: PlanResult): string {
  const date = dateAt(scope.finishDate, level);
  return date || !scope.finishDate ? formatAhead(date, result) : noDate;
}

/** A row that is left out stays listed, so that it can be put back. */
export function withExcludedRows(result: PlanResult): PlanResult {
  return { ...result, scopes: [...result.scopes, ...(result.excluded ?? [])], excluded: [] };
}

/** A table or a picture has only the name to tell two rows apart by. */
export function withDistinctNames(result: PlanResult): PlanResult {
  const counts = new Map<string | null, number>();
  for (const { title } of result.scopes) counts.set(title, (counts.get(title) ?? 0) + 1);
  const scopes = result.scopes.map((scope) =>
    scope.title && counts.get(scope.title) !== 1
      ? { ...scope, title: `${scope.title} (${scope.id})` }
      : scope,
  );
  return { ...result, scopes };
}
