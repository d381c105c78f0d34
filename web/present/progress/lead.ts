/** The headline, and what stands right beside it. */
import type { ProgressResult, Shift, Ticket } from "../../../bindings/types/index.ts";
import type { Answer, KeyFigure } from "../answer.ts";
import type { PresentContext } from "../context.ts";
import { sprintFigure } from "../deadline/running-sprint.ts";
import { confidenceName, confidences, filterWords } from "../deadline/words.ts";
import {
  capitalise,
  formatCount,
  formatDate,
  formatDay,
  formatList,
  formatNumber,
  formatShare,
} from "../format.ts";
import { formatDays, inProgress, isOld, timeName } from "./words.ts";

type Context = PresentContext<"progress">;
type Lead = Pick<Answer, "headline" | "subline" | "scope" | "mark" | "comparable" | "figures">;

export function leadOf(result: ProgressResult, context: Context): Lead {
  const lead = {
    scope: scopeOf(result, context),
    mark: result.delivered > 0 && result.delivered < 10 ? ("rough" as const) : undefined,
    figures: [...figuresOf(result), ...result.sprints.slice(0, 3).map(sprintFigure)],
  };
  return { ...lead, ...(result.found ? ticketLead(result.found, result) : ageingLead(result)) };
}

function ageingLead(result: ProgressResult) {
  const { deliveredIn, shift } = result;
  const active = inProgress(result);
  const old = active.filter((ticket) => isOld(ticket, result)).length;
  const sentences = [
    blockedSentence(result),
    ...timeSentences(result),
    shift && describeShift(shift, result),
  ];
  const isMeasured = deliveredIn !== null && active.some(({ age }) => age !== null);
  const comparable = { label: "count of old items", value: old, unit: "items", better: "lower" };
  return {
    headline: ageingHeadline(active, isMeasured ? old : undefined),
    subline: sentences.filter(Boolean).join(" ") || undefined,
    comparable: isMeasured ? (comparable as Lead["comparable"]) : undefined,
  };
}

function ageingHeadline(active: Ticket[], old: number | undefined): string {
  if (active.length === 0) {
    return "Nothing is in progress";
  }
  const items = formatCount(active.length, "items");
  if (old === undefined) {
    return `${items} ${active.length === 1 ? "is" : "are"} in progress`;
  }
  const yardstick = "older than 85% of what you finish";
  if (active.length === 1) {
    return `The one item in progress is ${old === 0 ? "not " : ""}${yardstick}`;
  }
  if (old === active.length) {
    return `All ${items} in progress are ${yardstick}`;
  }
  const some = old === 0 ? "None of the" : `${formatNumber(old)} of`;
  return `${some} ${items} in progress ${old <= 1 ? "is" : "are"} ${yardstick}`;
}

function blockedSentence({ active }: ProgressResult): string | false {
  const ids = active.filter(({ blocked }) => blocked).map(({ id }) => id);
  const which = ids.length > 3 ? formatCount(ids.length, "items") : formatList(ids);
  return ids.length > 0 && `${which} ${ids.length === 1 ? "is" : "are"} blocked.`;
}

/** Finished work leaves out the slow items still going, so the two figures are set side by side. */
function timeSentences({ deliveredIn, cycleTime, clock }: ProgressResult): string[] {
  if (!deliveredIn || !cycleTime) {
    return [];
  }
  const [took, allow] = [deliveredIn.percentiles[85], cycleTime.percentiles[85]];
  const since = clock === "started" ? "its start" : "being created";
  const finished = `85% of what you finish is done within ${formatDays(took)} of ${since}.`;
  if (allow === null) {
    return [finished, "So many items stay open that a new one is never 85% sure to be done."];
  }
  const counted = `Some slow items are still unfinished, so allow ${formatDays(allow)} for a new one.`;
  return allow <= (took ?? 0) ? [finished] : [finished, counted];
}

function describeShift({ measure, date, before, after }: Shift, result: ProgressResult): string {
  const rounded = (level: number) => Number(level.toPrecision(2));
  const [what, unit] =
    measure === "pace" ? ["pace", "items a week"] : [`typical ${timeName(result)}`, "days"];
  const change = `from ${formatNumber(rounded(before))} to ${formatNumber(rounded(after))} ${unit}`;
  const moved = after > before ? "rose" : "fell";
  return `Around ${formatDate(date, result.asOf)}, the ${what} ${moved} ${change}.`;
}

function ticketLead(ticket: Ticket, result: ProgressResult) {
  const { id, state, date50, date85, resolved } = ticket;
  if (state === "delivered" || state === "dropped") {
    return { headline: `${id} was ${state}${resolved ? ` on ${formatDay(resolved)}` : ""}` };
  }
  const facts = [standingOf(ticket, result)];
  if (ticket.hold !== "none") {
    facts.push("It is marked as blocked, which its dates do not allow for.");
  }
  if (ticket.waitsFor.length > 0) {
    facts.push(`It waits for ${formatList(ticket.waitsFor)}.`);
  }
  if (date85) {
    return {
      headline: `${id} is 85% likely by ${formatDay(date85)}`,
      subline: [`Even odds by ${formatDate(date50, result.asOf)}.`, ...facts].join(" "),
      comparable: { label: `85% date of ${id}`, value: date85, better: "lower" as const },
    };
  }
  const why = "As the team has been working, items like it too often wait or are dropped.";
  return {
    headline: date50 ? `${id} has even odds by ${formatDay(date50)}` : `${id} has no date in sight`,
    subline: [date50 && "It has no 85% date.", result.deliveredIn && why, ...facts]
      .filter(Boolean)
      .join(" "),
  };
}

function standingOf({ state, age, olderThan }: Ticket, { clock }: ProgressResult): string {
  const standing = state === "active" ? "It is in progress" : "It has not been started";
  if (age === null) {
    return `${standing}.`;
  }
  const time = clock === "started" ? `for ${formatDays(age)} so far` : `and ${formatDays(age)} old`;
  const peers =
    olderThan === 1
      ? "everything finished in the last six months"
      : `${formatShare(olderThan)} of what you finish`;
  const against = olderThan ? `, longer than ${peers}` : "";
  return `${standing}, ${time}${against}.`;
}

function scopeOf(result: ProgressResult, context: Context): string {
  const counts = `${formatNumber(inProgress(result).length)} in progress, ${formatNumber(result.delivered)} delivered`;
  return [...filterWords(context), `${counts} in the last 26 weeks`].join(", ");
}

function figuresOf(result: ProgressResult): KeyFigure[] {
  const { cycleTime } = result;
  if (!cycleTime) {
    return [];
  }
  return confidences.map((level) => ({
    label: `${capitalise(timeName(result))}, ${confidenceName(level).toLowerCase()}`,
    value: capitalise(formatDays(cycleTime.percentiles[level])),
    note: "for a new item",
  }));
}
