import table from "../../build/options.json";
import type { Kind, OptionsOf } from "../types/index.ts";
import type { Declaration, Declarations, Shape } from "./declaration.ts";
import { leavesOf } from "./words.ts";

const SMALLEST_STEP = 0.01;

/** The options of each kind, of `generate`, and of the engine's own call that reads files. */
export const declared = table as unknown as Record<Kind | "generate" | "read", Declarations>;

function optionsIn(all: Declarations, group: Declaration["group"]): Declarations {
  return Object.fromEntries(Object.entries(all).filter(([, option]) => option.group === group));
}

/** The options that every kind takes, apart from the corrections. */
export const commonOptions = optionsIn(declared.inspect, "common");

/** The options that change how files are read. */
export const readingOptions = optionsIn(declared.inspect, "reading");

/** The fields of `PlanWhatIfs`, which every kind of forecast takes. */
export const whatIfOptions = optionsIn(declared.plan, "whatIf");

/** An option and those that say the same thing in another way. */
export function alternativesTo(kind: Kind, name: string): string[] {
  const others = Object.entries(declared[kind]).filter(([, one]) => one.insteadOf.includes(name));
  return [name, ...(declared[kind][name]?.insteadOf ?? []), ...others.map(([other]) => other)];
}

function tidy(shape: Shape | undefined, value: unknown): unknown {
  if (shape?.type === "list") return Array.isArray(value) ? value : [value];
  if (shape?.type === "pair") return Array.isArray(value) ? value : [value, value];
  if (shape?.type !== "map" || typeof value !== "object" || Array.isArray(value)) return value;
  const entries = Object.entries(value ?? {}).filter(([, inner]) => inner !== null);
  return Object.fromEntries(entries.map(([key, inner]) => [key, tidy(shape.of, inner)]));
}

/** As the engine takes them: a null is left out, and a lone value becomes a list or a pair. */
export function tidyOptions(known: Declarations, given: object): Record<string, unknown> {
  const entries = Object.entries(given).filter(([, value]) => value != null);
  return Object.fromEntries(
    entries.map(([name, value]) => [name, tidy(known[name]?.shape, value)]),
  );
}

/** Stands in for a result's `options` where it has none, as in a saved forecast. */
export function resolveOptions(kind: Kind, given: object): Record<string, unknown> {
  const known = declared[kind];
  const defaults = Object.entries(known).map(([name, option]) => [name, option.default]);
  return { ...tidyOptions(known, Object.fromEntries(defaults)), ...tidyOptions(known, given) };
}

/** The limits of an option that is a number, or a range of them, for its field on the page. */
export function boundsOf<K extends Kind>(kind: K, name: keyof OptionsOf[K] & string) {
  const shape = declared[kind][name]?.shape;
  const number = shape && leavesOf(shape).find((leaf) => leaf.type === "number");
  if (!number) throw new Error(`The option ${name} is not a number.`);
  const { least, most, whole, above } = number;
  return { min: above ? least + SMALLEST_STEP : least, max: most, whole };
}
