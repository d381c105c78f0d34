/** What a saved forecast hands on to a newer export. */
import type { AnswerKind } from "../answer.ts";
import { type Options, omit } from "../options.ts";
import type { Saved, SavedAnswer } from "./saved.ts";
import { withoutNumbered } from "./stand-ins.ts";

/** Typed values that were true on one day, and what to call them when asking again. */
export const AGEING: Record<string, string> = {
  remaining: "Work left",
  top: "Items at the top of the backlog",
  backlog: "Story sizes",
  counts: "Stories by size",
  assign: "Who takes which story",
  capacity: "Hours until the deadline",
  days: "Working days until the deadline",
};

export interface AgedOption {
  kind: AnswerKind;
  name: string;
  label: string;
  value: unknown;
}

/** Saved settings or options, less their dates, what has aged, and values that were numbered. */
export function carry(saved: Saved, options: Options): Options {
  return withoutNumbered(saved, omit(options, ["asOf", "from", ...Object.keys(AGEING)]));
}

export function agedOptions({
  kind,
  options,
}: Pick<SavedAnswer, "kind" | "options">): AgedOption[] {
  return Object.entries(AGEING)
    .filter(([name]) => options[name] != null)
    .map(([name, label]) => ({ kind, name, label, value: options[name] }));
}

export function hasPassed({ deadline }: Options, asOf: string | null): boolean {
  return typeof deadline === "string" && asOf !== null && deadline <= asOf;
}

/** A report that is short of room leaves its results out, but has that day's forecast of each. */
export function wasShown(saved: Saved, answer: SavedAnswer): boolean {
  const shown = saved.answers.filter(({ result, brief }) => result ?? brief);
  if (shown.length > 0) return shown.includes(answer);
  return answer === saved.answers[0] || answer.trend.some(({ asOf }) => asOf === savedAsOf(saved));
}

/** The date of the data that a saved forecast was made from. */
export function savedAsOf({ answers }: Saved): string | null {
  const days = answers.map(
    ({ result, brief, trend }) => result?.asOf ?? brief?.asOf ?? trend.at(-1)?.asOf,
  );
  return days.find(Boolean) ?? null;
}
