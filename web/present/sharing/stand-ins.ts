/** What takes the place of a private value in a share, and how a refresh deals with it. */
import { changed, filterEntries, isObject, type Options, unlessEmpty } from "../options.ts";
import { allFilterEntries, ownRowsIn } from "./filters.ts";
import type { Saved } from "./saved.ts";
import { checksum } from "./texts.ts";

/** Options whose keys are ids. */
const BY_ID = ["targets", "sizes"];

export const isUntitled = (id: string) => /^Untitled [\da-f]{6}$/.test(id);

/** The same each week, so that a refresh finds the epic again in the newer export. */
export const untitled = (id: string) =>
  isUntitled(id) ? id : `Untitled ${checksum(id.toLowerCase())}`;

/**
 * Numbers values in the order met. People get no checksum, as anyone who knows the team could try
 * each name against it.
 */
export function numbering(noun: "Person" | "Value") {
  const given = new Map<string, string>();
  return (value: string) => {
    const folded = value.trim().toLowerCase();
    const standIn = given.get(folded) ?? `${noun} ${given.size + 1}`;
    given.set(folded, standIn);
    return standIn;
  };
}

export const isNumbered = (value: unknown) =>
  typeof value === "string" && /^(Person|Value) \d+$/.test(value);

/** The fields of filters, and the option `people`, whose values were numbered in saving. */
export function numberedFields({ shows }: Saved, options: Options): string[] {
  if (shows.people) return [];
  const lists: [string, unknown[]][] = [
    ...allFilterEntries(options),
    ["people", [options.people].flat()],
  ];
  return lists.filter(([, values]) => values.some(isNumbered)).map(([field]) => field);
}

/** Once numbered, they match nothing in a new export. */
export function withoutNumbered(saved: Saved, options: Options): Options {
  const lost = numberedFields(saved, options);
  if (lost.length === 0) return options;
  const isWhole = (filter: unknown) => numberedFields(saved, { filter }).length === 0;
  const kept = filterEntries(options).filter(([, values]) => !values.some(isNumbered));
  return changed(options, {
    filter: unlessEmpty(Object.fromEntries(kept)),
    people: lost.includes("people") ? undefined : options.people,
    mustHave: isWhole(options.mustHave) ? options.mustHave : undefined,
    rows: unlessEmpty(ownRowsIn(options).filter(({ filter }) => isWhole(filter))),
  });
}

/** Options with the keys changed, where the keys are ids. */
export function mapIdKeys(options: Options, change: (id: string) => string): Options {
  const renamed = BY_ID.flatMap((name) => {
    const byId = options[name];
    if (!isObject(byId)) return [];
    return [[name, Object.fromEntries(Object.entries(byId).map(([id, one]) => [change(id), one]))]];
  });
  return { ...options, ...Object.fromEntries(renamed) };
}
