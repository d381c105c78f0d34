import type { EffortResult, GreyWorking } from "../../../bindings/types/index.ts";
import type { KeyFigure, Section, Table } from "../answer.ts";
import type { Chart } from "../charts/chart.ts";
import { formatCount, formatNumber, formatShare } from "../format.ts";
import { errorCells, errorColumns } from "../series/methods.ts";
import { numbered, projectLayers, projectsNote } from "../series/projects.ts";
import { countAmount, type SeriesView } from "../series/view.ts";
import { numberCell, numeric, shareCell } from "../table.ts";
import { effortLabels } from "./labels.ts";

const labels: Readonly<Record<string, string>> = effortLabels;

const shapeNames: Record<GreyWorking["shape"], string> = {
  1: "rising and slowing",
  2: "rising straight or faster",
  3: "falling and slowing",
  4: "level, or falling straight or faster",
};

export function residualsSection({ evaluation }: EffortResult): Section[] {
  const [first] = evaluation;
  if (!first) {
    return [];
  }
  const levels = Object.keys(first.residuals).map((level) => numeric(`${level}%`));
  const rows = evaluation.map(({ method, residuals }) => [
    labels[method] ?? method,
    ...Object.values(residuals),
  ]);
  return [
    {
      title: "How large the errors were",
      paragraphs: ["Percentiles of each method's absolute errors on your history, in hours."],
      tables: [{ columns: ["Method", ...levels], rows }],
    },
  ];
}

export function greySection(result: EffortResult, view: SeriesView): Section[] {
  const { working, training } = result;
  if (!working) {
    return [];
  }
  const model = effortLabels[working.model];
  const outcome = working.fallback
    ? `${model} has no fit for them, so the last one stands in`
    : `${model} continues them to ${countAmount(view, working.raw)}`;
  const description = `The last three ${view.noun}s are ${shapeNames[working.shape]} (shape ${working.shape}). ${outcome}.`;
  const figures: KeyFigure[] = [
    { label: "a", value: formatNumber(working.a) },
    { label: "b", value: formatNumber(working.b) },
    {
      label: "Bias (GFB)",
      value: formatShare(training.gfb),
      note: `From ${formatCount(training.windows, "windows")} of other projects`,
    },
    {
      label: "Correction (SAC)",
      value: formatNumber(training.sac),
      note:
        result.method === "gv"
          ? "The forecast is multiplied by it"
          : "Only GV uses it, so it is not applied here",
    },
    { label: "Kalman q", value: formatNumber(training.q) },
  ];
  const charts = [windowChart(working, view, description)];
  return [{ title: "The grey model", paragraphs: [description], figures, charts }];
}

function windowChart(working: GreyWorking, view: SeriesView, description: string): Chart {
  const first = view.history.length - 2;
  const hours = view.history.slice(-3).map(({ value }) => value);
  return {
    type: "layers",
    title: "The last window, raw and smoothed",
    description,
    x: { type: "whole", label: "Stage" },
    y: { type: "number", label: "Hours" },
    layers: [
      {
        mark: "line",
        name: "Smoothed",
        colour: "accent",
        points: numbered(working.smoothed, first),
      },
      {
        mark: "line",
        name: effortLabels[working.model],
        colour: "accent",
        dashed: true,
        points: numbered([working.smoothed[2], working.raw], first + 2),
      },
      { mark: "dots", name: "Worked", colour: "ink", points: numbered(hours, first) },
    ],
  };
}

export function projectsSection(result: EffortResult): Section[] {
  if (result.projects.length < 2) {
    return [];
  }
  const lines = result.projects.map(({ name, hours }) => ({ name, points: numbered(hours) }));
  const chart: Chart = {
    type: "layers",
    title: "Every project's effort",
    description: `The hours of ${formatCount(lines.length, "projects")}, each from its own first stage.`,
    note: projectsNote(lines),
    x: { type: "whole", label: "Stage" },
    y: { type: "number", label: "Hours" },
    layers: projectLayers(lines, result.project),
  };
  const tables = [groupsTable(result), ...crossValidationTables(result)];
  return [{ title: "All the projects", charts: [chart], tables }];
}

function groupsTable({ groups }: EffortResult): Table {
  return {
    title: "Hours a stage, by methodology",
    columns: [
      "Methodology",
      ...["Projects", "Stages", "Least", "Median", "Mean", "Most", "SD"].map(numeric),
    ],
    rows: groups.map(({ methodology, projects, stages, min, median, mean, max, sd }) => [
      methodology ?? "None given",
      ...[projects, stages, min, median, mean, max, sd],
    ]),
  };
}

function crossValidationTables({ crossValidation }: EffortResult): Table[] {
  const [gv, ...rivals] = crossValidation;
  if (!gv) {
    return [];
  }
  return [
    {
      title: "Cross-validation across projects",
      columns: ["Method", ...errorColumns],
      rows: crossValidation.map((row) => [labels[row.method] ?? row.method, ...errorCells(row)]),
      note: `Five folds, and ${formatCount(gv.n, "windows")} with the extreme stages removed.`,
    },
    {
      title: "GV's improvement on each rival",
      columns: ["Rival", ...["MMRE", "MdMRE", "Bias", "p"].map(numeric)],
      rows: rivals.map(({ method, improvement, p }) => [
        labels[method] ?? method,
        ...[improvement?.mmre, improvement?.mdmre, improvement?.bias].map(shareCell),
        numberCell(p, 3),
      ]),
      note: "Under 0, the rival did better. p is Wilcoxon's one-sided test that GV's errors are smaller.",
    },
  ];
}
