import type {
  ForecastKind,
  InspectResult,
  ProjectRecords,
  ResultOf,
} from "../../../bindings/types/index.ts";
import type { Answer } from "../answer.ts";
import { withoutPrivate } from "./privacy.ts";
import {
  FORMAT,
  type Holders,
  MOST_TREND_POINTS,
  type Options,
  omit,
  type Saved,
  type SavedAnswer,
  type Shows,
  type Standing,
  type TrendPoint,
  VERSION,
} from "./saved.ts";

export interface Answered {
  result: ResultOf[ForecastKind];
  answer: Answer;
}

/** A question that has been answered, with titles and names still in it. */
export interface Finding extends Answered {
  options: Options;
  /** Options that the page chose, where the user had not. */
  filledIn: Options;
  earlier: TrendPoint[];
  unchanged?: Standing;
}

export interface Work {
  corrections: Options;
  settings: Options;
  answers: SavedAnswer[];
  marks?: string[];
  holders?: Holders[];
  records?: ProjectRecords;
  inspect?: InspectResult;
}

/** The user's own date. */
export function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

export function standingOf({ result, answer }: Answered): Standing {
  // A sprint's finishDate is that of its whole backlog, which nobody asked about.
  const date85 = result.kind === "release" ? result.finishDate?.percentiles[85] : undefined;
  return { figure: answer.comparable, date85: date85 ?? undefined };
}

function latestPoint({ result, answer }: Answered): TrendPoint[] {
  if (!result.asOf) return [];
  const snapshot = "snapshot" in result && result.snapshot ? { ...result.snapshot } : undefined;
  const rows = answer.rows?.map(({ id, comparable }) => ({ id, value: comparable?.value }));
  return [{ asOf: result.asOf, ...standingOf({ result, answer }), rows, snapshot }];
}

/** Only the last forecast is compared in detail. Those before it are points on a chart. */
export const forChart = ({ asOf, figure, date85 }: TrendPoint) => ({ asOf, figure, date85 });

export function toSavedAnswer(finding: Finding): SavedAnswer {
  const { options, filledIn, result, earlier, unchanged } = finding;
  const trend = [...earlier.slice(0, -1).map(forChart), ...earlier.slice(-1)];
  return {
    kind: result.kind,
    options: omit(options, ["previous"]),
    filledIn,
    // The result's echo of the options would only say them twice.
    result: omit({ ...result }, ["samples", "options"]) as unknown as typeof result,
    unchanged,
    trend: [...trend, ...latestPoint(finding)].slice(-MOST_TREND_POINTS),
  };
}

/** With every title and name, for the user's own device. It is never shared. */
export function keepWhole({ inspect, ...work }: Work): Saved {
  const settings = { ...work.settings, seed: work.settings.seed ?? 1 };
  const shows = { titles: true, people: true };
  return { format: FORMAT, version: VERSION, savedOn: today(), shows, ...work, settings };
}

/** The one way out: every share is made from what this gives, and so holds only what `shows` allows. */
export function makeSaved(work: Work, shows: Shows): Saved {
  return withoutPrivate({ ...keepWhole(work), shows }, work.inspect);
}
