import type { ProgressResult } from "../../../bindings/types/index.ts";
import type { Reason, TrackRecordView } from "../answer.ts";
import type { Presenter } from "../context.ts";
import { presentTrackRecord } from "../track-record.ts";
import { ageingChart, cycleTimeChart, flowChart } from "./charts.ts";
import { leadOf } from "./lead.ts";
import { activeTable, groupTable, stageTable, summaryTable, workingOf } from "./tables.ts";
import { timeName } from "./words.ts";

function reasonsOf(result: ProgressResult): Reason[] {
  const { clock, active, found, shift, cycleTime, stages } = result;
  const texts = [
    `Times are calendar days from when an item was ${clock}, with both the first and the last ` +
      "day counted. They come from the last 26 weeks.",
    (active.length > 0 || found) &&
      "The dates assume that the team goes on choosing its work as it has. They come from the " +
        "same simulation as the dates of versions and epics.",
    active.some(({ hold }) => hold !== "none") &&
      "A flag or a hold does not move an item's dates, though a blocking link does.",
    active.length > 0 &&
      stages.length === 0 &&
      "To see how old items usually are in each stage, export the change log, or a column with " +
        "the date of each stage.",
    shift && "Since the process has shifted, the weeks before that say less about today.",
    !shift && cycleTime && `Neither the pace nor the ${timeName(result)} shows a lasting shift.`,
  ];
  return texts.filter((text) => typeof text === "string").map((text) => ({ text }));
}

function trackRecordOf(result: ProgressResult): TrackRecordView | undefined {
  if (result.trackRecord === null && result.cycleTime?.percentiles[85] === null) {
    const sentence = `Too many items stay open for there to be an 85% ${timeName(result)} to test.`;
    return { verdict: "too-few", sentence };
  }
  return presentTrackRecord(result.trackRecord, () => ({
    promise: `the 85% ${timeName(result)}`,
    question: `How many days will the item that is ${result.clock} tomorrow take?`,
    rival: "going by finished items alone",
  }));
}

export const presentProgress: Presenter<"progress"> = (result, context) => {
  const charts = [ageingChart(result, context), cycleTimeChart(result), flowChart(result)];
  const tables = [
    activeTable(result, context),
    result.stages.length > 0 && stageTable(result),
    result.byType.length > 1 && groupTable(result),
  ];
  return {
    kind: "progress",
    asOf: result.asOf,
    ...leadOf(result, context),
    charts: charts.filter((chart) => chart !== undefined),
    tables: tables.filter((table) => typeof table === "object"),
    trackRecord: context.options.trackRecord === false ? undefined : trackRecordOf(result),
    why: reasonsOf(result),
    warnings: result.warnings,
    working: workingOf(result),
    summary: summaryTable(result),
  };
};
