/** Why a release's 85% date moved, in words. The engine has changed each cause alone. */
import type { ChangeCause, ReleaseChange } from "../../../bindings/types/index.ts";
import type { Table } from "../answer.ts";
import { daysBetween, formatCount, formatList, formatNumber } from "../format.ts";
import { numeric } from "../table.ts";

/** Those that can be checked in the tracker, in the order in which the engine changes them. */
const CAUSES = {
  time: "Time passed",
  added: "Work added",
  movedUp: "Work that moved up the list",
  done: "Work done",
  dropped: "Work dropped",
  pace: "The team's pace",
} satisfies Partial<Record<ChangeCause, string>>;

/** Shown even where they had no effect, since a reader looks for them. */
const ALWAYS = ["time", "done", "added", "pace"];

function daysText(days: number): string {
  if (Math.round(days) === 0) return "no change";
  return `${formatCount(Math.abs(Math.round(days)), "days")} ${days > 0 ? "later" : "sooner"}`;
}

export function causeSentence(change: ReleaseChange, unit: string): string {
  const { done, added, dropped, movedUp } = change;
  const amounts = [
    `${formatCount(done, unit)} done`,
    `${formatNumber(added)} added`,
    `${formatNumber(dropped)} dropped`,
    ...(movedUp ? [`${formatNumber(movedUp)} moved up the list`] : []),
  ];
  const [pace, paceNow] = [change.paceBefore, change.paceNow].map((one) => formatNumber(one));
  return `${formatList(amounts)}. The pace ${pace === paceNow ? "stayed at" : `went from ${pace} to`} ${paceNow} a week.`;
}

function causesOf(causes: Record<ChangeCause, number>): [string, number][] {
  const facts = (Object.keys(CAUSES) as (keyof typeof CAUSES)[])
    .filter((cause) => causes[cause] || ALWAYS.includes(cause))
    .map((cause): [string, number] => [CAUSES[cause], causes[cause]]);
  const other = causes.growth + causes.share + causes.margin;
  return other === 0 ? facts : [...facts, ["Other", other]];
}

/** `unchanged` is the 85% date that the last forecast's choices give, where the user changed some. */
export function causeTable(
  change: ReleaseChange,
  dates: { unchanged?: string; now?: string },
): { table: Table; lines: string[] } | undefined {
  if (!change.causes || !dates.now) return undefined;
  const moved = Object.values(change.causes).reduce((sum, days) => sum + days);
  const own = dates.unchanged ? daysBetween(dates.unchanged, dates.now) : 0;
  const ownRows: [string, number][] = [
    ["The newer export, in all", moved],
    ["Your own changes", own],
  ];
  const causes = [...causesOf(change.causes), ...(own === 0 ? [] : ownRows)];
  const total = moved + own;
  const rows = [...causes, ["In all", total] as const];
  return {
    table: {
      title: "Why the 85% date moved",
      columns: ["Cause", numeric("Effect on the 85% date")],
      rows: rows.map(([cause, days]) => [cause, { text: daysText(days), value: days }]),
      note: "In calendar days.",
    },
    lines: [
      ...causes.flatMap(([cause, days]) => (days === 0 ? [] : `${cause}: ${daysText(days)}`)),
      `In all, the 85% date: ${daysText(total).replace("day", "calendar day")}`,
    ],
  };
}
