/** What one row says. */
import type { Level, PlanResult, PlanScope } from "../../../bindings/types/index.ts";
import type { Tone } from "../answer.ts";
import {
  blank,
  daysBetween,
  formatChance,
  formatCount,
  formatDate,
  formatList,
  formatMonth,
  formatNumber,
} from "../format.ts";
import { dateAt, isInSight, isOverdue, isUnclosed, nameOfId } from "./rows.ts";

const daysUntilQuiet = 45;

const statuses = {
  "on-track": { text: "On track", tone: "good" },
  "at-risk": { text: "At risk", tone: "warn" },
  "off-track": { text: "Off track", tone: "bad" },
} as const;

export const sentences = (...parts: (string | false | null | undefined)[]) =>
  parts
    .filter(Boolean)
    .map((part) => `${part}.`)
    .join(" ");

/** "A, B and 3 more". */
export function someNames(names: string[], most: number): string {
  const more = names.length - most;
  return formatList(more > 1 ? [...names.slice(0, most), `${formatNumber(more)} more`] : names);
}

export function statusOf(
  row: PlanScope,
  result: PlanResult,
): { text: string; odds: string; tone: Tone } | undefined {
  if (!row.status || row.excluded) return undefined;
  const day = formatDate(row.target, result.from);
  return isOverdue(row, result)
    ? { text: "Overdue", odds: `It was due on ${day}`, tone: "bad" }
    : { ...statuses[row.status], odds: `${formatChance(row.onTime)} likely by ${day}` };
}

/** Only an amount of any work, which gets the whole pace, can be dated past a year. */
export function formatFinish(row: PlanScope, level: Level, result: PlanResult): string {
  const date = dateAt(row.finishDate, level);
  if (!row.finishDate) return blank;
  if (isInSight(date, result)) return formatDate(date);
  return date && row.open === 0 && row.kind === "work" ? formatMonth(date) : "Over a year";
}

/** "Even odds by 18 Jan 2027, and 85% likely by 12 Feb 2027". Undefined with neither in sight. */
export function describeDates(row: PlanScope, result: PlanResult): string | undefined {
  const [even, likely] = [dateAt(row.finishDate, 50), dateAt(row.finishDate, 85)];
  if (!isInSight(even, result)) return undefined;
  const promise = isInSight(likely, result)
    ? `and 85% likely by ${formatDate(likely)}`
    : "but no 85% date within a year";
  return `Even odds by ${formatDate(even)}, ${promise}`;
}

/** "12 of 20 done". */
export function describeProgress(
  { done, open, unsized, idea, remaining, kind }: PlanScope,
  { unit }: PlanResult,
): string {
  if (idea) return "An idea";
  if (kind === "work") return `${formatCount(remaining ?? open, unit)} left`;
  if (done + open === 0) return unsized ? "Not broken down" : "No items";
  return `${done} of ${done + open}${unsized ? "+" : ""} done`;
}

/** "About 14 of its 16 open items will be done by its target, and 85% likely at least 11". */
export function describeByTarget(row: PlanScope, result: PlanResult): string | undefined {
  const { byTarget, remaining } = row;
  if (!byTarget || !remaining || isOverdue(row, result)) return undefined;
  const [sure = 0, even = 0] = ([15, 50] as const).map((level) =>
    Math.floor(byTarget.amount.percentiles[level] ?? 0),
  );
  const all = formatCount(remaining, row.open > 0 ? `open ${result.unit}` : result.unit);
  if (sure >= Math.floor(remaining)) return undefined;
  if (sure === 0 && even >= Math.floor(remaining)) return undefined;
  if (even === 0) return `Probably none of its ${all} will be done by its target`;
  const least = sure > 0 && sure < even ? `, and 85% likely at least ${formatNumber(sure)}` : "";
  return even >= Math.floor(remaining)
    ? `At least ${formatNumber(sure)} of its ${all} will be done by its target, and probably all`
    : `About ${formatNumber(even)} of its ${all} will be done by its target${least}`;
}

/** "3 to 9 items", where a date counts on some being moved out. */
export function describeLeftOver({ leftOver }: Pick<PlanScope, "leftOver">): string | undefined {
  const [few, many] = [leftOver?.percentiles[15] ?? 0, leftOver?.percentiles[85] ?? 0];
  if (many === 0) return undefined;
  const most = formatCount(many, "items");
  if (few === many) return most;
  return few === 0 ? `up to ${most}` : `${formatNumber(few)} to ${most}`;
}

export function describeClosing(row: PlanScope, result: PlanResult): string | undefined {
  const moved = isInSight(dateAt(row.finishDate, 50), result) && describeLeftOver(row);
  const usually =
    row.kind === "version" || row.kind === "epic" ? `${row.kind}s` : "versions and epics";
  return moved ? `That is as ${usually} usually close, with ${moved} moved out` : undefined;
}

export function describeWaiting({ waitsFor }: PlanScope, result: PlanResult): string | undefined {
  const names = waitsFor.map((id) => nameOfId(result, id));
  return names.length > 0 ? `It waits for ${someNames(names, 2)}` : undefined;
}

export function describeDecidingTeam({ teams }: PlanScope): string | undefined {
  const [last] = teams.toSorted((a, b) => b.decides - a.decides);
  return last?.team && teams.length > 1 && last.decides > 0.5
    ? `${last.team} most often decides its date`
    : undefined;
}

/** The facts that keep a row from having even odds within a year. It reads on from a colon. */
export function whyNoDate(row: PlanScope, result: PlanResult): string {
  const { lastDelivered, stale, open, kind } = row;
  const isQuiet = !lastDelivered || daysBetween(lastDelivered, result.asOf ?? "") > daysUntilQuiet;
  const when = lastDelivered ? `since ${formatMonth(lastDelivered)}` : "yet";
  const old =
    stale === open
      ? `its ${formatCount(open, "items")}`
      : `${stale} of its ${formatCount(open, "items")}`;
  const facts = [
    isQuiet && kind !== "work" && `nothing has been delivered ${when}`,
    stale > 0 && `${old} ${stale > 1 ? "are" : "is"} over a year old`,
  ].filter((fact) => fact !== false);
  const left = formatCount(row.remaining ?? open, result.unit);
  return formatList(facts) || `it has ${left} left, and other work keeps coming first`;
}

/** What would date a row that has no 85% date within a year. */
export function describeIfFirst(row: PlanScope, result: PlanResult): string | undefined {
  const first = dateAt(row.ifFirst, 85);
  return !isInSight(dateAt(row.finishDate, 85), result) && isInSight(first, result)
    ? `It is 85% likely by ${formatDate(first)} if the team does this first`
    : undefined;
}

/** All that a row says beside its dates, most needed first. */
export function remarksOn(row: PlanScope, result: PlanResult): string[] {
  if (row.excluded) return ["Left out"];
  if (isUnclosed(row)) return ["Every item is done, but it has not been closed"];
  if (row.needsSize) return ["It needs a size, as no finished epic tells how large it will be"];
  const isFar = row.finishDate && row.open > 0 && !isInSight(dateAt(row.finishDate, 50), result);
  const moved = !isFar && describeLeftOver(row);
  return [
    isFar && `No date within a year: ${whyNoDate(row, result)}`,
    describeByTarget(row, result),
    describeIfFirst(row, result),
    describeWaiting(row, result),
    moved && `It may close with ${moved} moved out`,
    describeDecidingTeam(row),
  ].filter((remark): remark is string => Boolean(remark));
}

/** Two figures: more would be false precision. */
export function formatCost({ cost }: Pick<PlanScope, "cost">, level: 50 | 85 = 85): string {
  const amount = cost?.percentiles[level];
  return formatNumber(typeof amount === "number" ? Number(amount.toPrecision(2)) : null);
}
