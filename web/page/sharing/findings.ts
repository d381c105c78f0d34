/** From the open work to what is saved. */
import type {
  ForecastKind,
  OptionsOf,
  ProjectRecords,
  ResultOf,
} from "../../../bindings/types/index.ts";
import { answerKinds, canShare } from "../../present/answer.ts";
import { sharedOptions } from "../../present/choices.ts";
import { daysBetween } from "../../present/format.ts";
import { planTrendOf } from "../../present/gather.ts";
import { type Options, withSettings } from "../../present/options.ts";
import { inquire } from "../../present/sharing/comparing.ts";
import { filterOnColumns } from "../../present/sharing/filters.ts";
import { earlierPoints, trendOf, withHistory } from "../../present/sharing/history.ts";
import { findHolders, type ReadItems } from "../../present/sharing/holders.ts";
import { type Finding, pointOf, toSavedAnswer, type Work } from "../../present/sharing/make.ts";
import type { AgedOption } from "../../present/sharing/refresh.ts";
import { type Identity, identityOf, readMarks } from "../../present/sharing/same-project.ts";
import type { SavedAnswer, TrendPoint } from "../../present/sharing/saved.ts";
import type { Asking } from "../engine/client.ts";
import type { Dataset } from "../engine/protocol.ts";
import { answerQuestion, presentFor, type Question, questionFor } from "../state/answers.ts";
import { ask, examine } from "../state/project.ts";
import { project, typedFor, work } from "../state/store.ts";

const LEAST_DAYS_TO_COMPARE = 28;

/** What was typed last time, and has not been given again or let go. */
export function stillAsked(kind: ForecastKind): AgedOption[] {
  const aged = work.value.unsettled?.aged ?? [];
  return aged.filter((one) => one.kind === kind && !(one.name in typedFor(kind)));
}

export const isUnsettled = (kind: ForecastKind) => stillAsked(kind).length > 0;

export function trendFor(kind: ForecastKind): TrendPoint[] {
  const { origin } = work.value;
  return kind === "plan" ? planTrendOf(origin) : trendOf(origin, kind);
}

export const askedIn = ({ kind, shared, own }: Question<ForecastKind>) =>
  withSettings(kind, shared, own);

export function earlierFor(question: Question<ForecastKind>): TrendPoint[] {
  const { kind, inspect } = question;
  return isUnsettled(kind)
    ? []
    : earlierPoints({ kind, trend: trendFor(kind) }, askedIn(question), inspect.asOf);
}

/** With no saved forecast to go by, a plan is compared with the same export a week ago. */
export function baselineFor(question: Question<ForecastKind>) {
  const { span, asOf, levels } = question.inspect;
  const hasPast =
    span && asOf && levels.story > 0 && daysBetween(span.first, asOf) >= LEAST_DAYS_TO_COMPARE;
  const usual = hasPast && earlierFor(question).length === 0 ? "week" : undefined;
  return work.value.commitments.baseline ?? (question.kind === "plan" ? usual : undefined);
}

/** A tab's answer with all that a share says of it, whether or not the tab is open. */
export function find<K extends ForecastKind>(
  question: Question<K>,
  { trackRecord, ...how }: Asking & { trackRecord: boolean },
): Promise<Finding> {
  const { kind, shared, own, filledIn, inspect } = question;
  const { commitments } = work.peek();
  return inquire({
    kind,
    settings: shared,
    options: own,
    filledIn,
    trend: trendFor(kind),
    asOf: inspect.asOf,
    baseline: baselineFor(question),
    isUnsettled: isUnsettled(kind),
    ask: (options) => ask(kind, { trackRecord, ...options } as OptionsOf[K], how),
    present: (result, earlier) =>
      presentFor(question, result as ResultOf[K], { commitments, earlier }),
  });
}

/** With the same question under the scenario that it is compared with, if there is one. */
export async function findCompared(
  question: Question<ForecastKind>,
  how: Asking,
): Promise<Finding> {
  const finding = await find(question, { ...how, trackRecord: true });
  const { against } = work.peek();
  if (!against) return finding;
  const other = questionFor(question.kind, question.inspect, against);
  const point = pointOf(await answerQuestion(other, how), askedIn(other));
  return { ...finding, against: point && { ...point, snapshot: undefined } };
}

export async function readRecords(): Promise<ProjectRecords | undefined> {
  return (await ask("inspect", { records: true, filter: filterOnColumns(allChosen()) })).records;
}

export const itemsOf =
  (dataset: Dataset): ReadItems =>
  async (filter) =>
    (await examine(dataset, { records: true, filter })).records?.items ?? [];

export const marksIn = (dataset: Dataset) => readMarks((options) => examine(dataset, options));

export function allChosen(): Options[] {
  const { settings: shared, options, scenarios } = work.value;
  return [shared, ...Object.values(options), ...scenarios.map(({ whatIfs }) => whatIfs)];
}

/** A live copy's records may have lost the titles and the hidden values that these were made with. */
export async function readIdentity(): Promise<Identity & Pick<Work, "holders">> {
  const dataset = project.value?.dataset;
  const { marks, size, holders } = work.value.origin ?? {};
  if (!dataset || !("files" in dataset.source)) return { marks, size, holders };
  return {
    ...identityOf(await marksIn(dataset)),
    holders: await findHolders(allChosen(), itemsOf(dataset)),
  };
}

/** Every tab's choices and past forecasts go with the answers, so that a refresh loses none. */
export function workOf(findings: Finding[], more: Partial<Work> = {}): Work {
  const now = work.value;
  const answers = findings.filter(({ answer }) => canShare(answer)).map(toSavedAnswer);
  const others = answerKinds
    .filter((kind) => !answers.some((answer) => answer.kind === kind))
    .filter((kind) => now.options[kind] || trendOf(now.origin, kind).length > 0)
    .map(
      (kind): SavedAnswer => ({ kind, options: now.options[kind] ?? {}, filledIn: {}, trend: [] }),
    );
  return {
    corrections: now.reading,
    settings: sharedOptions(now),
    answers: withHistory([...answers, ...others], now.origin?.answers, now.commitments.baseline),
    // The other scenarios are the user's own business.
    scenarios: now.scenarios.filter(({ name }) => name === now.shown || name === now.against),
    shown: now.shown,
    against: now.against,
    commitments: now.commitments,
    inspect: project.value?.inspect,
    ...more,
  };
}
