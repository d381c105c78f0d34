import type { DeadlineFromHours } from "../../../bindings/types/index.ts";
import type { Answer, TrackRecordView } from "../answer.ts";
import type { PresentContext, Presenter } from "../context.ts";
import { formatCount, uncapitalise } from "../format.ts";
import { presentTrackRecord } from "../track-record.ts";
import { planAnswer } from "./by-plan.ts";
import { buildUpChart, comparisonChart, pastHoursChart, totalChart } from "./charts.ts";
import { leadOf } from "./lead.ts";
import { leadingPlan, leadingTotal, plansInHours } from "./question.ts";
import { backlogTable, deadlinesTable, streamsTable, summaryTable } from "./tables.ts";
import { hoursReasons, reasonsOf, warningsOf, workingOf } from "./why.ts";
import { describeTeam } from "./words.ts";

type Context = PresentContext<"deadline">;

function trackRecordOf({
  trackRecord,
  asOf,
  stories,
}: DeadlineFromHours): TrackRecordView | undefined {
  if (trackRecord === null && asOf === null) {
    const sentence = "The odds are untested. With resolved dates, they could be replayed.";
    return { verdict: "too-few", sentence };
  }
  return presentTrackRecord(trackRecord, ({ size }) => {
    const fewer =
      (size ?? 0) < stories ? " That is fewer than today's, so that enough replays fit." : "";
    return {
      promise: "the 85% figure",
      question: `How many hours will the next ${formatCount(size ?? 0, "stories")} take?${fewer}`,
      rival: "reusing past stories' hours for each point",
    };
  });
}

function hoursAnswer(result: DeadlineFromHours, context: Context) {
  const leading = leadingTotal(result, context);
  const { buildUp } = result;
  const isAsked = context.options.buildUp !== undefined && buildUp?.stories !== leading.stories;
  const charts = [
    totalChart(leading, result),
    comparisonChart(leading, result),
    buildUpChart(result),
    isAsked && buildUp ? totalChart(buildUp, result) : undefined,
    pastHoursChart(result),
  ];
  const tables = [deadlinesTable(result, context), streamsTable(result, context)];
  return {
    ...leadOf(result, context),
    summary: summaryTable(result, context),
    charts: charts.filter((chart) => chart !== undefined),
    tables: tables.filter((table) => table !== undefined),
    trackRecord: context.options.trackRecord === false ? undefined : trackRecordOf(result),
    why: reasonsOf(result, context),
    working: workingOf(result, leading),
  };
}

/** Hours go beside the plan's answer, so that typing them never changes the question. */
function withHours(answer: Answer, result: DeadlineFromHours, context: Context): Answer {
  const hours = hoursAnswer(result, context);
  const said = uncapitalise(hours.headline);
  const beside = `By their sizes, for ${describeTeam(result)} spent on nothing else, the answer is “${said}”.`;
  return {
    ...answer,
    subline: [answer.subline, beside].filter(Boolean).join(" "),
    charts: [...answer.charts, ...hours.charts],
    tables: [...answer.tables, ...hours.tables],
    why: [
      ...answer.why.filter(({ control }) => control !== "recentTeam"),
      ...hoursReasons(result, context),
    ],
    working: hours.working,
    summary: { ...answer.summary, note: hours.summary.note },
  };
}

export const presentDeadline: Presenter<"deadline"> = (result, context) => {
  const plan = leadingPlan(result);
  const showsHours = result.basis === "hours" && (!plan || plansInHours(context.typed));
  const frame: Answer = {
    kind: "deadline",
    asOf: result.asOf,
    headline: "Nothing is left to fit",
    scope: "No stories",
    warnings: warningsOf(result, context, showsHours),
    summary: { columns: [], rows: [] },
    ...{ figures: [], charts: [], tables: [], why: [], working: [] },
  };
  if (result.stories > 0 && plan) {
    const { sentences, ...parts } = planAnswer(result, plan, context);
    const answer = {
      ...frame,
      ...parts,
      subline: sentences.filter(Boolean).join(" ") || undefined,
    };
    return showsHours ? withHours(answer, result, context) : answer;
  }
  if (result.stories === 0 || !showsHours) {
    return frame;
  }
  const answer = hoursAnswer(result, context);
  const list = backlogTable(result, context);
  return { ...frame, ...answer, tables: list ? [...answer.tables, list] : answer.tables };
};
