import { readingOptions } from "./options/declared.ts";
import type { AnyOptions } from "./request.ts";

export function correctionsIn(options: AnyOptions): AnyOptions {
  const given = Object.keys(readingOptions).filter((name) => options[name] != null);
  return Object.fromEntries(given.map((name) => [name, options[name]]));
}

/** The reader skips columns that have no role, so it must be told of those that a filter names. */
export function filteredColumns(options: AnyOptions, fields: string[]): string[] {
  const { filter } = options;
  if (typeof filter !== "object" || filter === null || Array.isArray(filter)) return [];
  return Object.keys(filter).filter((name) => !fields.includes(name.toLowerCase()));
}
