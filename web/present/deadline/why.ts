/** What the answer assumes, and its working. */
import type {
  DeadlineFromHours,
  DeadlineResult,
  DeadlineTotal,
  Warning,
} from "../../../bindings/types/index.ts";
import type { Reason, Section } from "../answer.ts";
import type { PresentContext } from "../context.ts";
import { formatCount, formatDate, formatNumber } from "../format.ts";
import { dateCell, numberCell, numeric, tableOf } from "../table.ts";
import { assigneesOf, hasOwnTime, isExample } from "./question.ts";
import { nameOfTotal, sizeName } from "./words.ts";

type Context = PresentContext<"deadline">;

export const unbrokenRun: Reason = {
  text:
    "We count down the list as far as the first story that is not done in time. Work goes on " +
    "side by side, so some stories further down will be done too.",
};

export function reasonsOf(result: DeadlineFromHours, context: Context): Reason[] {
  const isCut = (result.storiesThatFit?.[95] ?? result.stories) < result.stories;
  return [
    backlogReason(result, context),
    ...timeReasons(result, result.capacity ? result.deadline : null, context),
    ...hoursReasons(result, context),
    ...(result.streams > 1 && isCut ? [unbrokenRun] : []),
  ];
}

function storiesWithoutHours({ history }: DeadlineResult): number {
  return history.delivered - history.stories - history.removed;
}

/**
 * A few stories with no hours are usual, and are told under "Why". An example's stories have no
 * size on purpose. A backlog with no end in sight shows in the odds. None is worth a warning.
 */
export function warningsOf(
  result: DeadlineResult,
  context: Context,
  showsHours: boolean,
): Warning[] {
  const { warnings, history, basis } = result;
  const missing = basis === "hours" && result.stories > 0 ? storiesWithoutHours(result) : 0;
  const isUsual = missing > 0 && (missing < history.delivered / 4 || !showsHours);
  // The reading's warnings come first, and may have the same code.
  const usual = isUsual && warnings.filter(({ code }) => code === "rows-skipped").at(-1);
  const isMadeUp = isExample(context) || result.backlogFrom === "any-stories";
  const needless = [
    "beyond-horizon",
    (isMadeUp || !showsHours) && "size-borrowed",
    ...(showsHours ? [] : ["no-variation", "grid-coarsened"]),
  ];
  return warnings.filter((warning) => warning !== usual && !needless.includes(warning.code));
}

export function backlogReason({ backlogFrom, sprints }: DeadlineResult, context: Context): Reason {
  if (backlogFrom === "open-items") {
    const next = sprints.length > 0 ? ", then the running sprint's" : "";
    const text = `Started stories are taken first${next}, and then the rest by rank.`;
    return { text, control: "top" };
  }
  if (backlogFrom === "any-stories") {
    const text = "No story is open, so these are stories like the ones that were finished.";
    return { text, control: "counts" };
  }
  const text = isExample(context)
    ? "The file has no open stories, so these are an example. Type your own counts."
    : "The stories are the ones you typed, in that order.";
  return { text, control: "counts" };
}

export function timeReasons(
  result: DeadlineResult,
  deadline: string | null,
  context: Context,
): Reason[] {
  const { from, sprint } = result;
  if (!from || !deadline || deadline < from) {
    return [];
  }
  const days = `Only working days count, from ${formatDate(from)} to ${formatDate(deadline)}.`;
  if (!sprint || hasOwnTime(context)) {
    return [{ text: days, control: "deadline" }];
  }
  const length = `Your sprints last ${formatCount(sprint.weeks, "weeks")}`;
  const origin = {
    dates: `${length}, by their dates.`,
    names: `${length}, judging by when each one's stories were finished.`,
    given: `Your sprints are taken to last ${formatCount(sprint.weeks, "weeks")}, counted from the last day that you gave.`,
    assumed: "The export shows no regular sprint, so this is for the next two weeks.",
  }[sprint.source];
  return [{ text: `${origin} ${days}`, control: "deadline" }];
}

export function hoursReasons(result: DeadlineFromHours, { options }: Context): Reason[] {
  const { history, method, streams, shared, recentTeam } = result;
  const source = history.hoursFrom === "elapsed" ? "from start to finish" : "as logged";
  const learned = formatCount(history.stories, "delivered stories");
  const missing = storiesWithoutHours(result);
  const leftOut = missing > 0 ? ` Another ${formatNumber(missing)} had none.` : "";
  const recency = result.finishDate ? " Recent ones count most." : "";
  const reasons: Reason[] = [
    {
      text: `The hours come from ${learned}, ${source}.${leftOut}`,
      control: "maxHours",
    },
    {
      text:
        method === "auto"
          ? `Stories tend to run long together, which widens the range.${recency}`
          : "Stories are taken as independent: one running long says nothing about the next.",
      control: "method",
    },
    {
      text: assigneesOf(options).some(Boolean)
        ? "A stream with a person takes that person's past hours. Pairs and solo work are mixed."
        : "Everyone is taken as equally fast, and pairs and solo work are mixed. For one " +
          "person's odds, give a stream that person's own history.",
      control: "assignees",
    },
    { text: "All the hours go to these stories, and none to work that turns up meanwhile." },
  ];
  if (result.sizes.some(({ started }) => started)) {
    const text =
      "A started story counts only what it has left, going by past stories that took longer than " +
      "it has so far. If it has no hours yet, it counts as half done.";
    reasons.push({ text });
  }
  if (recentTeam) {
    const who = recentTeam.people === 1 ? "one person" : `${recentTeam.people} people each`;
    const hours = formatCount(recentTeam.hoursPerDay, "hours");
    const text = `In the last eight weeks, ${who} put about ${hours} a day into stories.`;
    reasons.unshift({ text, control: "streams" });
  }
  if (streams > 1) {
    const text = shared
      ? "Whoever is free takes the next story. The work is done when the last of them is."
      : "Each story stays on its stream. The work is done when the last stream is.";
    reasons.push({ text, control: "assign" });
  }
  return reasons;
}

const sourceWords = { own: "Its own size", borrowed: "Nearby sizes, scaled", pooled: "Every size" };

export function workingOf(result: DeadlineFromHours, leading: DeadlineTotal): Section[] {
  return [methodSection(result), percentileSection(result, leading), sizeSection(result)];
}

function describeMethod({ method, sharedSpread }: DeadlineFromHours): string {
  if (method === "convolution") {
    return (
      "Each size's past hours make a curve, and the total is the convolution of the stories' " +
      "curves. After Edderic Ugaddan, “Probability of Hitting Deadlines Based on Pivotal Tracker " +
      "Points”."
    );
  }
  return (
    "Each size draws on about 40 past stories, the nearest in size and time. Their convolution is " +
    `multiplied by one shared factor, whose logarithm has a spread of ${formatNumber(sharedSpread)}.`
  );
}

function methodSection(result: DeadlineFromHours): Section {
  const how = result.shared
    ? "The sharing of stories between streams is simulated"
    : "Sums are exact";
  const cells = `${how}, on cells of ${formatCount(result.grid, "hours")}.`;
  return { title: "The method from hours", paragraphs: [describeMethod(result), cells] };
}

function percentileSection(result: DeadlineFromHours, total: DeadlineTotal): Section {
  const { hoursPerDay, finishDate } = result;
  const dates = Object.values(total === result ? (finishDate?.percentiles ?? {}) : {});
  const table = tableOf(nameOfTotal(total, result), Object.entries(total.hours.percentiles), [
    ["Confidence", ([level]) => ({ text: `${level}%`, value: Number(level) })],
    [numeric("Hours"), ([, needed]) => numberCell(needed)],
    [numeric("Working days"), ([, needed]) => numberCell(needed && needed / hoursPerDay, 1)],
    dates.length > 0 && ["Done by", (_, index) => dateCell(dates[index])],
  ]);
  return { title: "All percentiles", tables: [table] };
}

function sizeSection({ sizes, history }: DeadlineFromHours): Section {
  const mostSizes = 40;
  const drawn = tableOf("What the backlog's sizes draw on", sizes.slice(0, mostSizes), [
    ["Size", (size) => sizeName(size) + (size.started ? ", started" : "")],
    [numeric("In the backlog"), (size) => size.stories],
    ["Hours from", (size) => sourceWords[size.source]],
    [numeric("Past stories"), (size) => size.count],
    [numeric("Mean hours"), (size) => size.mean],
  ]);
  const past = tableOf("What past stories took, in hours", history.sizes, [
    ["Size", sizeName],
    [numeric("Stories"), (size) => size.count],
    [numeric("Median"), (size) => size.median],
    [numeric("Mean"), (size) => size.mean],
    [numeric("Longest"), (size) => size.longest],
  ]);
  const note = sizes.length > mostSizes ? `The first ${mostSizes} of ${sizes.length}.` : undefined;
  return { title: "Sizes", tables: [{ ...drawn, note }, past] };
}
