/** A plan's rows: what each is called, and which of them are reported on. */
import type {
  DateDistribution,
  Level,
  PlanResult,
  PlanScope,
  RowKind,
} from "../../../bindings/types/index.ts";
import { daysBetween } from "../format.ts";
import { isKey } from "../sharing/texts.ts";

const daysUntilIdle = 90;
export const daysInSight = 365;

/** In the order in which they are listed. */
export const kindNames: Record<RowKind, string> = {
  work: "other work",
  group: "launches and initiatives",
  version: "versions",
  epic: "epics",
};
export const rowKinds = Object.keys(kindNames) as RowKind[];

export const nameOf = ({ id, title }: Pick<PlanScope, "id" | "title">) =>
  title || (id === "all" ? "The work left" : id);

/** For text that is shared as it stands. Some trackers put an epic's title in place of its key. */
export const shareableId = ({ kind, id }: PlanScope) =>
  kind === "version" || isKey(id) ? id : undefined;

export const dateAt = (dates: DateDistribution | null | undefined, level: Level) =>
  dates?.percentiles[level] ?? null;

/** The name of a row. An item keeps its id. */
export function nameOfId({ scopes, ended }: PlanResult, id: string): string {
  return nameOf([...scopes, ...ended].find((row) => row.id === id) ?? { id, title: null });
}

export function isOverdue({ target }: PlanScope, { from }: PlanResult): boolean {
  return Boolean(target && from && target < from);
}

export function isInSight(date: string | null, { from }: PlanResult): boolean {
  return Boolean(date && from && daysBetween(from, date) <= daysInSight);
}

/** With one thing to forecast, the answer is that row, opened. */
export function loneRowOf({ scopes, excluded, detail }: PlanResult): PlanScope | undefined {
  return detail && scopes.length + excluded.length === 1 ? scopes[0] : undefined;
}

/** It was worked on lately, or has not been set down and has an end in sight. */
function isLive(row: PlanScope, result: PlanResult): boolean {
  const { lastDelivered, active, excluded } = row;
  const isWorkedOn =
    lastDelivered && result.asOf && daysBetween(lastDelivered, result.asOf) <= daysUntilIdle;
  const isSetDown = lastDelivered !== null && active === 0;
  return isWorkedOn || excluded || (!isSetDown && isInSight(dateAt(row.finishDate, 50), result));
}

/** Missing dates come last. */
export function byDates(...keys: ((row: PlanScope) => string | null)[]) {
  const key = (row: PlanScope) => keys.map((dateOf) => dateOf(row) ?? "9999").join();
  return (a: PlanScope, b: PlanScope) => Number(key(a) > key(b)) - Number(key(a) < key(b));
}

export const soonestFirst = byDates(
  (row) => dateAt(row.finishDate, 50),
  (row) => dateAt(row.mostDate, 50),
  (row) => row.target,
);

/** Those that `ids` names come first, in its order. The rest stay as they were. */
export function inOrderOf(ids: readonly string[], rows: PlanScope[]): PlanScope[] {
  const places = new Map(ids.map((id, place) => [id, place]));
  const placeOf = ({ id }: PlanScope) => places.get(id) ?? ids.length;
  return rows.toSorted((a, b) => placeOf(a) - placeOf(b));
}

export interface Selection {
  chosen?: string[];
  targets?: Record<string, string>;
  epicOrder?: string[];
  versionOrder?: string[];
  groups?: { id: string }[];
}

export const decidedIn = ({ versionOrder = [], epicOrder = [] }: Selection) => [
  ...versionOrder,
  ...epicOrder,
];

/** Whatever was chosen, a row with a target ahead is reported on, and so is one that the user made. */
export function mustReport(
  row: PlanScope,
  result: PlanResult,
  { targets = {}, groups = [] }: Selection,
) {
  const isPromised = row.target !== null && (!isOverdue(row, result) || row.id in targets);
  return isPromised || row.idea || row.kind === "work" || groups.some(({ id }) => id === row.id);
}

/** Kind by kind, in the order that was decided or else the soonest first. */
export function reportedRows(result: PlanResult, selection: Selection): PlanScope[] {
  const decided = decidedIn(selection);
  const sorted = inOrderOf(decided, result.scopes.toSorted(soonestFirst));
  const all = rowKinds.flatMap((kind) => sorted.filter((row) => row.kind === kind));
  const named = new Set(selection.chosen ?? decided);
  const reported = all.filter(
    (row) =>
      named.has(row.id) ||
      mustReport(row, result, selection) ||
      (!selection.chosen && isLive(row, result)),
  );
  return reported.length > 0 ? reported : all;
}

/** It waits only for someone to close it, so any date for it would slip by a day each day. */
export const isUnclosed = ({ kind, open, done, unsized, waitsFor }: PlanScope) =>
  kind !== "work" && open === 0 && done > 0 && !unsized && waitsFor.length === 0;

const undated = { finishDate: null, mostDate: null, ifFirst: null, status: null, change: null };

/** A row that is left out stays listed. Two rows of one name are told apart by their ids. */
export function asListed(result: PlanResult): PlanResult {
  const all = [...result.scopes, ...result.excluded].map((row) =>
    isUnclosed(row) ? { ...row, ...undated } : row,
  );
  const counts = new Map<string | null, number>();
  for (const { title } of all) counts.set(title, (counts.get(title) ?? 0) + 1);
  const scopes = all.map((row) =>
    row.title && counts.get(row.title) !== 1 ? { ...row, title: `${row.title} (${row.id})` } : row,
  );
  return { ...result, scopes, excluded: [] };
}
