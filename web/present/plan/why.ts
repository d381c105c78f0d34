import type { PlanOptions, PlanResult, PlanScope } from "../../../bindings/types/index.ts";
import type { Reason } from "../answer.ts";
import { formatCount, formatDate, formatList, formatNumber, formatShare } from "../format.ts";
import { nameOf } from "./rows.ts";
import { describeLeftOver, someNames } from "./says.ts";
import { roundedPace, teamName } from "./teams.ts";

/** A pace this near the plain average needs no explaining. */
const sameWithin = 0.05;

function paceReason({ basis, unit }: PlanResult): Reason {
  const { pace, average, periods, period, teams, guessWeight } = basis;
  const expected = `${formatCount(roundedPace(pace), unit)} a ${period}`;
  if (basis.source === "guess") {
    return { text: `The pace, about ${expected}, is your guess.`, control: "pace" };
  }
  const shares = teams.map((team) => `${teamName(team)} ${formatNumber(roundedPace(team.pace))}`);
  const parts = [
    `The expected pace is ${expected}${shares.length > 1 ? ` (${someNames(shares, 6)})` : ""}.`,
    average !== null &&
      Math.abs(average - pace) > sameWithin * pace &&
      `Your average over ${formatCount(periods, `${period}s`)} is ${formatNumber(average, 1)}. Recent ${period}s count for more, and unusual ones for less.`,
    Boolean(guessWeight) && `Your guess counts for ${formatShare(guessWeight)} of it.`,
  ];
  return { text: parts.filter(Boolean).join(" "), control: guessWeight ? "pace" : "paceFactor" };
}

function choiceReason({ basis }: PlanResult): Reason {
  const text = basis.ordered
    ? `The work is taken in the order given. Unplanned work keeps ${formatShare(basis.unplannedShare)} of the pace.`
    : "The team goes on choosing its work as it has. New items keep cutting in, and old leftovers linger.";
  return { text, control: "epicOrder" };
}

function growthReason({ scopeGrowth, freezeOn }: PlanOptions): Reason {
  if (scopeGrowth === false) {
    return { text: "Nothing more is added to today's epics and versions.", control: "scopeGrowth" };
  }
  const until = freezeOn ? `, until ${formatDate(freezeOn)}` : "";
  return {
    text: `Epics and versions go on gaining items as they have${until}.`,
    control: "freezeOn",
  };
}

function unsizedReason(rows: PlanScope[], { sizes = {} }: PlanOptions): Reason | false {
  const drawn = rows.filter(
    (row) =>
      row.kind === "epic" && row.unsized && row.finishDate && !row.idea && !(row.id in sizes),
  );
  const [verb, its] = drawn.length > 1 ? ["are", "their sizes are"] : ["is", "its size is"];
  const text = `${someNames(drawn.map(nameOf), 3)} ${verb} not yet broken down, so ${its} drawn from your finished epics.`;
  return drawn.length > 0 && { text };
}

function bulkReason({ basis: { bulkCloses } }: PlanResult): Reason | false {
  if (!bulkCloses) return false;
  const days =
    bulkCloses.days.length > 2
      ? `${bulkCloses.days.length} days`
      : formatList(bulkCloses.days.map((day) => formatDate(day)));
  const text = `${formatCount(bulkCloses.items, "items")} were closed in a clean-up on ${days}, and ${bulkCloses.kept ? "count" : "do not count"} in the pace.`;
  return { text, control: "keepBulkCloses" };
}

function calendarReason({ from }: PlanResult, { country, holidays }: PlanOptions): Reason | false {
  const off = formatList(
    [country && "public holidays", holidays?.length && "your days off"].filter(
      (one) => typeof one === "string",
    ),
  );
  const text = off
    ? `Work goes on from ${formatDate(from)}, except on ${off}. Past days off do not count against the pace, so adding them can make a date sooner.`
    : `Work goes on from ${formatDate(from)}, with no holidays.`;
  return from !== null && { text, control: "holidays" };
}

export function presentWhy(result: PlanResult, rows: PlanScope[], options: PlanOptions): Reason[] {
  const others = result.scopes.length - rows.length;
  const isOfTickets = rows.some(({ open }) => open > 0);
  const reasons = [
    paceReason(result),
    isOfTickets
      ? choiceReason(result)
      : { text: "Whatever the team finishes counts toward this work, and it gets the whole pace." },
    rows.some(({ kind }) => kind !== "work") && growthReason(options),
    unsizedReason(rows, options),
    rows.some(describeLeftOver) && {
      text: "A version or an epic may be closed with its last items moved out, as real ones usually are. So an epic can end after its version.",
      control: "moveOut",
    },
    rows.some(({ waitsFor }) => waitsFor.length > 0) && {
      text: "Blocked work waits for what blocks it.",
      control: "dependencies",
    },
    bulkReason(result),
    calendarReason(result, options),
    others > 0 && {
      text: `${formatCount(others, "other rows")} ${others > 1 ? "are" : "is"} not reported on, but still ${others > 1 ? "compete" : "competes"} for the team.`,
      control: "chosen",
    },
  ];
  return reasons.filter((reason) => reason !== false);
}
