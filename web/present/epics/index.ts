import type { EpicsQuestion } from "../../../bindings/types/index.ts";
import type { Presenter } from "../context.ts";
import { presentTrackRecord, type TrackRecordWords } from "../track-record.ts";
import { leadOf } from "./lead.ts";
import { driversTable, epicChart, milestonesTable } from "./one-epic.ts";
import { patternsChart } from "./patterns.ts";
import { rangesChart } from "./ranges.ts";
import { epicsTable, summaryTable } from "./tables.ts";
import { assumptionCodes, reasonsOf } from "./why.ts";
import { followedIn } from "./words.ts";
import { workingOf } from "./working.ts";

const replayWords: Record<EpicsQuestion, TrackRecordWords> = {
  "epic-finish": {
    promise: "a past epic's 85% date",
    question: "When will this epic, now under way, be done?",
    rival: "resampling the epic's last 30 days",
    outcome: "Days to finish",
  },
  "days-late": {
    promise: "the 85% date",
    question: "Halfway through this epic's plan, how many days late will it be?",
    rival: "drawing a past overrun at random",
    outcome: "Days late",
  },
  "days-to-finish": {
    promise: "the 85% date",
    question: "With three of this epic's stories done, how many more days will the rest take?",
    rival: "carrying on at the epic's pace so far",
    outcome: "Days to finish",
  },
};

export const presentEpics: Presenter<"epics"> = (result, context) => {
  const followed = followedIn(result);
  const charts = [
    rangesChart(result, context),
    followed && epicChart(followed),
    result.method === "bayes" ? patternsChart(result) : undefined,
  ];
  const tables = [
    result.open.length > 0 ? epicsTable(result) : undefined,
    followed && driversTable(followed, result),
  ];
  return {
    kind: "epics",
    asOf: result.asOf,
    ...leadOf(result, context),
    figures: [],
    charts: charts.filter((chart) => chart !== undefined),
    tables: tables.filter((table) => table !== undefined),
    trackRecord: presentTrackRecord(
      context.options.trackRecord === false ? undefined : result.trackRecord,
      ({ name }) => replayWords[name],
    ),
    why: reasonsOf(result, context),
    warnings: result.warnings.filter(({ code }) => !assumptionCodes.includes(code)),
    working: workingOf(result, context),
    summary: (followed && milestonesTable(followed, result)) ?? summaryTable(result),
  };
};
