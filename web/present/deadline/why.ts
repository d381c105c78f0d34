/** What the answer assumes, and its working. */
import type { DeadlineResult, DeadlineTotal, Warning } from "../../../bindings/types/index.ts";
import type { Reason, Section } from "../answer.ts";
import type { PresentContext } from "../context.ts";
import { formatCount, formatDate, formatNumber, formatShare } from "../format.ts";
import { dateCell, numberCell, numeric, tableOf } from "../table.ts";
import { assigneesOf, isExample } from "./question.ts";
import { timeCell } from "./tables.ts";
import { describeTeam, nameOfTotal, oddsCell, sizeName } from "./words.ts";

type Context = PresentContext<"deadline">;

/** `whole` is the result as it came, which may be from hours though `result` is from the pace. */
export function reasonsOf(
  result: DeadlineResult,
  whole: DeadlineResult,
  context: Context,
): Reason[] {
  const method =
    result.basis === "pace" ? paceReasons(result, whole) : hoursReasons(result, context);
  const reasons = [backlogReason(result, context), ...timeReasons(result, context), ...method];
  const isSideBySide = result.streams > 1 || result.basis === "pace";
  if (isSideBySide && (result.storiesThatFit?.[95] ?? result.stories) < result.stories) {
    const text =
      "The stories that fit are an unbroken run from the top. Work goes on side by side, so " +
      "some further down will be done too.";
    reasons.push({ text });
  }
  return reasons;
}

function storiesWithoutHours({ history }: DeadlineResult): number {
  return history.delivered - history.stories - history.removed;
}

/**
 * A few stories with no hours are usual, and are told under "Why". An example's stories have no
 * size on purpose. A backlog with no end in sight shows in the odds. None is worth a warning.
 */
export function warningsOf(result: DeadlineResult, context: Context): Warning[] {
  const { warnings, history, sizes } = result;
  const missing = sizes.length > 0 ? storiesWithoutHours(result) : 0;
  const isUsual = missing > 0 && (missing < history.delivered / 4 || result.basis === "pace");
  // The reading's warnings come first, and may have the same code.
  const usual = isUsual && warnings.filter(({ code }) => code === "rows-skipped").at(-1);
  const isMadeUp = isExample(context) || result.backlogFrom === "any-stories";
  const needless = ["beyond-horizon", isMadeUp && "size-borrowed"];
  return warnings.filter((warning) => warning !== usual && !needless.includes(warning.code));
}

function backlogReason({ backlogFrom, basis }: DeadlineResult, context: Context): Reason {
  if (backlogFrom === "open-items") {
    const note = basis === "hours" ? "One in progress counts in full" : "A blocker goes first";
    return { text: `The open stories are taken next, in rank order. ${note}.`, control: "top" };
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

function timeReasons(result: DeadlineResult, { options }: Context): Reason[] {
  const { from, deadline, capacity, sprint } = result;
  if (!from || !deadline || !capacity) {
    return [];
  }
  const days = `Only working days count, from ${formatDate(from)} to ${formatDate(deadline)}.`;
  if (!sprint || (options.days ?? options.capacity ?? options.deadline) !== undefined) {
    return [{ text: days, control: "deadline" }];
  }
  const length = `Your sprints last ${formatCount(sprint.weeks, "weeks")}`;
  const origin = {
    dates: `${length}, by their dates.`,
    names: `${length}, judging by when each one's stories were finished.`,
    assumed: "The export shows no regular sprint, so this is for the next two weeks.",
  }[sprint.source];
  return [{ text: `${origin} ${days}`, control: "deadline" }];
}

function paceReasons({ pace }: DeadlineResult, whole: DeadlineResult): Reason[] {
  if (!pace) {
    return [];
  }
  const weekly = formatCount(Number(pace.itemsPerWeek.toPrecision(2)), "items");
  const share =
    pace.share === null || pace.share >= 0.995
      ? ""
      : ` These stories get about ${formatShare(pace.share)} of it, and work that turns up the rest.`;
  return [
    { text: `The pace is about ${weekly} a week.${share}`, control: "focus" },
    whyNotHours(whole),
  ];
}

function whyNotHours(whole: DeadlineResult): Reason {
  const { history, basis, storiesThatFit } = whole;
  const counting = "This counts stories, whatever their size.";
  if (basis === "hours") {
    const fitting = storiesThatFit
      ? ` By their sizes, ${formatNumber(storiesThatFit[85])} fit at 85% for ` +
        `${describeTeam(whole)} spent on nothing else.`
      : " Give people or hours to plan by their sizes instead.";
    return { text: counting + fitting, control: "recentTeam" };
  }
  const logged = history.hoursFrom === "logged" ? history.stories + history.removed : 0;
  const have = logged === 0 ? "none" : `only ${formatNumber(logged)}`;
  const delivered = formatCount(history.delivered, "delivered stories");
  return { text: `${counting} Of the ${delivered}, ${have} had logged hours.` };
}

function hoursReasons(result: DeadlineResult, { options }: Context): Reason[] {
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
      control: "people",
    },
    { text: "All the hours go to these stories, and none to work that turns up meanwhile." },
  ];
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
const methodNames = { auto: "Automatic", convolution: "Convolution" };

export function workingOf(result: DeadlineResult, leading: DeadlineTotal): Section[] {
  const sections = [methodSection(result), percentileSection(result, leading)];
  return result.basis === "hours" ? [...sections, sizeSection(result)] : sections;
}

function describeMethod({ method, basis, sharedSpread }: DeadlineResult): string {
  if (basis === "pace") {
    return "The simulation that dates versions and epics, with these stories taken next.";
  }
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

function methodSection(result: DeadlineResult): Section {
  const { methods, grid, shared, capacity } = result;
  const paragraphs = [describeMethod(result)];
  if (grid !== null) {
    const how = shared ? "The sharing of stories between streams is simulated" : "Sums are exact";
    paragraphs.push(`${how}, on cells of ${formatCount(grid, "hours")}.`);
  }
  const sideBySide = tableOf(`${nameOfTotal(result, result)}, by each method`, methods, [
    ["Method", (row) => methodNames[row.method] + (row.basis === "pace" ? ", from the pace" : "")],
    [numeric("Even odds"), (row) => timeCell(row.hours50, result)],
    [numeric("85%"), (row) => timeCell(row.hours85, result)],
    [numeric("95%"), (row) => timeCell(row.hours95, result)],
    capacity !== null && [numeric("Odds of fitting"), (row) => oddsCell(row.probability)],
  ]);
  return {
    title: "Method",
    paragraphs,
    tables: methods.length > 1 && result.backlogFrom !== "any-stories" ? [sideBySide] : [],
  };
}

function percentileSection(result: DeadlineResult, total: DeadlineTotal): Section {
  const { hoursPerDay, basis, finishDate } = result;
  const dates = Object.values(total === result ? (finishDate?.percentiles ?? {}) : {});
  const table = tableOf(nameOfTotal(total, result), Object.entries(total.hours.percentiles), [
    ["Confidence", ([level]) => ({ text: `${level}%`, value: Number(level) })],
    basis === "hours" && [numeric("Hours"), ([, needed]) => numberCell(needed)],
    [numeric("Working days"), ([, needed]) => numberCell(needed && needed / hoursPerDay, 1)],
    dates.length > 0 && ["Done by", (_, index) => dateCell(dates[index])],
  ]);
  return { title: "All percentiles", tables: [table] };
}

function sizeSection({ sizes, history }: DeadlineResult): Section {
  const mostSizes = 40;
  const drawn = tableOf("What the backlog's sizes draw on", sizes.slice(0, mostSizes), [
    ["Size", sizeName],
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
