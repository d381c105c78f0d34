import type { ForecastKind, InspectResult, ResultOf } from "../../../bindings/types/index.ts";
import type { Answer } from "../answer.ts";
import type { Shows } from "../choices.ts";
import { type Options, omit } from "../options.ts";
import { withoutPrivate } from "./privacy.ts";
import {
  FORMAT,
  type Saved,
  type SavedAnswer,
  type Standing,
  type TrendPoint,
  VERSION,
} from "./saved.ts";

export interface Answered {
  result: ResultOf[ForecastKind];
  answer: Answer;
}

/** A question that has been answered, with titles and names still in it. */
export interface Finding extends Answered, Omit<SavedAnswer, "result" | "brief"> {}

export interface Work extends Omit<Saved, "format" | "version" | "savedOn" | "shows"> {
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

/** The most rows that a forecast keeps. Those that are reported on come first. */
const MOST_ROWS = 500;

/** Undefined for data with no dates. */
export function pointOf({ result, answer }: Answered, asked: Options): TrendPoint | undefined {
  if (!result.asOf) return undefined;
  const snapshot = "snapshot" in result && result.snapshot ? { ...result.snapshot } : undefined;
  const rows = answer.rows
    ?.slice(0, MOST_ROWS)
    .map(({ id, date50, date85, onTime }) => ({ id, date50, date85, onTime }));
  return { asOf: result.asOf, ...standingOf({ result, answer }), rows, snapshot, asked };
}

/** A result has no track record both where the history is too short, and where none was asked for. */
export function asReplayed(answer: Answer, { trackRecord }: Options): Answer {
  return trackRecord === false ? Object.assign(answer, { trackRecord: undefined }) : answer;
}

export function toSavedAnswer({ answer, result, ...finding }: Finding): SavedAnswer {
  // The result's echo of the options would only say them twice, and the trend has its snapshot.
  const kept = omit({ ...result }, ["samples", "options", "snapshot"]);
  const unreplayed = result.options?.trackRecord === false && { trackRecord: false };
  return {
    ...finding,
    filledIn: { ...finding.filledIn, ...unreplayed },
    result: kept as unknown as typeof result,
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
