/** The one format behind a report, a live copy and a link. docs/sharing.md describes it. */
import * as v from "valibot";
import type { ForecastKind, ProjectRecords, ResultOf } from "../../../bindings/types/index.ts";
import { answerKinds, type Table, type TrackRecordView } from "../answer.ts";
import type { Chart } from "../charts/chart.ts";
import { upgradeResult } from "./old-results.ts";
import { damaged, newer } from "./problems.ts";

export const FORMAT = "whenabouts";
export const VERSION = 2;
export const MOST_TREND_POINTS = 400;
const MOST_DEPTH = 64;

/**
 * `upgrades[0]` turns version 1 into version 2, and so on. Add one with each new version.
 * Version 2 only added kinds and fields.
 */
const upgrades: ((older: object) => object)[] = [(older) => ({ ...older, version: 2 })];

const isObject = (value: unknown): value is object =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const Day = v.pipe(v.string(), v.isoDate());
/** The engine checks options and records when it is given them. */
const Options = v.custom<Record<string, unknown>>(isObject);
const Records = v.custom<ProjectRecords>(isObject);

const ResultHead = v.object({
  kind: v.picklist(answerKinds),
  asOf: v.nullable(Day),
  warnings: v.array(v.object({ code: v.string(), message: v.string() })),
});
/** The rest of a result is checked by presenting it. */
const Result = v.pipe(
  v.custom<ResultOf[ForecastKind]>((value) => v.is(ResultHead, value)),
  v.transform(upgradeResult),
);

const Figure = v.object({
  label: v.string(),
  value: v.union([Day, v.number()]),
  unit: v.optional(v.string()),
  better: v.picklist(["lower", "higher"]),
});

/** The figures by which an answer is compared with a later one. */
const Standing = v.object({
  figure: v.optional(Figure),
  /** Unlike the odds, it does not depend on the target. */
  date85: v.optional(Day),
});

const StoredPoint = v.object({
  asOf: Day,
  ...Standing.entries,
  rows: v.optional(v.array(v.object({ id: v.string(), value: v.optional(Figure.entries.value) }))),
  snapshot: v.optional(Options),
  /** The options of that day. The latest point's are the answer's own. */
  asked: v.optional(Options),
});

/** Version 1 kept the 85% date only in a release's snapshot. */
const TrendPoint = v.pipe(
  StoredPoint,
  v.transform((point): v.InferOutput<typeof StoredPoint> => {
    const date85 = point.snapshot?.date85;
    return v.is(Day, date85) ? { date85, ...point } : point;
  }),
);

/** An answer as it was shown, cut down to fit in a link. Its parts are checked by drawing them. */
const Brief = v.object({
  headline: v.string(),
  subline: v.optional(v.string()),
  scope: v.string(),
  asOf: v.nullable(Day),
  mark: v.optional(v.picklist(["rough", "guess"])),
  whatIfs: v.optional(v.array(v.string())),
  chart: v.optional(v.custom<Chart>(isObject)),
  table: v.optional(v.custom<Table>(isObject)),
  record: v.optional(v.custom<TrackRecordView>(isObject)),
  warnings: v.optional(v.array(v.string())),
  moved: v.optional(v.array(v.string())),
});

const SavedAnswer = v.object({
  kind: v.picklist(answerKinds),
  options: Options,
  filledIn: v.optional(Options, {}),
  result: v.optional(Result),
  brief: v.optional(Brief),
  /** What today's export gives with the last forecast's options, where the user changed some. */
  unchanged: v.optional(Standing),
  trend: v.pipe(v.array(TrendPoint), v.maxLength(MOST_TREND_POINTS)),
});

/** Some items that hold one value of a filter, which is itself numbered. */
const Holders = v.object({ column: v.string(), value: v.string(), marks: v.array(v.string()) });

const Envelope = v.object({
  format: v.literal(FORMAT),
  version: v.pipe(v.number(), v.integer(), v.minValue(1)),
});

const Saved = v.object({
  ...Envelope.entries,
  savedOn: Day,
  shows: v.object({
    titles: v.boolean(),
    people: v.boolean(),
    columns: v.optional(v.array(v.string())),
  }),
  marks: v.optional(v.array(v.string())),
  holders: v.optional(v.array(Holders)),
  corrections: Options,
  settings: Options,
  answers: v.pipe(v.array(SavedAnswer), v.minLength(1), v.maxLength(answerKinds.length)),
  records: v.optional(Records),
});

export type Saved = v.InferOutput<typeof Saved>;
export type SavedAnswer = v.InferOutput<typeof SavedAnswer>;
export type TrendPoint = v.InferOutput<typeof TrendPoint>;
export type Standing = v.InferOutput<typeof Standing>;
export type Brief = v.InferOutput<typeof Brief>;
export type Holders = v.InferOutput<typeof Holders>;
export type Options = v.InferOutput<typeof Options>;
export type Shows = Saved["shows"];

function isDeeperThan(value: unknown, depth: number): boolean {
  if (typeof value !== "object" || value === null) return false;
  return depth === 0 || Object.values(value).some((inner) => isDeeperThan(inner, depth - 1));
}

function parseJson(text: string, source: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw damaged(source, "it is cut short, or is not a saved forecast");
  }
}

/** `source` names the file or the link in an error. */
export function parseSaved(json: string, source: string): Saved {
  const data = parseJson(json, source);
  if (!v.is(Envelope, data)) throw damaged(source, "it is not a saved forecast");
  if (data.version > VERSION) throw newer(source, data.version, VERSION);
  if (isDeeperThan(data, MOST_DEPTH)) throw damaged(source, "it is nested too deeply");

  const current = upgrades.slice(data.version - 1).reduce((older: object, up) => up(older), data);
  const checked = v.safeParse(Saved, current, { abortEarly: true });
  if (!checked.success) {
    throw damaged(source, `its "${v.getDotPath(checked.issues[0])}" is missing or wrong`);
  }
  return checked.output;
}

/** One set of options from several, of which the later win. Filters add up. */
export function mergeOptions(...layers: Options[]): Options {
  const filters = layers.map(({ filter }) => filter).filter((filter) => filter != null);
  const merged: Options = Object.assign({}, ...layers);
  const canAdd = filters.length > 0 && filters.every(isObject);
  return canAdd ? { ...merged, filter: Object.assign({}, ...filters) } : merged;
}

/** All that the engine was given for one answer, but for the corrections. */
export function askedOptions(
  { settings }: Pick<Saved, "settings">,
  { filledIn, options }: Pick<SavedAnswer, "filledIn" | "options">,
): Options {
  return mergeOptions(settings, filledIn, options);
}

/** What the user chose for every question, and for each. */
export function chosenOptions({
  settings,
  answers,
}: Pick<Saved, "settings" | "answers">): Options[] {
  return [settings, ...answers.map(({ options }) => options)];
}

export function omit(options: Options, names: string[]): Options {
  return Object.fromEntries(Object.entries(options).filter(([name]) => !names.includes(name)));
}

/** A filter's fields, each with its values as a list. */
export function filterEntries({ filter }: Options): [string, string[]][] {
  return Object.entries(filter ?? {}).map(([field, values]) => [
    field,
    [values].flat().map(String),
  ]);
}
