/** The headline, and what stands right beside it. */
import type { EpicsResult, OpenEpic } from "../../../bindings/types/index.ts";
import type { Answer } from "../answer.ts";
import {
  addDays,
  formatChance,
  formatCount,
  formatDate,
  formatDay,
  formatNumber,
  formatSpan,
} from "../format.ts";
import {
  type Context,
  daysLate,
  finishBy,
  isUnclosed,
  shortNameOf,
  soonestFirst,
  unfinishedOf,
} from "./words.ts";

type Lead = Pick<Answer, "headline" | "subline" | "scope" | "mark" | "comparable">;

interface Verdict extends Pick<Answer, "headline" | "comparable"> {
  sentences: (string | false)[];
}

export function leadOf(result: EpicsResult, context: Context): Lead {
  const { sentences, ...verdict } = verdictOf(result);
  const isRough = result.warnings.some(({ code }) => code === "short-history");
  return {
    ...verdict,
    subline: sentences.filter(Boolean).join(" ") || undefined,
    scope: scopeOf(result, context),
    mark: isRough && result.summary.rated > 0 ? "rough" : undefined,
  };
}

function verdictOf(result: EpicsResult): Verdict {
  const unfinished = unfinishedOf(result);
  if (unfinished.length === 0) {
    return nothingLeft(result);
  }
  // An epic with no stories and no due date may be only an idea. Its dates are too thin to lead with.
  const thin = unfinished.filter(
    ({ basis, due, children }) =>
      basis === "past-durations" || (basis === "pace" && !due && !children?.total),
  );
  const dated = unfinished.filter((epic) => epic.finishDate && !thin.includes(epic));
  const onlyEchoes = "only echo other epics";
  if (dated.length === 0) {
    const advice = "Give the epics due dates, or export their stories with them.";
    return {
      headline: `${formatCount(unfinished.length, "open epics")}, and little yet to forecast from`,
      sentences: [advice, thin.length > 0 && `The dates below ${onlyEchoes}.`],
    };
  }
  if (result.deadline && dated.some(({ probability }) => probability !== null)) {
    return againstTarget(result, dated, result.deadline);
  }
  if (result.summary.rated > 0) {
    return againstDueDates(result);
  }
  const verdict = withoutDueDates(result, dated);
  const aside = `The dates of ${formatNumber(thin.length)} more, with no stories, ${onlyEchoes}.`;
  return { ...verdict, sentences: [...verdict.sentences, thin.length > 0 && aside] };
}

function nothingLeft({ open, skipped, warnings }: EpicsResult): Verdict {
  if (open.length > 0) {
    const which = open.length === 1 ? "The one open epic is" : `All ${open.length} open epics are`;
    return { headline: `${which} done, but not closed`, sentences: ["No story is left to do."] };
  }
  if (warnings.some(({ code }) => code === "no-epics")) {
    const isUndated = skipped.some(({ reason }) => reason === "bad-dates");
    const headline = isUndated ? "No epic has dates to forecast from" : "No epics were found";
    return { headline, sentences: [] };
  }
  const hasUndated = skipped.some(({ reason }) => reason === "no-due-date");
  return {
    headline: hasUndated ? "No epic with a due date is open" : "No epic is open",
    sentences: ["So none can be late."],
  };
}

/** "3 of 9 open epics", "All 9 open epics" or "None of the 9 open epics". */
function someOf(count: number, total: number, noun: string): string {
  const all = `${formatNumber(total)} ${noun}`;
  if (count === total) {
    return total === 2 ? `Both ${noun}` : `All ${all}`;
  }
  return count === 0 ? `None of the ${all}` : `${formatNumber(count)} of ${all}`;
}

function againstDueDates(result: EpicsResult): Verdict {
  const { probablyLate, expectedLate } = result.summary;
  const unfinished = unfinishedOf(result);
  const rated = unfinished.filter(({ onTime }) => onTime !== null);
  const comparable = {
    label: "expected number late",
    value: Math.round(10 * expectedLate) / 10,
    unit: "epics",
    better: "lower",
  } as const;
  const [only] = rated;
  if (only && rated.length === 1) {
    return { comparable, ...oneDueDate(only, result) };
  }
  const noun = rated.length === unfinished.length ? "open epics" : "epics with due dates";
  const outlook = probablyLate === 0 ? "is likely to be late" : "will probably be late";
  return {
    headline: `${someOf(probablyLate, rated.length, noun)} ${outlook}`,
    sentences: [overdueSentence(rated), atRiskSentence(rated, result)],
    comparable,
  };
}

function oneDueDate(epic: OpenEpic, { asOf }: EpicsResult): Verdict {
  const isOverdue = epic.status === "overdue";
  const outlook = (epic.onTime ?? 0) < 0.5 ? "will probably be late" : "will probably be on time";
  const due = formatDate(epic.due, asOf);
  return {
    headline: `${shortNameOf(epic)} ${isOverdue ? "is overdue" : outlook}`,
    sentences: [
      isOverdue ? `It was due on ${due}.` : `${formatChance(epic.onTime)} likely by ${due}.`,
      datesSentence(epic, 85, asOf),
    ],
  };
}

function overdueSentence(rated: OpenEpic[]): string | false {
  const overdue = rated.filter(({ status }) => status === "overdue").length;
  const who = overdue === rated.length ? "All" : formatNumber(overdue);
  return overdue > 0 && `${who} ${overdue === 1 ? "is" : "are"} already overdue.`;
}

/** Names the epic that most needs a look while it can still be on time. */
function atRiskSentence(rated: OpenEpic[], { asOf }: EpicsResult): string | false {
  const epic = rated.find(({ status }) => status !== "overdue");
  if (!epic) {
    return false;
  }
  const lead = epic === rated[0] ? "Most at risk" : "Next most at risk";
  const late = daysLate(epic);
  const by = late && late > 0 ? `, and likely to run about ${formatSpan(late)} over` : "";
  const odds = `${formatChance(epic.onTime)} likely to make ${formatDate(epic.due, asOf)}`;
  return `${lead}: ${shortNameOf(epic)}, ${odds}${by}.`;
}

function datesSentence(epic: OpenEpic, level: 50 | 85, asOf: string | null): string | false {
  const date = finishBy(epic, level);
  const odds = level === 50 ? "Even odds" : `${level}%`;
  return date !== null && `${odds} by ${formatDate(date, asOf)}.`;
}

function againstTarget(result: EpicsResult, dated: OpenEpic[], target: string): Verdict {
  const chances = dated.flatMap(({ probability }) => probability ?? []);
  const likely = chances.filter((chance) => chance >= 0.5).length;
  const safe = chances.filter((chance) => chance >= 0.85).length;
  const untold = unfinishedOf(result).length - chances.length;
  const { rated, probablyLate } = result.summary;
  const only = chances.length === 1 && dated.find(({ probability }) => probability !== null);
  return {
    headline: only
      ? `${shortNameOf(only)} is ${formatChance(only.probability)} likely by ${formatDay(target)}`
      : doneBy(likely, chances.length, formatDay(target)),
    sentences: [
      !only && likely > 0 && `At 85% or better: ${safe === 0 ? "none" : formatNumber(safe)}.`,
      rated > 0 && `Likely to miss their own due date: ${probablyLate} of ${rated}.`,
      untold > 0 && `${formatCount(untold, "more epics")} cannot be judged against that day.`,
    ],
    comparable: { label: "number done in time", value: likely, unit: "epics", better: "higher" },
  };
}

function doneBy(count: number, total: number, day: string): string {
  const outlook = count === 0 ? "is likely to be done" : "will probably be done";
  return `${someOf(count, total, "open epics")} ${outlook} by ${day}`;
}

/** With nothing to be late for, the end of the month by which half are done stands in. */
function withoutDueDates({ asOf }: EpicsResult, dated: OpenEpic[]): Verdict {
  const ordered = soonestFirst(dated, 50);
  const middle = ordered[Math.ceil(ordered.length / 2) - 1];
  const halfway = middle && finishBy(middle, 50);
  const [first = middle] = soonestFirst(dated, 85);
  const firstDate = first && finishBy(first, 85);
  const noDueDates = "No due dates are set, so none can be late.";
  if (first && firstDate && dated.length === 1) {
    return {
      headline: `${shortNameOf(first)} is 85% likely by ${formatDay(firstDate)}`,
      sentences: [datesSentence(first, 50, asOf), "It has no due date."],
      comparable: { label: "85% date", value: firstDate, better: "lower" },
    };
  }
  const next =
    first && firstDate
      ? `First to finish: ${shortNameOf(first)}, with even odds by ${formatDate(finishBy(first, 50))} and 85% by ${formatDate(firstDate)}.`
      : false;
  if (!halfway) {
    return { headline: "At this pace, most open epics have no end in sight", sentences: [next] };
  }
  const monthEnd = endOfMonth(halfway);
  const likely = dated.filter((epic) => (finishBy(epic, 50) ?? "9999") <= monthEnd);
  return {
    headline: doneBy(likely.length, dated.length, formatDate(monthEnd)),
    sentences: [noDueDates, next],
    comparable: { label: "date for half of them", value: halfway, better: "lower" },
  };
}

function endOfMonth(date: string): string {
  const inNextMonth = addDays(`${date.slice(0, 7)}-01`, 31);
  return addDays(`${inNextMonth.slice(0, 7)}-01`, -1);
}

function scopeOf(result: EpicsResult, { options, showPeople }: Context): string {
  const filter = Object.entries(options.filter ?? {})
    .filter(([field]) => showPeople || field !== "assignee")
    .flatMap(([, values]) => values);
  const unfinished = unfinishedOf(result);
  const undated = unfinished.filter(({ due }) => !due).length;
  const unclosed = result.open.filter(isUnclosed).length;
  const parts = [
    ...filter,
    unfinished.length > 0 && formatCount(unfinished.length, "open epics"),
    undated > 0 && undated < unfinished.length && `${formatNumber(undated)} with no due date`,
    unclosed > 0 && `${unfinished.length > 0 ? "plus " : ""}${unclosed} done but not closed`,
  ];
  return parts.filter(Boolean).join(", ");
}
