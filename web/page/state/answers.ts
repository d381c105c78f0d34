/** From what the user has set to an answer. */
import type {
  ForecastKind,
  InspectResult,
  OptionsOf,
  ResultOf,
} from "../../../bindings/types/index.ts";
import type { Answer } from "../../present/answer.ts";
import { type Commitments, sharedOptions, whatIfsOf } from "../../present/choices.ts";
import { present } from "../../present/index.ts";
import { mergeOptions, type Options, omit, usedBy, withSettings } from "../../present/options.ts";
import type { TrendPoint } from "../../present/sharing/saved.ts";
import type { Asking } from "../engine/client.ts";
import { defaults } from "./defaults.ts";
import { makings } from "./makings.ts";
import { ask } from "./project.ts";
import { work } from "./store.ts";

export interface Question<K extends ForecastKind> {
  kind: K;
  /** What every question is asked with: the project's settings, and one scenario's what-ifs. */
  shared: Options;
  /** What the user set on this tab, and what the page chose where they had not. */
  own: Options;
  filledIn: Options;
  /** All of those together. */
  options: OptionsOf[K];
  inspect: InspectResult;
}

export interface Answered<K extends ForecastKind> extends Question<K> {
  result: ResultOf[K];
  answer: Answer;
}

/** The question that a tab asks now. The published methods are second opinions, and no part of it. */
export function questionFor<K extends ForecastKind>(
  kind: K,
  inspect: InspectResult,
  scenario = work.value.shown,
): Question<K> {
  const shared = sharedOptions(work.value, scenario);
  const typed = usedBy(kind, "auto", work.value.options[kind] ?? {});
  // A scenario may have a value of its own for an option of the plan, such as the work left.
  const own = kind === "plan" ? omit(typed, Object.keys(whatIfsOf(work.value, scenario))) : typed;
  const chosen = withSettings(kind, shared, own);
  const filledIn = { ...defaults[kind]?.(inspect, chosen as OptionsOf[K]) };
  const options = mergeOptions(filledIn, chosen) as OptionsOf[K];
  return { kind, shared, own, filledIn, options, inspect };
}

export function presentFor<K extends ForecastKind>(
  { kind, own, options, inspect }: Question<K>,
  result: ResultOf[K],
  more: { commitments?: Commitments; earlier?: TrendPoint[] } = {},
): Answer {
  const context = { options, typed: own as OptionsOf[K], inspect, ...more };
  const answer = present<K>(
    { ...result, kind },
    { ...context, showTitles: true, showPeople: true },
  );
  makings.set(answer, { kind, result, options: own, filledIn: { ...options }, inspect, ...more });
  return answer;
}

export async function answerQuestion<K extends ForecastKind>(
  question: Question<K>,
  how: Asking,
): Promise<Answered<K>> {
  const result = await ask(question.kind, { trackRecord: false, ...question.options }, how);
  const { commitments } = work.peek();
  return { ...question, result, answer: presentFor(question, result, { commitments }) };
}
