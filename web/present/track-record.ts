import type { Replay, TrackRecord } from "../../bindings/types/index.ts";
import type { TrackRecordView } from "./answer.ts";
import type { Chart, Point } from "./charts/chart.ts";
import { capitalise, formatCount, formatShare, uncapitalise } from "./format.ts";

/** How one kind speaks of its replays. */
export interface TrackRecordWords {
  /** What was promised at 85%: "the 85% date". */
  promise: string;
  /** What each replay asked, as a question: "When will the next 30 items be done?" */
  question: string;
  /** The usual method: "resampling the last 30 days". */
  rival: string;
  /** The chart's y axis. By default, the unit of the outcomes. */
  outcome?: string;
}

const verdictAdvice = {
  holds: "",
  optimistic: "That is too seldom, so lean on the 95% figure.",
  cautious: "That is more often than promised, so this forecast may be on the safe side.",
  "too-few": "That is too little to tell whether the odds hold.",
};

/**
 * The track record in a sentence and a chart. A null record means that nothing could be replayed;
 * an absent one, that no replay was asked for.
 */
export function presentTrackRecord<Question extends string>(
  record: TrackRecord<Question> | null | undefined,
  wordsFor: (question: TrackRecord<Question>["question"]) => TrackRecordWords,
): TrackRecordView | undefined {
  if (record === undefined) {
    return undefined;
  }
  if (record === null) {
    const sentence =
      "Your history is too short to replay this forecast on, so its odds are untested.";
    return { verdict: "too-few", sentence };
  }
  const words = wordsFor(record.question);
  const met = `${words.promise} was met ${timesOf(record.met[85], record.n)}`;
  const { verdict } = record;
  const asked = uncapitalise(words.question);
  const standIn = `Forecasts that asked “${asked}” held ${timesOf(record.met[85], record.n)}`;
  const lead = record.question.standIn
    ? {
        sentence: `Too little like this has finished to test it. ${standIn}. ${verdict === "optimistic" ? verdictAdvice.optimistic : "That does not show that these odds hold."}`,
        brief: `Too little like this has finished to test it. ${standIn}`,
      }
    : {
        sentence: `Replayed on your own history, ${met}. ${verdictAdvice[verdict]}`.trim(),
        brief: capitalise(met),
      };
  return {
    verdict,
    ...lead,
    detail: describeReplays(record, words),
    chart: replayChart(record, words, capitalise(`${met}.`)),
  };
}

function timesOf(share: number, count: number): string {
  return `${formatCount(Math.round(share * count), "times")} of ${count}`;
}

function describeReplays(record: TrackRecord, words: TrackRecordWords): string {
  const { n, independent, lossRatio, unpromised = 0 } = record;
  return [
    `Each replay knew only its own past, and asked: ${words.question}`,
    independent < n && `They overlap, so they count as ${independent}.`,
    unpromised > 0 &&
      `${formatCount(unpromised, "other replays")} gave no 85% date within a year, and ${unpromised > 1 ? "are" : "is"} not counted.`,
    `The usual method, ${words.rival}, kept its 85% promise ${timesOf(record.rivalMet85, n)}.`,
    lossRatio !== null && compareLoss(lossRatio),
  ]
    .filter(Boolean)
    .join(" ");
}

function compareLoss(ratio: number): string {
  if (Math.abs(ratio - 1) < 0.03) {
    return "The two were about equally far off.";
  }
  const size = `${formatShare(Math.abs(ratio - 1))} ${ratio < 1 ? "smaller" : "larger"}`;
  return `This method's errors were ${size}.`;
}

function replayChart(record: TrackRecord, words: TrackRecordWords, description: string): Chart {
  const { replays, question } = record;
  const dated = replays.every(({ asOf }) => asOf !== null);
  const when = (replay: Replay) => (dated ? replay.asOf : replay.origin) ?? 0;
  const promised = (replay: Replay) => (question.promisesAtLeast ? replay.p15 : replay.p85);
  const wasMet = (replay: Replay) =>
    question.promisesAtLeast
      ? replay.actual >= (promised(replay) ?? Infinity)
      : !replay.unfinished && replay.actual <= (promised(replay) ?? Infinity);
  const outcomes = (met: boolean) =>
    replays.filter((one) => wasMet(one) === met).map((one): Point => [when(one), one.actual]);
  return {
    type: "layers",
    title: "Past forecasts, and what happened",
    description,
    x: dated
      ? { type: "date", label: "Forecast made on" }
      : { type: "whole", label: "Periods of history known" },
    y: { type: "number", label: words.outcome ?? capitalise(question.unit) },
    layers: [
      {
        mark: "band",
        name: "5% to 95%",
        points: replays.map((one) => [when(one), one.p5, one.p95]),
      },
      {
        mark: "line",
        name: question.promisesAtLeast ? "85% sure of at least" : "85% promise",
        colour: "accent",
        points: replays.map((one) => [when(one), promised(one)]),
      },
      { mark: "dots", name: "Met", colour: "ink", points: outcomes(true) },
      { mark: "dots", name: "Missed", colour: "bad", symbol: "cross", points: outcomes(false) },
    ],
  };
}
