/** How a row's even-odds date has moved since the baseline, and the facts behind that. */
import type {
  ChangeFact,
  ForecastKind,
  PlanResult,
  PlanScope,
  ResultOf,
} from "../../../bindings/types/index.ts";
import { dateMovement, type Movement } from "../compare.ts";
import { daysBetween, formatCount, formatNumber, formatSpan } from "../format.ts";
import { dateAt, isInSight, nameOfId } from "./rows.ts";
import { someNames } from "./says.ts";

/** The engine knows nothing of `own`, the part of a move that the user's own changes made. */
export interface Cause extends Omit<ChangeFact, "cause"> {
  cause: ChangeFact["cause"] | "own";
}

type Result = ResultOf[ForecastKind];

export const isPlan = (result: Result): result is Result & PlanResult =>
  "total" in result && "since" in result;

/** `asBefore` is the same question with the earlier forecast's choices, and holds the export's causes. */
export function withChangesOf(result: Result, asBefore: Result): Result {
  if (!isPlan(result) || !isPlan(asBefore)) {
    return "change" in asBefore ? ({ ...result, change: asBefore.change } as Result) : result;
  }
  const before = new Map(asBefore.scopes.map((row) => [row.id, row]));
  const scopes = result.scopes.map((row) => {
    const { change = null, finishDate } = before.get(row.id) ?? {};
    const [without, now] = [dateAt(finishDate, 50), dateAt(row.finishDate, 50)];
    if (!change?.from || !without || !now) return { ...row, change };
    const own: Cause = { cause: "own", days: daysBetween(without, now), ids: [] };
    const causes = own.days === 0 ? change.causes : [...change.causes, own as ChangeFact];
    return { ...row, change: { ...change, days: daysBetween(change.from, now), causes } };
  });
  return { ...result, scopes, since: asBefore.since, ended: asBefore.ended } as Result;
}

/** Undefined with no baseline. */
export function moveOf(row: PlanScope, result: PlanResult): Movement | undefined {
  if (!result.since || row.excluded || !row.finishDate) return undefined;
  if (!row.change) return row.kind === "work" ? undefined : { text: "new" };
  const inSight = (date: string | null) => (date && isInSight(date, result) ? date : undefined);
  const [then, now] = [row.change.from, dateAt(row.finishDate, 50)];
  // An amount of any work is dated however far off it is.
  return row.open === 0 || (inSight(then) && now) || (inSight(now) && then)
    ? dateMovement(then ?? undefined, now ?? undefined, row.change.noise)
    : dateMovement(inSight(then), inSight(now));
}

export const signedDays = (days: number) =>
  `${days < 0 ? "−" : "+"}${formatCount(Math.abs(Math.round(days)), "days")}`;

export function describeCause(fact: Cause, result: PlanResult): string {
  const { ids, amount = ids.length, expected = 0, rows = [] } = fact;
  const count = Math.abs(amount);
  const were = `${count === 0 ? `No ${result.unit}` : formatCount(count, result.unit)} ${count === 1 ? "was" : "were"}`;
  const names = (list: string[]) =>
    someNames(
      list.map((id) => nameOfId(result, id)),
      3,
    );
  switch (fact.cause) {
    case "added":
      return `${were} added`;
    case "removed":
      return `${were} dropped or moved out`;
    case "delivered":
      return `${were} delivered${describeExpected(count, Math.round(expected), result)}`;
    case "waits":
      return `It now waits for ${names(ids)}`;
    case "freed":
      return `It no longer waits for ${names(ids)}`;
    case "sprint":
      return `${were} taken into the running sprint`;
    case "pace":
      return `${fact.team ?? "The team"}'s expected pace went from ${formatNumber(fact.paceBefore, 1)} to ${formatNumber(fact.paceNow, 1)} a ${result.basis.period}`;
    case "others":
      return `${were} ${amount < 0 ? "dropped from" : "added to"} ${names(rows) || "the team's other work"}`;
    case "own":
      return "Your own changes";
    default:
      return "Other";
  }
}

/** Where the count is no surprise, it is the time gone by that has moved the date. */
function describeExpected(
  delivered: number,
  expected: number,
  { since, asOf }: PlanResult,
): string {
  if (delivered === expected) return ` in ${formatSpan(daysBetween(since ?? "", asOf ?? ""))}`;
  const some = expected === 0 ? "none" : `about ${formatNumber(expected)}`;
  return `, where ${some} ${expected > 1 ? "were" : "was"} expected`;
}

/** The largest fact that points the way of the move. A row that has not moved has none. */
export function mainReason(row: PlanScope, result: PlanResult): string | undefined {
  const tone = moveOf(row, result)?.tone;
  const causes: Cause[] = tone ? (row.change?.causes ?? []) : [];
  const sign = tone === "bad" ? 1 : -1;
  const [main] = causes
    .filter(({ days }) => sign * days > 0)
    .sort((a, b) => sign * (b.days - a.days));
  if (main?.cause === "other") return "No one event explains its move";
  return main && `${describeCause(main, result)} (${signedDays(main.days)})`;
}
