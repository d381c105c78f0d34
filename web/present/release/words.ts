/** The terms in which a release forecast is spoken of. */
import type {
  Finish,
  Level,
  ReleaseResult,
  ReleaseWorking,
} from "../../../bindings/types/index.ts";
import type { PresentContext } from "../context.ts";
import { formatCount, formatDate } from "../format.ts";

export type Context = PresentContext<"release">;

export type PaperResult = ReleaseResult & ReleaseWorking & { method: "regression" | "bootstrap" };

export function isOfPaper(result: ReleaseResult): result is PaperResult {
  return result.method !== "auto";
}

const noDate = "Not in sight";

/** An export's history is cut into weeks. */
export function periodsOf({ basis }: ReleaseResult): "sprints" | "weeks" {
  return basis.source === "sprints" ? "sprints" : "weeks";
}

export function periodOf(result: ReleaseResult): "sprint" | "week" {
  return periodsOf(result) === "sprints" ? "sprint" : "week";
}

export function isDated({ history }: ReleaseResult): boolean {
  return history.length > 0 && history.every(({ end }) => end !== null);
}

/** Sprints with neither dates nor lengths cannot be turned into days. */
export function hasLengths({ workingDays, amounts }: ReleaseResult): boolean {
  return workingDays !== null || amounts.some(({ weeks }) => weeks !== null);
}

/** A rate, with no more figures than a forecast can stand behind. */
export function formatRate(amount: number, { unit }: ReleaseResult): string {
  return formatCount(amount >= 10 ? Math.round(amount) : Number(amount.toPrecision(2)), unit);
}

/** A sprint that is only begun still has to be planned for. */
function wholePeriods(periods: number): number {
  return Math.ceil(periods - 1e-9);
}

/** A date or, where the history has none, whole sprints. Null is past the horizon. */
export function finishAt(finish: Finish, level: Level): string | number | null {
  if (finish.finishDate) {
    return finish.finishDate.percentiles[level];
  }
  const periods = finish.sprints?.percentiles[level] ?? null;
  return periods === null ? null : wholePeriods(periods);
}

/** "14 Mar 2025", or "5 sprints". */
export function formatFinish(finish: Finish, level: Level, result: ReleaseResult): string {
  const at = finishAt(finish, level);
  if (at === null) {
    return noDate;
  }
  return typeof at === "string" ? formatDate(at) : formatCount(at, periodsOf(result));
}

export function sentences(...parts: (string | false | null | undefined)[]): string {
  return parts.filter(Boolean).join(" ");
}

/** The parts that apply. */
export function given<Part>(parts: (Part | false | "" | null | undefined)[]): Part[] {
  return parts.filter((part): part is Part => Boolean(part));
}
