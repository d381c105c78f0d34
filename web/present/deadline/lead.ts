/** The headline of an answer from hours, and what stands right beside it. */
import type { DeadlineFromHours } from "../../../bindings/types/index.ts";
import type { Answer, Comparable, KeyFigure } from "../answer.ts";
import type { PresentContext } from "../context.ts";
import { capitalise, formatCount, formatDate, formatDay, formatNumber } from "../format.ts";
import { asksHowMany, isExample } from "./question.ts";
import {
  clockOf,
  confidences,
  describeTeam,
  formatCapacity,
  formatOdds,
  scopeOf,
} from "./words.ts";

type Context = PresentContext<"deadline">;
export type Lead = Pick<
  Answer,
  "headline" | "subline" | "scope" | "mark" | "comparable" | "figures"
>;

export function leadOf(result: DeadlineFromHours, context: Context): Lead {
  const isRough = fewestPastStories(result) < 5;
  const lead = { scope: scopeOf(result, context, `for ${describeTeam(result)}`) };
  const howMany = result.pulled !== null && asksHowMany(result, context);
  const sentences = howMany ? pullSentences(result) : fitSentences(result);
  return {
    ...lead,
    headline: howMany ? pullHeadline(result, context) : fitHeadline(result, context),
    subline: [...sentences, besideHours(result, context)].filter(Boolean).join(" ") || undefined,
    mark: isExample(context) ? "example" : isRough ? "rough" : undefined,
    comparable: comparableOf(result, howMany),
    figures: figuresOf(result),
  };
}

/** Behind the team, or behind any one stream's person. */
function fewestPastStories({ history, perStream }: DeadlineFromHours): number {
  const own = perStream?.map(({ ownStories }) => ownStories ?? Infinity) ?? [];
  return Math.min(history.stories, ...own);
}

/** "by Fri 15 Jan 2027", or "in 10 days" where that is how the time was given. */
function timeOf(result: DeadlineFromHours, { options }: Context): string {
  const isCounted = (options.days ?? options.capacity) !== undefined;
  return result.deadline && !isCounted
    ? `by ${formatDay(result.deadline)}`
    : `in ${formatCapacity(result.capacity ?? 0, result)}`;
}

function pullHeadline(result: DeadlineFromHours, context: Context): string {
  const { pulled, storiesThatFit, stories } = result;
  const [count, time] = [storiesThatFit?.[85] ?? 0, timeOf(result, context)];
  const odds = formatOdds(pulled?.probability ?? null);
  if (count === 0) {
    return `No story is 85% sure: the first is ${odds} likely to finish ${time}`;
  }
  if (count === stories) {
    const all = stories === 1 ? "the one story" : `all ${formatNumber(stories)} stories`;
    return `Pull in ${all}: ${odds} likely to finish ${time}`;
  }
  return `Pull in ${formatCount(count, "stories")}: 85% likely to finish ${time}`;
}

function pullSentences(result: DeadlineFromHours): (string | false)[] {
  const { storiesThatFit, stories, backlogFrom } = result;
  const { 50: even = 0, 85: safe = 0 } = storiesThatFit ?? {};
  const count = even === stories ? `all ${formatNumber(even)}` : formatNumber(even);
  const stretch = even > Math.max(safe, 1) && `Even odds for ${count}.`;
  if (backlogFrom === "any-stories") {
    return [stretch, "Leave room in that for work under way, and for whatever turns up."];
  }
  const order = "Those under way come first, and count.";
  return [stretch, safe > 0 && order, allOdds(result)];
}

/** The odds for a whole backlog are worth giving only where it has a chance. */
function allOdds({ stories, probability, pulled }: DeadlineFromHours): string | false {
  const isNews = pulled?.stories !== stories && (probability ?? 0) >= 0.01;
  return isNews && `All ${formatNumber(stories)} are ${formatOdds(probability)} likely to fit.`;
}

function fitHeadline(result: DeadlineFromHours, context: Context): string {
  if (result.capacity !== null) {
    return `${capitalise(formatOdds(result.probability))} likely to fit ${timeOf(result, context)}`;
  }
  return `85% likely within ${clockOf(result).format(result.hours.percentiles[85])}`;
}

function fitSentences(result: DeadlineFromHours): (string | false)[] {
  const { hours, finishDate, storiesThatFit, stories, capacity } = result;
  const by = (level: 50 | 85 | 95) => {
    const date = finishDate?.percentiles[level];
    const time = clockOf(result).format(hours.percentiles[level]);
    if (hours.percentiles[level] === null) {
      return `is ${time}`;
    }
    return date ? `within ${time}, by ${formatDate(date, result.asOf)}` : `within ${time}`;
  };
  const level = capacity === null ? 95 : 85;
  const safe = storiesThatFit?.[85] ?? 0;
  return [
    hours.percentiles[50] !== null && `Even odds ${by(50)}.`,
    `${level}% ${by(level)}.`,
    safe > 0 && safe < stories && `To be 85% sure in time, pull in ${formatNumber(safe)}.`,
  ];
}

/** An answer from hours names its assumption, and what the team's own pace says instead. */
function besideHours(result: DeadlineFromHours, context: Context): string | undefined {
  const { byPlan, capacity, asOf } = result;
  if (!byPlan || isExample(context)) {
    return undefined;
  }
  const safeDate = byPlan.finishDate.percentiles[85];
  const date = safeDate ? `85% is by ${formatDate(safeDate, asOf)}` : "there is no 85% date";
  const other = capacity === null ? date : `the odds are ${formatOdds(byPlan.probability)}`;
  return `That is with these hours spent on nothing else. At the whole team's own pace, ${other}.`;
}

function comparableOf(result: DeadlineFromHours, howMany: boolean): Comparable | undefined {
  const { probability, storiesThatFit, hours } = result;
  if (storiesThatFit && howMany) {
    const value = storiesThatFit[85];
    return { label: "stories that fit at 85%", value, unit: "stories", better: "higher" };
  }
  if (probability !== null) {
    return { label: "odds of fitting", value: probability, unit: "share", better: "higher" };
  }
  const value = hours.percentiles[85];
  return value === null ? undefined : { label: "85% time", value, unit: "hours", better: "lower" };
}

function figuresOf({ storiesThatFit, stories, backlogFrom }: DeadlineFromHours): KeyFigure[] {
  if (!storiesThatFit) {
    return [];
  }
  const share = (count: number) =>
    count === stories ? "all of them" : `of ${formatNumber(stories)}`;
  return confidences.map((level) => ({
    label: level === 50 ? "Fit at even odds" : `Fit at ${level}%`,
    value: formatCount(storiesThatFit[level], "stories"),
    note: backlogFrom === "any-stories" ? undefined : share(storiesThatFit[level]),
  }));
}
