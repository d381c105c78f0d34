/** The epic that the option `epic` names: where it stands, why, and how its forecast has moved. */
import type { EpicMilestone, EpicsResult, OpenEpic } from "../../../bindings/types/index.ts";
import type { Table } from "../answer.ts";
import type { Chart, Layer, MultiplesChart } from "../charts/chart.ts";
import { capitalise, formatChance, formatDate } from "../format.ts";
import { chanceCell, dateCell, numberCell, numeric, tableOf } from "../table.ts";
import { driverPhrase, driversOf, effectPhrase } from "./drivers.ts";
import { milestoneAxis, patternName } from "./patterns.ts";
import { finishBy, isUnclosed, shortNameOf } from "./words.ts";

type Panel = MultiplesChart["panels"][number];

export function driversTable(epic: OpenEpic, result: EpicsResult): Table | undefined {
  const drivers = driversOf(epic);
  if (drivers.length === 0 || isUnclosed(epic)) {
    return undefined;
  }
  const table = tableOf(`${shortNameOf(epic)}: what moves its finish`, drivers, [
    ["Reason", (driver) => capitalise(driverPhrase(driver, result))],
    [numeric("Makes it"), ({ days }) => ({ text: effectPhrase(days), value: days })],
  ]);
  const caution = "These go with delay in your history. They need not be its cause.";
  return {
    ...table,
    note: result.method === "bayes" ? caution : "From its due date to even odds.",
  };
}

/** Its forecast at each milestone or, with none to show, its finish as seen today. */
export function epicChart(epic: OpenEpic): Chart | undefined {
  const { history = [], due, finishDate } = epic;
  if (due && history.length > 0) {
    return milestonesChart(epic, history, due);
  }
  if (!finishDate || isUnclosed(epic) || finishBy(epic, 50) === null) {
    return undefined;
  }
  return {
    type: "distribution",
    title: `${shortNameOf(epic)}: when it will be done`,
    description: `Even odds by ${formatDate(finishBy(epic, 50))}.`,
    x: { type: "date" },
    distribution: finishDate,
  };
}

function milestonesChart(epic: OpenEpic, history: EpicMilestone[], due: string): Chart {
  const chances = history.map(({ onTime }) => formatChance(onTime));
  const hasPoints = history.some(({ dsp }) => dsp !== null);
  return {
    type: "multiples",
    title: `${shortNameOf(epic)}: its forecast at each milestone`,
    description: `Its chance of being on time, milestone by milestone: ${chances.join(", ")}.`,
    note: "A milestone falls at each tenth of the time from its start to its due date.",
    panels: [
      chancePanel(history),
      finishPanel(history, due),
      ...(hasPoints ? [pointsPanel(history)] : []),
    ],
  };
}

function chancePanel(history: EpicMilestone[]): Panel {
  const line: Layer = {
    mark: "line",
    name: "Chance on time",
    unlisted: true,
    points: history.map(({ milestone, onTime }) => [milestone, onTime]),
  };
  const y = { type: "share", domain: [0, 1] } satisfies Panel["y"];
  return { title: "Chance on time", x: milestoneAxis, y, layers: [line] };
}

function finishPanel(history: EpicMilestone[], due: string): Panel {
  const dates = history.map(({ milestone, finishDate }) => ({
    milestone,
    by: finishDate.percentiles,
  }));
  return {
    title: "Finish date",
    x: milestoneAxis,
    y: { type: "date" },
    layers: [
      {
        mark: "band",
        name: "15% to 85%",
        points: dates.map(({ milestone, by }) => [milestone, by[15], by[85]]),
      },
      {
        mark: "line",
        name: "Even odds",
        points: dates.map(({ milestone, by }) => [milestone, by[50]]),
      },
      { mark: "rule", axis: "y", at: due, label: "Due" },
    ],
  };
}

function pointsPanel(history: EpicMilestone[]): Panel {
  const bars: Layer = {
    mark: "bars",
    name: "Delayed story points",
    colour: "muted",
    unlisted: true,
    points: history.map(({ milestone, dsp }) => [milestone, dsp]),
  };
  return { title: "Story points behind", x: milestoneAxis, y: { type: "number" }, layers: [bars] };
}

/** For the terminal, which draws no chart. */
export function milestonesTable(epic: OpenEpic, { patterns }: EpicsResult): Table | undefined {
  const { history = [] } = epic;
  if (history.length === 0) {
    return undefined;
  }
  const title = `${shortNameOf(epic)}, due ${formatDate(epic.due)}, at each tenth of its plan`;
  return tableOf(title, history, [
    ["Milestone", ({ milestone }) => milestone],
    ["On", ({ date }) => dateCell(date)],
    [numeric("Points behind"), ({ dsp }) => numberCell(dsp)],
    [numeric("Chance on time"), ({ onTime }) => chanceCell(onTime)],
    ["Even odds by", ({ finishDate }) => dateCell(finishDate.percentiles[50])],
    ["85% likely by", ({ finishDate }) => dateCell(finishDate.percentiles[85])],
    history.some(({ pattern }) => pattern !== null) && [
      "Delay pattern",
      ({ pattern }) => (pattern === null ? null : patternName(pattern, patterns)),
    ],
  ]);
}
