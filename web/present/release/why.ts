/** What was assumed and left out, each with the option that changes it. */
import type { ReleaseOptions, ReleaseResult } from "../../../bindings/types/index.ts";
import type { Reason } from "../answer.ts";
import {
  formatChance,
  formatCount,
  formatDate,
  formatList,
  formatNumber,
  formatShare,
} from "../format.ts";
import { describeLeftOver } from "../plan/says.ts";
import { flagSentences } from "./metrics.ts";
import {
  byWhen,
  type Context,
  finishAt,
  formatBounds,
  formatRate,
  given,
  isOwnPace,
  periodOf,
  periodsOf,
  sentences,
} from "./words.ts";

type Rule = (result: ReleaseResult, options: ReleaseOptions) => Reason | undefined;

const work: Rule = ({ basis, remaining, unit }, { totalScope, level }) => {
  const left = formatCount(remaining ?? 0, unit);
  const counted =
    level === "subtask" ? "Only sub-tasks count." : "Epics and sub-tasks do not count.";
  const texts = {
    "open-items": `The work is what is open or in progress: ${formatCount(basis.items?.open ?? 0, "items")}. ${counted}`,
    typed:
      basis.paceOf === "scope" || basis.paceOf === "listed"
        ? `Its ${formatCount(basis.items?.open ?? 0, "open items")} are resized to the work that you gave.`
        : "The work left is as you gave it, and may be work of any kind.",
    "total-scope": `Of ${formatCount(totalScope ?? 0, unit)} in all, the history leaves ${left}.`,
    example: `The file does not say how much is left, so ${left} stand in for it.`,
    unknown: "There are no open items, so the work left is not known.",
  };
  return {
    text: texts[basis.work],
    control: basis.work === "total-scope" ? "totalScope" : "remaining",
  };
};

const pace: Rule = (result, options) => {
  const { basis, method, unit } = result;
  if (basis.source === "guess") {
    const guess = formatBounds(options.pace ?? basis.pace);
    return { text: `The pace is your guess of ${guess} ${unit} a week.`, control: "pace" };
  }
  const whose = isOwnPace(result) ? "This scope moves at" : "The team finishes";
  const text = sentences(
    `${whose} about ${formatRate(basis.pace, result)} a ${periodOf(result)}.`,
    method === "auto" && basis.periods > 6 && `Recent ${periodsOf(result)} weigh most.`,
    Boolean(basis.guessWeight) &&
      `Your guess counts for ${formatShare(basis.guessWeight)} of that.`,
    basis.rhythm !== null &&
      basis.rhythm > 1 &&
      `Work is closed in batches, every ${basis.rhythm} weeks.`,
  );
  return { text, control: "lastSprints" };
};

const share: Rule = (result) => {
  const { basis, method } = result;
  const part = formatShare(basis.share);
  if (method !== "auto") {
    return { text: "This method gives all of the pace to this work.", control: "method" };
  }
  const texts = {
    whole: result.remaining !== null && "All of the pace goes to this work.",
    listed: `These items get about ${part} of the pace. As in the past, the rest goes to other work, much of it not yet on the list.`,
    scope: isOwnPace(result)
      ? "The team's other work goes on beside it, as it has so far."
      : `It gets about ${part} of the pace until it ends, as the team goes on choosing its work as it has.`,
    focus: `This work gets ${part} of the team's pace.`,
  };
  const text = texts[basis.paceOf];
  return text ? { text, control: "focus" } : undefined;
};

const growth: Rule = (result) => {
  const { basis, totals, remaining } = result;
  const control = "scopeGrowth";
  if (basis.growth) {
    const added = `${formatRate(basis.growth, result)} a ${periodOf(result)}`;
    return basis.source === "sprints"
      ? { text: `Unplanned work, about ${added}, is already taken off that pace.`, control }
      : { text: `New work is expected to keep arriving, at about ${added}.`, control };
  }
  if (basis.source === "sprints" && totals.scopeAdded > 0) {
    return { text: "Unplanned work counts toward the pace, and none is added ahead.", control };
  }
  if (basis.source !== "items" || remaining === null || result.method !== "auto") {
    return undefined;
  }
  return basis.growth === null
    ? { text: "Nothing is added to this work from now on.", control }
    : { text: "This scope has not been growing, so nothing is added to it.", control };
};

const closing: Rule = ({ leftOver = null }) => {
  const moved = describeLeftOver({ leftOver });
  const text = `It ends as such work usually does, with ${moved} moved out.`;
  return moved ? { text, control: "moveOut" } : undefined;
};

const stale: Rule = ({ basis: { items, work, source } }) => {
  if (work !== "open-items" || !items || 10 * items.stale < items.open || items.stale === 0) {
    return undefined;
  }
  const text = sentences(
    `${formatNumber(items.stale)} of the ${formatCount(items.open, "open items")} have waited`,
    source === "items"
      ? "longer than nine in ten finished ones did, and over three months."
      : "over three months.",
    "Such items are often never done.",
  );
  return { text, control: "scope" };
};

const unestimated: Rule = ({ basis: { items, work }, unit }) => {
  if (unit === "items" || work !== "open-items" || !items?.unestimated) {
    return undefined;
  }
  const text = `An item with no estimate takes the size of an estimated one, picked at random. That is ${formatNumber(items.unestimated)} of ${formatNumber(items.open)}.`;
  return { text, control: "unit" };
};

const bulkCloses: Rule = (result) => {
  if (!result.bulkCloses) {
    return undefined;
  }
  const { days, items, kept, otherwise } = result.bulkCloses;
  const when =
    days.length > 3 ? `${days.length} days` : formatList(days.map((day) => formatDate(day)));
  const other = otherwise && finishAt(otherwise, 85);
  const text = sentences(
    `${formatCount(items, "items")} were closed in bulk on ${when}. That looks like a clean-up,`,
    kept ? "but it counts toward the pace." : "so it is left out of the pace.",
    other !== null &&
      (other === finishAt(result, 85)
        ? "The finish is the same either way."
        : `${kept ? "Without" : "With"} it, the work is 85% likely ${byWhen(other, result)}.`),
  );
  return { text, control: "keepBulkCloses" };
};

const teams: Rule = ({ teams }) => {
  const [last] = teams.toSorted((a, b) => b.decides - a.decides);
  const name = last?.team || "The work with no team";
  return (
    last && {
      text: `Each of ${teams.length} teams does its own share, at its own pace. ${name} is ${formatChance(last.decides)} likely to end last, and so to decide the date.`,
      control: "byTeam",
    }
  );
};

const subtasks: Rule = ({ basis }, { level }) =>
  basis.mostlySubtasks && level !== "subtask"
    ? {
        text: "Most of the file is sub-tasks. Counting those would give more to learn from.",
        control: "level",
      }
    : undefined;

const split: Rule = (_, { split }) =>
  split === undefined
    ? undefined
    : { text: `Each story is taken to become ${formatBounds(split)}.`, control: "split" };

const paceChange: Rule = (_, { paceFactor = 1 }) => {
  const { factor, from } =
    typeof paceFactor === "number" ? { factor: paceFactor, from: undefined } : paceFactor;
  const change = `${formatShare(Math.abs(factor - 1))} ${factor > 1 ? "faster" : "slower"}`;
  const text = `The team goes ${change} from ${from ? formatDate(from) : "the start"}.`;
  return factor === 1 ? undefined : { text, control: "paceFactor" };
};

const people: Rule = ({ basis: { teamSize } }, { people = [] }) =>
  people.length > 0 && teamSize
    ? {
        text: `The pace changes in step with the team, which has ${formatNumber(teamSize)} people today. Newcomers start slow.`,
        control: "people",
      }
    : undefined;

const risks: Rule = ({ unit }, { risks = [] }) => {
  const each = risks.map(
    ({ name, chance, low, high }) =>
      `a ${formatShare(chance)} chance of ${formatBounds([low, high])} more ${unit}${name ? ` (${name})` : ""}`,
  );
  return each.length > 0 ? { text: `Risks add ${formatList(each)}.`, control: "risks" } : undefined;
};

function weekOf(workdays: string[]): string {
  const days = new Set(workdays.map((day) => day.slice(0, 2).toLowerCase()));
  const isUsual = days.size === 0 || (days.size === 5 && !days.has("sa") && !days.has("su"));
  return isUsual ? "Monday to Friday" : `${formatCount(days.size, "days")} a week`;
}

const calendar: Rule = ({ finishDate, cone, from }, { country, holidays, workdays = [] }) => {
  if (!(finishDate ?? cone[0]?.date)) {
    return undefined;
  }
  const off = given([country && "public holidays", Boolean(holidays?.length) && "your days off"]);
  const text = sentences(
    `Work goes on from ${formatDate(from)}, ${weekOf(workdays)},`,
    off.length > 0 ? `except on ${formatList(off)}.` : "with no holidays.",
  );
  return { text, control: "holidays" };
};

const pastDaysOff: Rule = (result) => {
  const { daysOff, pace } = result.basis;
  if (!daysOff || pace <= daysOff.paceWithout) {
    return undefined;
  }
  const rise = formatShare(Math.max(0.01, pace / daysOff.paceWithout - 1));
  const text = `The ${formatCount(daysOff.past, "days")} off in the past year ${daysOff.past === 1 ? "does" : "do"} not count against the pace, which is ${rise} higher for it. That can outweigh the days off ahead, and make a date sooner.`;
  return { text, control: "holidays" };
};

const MOST_CUTS_NAMED = 30;

const cut: Rule = ({ needed, deadline }) => {
  const ids = needed?.ids?.filter(Boolean) ?? [];
  const more = ids.length - MOST_CUTS_NAMED;
  const named = given([
    ...ids.slice(0, MOST_CUTS_NAMED),
    more > 0 && `the ${formatNumber(more)} below`,
  ]);
  const text = `Leaving out ${formatList(named)} makes ${formatDate(deadline)} 85% likely.`;
  return ids.length > 0 ? { text, control: "exclude" } : undefined;
};

const facts = [
  cut,
  work,
  pace,
  share,
  growth,
  closing,
  stale,
  unestimated,
  bulkCloses,
  teams,
  subtasks,
];
const whatIfs = [split, paceChange, people, risks];

export function reasonsOf(result: ReleaseResult, { options }: Context): Reason[] {
  const rules = [...facts, ...(result.method === "auto" ? whatIfs : []), calendar, pastDaysOff];
  // The limits behind the flags are meant for sprints. Single weeks nearly always pass them.
  const flags = result.basis.source === "sprints" ? flagSentences(result) : [];
  return [...given(rules.map((rule) => rule(result, options))), ...flags.map((text) => ({ text }))];
}
