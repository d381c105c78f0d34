/** The one format behind a report, a live copy and a link. docs/command-line.md describes it. */
import * as v from "valibot";
import type { ForecastKind, ProjectRecords, ResultOf } from "../../../bindings/types/index.ts";
import { answerKinds, type Table, type TrackRecordView } from "../answer.ts";
import type { Chart } from "../charts/chart.ts";
import { Shows, scenarioEntries } from "../choices.ts";
import { isObject, mergeOptions, Options, withSettings } from "../options.ts";
import { damaged, newer } from "./problems.ts";
import { upgrades } from "./upgrades.ts";

export const FORMAT = "whenabouts";
export const VERSION = 3;
export const MOST_TREND_POINTS = 4000;
const MOST_DEPTH = 64;

const Day = v.pipe(v.string(), v.isoDate());
/** The engine checks records when it is given them. */
const Records = v.custom<ProjectRecords>(isObject);

const ResultHead = v.object({
  kind: v.picklist(answerKinds),
  asOf: v.nullable(Day),
  warnings: v.array(v.object({ code: v.string(), message: v.string() })),
});
/** The rest of a result is checked by presenting it. */
const Result = v.custom<ResultOf[ForecastKind]>((value) => v.is(ResultHead, value));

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

const RowStanding = v.object({
  id: v.string(),
  date50: v.optional(Day),
  date85: v.optional(Day),
  onTime: v.optional(v.number()),
});

/** One forecast, as later ones are compared with it. */
const TrendPoint = v.object({
  asOf: Day,
  ...Standing.entries,
  rows: v.optional(v.array(RowStanding)),
  snapshot: v.optional(Options),
  /** What the user had chosen on that day. */
  asked: v.optional(Options, {}),
});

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
  /** The same question under the scenario that it is compared with. */
  against: v.optional(TrendPoint),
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
  shows: Shows,
  marks: v.optional(v.array(v.string())),
  /** How many items the export had. One with far fewer is taken to be cut short. */
  size: v.optional(v.number()),
  holders: v.optional(v.array(Holders)),
  corrections: Options,
  settings: Options,
  ...scenarioEntries,
  answers: v.pipe(v.array(SavedAnswer), v.minLength(1), v.maxLength(answerKinds.length)),
  records: v.optional(Records),
});

export type Saved = v.InferOutput<typeof Saved>;
export type SavedAnswer = v.InferOutput<typeof SavedAnswer>;
export type TrendPoint = v.InferOutput<typeof TrendPoint>;
export type Standing = v.InferOutput<typeof Standing>;
export type Brief = v.InferOutput<typeof Brief>;
export type Holders = v.InferOutput<typeof Holders>;
export type RowStanding = v.InferOutput<typeof RowStanding>;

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

function upgraded(data: { version: number }, source: string): object {
  try {
    return upgrades.slice(data.version - 1).reduce((older: object, up) => up(older), data);
  } catch {
    throw damaged(source, 'its "answers" is missing or wrong');
  }
}

/** `source` names the file or the link in an error. */
export function parseSaved(json: string, source: string): Saved {
  const data = parseJson(json, source);
  if (!v.is(Envelope, data)) throw damaged(source, "it is not a saved forecast");
  if (data.version > VERSION) throw newer(source, data.version, VERSION);
  if (isDeeperThan(data, MOST_DEPTH)) throw damaged(source, "it is nested too deeply");

  const checked = v.safeParse(Saved, upgraded(data, source), { abortEarly: true });
  if (!checked.success) {
    throw damaged(source, `its "${v.getDotPath(checked.issues[0])}" is missing or wrong`);
  }
  return checked.output;
}

/** All that the engine was given for one answer, but for the corrections. */
export function askedOptions(
  { settings }: Pick<Saved, "settings">,
  { kind, filledIn, options }: Pick<SavedAnswer, "kind" | "filledIn" | "options">,
): Options {
  return mergeOptions(filledIn, withSettings(kind, settings, options));
}

/** What the user chose for every question, for each, and in each scenario. */
export function chosenOptions({
  settings,
  answers,
  scenarios = [],
}: Pick<Saved, "settings" | "answers" | "scenarios">): Options[] {
  const own = answers.map(({ options }) => options);
  return [settings, ...own, ...scenarios.map(({ whatIfs }) => whatIfs)];
}

/** Those, and what each past forecast was asked with. */
export function everyOptions(saved: Saved): Options[] {
  const points = saved.answers.flatMap(({ trend, against }) =>
    against ? [...trend, against] : trend,
  );
  return [...chosenOptions(saved), ...points.map(({ asked }) => asked)];
}
