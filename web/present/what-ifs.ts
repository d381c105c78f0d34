/** The options that suppose something, in words, so that a what-if never passes for the forecast. */
import type { AnswerRow } from "./answer.ts";
import { formatCount, formatDate, formatList, formatNumber, formatShare } from "./format.ts";

type Bounds = number | number[];

interface Supposed {
  paceFactor: number | { factor: number; from?: string };
  /** A deadline's `people` names the streams' owners, which supposes nothing. */
  people: ({ change: number; from?: string; team?: string } | string | null)[];
  focus: number;
  scopeGrowth: boolean;
  freezeOn: string;
  split: Bounds;
  risks: unknown[];
  exclude: string[];
  ideas: unknown[];
  sizes: object;
  dependencies: unknown[];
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

const MOST_NAMED = 3;

const fromDay = (day?: string) => (day ? ` from ${formatDate(day)}` : "");
const between = (bounds: Bounds) =>
  [...new Set([bounds].flat())].map((bound) => formatNumber(bound)).join(" to ");

function firstFew(names: string[]): string[] {
  const more = names.length - MOST_NAMED;
  return more > 0 ? [...names.slice(0, MOST_NAMED), `${formatNumber(more)} more`] : names;
}

function paceWords(value: Supposed["paceFactor"]): string | false {
  const { factor, from } = typeof value === "number" ? { factor: value, from: undefined } : value;
  const change = `${formatShare(Math.abs(factor - 1))} ${factor > 1 ? "higher" : "lower"}`;
  return factor !== 1 && `the pace is ${change}${fromDay(from)}`;
}

function peopleWords(people: Supposed["people"]): string {
  const changes = people.flatMap((one) => {
    if (!one || typeof one === "string" || one.change === 0) return [];
    const size = Math.abs(one.change);
    const who = `${formatNumber(size)} ${one.change > 0 ? "more" : "fewer"}`;
    const where = one.team ? ` in ${one.team}` : "";
    return `${who} ${size === 1 ? "person" : "people"}${where}${fromDay(one.from)}`;
  });
  return formatList(changes);
}

const counted = (list: object, plural: string, rest: string) =>
  Object.keys(list).length > 0 && `${formatCount(Object.keys(list).length, plural)} ${rest}`;

const inOrder = (what: string) => (names: string[]) =>
  names.length > 0 && `${what} are taken in order (${firstFew(names).join(", ")})`;

/** False, or nothing, where the value changes nothing. */
const WORDS: { [Name in keyof Supposed]: (value: Supposed[Name]) => string | false } = {
  paceFactor: paceWords,
  people: peopleWords,
  focus: (share) => `this work gets ${formatShare(share)} of the pace`,
  scopeGrowth: (grows) => !grows && "no work is added",
  freezeOn: (day) => `no work is added after ${formatDate(day)}`,
  split: (into) => between(into) !== "1" && `each story splits into ${between(into)}`,
  risks: (risks) => counted(risks, "risks", "may add work"),
  exclude: (ids) => ids.length > 0 && `${formatList(firstFew(ids))} left out`,
  ideas: (ideas) => counted(ideas, "new epics", "added"),
  sizes: (sizes) => counted(sizes, "epics", "sized by hand"),
  dependencies: (links) => counted(links, "dependencies", "added"),
  versionOrder: inOrder("versions"),
  epicOrder: inOrder("epics"),
  epicsAtOnce: (count) => `${formatCount(count, "epics")} at a time`,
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

/** Each reads on from "What if". The options must be ones that the engine has accepted. */
export function describeWhatIfs(options: object, rows: AnswerRow[] = []): string[] {
  const given: Record<string, unknown> = { ...options };
  const labels = new Map(rows.map(({ id, label }) => [id, label]));
  for (const name of ["exclude", "epicOrder"]) {
    const ids = given[name];
    if (Array.isArray(ids)) given[name] = ids.map((id) => labels.get(id) ?? id);
  }
  return Object.entries(WORDS).flatMap(
    ([name, words]) => (given[name] != null && words(given[name] as never)) || [],
  );
}

export const isWhatIf = (name: string) => name in WORDS;

/** "What if: the pace is 50% higher; no work is added." */
export function whatIfLine({ whatIfs = [] }: { whatIfs?: string[] }): string | undefined {
  return whatIfs.length > 0 ? `What if: ${whatIfs.join("; ")}.` : undefined;
}
