/** Options as plain data, as they are typed, stored and handed on. The engine checks their values. */
import * as v from "valibot";
import { declared } from "../../bindings/options/declared.ts";
import type { AnswerKind } from "./answer.ts";

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export const Options = v.custom<Record<string, unknown>>(isObject);
export type Options = v.InferOutput<typeof Options>;

export const isSame = (a: unknown, b: unknown) =>
  JSON.stringify(a ?? null, withSortedKeys) === JSON.stringify(b ?? null, withSortedKeys);

function withSortedKeys(_: string, value: unknown): unknown {
  if (!isObject(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

export function pick(options: Options, isWanted: (name: string) => boolean): Options {
  return Object.fromEntries(Object.entries(options).filter(([name]) => isWanted(name)));
}

export function omit(options: Options, names: readonly string[]): Options {
  return pick(options, (name) => !names.includes(name));
}

/** `base` with `change` applied. A field that is changed to `undefined` is left out. */
export function changed<T extends object>(base: T, change: Partial<T>): T {
  const entries = Object.entries({ ...base, ...change });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as T;
}

export function unlessEmpty<T extends object>(value: T): T | undefined {
  return Object.keys(value).length > 0 ? value : undefined;
}

export function withEntry<T>(entries: Record<string, T> | undefined, id: string, value?: T) {
  return unlessEmpty(changed(entries ?? {}, { [id]: value }));
}

export function without<T>(list: T[] | undefined, isGone: (one: T) => boolean): T[] | undefined {
  return unlessEmpty((list ?? []).filter((one) => !isGone(one)));
}

/** One set of options from several, of which the later win. Filters add up. */
export function mergeOptions(...layers: Options[]): Options {
  const merged: Options = Object.assign({}, ...layers);
  const filters = layers.map(({ filter }) => filter).filter((filter) => filter != null);
  const canAdd = filters.length > 0 && filters.every(isObject);
  return canAdd ? { ...merged, filter: Object.assign({}, ...filters) } : merged;
}

/** A question's own options, over those of the project that it takes. What either leaves out stays out. */
export function withSettings(kind: AnswerKind, settings: Options, own: Options): Options {
  const shared = pick(settings, (name) => name in declared[kind]);
  const merged = mergeOptions(shared, own);
  const lists = [shared.exclude, own.exclude];
  return lists.every(Array.isArray) ? { ...merged, exclude: [...new Set(lists.flat())] } : merged;
}

/** A filter's fields, each with its values as a list. */
export function filterEntries({ filter }: Options): [string, string[]][] {
  return Object.entries(filter ?? {}).map(([field, values]) => [
    field,
    [values].flat().map(String),
  ]);
}

/** Less those that only other methods use. */
export function usedBy(kind: AnswerKind, method: string, options: Options): Options {
  const isForOthers = (name: string) =>
    declared[kind][name]?.only.some(({ tests }) =>
      tests.every(
        ({ path, values, negated }) => path === "method" && values.includes(method) === negated,
      ),
    );
  return pick(options, (name) => name !== "method" && !isForOthers(name));
}
