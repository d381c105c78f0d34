import { readingOptions } from "./options/declared.ts";
import type { AnyOptions } from "./request.ts";

export function correctionsIn(options: AnyOptions): AnyOptions {
  const given = Object.keys(readingOptions).filter((name) => options[name] != null);
  return Object.fromEntries(given.map((name) => [name, options[name]]));
}

/** The reader skips columns that have no role, so it must be told of those that a filter names. */
export function filteredColumns(options: AnyOptions, fields: string[]): string[] {
  const { filter, mustHave, rows } = options;
  const ofRows = [rows].flat().map((row) => (row as AnyOptions | null | undefined)?.filter);
  const names = [filter, mustHave, ...ofRows].flatMap((one) =>
    typeof one === "object" && one !== null && !Array.isArray(one) ? Object.keys(one) : [],
  );
  return [...new Set(names)].filter((name) => !fields.includes(name.toLowerCase()));
}
