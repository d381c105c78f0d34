/** What an analyst would ask to see. */
import type { Level, ReleaseResult } from "../../../bindings/types/index.ts";
import type { KeyFigure, Section } from "../answer.ts";
import { capitalise, formatCount, formatNumber } from "../format.ts";
import { numberCell, numeric } from "../table.ts";
import { burnCharts } from "./burn.ts";
import { flagSentences, metricsTable, summariesTable } from "./metrics.ts";
import { modelSection } from "./model.ts";
import { workloadChart } from "./past-charts.ts";
import { percentileTable } from "./tables.ts";
import {
  type Context,
  formatFinish,
  given,
  hasLengths,
  isOfPaper,
  type PaperResult,
  periodsOf,
  sentences,
} from "./words.ts";

const credit = "It follows Berk Kibarar's sequential Monte Carlo method (2026).";

const methodWords = {
  regression: `Each run draws the coefficients of a regression on the rate, then a rate for each sprint ahead, until nothing is left. ${credit}`,
  bootstrap:
    "Each run gives every sprint ahead the rate of a past one, picked at random, until nothing is left. It takes the pace as known, so its range tends to be too narrow.",
};

export function workingOf(result: ReleaseResult, context: Context, ofPlan: Section[]): Section[] {
  if (!isOfPaper(result)) {
    // A forecast that was saved in version 1 or 2 holds the paper's working, whatever its method.
    const stored = "metrics" in result ? [historySection, modelSection, adviceSection] : [];
    const held = stored.map((section) => section(result as PaperResult));
    return given([...ofPlan, outcomeSection(result), sensitivitySection(result), ...held]);
  }
  const burnDown = burnCharts(result, context)?.down;
  return given<Section>([
    methodSection(result, context),
    outcomeSection(result),
    burnDown && { title: "The work left", charts: [burnDown] },
    sensitivitySection(result),
    historySection(result),
    modelSection(result),
    adviceSection(result),
  ]);
}

function methodSection({ method, basis, seed }: PaperResult, { options }: Context): Section {
  const runs = formatCount(basis.runs || (options.runs ?? 5000), "runs");
  const mode = options.mode === "published" ? "as published" : "calibrated";
  return {
    title: `Method: ${method === "regression" ? `regression, ${mode}` : method}`,
    paragraphs: [`${methodWords[method]} This is ${runs}, from seed ${seed}.`],
  };
}

function durationUnit(result: ReleaseResult): string {
  return result.workingDays ? "working days" : periodsOf(result);
}

function shapeFigures(result: ReleaseResult): KeyFigure[] {
  const { shape } = result;
  if (!shape) {
    return [];
  }
  const note = durationUnit(result);
  return [
    { label: "Skew", value: formatNumber(shape.skew, 2), note: "P90 / P50" },
    { label: "P75 − P25", value: formatNumber(shape.p75MinusP25, 1), note },
    { label: "P90 − P10", value: formatNumber(shape.p90MinusP10, 1), note },
    { label: "Spread", value: formatNumber(shape.spread, 2), note: "(P90 − P10) / P50" },
  ];
}

function outcomeSection(result: ReleaseResult): Section | undefined {
  const { sprints, remaining, unit } = result;
  if (!sprints || remaining === null) return undefined;
  const levels = Object.keys(sprints.percentiles).map(Number) as Level[];
  return {
    title: "The outcome",
    figures: [
      { label: "Work left", value: formatCount(remaining, unit) },
      { label: "P50", value: formatFinish(result, 50, result), note: "even odds" },
      { label: "P90", value: formatFinish(result, 90, result), note: "the date to commit to" },
      ...shapeFigures(result),
    ],
    tables: [{ title: "All percentiles", ...percentileTable(result, levels) }],
  };
}

function sensitivitySection(result: ReleaseResult): Section | undefined {
  const rows = result.sensitivity?.map(({ window, runs, p50, p90 }) => [
    window,
    runs,
    numberCell(p50, 1),
    numberCell(p90, 1),
  ]);
  return (
    rows && {
      title: "Sensitivity",
      paragraphs: [`The ${durationUnit(result)} needed, with other windows and numbers of runs.`],
      tables: [{ columns: ["Window", ...["Runs", "P50", "P90"].map(numeric)], rows }],
    }
  );
}

function historySection(result: PaperResult): Section | undefined {
  const { history, totals, unit } = result;
  if (history.length === 0) {
    return undefined;
  }
  const flags = flagSentences(result);
  // A sprint sheet's flags stand under "Why".
  const unsaid = result.basis.source === "sprints" ? [] : flags;
  return {
    title: "The history",
    paragraphs: flags.length > 0 ? unsaid : ["No metric is over its limit."],
    figures: given<KeyFigure>([
      { label: capitalise(periodsOf(result)), value: formatNumber(history.length) },
      { label: "Done", value: formatCount(totals.velocity, unit) },
      totals.scopeAdded > 0 && { label: "Added", value: formatCount(totals.scopeAdded, unit) },
      totals.scopeAdded > 0 && { label: "Net", value: formatCount(totals.net, unit) },
      hasLengths(result) && {
        label: "Working days",
        value: formatNumber(totals.days),
      },
    ]),
    charts: given([workloadChart(result)]),
    tables: [summariesTable(result), metricsTable(result)],
  };
}

function adviceSection(result: PaperResult): Section {
  const { basis, summaries } = result;
  const rate = summaries.rate;
  const isUneven = rate !== undefined && rate.sd > 0.15 * rate.mean;
  const enough = sentences(
    "Twelve sprints are the least that a regression needs, and 20 to 24 are good.",
    "It takes 30 if the rate varies by over 15% of its mean" +
      (isUneven ? ", as it does here." : "."),
    `This history has ${basis.periods}.`,
  );
  return {
    title: "Using it well",
    paragraphs: given([
      enough,
      "Forecast again every one to three sprints. The forecast assumes a stable team, and suits research work badly.",
      "Never rank teams by these figures: each team sizes and splits its work in its own way.",
    ]),
  };
}
