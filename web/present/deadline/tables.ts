import type { DeadlineFromHours, DeadlineTotal } from "../../../bindings/types/index.ts";
import type { Cell, Table } from "../answer.ts";
import type { PresentContext } from "../context.ts";
import { formatList } from "../format.ts";
import { dateCell, numberCell, numeric, tableOf } from "../table.ts";
import { asksHowMany, assigneesOf } from "./question.ts";
import {
  clockOf,
  confidenceName,
  confidences,
  describeMix,
  formatCapacity,
  formatOdds,
  nameOfTotal,
  oddsCell,
  sizeName,
  wholeDays,
} from "./words.ts";

type Context = PresentContext<"deadline">;

export function timeCell(hours: number | null, result: DeadlineFromHours): Cell {
  return { text: clockOf(result).format(hours), value: hours };
}

function describeTotal(name: string, total: DeadlineTotal, result: DeadlineFromHours): string {
  const odds = total.probability === null ? "" : `, and ${formatOdds(total.probability)} to fit`;
  return `${name}: ${clockOf(result).format(total.hours.percentiles[85])} at 85%${odds}.`;
}

/** They are for the whole backlog, which is beside the point of how many to pull in. */
function showsDeadlines(result: DeadlineFromHours, context: Context): boolean {
  return (
    !result.pulled || !asksHowMany(result, context) || context.options.capacities !== undefined
  );
}

/** What was asked for beside the total, for a reader who sees no charts. */
function sideAnswers(result: DeadlineFromHours, context: Context): string | undefined {
  const { options } = context;
  const { buildUp, comparison, byCapacity, perStream } = result;
  const deadlines = (showsDeadlines(result, context) ? byCapacity : []).map(
    (row) => `${formatOdds(row.probability)} in ${formatCapacity(row.capacity, result)}`,
  );
  const streams = perStream?.map((stream) => formatOdds(stream.probability)) ?? [];
  const sentences = [
    deadlines.length > 0 && `The odds are ${formatList(deadlines)}.`,
    options.assign && result.capacity !== null && `The streams alone: ${formatList(streams)}.`,
    options.buildUp && buildUp && describeTotal(nameOfTotal(buildUp, result), buildUp, result),
    comparison && describeTotal(`The other mix (${describeMix(comparison)})`, comparison, result),
  ];
  return sentences.filter(Boolean).join(" ") || undefined;
}

export function summaryTable(result: DeadlineFromHours, context: Context): Table {
  const { hours, finishDate, storiesThatFit } = result;
  const days = (needed: number | null) => (needed === null ? null : wholeDays(needed, result));
  const isOfAll = !result.pulled || !asksHowMany(result, context);
  const table = tableOf(
    isOfAll ? nameOfTotal(result, result) : "How many to pull in",
    confidences,
    [
      ["Confidence", confidenceName],
      isOfAll && [numeric("Hours"), (level) => numberCell(hours.percentiles[level])],
      isOfAll && [numeric("Working days"), (level) => numberCell(days(hours.percentiles[level]))],
      isOfAll &&
        finishDate !== null && ["Done by", (level) => dateCell(finishDate.percentiles[level])],
      storiesThatFit !== null && [numeric("Stories that fit"), (level) => storiesThatFit[level]],
    ],
  );
  return { ...table, note: sideAnswers(result, context) };
}

export function deadlinesTable(result: DeadlineFromHours, context: Context): Table | undefined {
  const { byCapacity } = result;
  if (byCapacity.length === 0 || !showsDeadlines(result, context)) {
    return undefined;
  }
  const differ = byCapacity.some((row) => row.probability !== row.probabilityInclusive);
  return tableOf(`${nameOfTotal(result, result)}: the odds at several deadlines`, byCapacity, [
    ["Time", ({ capacity }) => ({ text: formatCapacity(capacity, result), value: capacity })],
    result.finishDate !== null && ["Until", ({ date }) => dateCell(date)],
    [numeric("Odds"), (row) => oddsCell(row.probability)],
    differ && [numeric("With an exact finish"), (row) => oddsCell(row.probabilityInclusive)],
  ]);
}

export function streamsTable(result: DeadlineFromHours, context: Context): Table | undefined {
  const { perStream, hours, probability, stories } = result;
  if (
    !perStream ||
    perStream.length < 2 ||
    (result.pulled && asksHowMany(result, context) && !context.options.assign)
  ) {
    return undefined;
  }
  const nameOf = (stream: number) => {
    const person = context.showPeople && assigneesOf(context.options)[stream];
    return `Stream ${stream + 1}${person ? `: ${person}` : ""}`;
  };
  const busy = perStream
    .map((stream, index) => ({ ...stream, name: nameOf(index) }))
    .filter((stream) => stream.stories > 0);
  const rows = [...busy, { name: "All of them", stories, hours, probability }];
  return {
    ...tableOf("Each stream, and all together", rows, [
      ["Stream", (row) => row.name],
      [numeric("Stories"), (row) => row.stories],
      [numeric("85% likely within"), (row) => timeCell(row.hours.percentiles[85], result)],
      probability !== null && [numeric("Odds"), (row) => oddsCell(row.probability)],
    ]),
    note: "Every stream must finish, so together they never beat the weakest.",
  };
}

/** The page shows this as a list to tick. */
export function backlogTable(result: DeadlineFromHours, context: Context): Table | undefined {
  const stories = result.backlog.filter(({ excluded }) => !excluded);
  if (result.backlogFrom !== "open-items" || stories.length === 0) {
    return undefined;
  }
  const sureness = (index: number) => {
    const level = confidences.filter((one) => index < (result.storiesThatFit?.[one] ?? 0)).at(-1);
    return level ? confidenceName(level) : null;
  };
  return tableOf("The stories in order, each with all above it", stories, [
    ["Story", ({ id }) => id],
    context.showTitles && stories.some(({ title }) => title) && ["Title", ({ title }) => title],
    stories.some(({ started }) => started) && [
      "State",
      ({ started }) => (started ? "Started" : null),
    ],
    [numeric("Size"), (story) => ({ text: sizeName(story), value: story.estimate })],
    [numeric("85% likely within"), ({ hours85 }) => timeCell(hours85, result)],
    result.capacity !== null && [numeric("Odds"), ({ probability }) => oddsCell(probability)],
    result.capacity !== null && [numeric("Fits at"), (_, index) => sureness(index)],
  ]);
}
