import type { Distribution, Filter, Prospect } from "../../../bindings/types/index.ts";
import type { Answer, Cell, KeyFigure, Reason, Table } from "../answer.ts";
import type { Chart } from "../charts/chart.ts";
import { capitalise, formatChance, formatCount, formatList, formatNumber } from "../format.ts";
import { chanceCell, numberCell, numeric } from "../table.ts";
import {
  countAmount,
  countPeriods,
  formatAmount,
  formatPeriod,
  leadOf,
  roundAmount,
  type SeriesView,
  unnamedFile,
} from "./view.ts";

type SharedParts = Omit<Answer, "kind" | "scope" | "charts" | "trackRecord" | "why" | "working">;

/** The parts of an answer that read the same for defects and for effort. */
export function sharedParts(view: SeriesView): SharedParts {
  const { asOf, warnings } = view.result;
  const table = periodsTable(view);
  return {
    ...leadSentences(view),
    asOf,
    warnings,
    mark: warnings.some(({ code }) => code === "short-history") ? "rough" : undefined,
    figures: keyFigures(view),
    tables: [table],
    summary: { columns: table.columns, rows: firstRowsAndTotal(table.rows) },
  };
}

function leadSentences(view: SeriesView): Pick<Answer, "headline" | "subline" | "comparable"> {
  const { coming, label } = leadOf(view);
  const { percentiles } = coming.amount;
  const { threshold } = view.result;
  const size =
    `about ${countAmount(view, coming.point)}, ` +
    `85% likely at most ${formatAmount(view, percentiles[85])}`;
  const least = roundAmount(view, percentiles[5]);
  const floor = least > 0 ? `, and 95% likely at least ${formatNumber(least)}` : "";
  const range = `${formatPeriod(view, coming.period)}: 95% likely at most ${formatAmount(view, percentiles[95])}${floor}.`;
  if (threshold === null || coming.chanceAbove === null) {
    const value = roundAmount(view, percentiles[85]);
    return {
      headline: `${label}: ${size}`,
      subline: range,
      comparable: { label: "85% figure", value, unit: view.unit, better: "lower" },
    };
  }
  const passing = `more than ${formatCount(threshold, view.unit)}`;
  return {
    headline: `${label}: ${formatChance(coming.chanceAbove)} chance of ${passing}`,
    subline: `${capitalise(size)}. ${range}`,
    comparable: {
      label: "odds of passing it",
      value: coming.chanceAbove,
      unit: "share",
      better: "lower",
    },
  };
}

function keyFigures(view: SeriesView): KeyFigure[] {
  const { coming, history, toCome, result } = view;
  const figures: KeyFigure[] = [];
  const last = history.at(-1);
  if (last) {
    const note = formatPeriod(view, last.period);
    figures.push({ label: `Last whole ${view.noun}`, value: countAmount(view, last.value), note });
  }
  if (result.soFar !== null && coming[0]) {
    figures.push({
      label: formatPeriod(view, coming[0].period),
      value: `About ${countAmount(view, coming[0].point)}`,
      note: `${formatAmount(view, result.soFar)} of them so far`,
    });
  }
  if (coming.length > 1) {
    const p85 = toCome.amount?.percentiles[85];
    figures.push({
      label: toComeLabel(view),
      value: `About ${countAmount(view, toCome.point)}`,
      note: p85 === undefined ? undefined : `85% likely at most ${formatAmount(view, p85)}`,
    });
  }
  return figures;
}

/** "All 3 weeks" or, where the first is under way, "Still to come in 3 weeks". */
function toComeLabel(view: SeriesView): string {
  const span = countPeriods(view, view.coming.length);
  return view.result.soFar ? `Still to come in these ${span}` : `All ${span}`;
}

function periodsTable(view: SeriesView): Table {
  const { coming, toCome, noun } = view;
  const { threshold, soFar } = view.result;
  const cells = (prospect: Prospect & { amount: Distribution | null }): Cell[] => {
    const percentiles = prospect.amount?.percentiles;
    const amounts = [percentiles?.[5], prospect.point, percentiles?.[85], percentiles?.[95]];
    return [
      ...amounts.map((one) => (one === undefined ? null : numberCell(roundAmount(view, one)))),
      ...(threshold === null ? [] : [chanceCell(prospect.chanceAbove)]),
    ];
  };
  const rows = coming.map((one, index): Cell[] => {
    const underWay = index === 0 && soFar !== null ? ` (${formatAmount(view, soFar)} so far)` : "";
    return [{ text: formatPeriod(view, one.period) + underWay, value: one.period }, ...cells(one)];
  });
  return {
    title: `${capitalise(view.unit)} by ${noun}`,
    columns: [
      capitalise(noun),
      ...["5%", "Even odds", "85%", "95%"].map(numeric),
      ...(threshold === null ? [] : [numeric(`Over ${formatNumber(threshold)}`)]),
    ],
    rows: rows.length > 1 ? [...rows, [toComeLabel(view), ...cells(toCome)]] : rows,
    note: rows.length > 1 ? totalNote(view) : undefined,
  };
}

function totalNote(view: SeriesView): string {
  const { toCome, noun, result } = view;
  const known = result.soFar
    ? `The last row leaves out the ${formatAmount(view, result.soFar)} so far. `
    : "";
  const odds = toCome.amount
    ? `The total is not the sum of its column, since ${noun}s seldom all run high or low together.`
    : "Only the automatic method gives odds for the total.";
  return known + odds;
}

function firstRowsAndTotal(rows: Cell[][]): Cell[][] {
  const most = 14;
  return rows.length > most ? [...rows.slice(0, most - 1), ...rows.slice(-1)] : rows;
}

/** The total's distribution, where there is one and it says more than the first period's. */
export function totalCharts(view: SeriesView): Chart[] {
  const { coming, toCome: total, unit } = view;
  const percentiles = total.amount?.percentiles;
  if (!total.amount || coming.length < 2 || percentiles?.[5] === percentiles?.[95]) {
    return [];
  }
  const span = countPeriods(view, coming.length);
  return [
    {
      type: "distribution",
      title: `${capitalise(unit)} to come in these ${span}`,
      description: `About ${countAmount(view, total.point)}, and 85% likely at most ${formatAmount(view, percentiles?.[85])}.`,
      x: { type: unit === "defects" ? "whole" : "number", label: capitalise(unit) },
      distribution: total.amount,
      unit,
    },
  ];
}

/** "Bugs with priority High, 52 weeks of history". A person's name is never part of it. */
export function describeScope(view: SeriesView, items: string, filter: Filter = {}): string {
  const { result, history } = view;
  const span = `${countPeriods(view, history.length)} of history`;
  if (result.source === "table") {
    return unnamedFile(result.project) === undefined ? `${result.project}, ${span}` : span;
  }
  const kept = Object.entries(filter).map(([field, values]) =>
    field.toLowerCase() === "assignee"
      ? "the chosen assignees"
      : `${field} ${formatList(values, "or")}`,
  );
  return `${items}${kept.length > 0 ? ` with ${formatList(kept)}` : ""}, ${span}`;
}

const testedPeriods = { week: 26, month: 3, quarter: 2, stage: 3 };

export function sharedReasons(view: SeriesView): Reason[] {
  const { result, noun, coming } = view;
  const reasons: Reason[] = [];
  if (result.soFar !== null) {
    reasons.push({
      text: `The last ${noun} in the data is not over. Its figure is what it has so far, plus a forecast of the days left.`,
      control: "asOf",
    });
  }
  if (result.method !== "auto") {
    reasons.push({
      text: `The range comes from how far this method has missed on your own past ${noun}s.`,
      control: "method",
    });
  }
  const tested = testedPeriods[noun];
  if (coming.length > tested) {
    reasons.push({
      text: `The odds have been tested up to ${countPeriods(view, tested)} ahead. Treat the later ones as rough.`,
      control: "horizon",
    });
  }
  return reasons;
}
