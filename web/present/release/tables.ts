import type { Finish, Level, ReleaseResult } from "../../../bindings/types/index.ts";
import type { Cell, Column, Table } from "../answer.ts";
import { capitalise, formatDate, formatNumber } from "../format.ts";
import { chanceCell, dateCell, numberCell, numeric, shareCell } from "../table.ts";
import { type Context, finishAt, formatFinish, given, periodsOf } from "./words.ts";

const mostOrderRows = 200;

function finishCell(finish: Finish, level: Level, result: ReleaseResult): Cell {
  return { text: formatFinish(finish, level, result), value: finishAt(finish, level) };
}

export function percentileTable(result: ReleaseResult, levels: Level[]): Table {
  const { finishDate, workingDays, sprints } = result;
  return {
    columns: given<Column>([
      "Chance",
      finishDate && numeric("Done by"),
      workingDays && numeric("Working days"),
      numeric(capitalise(periodsOf(result))),
    ]),
    rows: levels.map((level) =>
      given<Cell>([
        shareCell(level / 100),
        finishDate && finishCell(result, level, result),
        workingDays && numberCell(workingDays.percentiles[level], 1),
        numberCell(sprints?.percentiles[level], 1),
      ]),
    ),
  };
}

export function orderTable(
  result: ReleaseResult,
  context: Pick<Context, "options" | "showTitles">,
): Table | undefined {
  const { order, unit } = result;
  if (!order) {
    return undefined;
  }
  const target = context.options.deadline && result.deadline;
  const entries = order.entries.slice(0, mostOrderRows);
  const notes = given([
    order.cutLine &&
      order.cutLine[85] > 0 &&
      `With only the first ${formatNumber(order.cutLine[85])}, ${formatDate(target)} is 85% likely.`,
    entries.length < order.total && `The first ${entries.length} of ${formatNumber(order.total)}.`,
  ]);
  return {
    title: order.by === "epics" ? "Epics, in order of priority" : "Open items, by rank",
    columns: given<Column>([
      order.by === "epics" ? "Epic" : "Item",
      ...[`${capitalise(unit)} left`, "Even odds", "85%"].map(numeric),
      target && numeric(`By ${formatDate(target, target)}`),
    ]),
    rows: entries.map(({ id, title, amount, date50, date85, probability }) => [
      given([id, context.showTitles && title]).join(" "),
      amount,
      dateCell(date50),
      dateCell(date85),
      ...(target ? [chanceCell(probability)] : []),
    ]),
    note: notes.join(" ") || undefined,
  };
}
