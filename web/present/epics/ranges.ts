/** The main chart: each epic's range of finish dates, against its due date. */
import type { EpicsResult, OpenEpic } from "../../../bindings/types/index.ts";
import type { Chart, RangeRow } from "../charts/chart.ts";
import { dateOfDay, dayNumber, formatChance, formatDate, formatNumber } from "../format.ts";
import { type Context, finishBy, shortNameOf, soonestFirst, todayOf, toneOf } from "./words.ts";

const mostRows = 12;
/** The axis reaches this many times as far as the middle epic's range, and no farther. */
const reach = 3;
const leastReachInDays = 90;

type Window = [first: string, last: string];

export function rangesChart(result: EpicsResult, context: Context): Chart | undefined {
  const dated = listed(result).filter(
    (epic) => epic.status !== "done-not-closed" && epic.finishDate,
  );
  const shown = dated.slice(0, mostRows);
  if (shown.length === 0) {
    return undefined;
  }
  const { deadline } = result;
  const hasDue = shown.some(({ due }) => due);
  const today = todayOf(result, context);
  const window = windowFor(shown, today, deadline);
  const rows = shown.map((epic) => rowOf(epic, result, window));
  const ruled = deadline ?? today;
  const notes = [
    dated.length > shown.length &&
      `The first ${shown.length} of ${formatNumber(dated.length)}. The table has them all.`,
    result.method === "bayes" &&
      "Finishing early counts as on time, so no range starts before its due date.",
    rows.some(({ high }) => high === null) && "A range that reaches the edge runs on beyond it.",
  ];
  return {
    type: "ranges",
    title: `When each will be done${captionOf(deadline, hasDue)}`,
    description: shown.map(describe).join(" "),
    note: notes.filter(Boolean).join(" ") || undefined,
    x: { type: "date", domain: window },
    names: { range: "15% to 85%", middle: "Even odds", target: hasDue ? "Due" : undefined },
    rows,
    rule: ruled ? { at: ruled, label: deadline ? "Target" : "Now" } : undefined,
  };
}

function captionOf(deadline: string | null, hasDue: boolean): string {
  if (deadline) {
    return `, and its chance by ${formatDate(deadline)}`;
  }
  return hasDue ? ", and its chance of being on time" : ", and its 85% date";
}

/** The most at risk first, then those with no due date, then those that only need closing. */
export function listed({ open }: EpicsResult): OpenEpic[] {
  const unfinished = open.filter(({ status }) => status !== "done-not-closed");
  return [
    ...unfinished.filter(({ due }) => due),
    ...soonestFirst(
      unfinished.filter(({ due }) => !due),
      50,
    ),
    ...open.filter(({ status }) => status === "done-not-closed"),
  ];
}

/** One far date, ahead or long past, must not squeeze all the others into a corner. */
function windowFor(epics: OpenEpic[], today: string | null, deadline: string | null): Window {
  const days = (dates: (string | null)[]) =>
    dates.flatMap((date) => (date ? dayNumber(date) : [])).sort((a, b) => a - b);
  const ruled = days([today, deadline]);
  const dues = days(epics.map(({ due }) => due));
  const starts = days(epics.map((epic) => finishBy(epic, 15)));
  const ends = days(epics.map((epic) => finishBy(epic, 85) ?? finishBy(epic, 50)));
  const now = today ? dayNumber(today) : (starts[0] ?? 0);
  const middle = ends[Math.floor((ends.length - 1) / 2)] ?? now;
  const limit = now + Math.max(leastReachInDays, reach * (middle - now));
  const last = Math.max(Math.min(ends.at(-1) ?? limit, limit), ...dues, ...ruled);
  const earliest = Math.max(dues[0] ?? now, now - Math.max(last - now, leastReachInDays));
  const first = Math.min(earliest, now, ...ruled);
  const margin = Math.max(2, 0.02 * (last - first));
  return [dateOfDay(first - margin), dateOfDay(last + margin)];
}

function rowOf(epic: OpenEpic, result: EpicsResult, [first, last]: Window): RangeRow {
  const inView = (date: string | null) => (date && date >= first && date <= last ? date : null);
  const chance = result.deadline ? epic.probability : epic.onTime;
  return {
    label: shortNameOf(epic),
    low: finishBy(epic, 15) ?? last,
    high: inView(finishBy(epic, 85)),
    middle: inView(finishBy(epic, 50)),
    target: inView(epic.due),
    text: endText(epic, result),
    colour: chance === null ? "accent" : toneOf(chance),
  };
}

function endText(epic: OpenEpic, { deadline, summary, asOf }: EpicsResult): string {
  if (deadline) {
    return formatChance(epic.probability);
  }
  if (epic.status === "overdue") {
    return "overdue";
  }
  return summary.rated > 0 ? formatChance(epic.onTime) : formatDate(finishBy(epic, 85), asOf);
}

function describe(epic: OpenEpic): string {
  const due = epic.due ? ` due ${formatDate(epic.due)},` : "";
  const date = finishBy(epic, 85);
  return `${shortNameOf(epic)}:${due} ${date ? `85% by ${formatDate(date)}` : "no 85% date"}.`;
}
