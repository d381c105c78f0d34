import type { Answer, AnswerRow, Comparable, Tone } from "./answer.ts";
import { daysBetween, formatChance, formatCount, formatDate, formatSpan } from "./format.ts";

export interface Movement {
  /** "2 weeks later", "from 45% to 76%", "no change". */
  text: string;
  tone?: Tone;
}

export function formatComparable({ value, unit }: Comparable): string {
  if (typeof value === "string") {
    return formatDate(value);
  }
  return unit === "share" ? formatChance(value) : formatCount(value, unit ?? "").trim();
}

/** A missing date is over a year away. A move within the noise is no change. */
export function dateMovement(
  before: string | undefined,
  after: string | undefined,
  noise = 0,
): Movement {
  if (before && !after) return { text: "now over a year away", tone: "bad" };
  if (after && !before) return { text: "now within a year", tone: "good" };
  const days = before && after ? daysBetween(before, after) : 0;
  if (Math.abs(days) <= noise) return { text: "no change" };
  return days > 0
    ? { text: `${formatSpan(days)} later`, tone: "bad" }
    : { text: `${formatSpan(-days)} sooner`, tone: "good" };
}

/** By id, how far each row of an answer lies from where it stood in another. */
export function rowMovements(before: { id: string; date50?: string }[], { rows = [] }: Answer) {
  const dates = new Map(before.map(({ id, date50 }) => [id, date50]));
  const moveOf = ({ id, date50, noise, dates: said }: AnswerRow): Movement | undefined => {
    if (!dates.has(id)) return { text: "new" };
    return said ? dateMovement(dates.get(id), date50, noise) : undefined;
  };
  return new Map(rows.map((row) => [row.id, moveOf(row)]));
}

/** How far an answer moved; undefined if the two do not measure the same thing. */
export function movement(before?: Comparable, after?: Comparable): Movement | undefined {
  if (!before || !after || before.label !== after.label || before.unit !== after.unit) {
    return undefined;
  }
  if (typeof before.value === "string" && typeof after.value === "string") {
    return dateMovement(before.value, after.value, after.noise);
  }
  if (formatComparable(before) === formatComparable(after)) {
    return { text: "no change" };
  }
  const rose = after.value > before.value;
  return {
    text: describeChange(before, after, rose),
    tone: rose === (after.better === "higher") ? "good" : "bad",
  };
}

function describeChange(before: Comparable, after: Comparable, rose: boolean): string {
  if (after.unit === "share") {
    return `from ${formatComparable(before)} to ${formatComparable(after)}`;
  }
  const amount = formatCount(
    Math.abs(Number(after.value) - Number(before.value)),
    after.unit ?? "",
  ).trim();
  return `${rose ? "up" : "down"} ${amount}`;
}
