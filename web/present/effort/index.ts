import type { EffortResult } from "../../../bindings/types/index.ts";
import type { Reason } from "../answer.ts";
import type { Presenter } from "../context.ts";
import { formatCount, formatNumber, formatShare } from "../format.ts";
import { describeScope, sharedParts, sharedReasons, totalCharts } from "../series/answer.ts";
import { fanChart } from "../series/fan.ts";
import { methodsSection } from "../series/methods.ts";
import type { SeriesView } from "../series/view.ts";
import { presentTrackRecord } from "../track-record.ts";
import { effortLabels } from "./labels.ts";
import { greySection, projectsSection, residualsSection } from "./working.ts";

export const presentEffort: Presenter<"effort"> = (result, { options }) => {
  const view = viewOf(result);
  const parts = sharedParts(view);
  const isPartial = result.shareLogged !== null && result.shareLogged < 0.5;
  return {
    kind: "effort",
    ...parts,
    headline: parts.headline + (isPartial ? " (logged time only)" : ""),
    scope: describeScope(view, "Logged hours", options.filter),
    charts: [fanChart(view), ...totalCharts(view)],
    trackRecord: presentTrackRecord(
      options.trackRecord === false ? undefined : result.trackRecord,
      () => ({
        promise: "the 85% figure",
        question: `How many hours will the next ${view.noun} take?`,
        rival: `expecting the same as the last ${view.noun}`,
      }),
    ),
    why: [...methodReasons(result, view), ...dataReasons(result), ...sharedReasons(view)],
    working: [
      ...methodsSection(view),
      ...residualsSection(result),
      ...greySection(result, view),
      ...projectsSection(result),
    ],
  };
};

function viewOf(result: EffortResult): SeriesView {
  const { toCome } = result;
  return {
    result,
    unit: "hours",
    noun: result.period ?? "stage",
    history: result.history.map(({ stage, hours }) => ({ period: stage, value: hours })),
    coming: result.stages.map((one) => ({ ...one, period: one.stage, amount: one.hours })),
    toCome: { ...toCome, amount: toCome.hours },
    labels: effortLabels,
  };
}

function methodReasons(result: EffortResult, view: SeriesView): Reason[] {
  const { method, steadiness, summedFrom, training } = result;
  if (steadiness !== null) {
    const step = summedFrom ?? view.noun;
    const text =
      steadiness > 0.5
        ? `Your hours scatter around a level, so the forecast averages the last few ${step}s.`
        : `Your hours move like those of a project that ramps up and down. So the forecast stays near the last ${step}, and allows more for a fall than for a rise.`;
    const summed = summedFrom ? ` Each ${view.noun} is the sum of its ${step}s.` : "";
    return [{ text: text + summed, control: "method" }];
  }
  const reasons: Reason[] = [
    { text: `This method sees only the last three ${view.noun}s.`, control: "method" },
  ];
  if (method === "gv" && training.sac !== 1) {
    const text = `The grey model's figure is multiplied by ${formatNumber(training.sac)}, to correct its bias.`;
    reasons.push({ text, control: "sac" });
  }
  return reasons;
}

function dataReasons({ source, shareLogged, projects, project }: EffortResult): Reason[] {
  const reasons: Reason[] = [];
  if (source === "items") {
    const share =
      shareLogged === null ? "" : ` ${formatShare(shareLogged)} of the delivered items have any.`;
    reasons.push({ text: `Only logged hours count, and never estimates.${share}` });
  }
  if (projects.length > 1) {
    const text = `Of the ${formatCount(projects.length, "projects")} in your files, this is for ${project}.`;
    reasons.push({ text, control: "project" });
  }
  return reasons;
}
