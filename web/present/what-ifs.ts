/** The options that suppose something, in words, so that a what-if never passes for the forecast. */
import type { Dependency, Idea, Risk, StaffChange } from "../../bindings/types/index.ts";
import {
  formatBounds,
  formatCount,
  formatDate,
  formatList,
  formatNumber,
  formatShare,
} from "./format.ts";
import { isObject, type Options, unlessEmpty } from "./options.ts";

/** Of an option that is a list or a map, one entry. */
interface Supposed {
  paceFactor: number | { factor: number; from?: string };
  /** A deadline's `people` can name the streams' owners, which supposes nothing. */
  people: StaffChange | string | null;
  focus: number;
  scopeGrowth: boolean;
  freezeOn: string;
  split: number | number[];
  risks: Risk;
  exclude: string[];
  ideas: Idea;
  sizes: [id: string, size: number | number[]];
  dependencies: Dependency;
  versionOrder: string[];
  epicOrder: string[];
  epicsAtOnce: number;
  doneAt: number;
  moveOut: boolean;
  lastSprints: number;
  keepBulkCloses: boolean;
  maxHours: number;
  trimOutliers: boolean;
  plannedWeeks: number;
  scale: number;
  sizeRatio: number;
  sac: number;
}

/** Each entry of these is a what-if of its own. */
const LISTS = ["people", "risks", "ideas", "sizes", "dependencies"];
const MOST_NAMED = 20;

export type NameOf = (id: string) => string;

const fromDay = (day?: string) => (day ? ` from ${formatDate(day)}` : "");

function named(ids: string[], nameOf: NameOf): string[] {
  const names = ids.slice(0, MOST_NAMED).map(nameOf);
  const more = ids.length - names.length;
  return more > 0 ? [...names, `${formatNumber(more)} more`] : names;
}

function paceWords(value: Supposed["paceFactor"]): string | false {
  const { factor, from } = typeof value === "number" ? { factor: value, from: undefined } : value;
  const change = `${formatShare(Math.abs(factor - 1))} ${factor > 1 ? "higher" : "lower"}`;
  return factor !== 1 && `the pace is ${change}${fromDay(from)}`;
}

function peopleWords(one: Supposed["people"]): string | false {
  if (!one || typeof one === "string" || one.change === 0) return false;
  const { change, team, from, until } = one;
  const isOne = Math.abs(change) === 1;
  const who = `${formatNumber(Math.abs(change))} ${isOne ? "person" : "people"}`;
  const when = fromDay(from) + (until ? ` until ${formatDate(until)}` : "");
  if (change < 0 && until)
    return `${who}${team ? ` of ${team}` : ""} ${isOne ? "is" : "are"} away${when}`;
  return `${who} ${change > 0 ? "join" : "leave"}${isOne ? "s" : ""}${team ? ` ${team}` : ""}${when}`;
}

function ideaWords({ id, size, team }: Idea, nameOf: NameOf): string {
  const stories = size ? `, of ${formatBounds(size)} stories` : "";
  return `${team ?? "the team"} takes on the new epic ${nameOf(id)}${stories}`;
}

function orderWords(ids: string[], nameOf: NameOf): string | false {
  const names = named(ids, nameOf);
  if (names.length < 2) return names.length > 0 && `${names[0]} is taken first`;
  return `the order is ${formatList(names, "and then")}`;
}

/** False where the value changes nothing. */
const WORDS: {
  [Name in keyof Supposed]: (value: Supposed[Name], nameOf: NameOf) => string | false;
} = {
  paceFactor: paceWords,
  people: peopleWords,
  focus: (share) => `this work gets ${formatShare(share)} of the pace`,
  scopeGrowth: (grows) => !grows && "no work is added",
  freezeOn: (day) => `no work is added after ${formatDate(day)}`,
  split: (into) => formatBounds(into) !== "1" && `each story splits into ${formatBounds(into)}`,
  risks: ({ name = "a risk", chance, low, high }) =>
    `${name} adds ${formatBounds([low, high])} to the work, with a chance of ${formatShare(chance)}`,
  exclude: (ids, nameOf) =>
    ids.length > 0 && `${formatList(named(ids, nameOf))} ${ids.length > 1 ? "are" : "is"} left out`,
  ideas: ideaWords,
  sizes: ([id, size], nameOf) => `${nameOf(id)} ends up with ${formatBounds(size)} stories`,
  dependencies: ({ id, after }, nameOf) => `${nameOf(id)} waits for ${nameOf(after)}`,
  versionOrder: orderWords,
  epicOrder: orderWords,
  epicsAtOnce: (count) =>
    `${formatCount(count, "epics")} ${count > 1 ? "are" : "is"} worked on at a time`,
  doneAt: (share) => share < 1 && `${formatShare(share)} counts as done`,
  moveOut: (allowed) => !allowed && "every item must be done",
  lastSprints: (count) => `only the last ${formatNumber(count)} weeks or sprints count`,
  keepBulkCloses: (kept) => kept && "clean-up days count in the pace",
  maxHours: (hours) => `no story takes over ${formatCount(hours, "hours")}`,
  trimOutliers: (trimmed) => trimmed && "the worst overruns do not recur",
  plannedWeeks: (weeks) => `the project runs ${formatCount(weeks, "weeks")}`,
  scale: (ratio) => `it has ${formatNumber(ratio)} times the reference's defects`,
  sizeRatio: (ratio) => `it is ${formatNumber(ratio)} times the reference's size`,
  sac: (factor) => `the hours are multiplied by ${formatNumber(factor)}`,
};

export interface WhatIf {
  /** It reads on from "What if". */
  text: string;
  name: string;
  /** The option's value without it. */
  rest: unknown;
}

function entriesOf(name: string, value: unknown): { entry: unknown; rest: unknown }[] {
  if (!LISTS.includes(name)) return [{ entry: value, rest: undefined }];
  const entries: unknown[] = isObject(value) ? Object.entries(value) : [value].flat();
  return entries.slice(0, 10 * MOST_NAMED).map((entry, index) => {
    const others = entries.toSpliced(index, 1);
    const rest = isObject(value) ? Object.fromEntries(others as [string, unknown][]) : others;
    return { entry, rest: unlessEmpty(rest) };
  });
}

/** The options must be ones that the engine has accepted. `names` has the epics' titles by id. */
export function whatIfsIn(options: Options, names = new Map<string, string>()): WhatIf[] {
  const ideas = new Map(((options.ideas ?? []) as Idea[]).map(({ id, title }) => [id, title]));
  const nameOf = (id: string) => ideas.get(id) ?? names.get(id) ?? id;
  return Object.entries(WORDS)
    .filter(([name]) => options[name] != null)
    .flatMap(([name, words]) =>
      entriesOf(name, options[name]).flatMap(({ entry, rest }) => {
        const text = words(entry as never, nameOf);
        return text ? { text, name, rest } : [];
      }),
    );
}

export const describeWhatIfs = (options: Options, names?: Map<string, string>) =>
  whatIfsIn(options, names).map(({ text }) => text);

export const isWhatIf = (name: string) => name in WORDS;

/** "What if: the pace is 50% higher; no work is added." */
export function whatIfLine({ whatIfs = [] }: { whatIfs?: string[] }): string | undefined {
  return whatIfs.length > 0 ? `What if: ${whatIfs.join("; ")}.` : undefined;
}
