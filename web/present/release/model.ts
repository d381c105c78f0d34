/** The regression, and the comparison of its sets of predictors. */
import type {
  RegressionFit,
  ReleaseModel,
  ReleasePredictor,
} from "../../../bindings/types/index.ts";
import type { Cell, KeyFigure, Section, Table } from "../answer.ts";
import { blank, capitalise, formatNumber } from "../format.ts";
import { numberCell, numeric } from "../table.ts";
import { metricNames } from "./metrics.ts";
import { given, type PaperResult, periodsOf, sentences } from "./words.ts";

type Term = ReleasePredictor | "intercept";

const significant = 0.05;

const dropReasons = {
  missing: "the data does not have it",
  constant: "it never varies",
  "too-few-sprints": "the history is too short for another coefficient",
  collinear: "it repeats the other predictors",
};

const setNames = {
  baseline: "Baseline",
  minimal: "Without bugs",
  workload: "With workload",
  burnout: "With burnout",
  all: "Everything",
};

function termName(term: Term): string {
  return term === "intercept" ? "Intercept" : metricNames[term];
}

function termsOf(coefficients: ReleaseModel["coefficients"]): Term[] {
  const order: string[] = ["intercept", ...Object.keys(metricNames)];
  const terms = Object.keys(coefficients ?? {}) as Term[];
  return terms.sort((a, b) => order.indexOf(a) - order.indexOf(b));
}

function star(pValue: number | null | undefined): string {
  return typeof pValue === "number" && pValue < significant ? " *" : "";
}

function pValueCell(value: number | null = null): Cell {
  const text = value !== null && value < 0.001 ? "<0.001" : formatNumber(value, 3);
  return { text: text + star(value), value };
}

function judgeFit(perCoefficient: number): Pick<KeyFigure, "note" | "tone"> {
  if (perCoefficient < 3) {
    return { note: "overfitted", tone: "bad" };
  }
  return perCoefficient > 5 ? { note: "good", tone: "good" } : { note: "fair" };
}

export function modelSection(result: PaperResult): Section | undefined {
  const { model } = result;
  if (!model.coefficients) {
    return undefined;
  }
  const dropped = Object.entries(model.dropped ?? {}).map(
    ([term, reason]) => `${termName(term as Term)} is left out: ${dropReasons[reason]}.`,
  );
  return {
    title: "The regression",
    paragraphs: given([
      model.lowData &&
        `With under three ${periodsOf(result)} nothing can be fitted, so the latest rate is used, with a wide spread.`,
      sentences(...dropped),
    ]),
    figures: fitFigures(model, result),
    tables: given([coefficientTable(model), comparisonTable(result)]),
  };
}

function fitFigures(model: ReleaseModel, result: PaperResult): KeyFigure[] {
  const sigma = { label: "Residual spread (σ)", value: formatNumber(model.sigma, 3) };
  if (model.sprintsPerCoefficient === undefined) {
    return [sigma];
  }
  return [
    sigma,
    { label: "Adjusted R²", value: formatNumber(model.adjustedR2, 2) },
    { label: "AIC", value: formatNumber(model.aic, 1) },
    { label: "BIC", value: formatNumber(model.bic, 1) },
    {
      label: `${capitalise(periodsOf(result))} a coefficient`,
      value: formatNumber(model.sprintsPerCoefficient, 1),
      ...judgeFit(model.sprintsPerCoefficient),
    },
  ];
}

function coefficientTable({ coefficients, standardErrors, pValues }: ReleaseModel): Table {
  return {
    title: "Coefficients",
    columns: ["Term", ...["Coefficient", "Standard error", "P-value"].map(numeric)],
    rows: termsOf(coefficients).map((term) => [
      termName(term),
      numberCell(coefficients?.[term], 3),
      numberCell(standardErrors?.[term], 3),
      pValueCell(pValues?.[term]),
    ]),
    note: "* P-value under 0.05.",
  };
}

function termCell({ coefficients, standardErrors, pValues }: RegressionFit, term: Term): Cell {
  const value = coefficients[term];
  if (value === undefined) {
    return blank;
  }
  const error = formatNumber(standardErrors[term], 3);
  return { text: `${formatNumber(value, 3)} (${error})${star(pValues[term])}`, value };
}

function comparisonTable(result: PaperResult): Table | undefined {
  const sets = Object.entries(setNames).flatMap(([key, name]) => {
    const fit = result.comparison?.[key as keyof typeof setNames];
    return fit ? [{ name, fit }] : [];
  });
  if (sets.length === 0) {
    return undefined;
  }
  const row = (label: string, cell: (fit: RegressionFit) => Cell) => [
    label,
    ...sets.map(({ fit }) => cell(fit)),
  ];
  const terms = termsOf(Object.assign({}, ...sets.map(({ fit }) => fit.coefficients)));
  return {
    title: "Sets of predictors compared",
    columns: ["Term", ...sets.map(({ name }) => numeric(name))],
    rows: [
      ...terms.map((term) => row(termName(term), (fit) => termCell(fit, term))),
      row("Adjusted R²", (fit) => numberCell(fit.adjustedR2, 3)),
      row("AIC", (fit) => numberCell(fit.aic, 1)),
      row("BIC", (fit) => numberCell(fit.bic, 1)),
      row(`${capitalise(periodsOf(result))} a coefficient`, ({ sprintsPerCoefficient: value }) => {
        const { note, tone } = judgeFit(value);
        return { text: `${formatNumber(value, 1)}, ${note}`, value, tone };
      }),
    ],
    note: sentences(
      "Standard errors are in brackets. * P-value under 0.05.",
      terms.includes("workload") &&
        "Workload holds the very velocity that it explains, so a better fit with it proves nothing.",
      "The set is never switched for you.",
    ),
  };
}
