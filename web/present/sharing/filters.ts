/** Options hold filters in three places: `filter`, `mustHave` and each of a plan's own `rows`. */
import { filterEntries, isObject, type Options } from "../options.ts";
import { rowFor } from "../plan/own-rows.ts";

export type ChangeValue = (field: string, value: string) => string;

export const ownRowsIn = ({ rows }: Options) => [rows].flat().filter(isObject);

/** The fields of all of them, each with its values. */
export function allFilterEntries(options: Options): [string, string[]][] {
  return [options, { filter: options.mustHave }, ...ownRowsIn(options)].flatMap(filterEntries);
}

function changedFilter(filter: unknown, change: ChangeValue) {
  const entries = filterEntries({ filter }).map(([field, values]) => [
    field,
    values.map((value) => change(field, value)),
  ]);
  return Object.fromEntries(entries);
}

/** `changeRest` is for all that is no filter. */
export function mapFilters(
  options: Options,
  change: ChangeValue,
  changeRest = (rest: Options) => rest,
): Options {
  const { filter, mustHave, rows, ...rest } = options;
  return {
    ...changeRest(rest),
    ...(isObject(filter) && { filter: changedFilter(filter, change) }),
    ...(isObject(mustHave) && { mustHave: changedFilter(mustHave, change) }),
    ...(rows != null && {
      rows: ownRowsIn(options).map((row) => mapFilters(row, change, changeRest)),
    }),
  };
}

/** The page names a row after its filter, so the row's id changes with the filter's values. */
export function renamedRows(allOptions: Options[], change: ChangeValue): Map<string, string> {
  const named = allOptions.flatMap(ownRowsIn).filter(({ id, ...work }) => id === rowFor(work).id);
  return new Map(named.map(({ id, ...work }) => [String(id), rowFor(mapFilters(work, change)).id]));
}

/** One filter that names every column that these do, so that the records keep those columns. */
export const filterOnColumns = (allOptions: Options[]) =>
  Object.fromEntries(allOptions.flatMap(allFilterEntries));
