import type { DefectsResult } from "../../../bindings/types/index.ts";
import type { Answer, Reason } from "../answer.ts";
import type { Layer } from "../charts/chart.ts";
import type { Presenter } from "../context.ts";
import { formatCount, formatShare } from "../format.ts";
import { describeScope, sharedParts, sharedReasons, totalCharts } from "../series/answer.ts";
import { fanChart } from "../series/fan.ts";
import { methodsSection } from "../series/methods.ts";
import { formatAmount, formatPeriod, placeOf, type SeriesView } from "../series/view.ts";
import { presentTrackRecord } from "../track-record.ts";
import { type BacklogParts, backlogParts } from "./backlog.ts";
import { scoredLabels } from "./labels.ts";
import { leadsSection } from "./leads.ts";
import { longTermSection } from "./long-term.ts";
import { regressionSection } from "./regression.ts";

export const presentDefects: Presenter<"defects"> = (result, { options }) => {
  const view = viewOf(result);
  const parts = sharedParts(view);
  const peak = comingPeak(result);
  const peakFigures = peak
    ? [
        {
          label: "Peak ahead",
          value: `About ${formatAmount(view, peak.point)}`,
          note: formatPeriod({ ...view, noun: "week" }, peak.week),
        },
      ]
    : [];
  const hasReplays = options.trackRecord !== false;
  const inflow: Answer = {
    kind: "defects",
    ...parts,
    scope: describeScope(view, "Bugs", options.filter),
    figures: [...parts.figures, ...peakFigures],
    charts: [
      fanChart(view, (shown) => (view.noun === "week" ? peakLayers(shown, result) : [])),
      ...totalCharts(view),
    ],
    trackRecord: presentTrackRecord(hasReplays ? result.trackRecord : undefined, () => ({
      promise: "the 85% figure",
      question: `How many defects will be reported next ${view.noun}?`,
      rival: `averaging the last two ${view.noun}s`,
    })),
    why: [...methodReasons(result), ...dataReasons(result), ...sharedReasons(view)],
    working: [
      ...(view.noun === "week" ? methodsSection(view) : []),
      ...leadsSection(result),
      ...regressionSection(result),
      ...longTermSection(result),
    ],
  };
  const backlog = backlogParts(result, hasReplays);
  return backlog ? withBacklog(inflow, backlog) : inflow;
};

/** The open bugs follow the inflow, or lead where they are what was asked about. */
function withBacklog(inflow: Answer, backlog: BacklogParts): Answer {
  const { lead, figure, chart, table, reason, trackRecord } = backlog;
  const why = [...inflow.why, reason];
  if (!lead) {
    const [first, ...rest] = inflow.charts;
    const charts = first ? [first, chart, ...rest] : [chart];
    return {
      ...inflow,
      figures: [...inflow.figures, figure],
      charts,
      tables: [...inflow.tables, table],
      why,
    };
  }
  return {
    ...inflow,
    comparable: undefined,
    ...lead,
    subline: `${lead.subline} ${inflow.headline}.`,
    figures: [figure, ...inflow.figures],
    charts: [chart, ...inflow.charts],
    tables: [table, ...inflow.tables],
    summary: table,
    trackRecord,
    why,
  };
}

function viewOf(result: DefectsResult): SeriesView {
  return {
    result,
    unit: "defects",
    noun: result.period ?? "week",
    history: result.pastPeriods.map(({ period, defects }) => ({ period, value: defects })),
    coming: result.periods.map((one) => ({ ...one, amount: one.count })),
    toCome: { ...result.toCome, amount: result.toCome.count },
    labels: scoredLabels,
  };
}

/** A level forecast has no peak worth naming, and nor has one that only starts high. */
function comingPeak({ weeks, peakWeek }: DefectsResult) {
  const peak = weeks.slice(1).find(({ week }) => week === peakWeek);
  const lowest = Math.min(...weeks.map(({ point }) => point));
  return peak && peak.point - lowest >= Math.max(2, 0.1 * peak.point) ? peak : undefined;
}

/** Marks the peak ahead or, with none, the highest week in view. */
function peakLayers(shown: SeriesView, result: DefectsResult): Layer[] {
  const ahead = comingPeak(result);
  if (ahead) {
    const text = "Peak ahead";
    return [{ mark: "label", x: placeOf(ahead.week), y: ahead.point, text, colour: "accent" }];
  }
  const [highest] = [...shown.history].sort((a, b) => b.value - a.value);
  return highest?.value
    ? [{ mark: "label", x: placeOf(highest.period), y: highest.value, text: "Peak" }]
    : [];
}

function methodReasons({ guides, profile, method }: DefectsResult): Reason[] {
  if (!guides) {
    const text = `The forecast follows the curve of ${profile?.reference}, scaled to your weeks so far.`;
    return profile?.method === method ? [{ text, control: "reference" }] : [];
  }
  const reasons: Reason[] = [
    {
      text: "The forecast starts from the recent level of reports, and over a few weeks goes half of the way back to the last year's level. Its range comes from its own past misses.",
      control: "method",
    },
  ];
  if (guides.plan !== null) {
    reasons.push({ text: describeGuide("The planned work", guides.plan) });
  }
  if (guides.reference !== null) {
    const text = describeGuide(`The curve of ${profile?.reference}`, guides.reference);
    reasons.push({ text, control: "reference" });
  }
  return reasons;
}

function describeGuide(guide: string, share: number): string {
  return share < 0.2
    ? `${guide} has not helped to forecast your weeks, so it counts for little.`
    : `${guide} steers ${formatShare(share)} of the forecast, by how well it has matched your weeks.`;
}

function dataReasons({ source, period, hasPlan, projects, project }: DefectsResult): Reason[] {
  const reasons: Reason[] = [];
  if (period === "month" || period === "quarter") {
    const whose =
      source === "table" ? ` A week counts in the ${period} that holds its row's date.` : "";
    reasons.push({
      text: `Each ${period} is the sum of its forecast weeks.${whose}`,
      control: "period",
    });
  }
  if (source === "items") {
    reasons.push({
      text: "Every bug counts on the day it was created, whether or not it was fixed. Weeks run from Monday to Sunday.",
      control: "types",
    });
  }
  if (source === "items" && hasPlan) {
    reasons.push({
      text: "The other items' due dates stand for the plan. The replays reuse today's due dates, which may have been moved since.",
    });
  }
  if (projects.length > 1) {
    const text = `Of the ${formatCount(projects.length, "projects")} in your files, this is for ${project}.`;
    reasons.push({ text, control: "project" });
  }
  return reasons;
}
