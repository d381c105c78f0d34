/**
 * A filter's hidden value is saved as the marks of a few items that hold it, and a refresh reads it
 * from those items. A digest of the value itself would let anyone try a guess against it.
 */
import type { ItemRecord } from "../../../bindings/types/index.ts";
import type { Options } from "../options.ts";
import { allFilterEntries } from "./filters.ts";
import { privateColumns } from "./privacy.ts";
import { markOf } from "./same-project.ts";
import type { Holders } from "./saved.ts";

const MOST_MARKS = 8;

/** Gives every item of the export, with its cells in the columns that the filter names. */
export type ReadItems = (filter: Record<string, string[]>) => Promise<ItemRecord[]>;

const fold = (text: string) => text.toLowerCase();

const cellsOf = ({ attributes }: ItemRecord, column: string) =>
  attributes.filter((cell) => fold(cell.column) === fold(column)).map(({ value }) => value);

export const filterOn = (values: Pick<Holders, "column" | "value">[]) =>
  Object.fromEntries(values.map(({ column, value }) => [column, [value]]));

/** Items with no other value in the column come first, since they tell this one best. */
function marksFor(column: string, value: string, items: ItemRecord[]): string[] {
  const holding = items
    .map((item) => ({ item, cells: cellsOf(item, column).map(fold) }))
    .filter(({ cells }) => cells.includes(fold(value)))
    .map(({ item, cells }) => ({ mark: markOf(item), values: cells.length }))
    .sort((a, b) => a.values - b.values || a.mark.localeCompare(b.mark));
  return [...new Set(holding.map(({ mark }) => mark))].slice(0, MOST_MARKS);
}

/** For each value of a private column that these options filter by. */
export async function findHolders(allOptions: Options[], readItems: ReadItems): Promise<Holders[]> {
  const columns = privateColumns(allOptions);
  const chosen = allOptions
    .flatMap(allFilterEntries)
    .filter(([column]) => columns.includes(column))
    .flatMap(([column, values]) => values.map((value) => ({ column, value })));
  if (chosen.length === 0) return [];
  const items = await readItems(filterOn(chosen));
  const distinct = new Map(chosen.map((one) => [JSON.stringify(one), one]));
  return [...distinct.values()].map(({ column, value }) => ({
    column,
    value,
    marks: marksFor(column, value, items),
  }));
}

/** The value that most of the marked items hold now. Undefined unless it is the only such one. */
export function heldValue({ column, marks }: Holders, items: ItemRecord[]): string | undefined {
  const held = new Map<string, { value: string; by: Set<string> }>();
  for (const item of items) {
    const mark = markOf(item);
    for (const value of marks.includes(mark) ? cellsOf(item, column) : []) {
      const by = held.get(fold(value))?.by ?? new Set();
      held.set(fold(value), { value, by: by.add(mark) });
    }
  }
  const [first, second] = [...held.values()].sort((a, b) => b.by.size - a.by.size);
  const isClear = first && first.by.size > Math.max(marks.length / 2, second?.by.size ?? 0);
  return isClear ? first.value : undefined;
}
