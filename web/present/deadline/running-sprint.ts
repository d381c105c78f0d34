/** Will the sprint that is under way finish? */
import type { Level, RunningSprint } from "../../../bindings/types/index.ts";
import type { Answer, KeyFigure, Reason, Table } from "../answer.ts";
import type { Chart, Layer, Point } from "../charts/chart.ts";
import { formatChance, formatCount, formatDate, formatList, formatNumber } from "../format.ts";
import { chanceCell, dateCell, numeric, tableOf } from "../table.ts";

const mostDrawn = 6;

/** Teams may share a sprint, and the sprint's name may already say whose it is. */
export function sprintName({ id, team }: RunningSprint): string {
  return team && !id.includes(team) ? `${id} (${team})` : id;
}

function verdictOf(probability: number): string {
  if (probability < 0.5) {
    return probability < 0.25
      ? "will probably not finish"
      : "is more likely to miss than to finish";
  }
  return probability >= 0.85 ? "is on track to finish" : "is at risk";
}

export function sprintHeadline(sprint: RunningSprint): string {
  const { probability, open, finishDate } = sprint;
  if (probability !== null) {
    const odds = `${formatChance(probability)} likely${probability >= 0.5 && probability < 0.85 ? " to finish" : ""}`;
    return `${sprintName(sprint)} ${verdictOf(probability)}: ${odds}`;
  }
  const date = finishDate?.percentiles[85];
  const left = `${sprintName(sprint)} has ${formatCount(open, "open stories")}`;
  return date ? `${left}, 85% likely to be done by ${formatDate(date)}` : left;
}

function amountSentence({ amount, open, end }: RunningSprint, asOf: string | null): string | false {
  if (!amount) {
    return false;
  }
  const [even, safe] = [amount.percentiles[50] ?? 0, amount.percentiles[15] ?? 0];
  const by = `by ${formatDate(end, asOf)}`;
  const stories = open === 1 ? "its one open story" : `its ${formatNumber(open)} open stories`;
  if (even === 0 || open === 1) {
    return even === 0
      ? `Probably ${open === 1 ? `${stories} will not` : `none of ${stories} will`} be done ${by}.`
      : `Probably ${stories} will be done ${by}.`;
  }
  const some = even === open ? "Probably all" : `About ${formatNumber(even)}`;
  const floor = safe > 0 && safe < even ? `, and 85% likely at least ${formatNumber(safe)}` : "";
  return `${some} of ${stories} will be done ${by}${floor}.`;
}

const worstFirst = (sprints: RunningSprint[]) =>
  sprints.toSorted((a, b) => (a.probability ?? 1) - (b.probability ?? 1));

/** The sprint that is least likely to finish leads. */
export function sprintLead(sprints: RunningSprint[], asOf: string | null) {
  const [first, ...others] = worstFirst(sprints);
  if (!first) {
    return undefined;
  }
  const { probability } = first;
  const label = `odds of finishing ${sprintName(first)}`;
  const comparable: Answer["comparable"] =
    probability === null
      ? undefined
      : { label, value: probability, unit: "share", better: "higher" };
  const rest = others.slice(0, 3).map((sprint) => `${sprintHeadline(sprint)}.`);
  return {
    headline: sprintHeadline(first),
    sentences: [amountSentence(first, asOf), ...rest],
    comparable,
  };
}

export function sprintFigure(sprint: RunningSprint): KeyFigure {
  const { done, open, added, probability } = sprint;
  const notes = [
    probability !== null && `${formatChance(probability)} likely to finish`,
    added && `${formatNumber(added)} created since it began`,
  ];
  return {
    label: sprintName(sprint),
    value: `${formatNumber(done)} of ${formatNumber(done + open)} done`,
    note: notes.filter(Boolean).join("; ") || undefined,
    tone:
      probability === null
        ? undefined
        : probability >= 0.85
          ? "good"
          : probability >= 0.5
            ? "warn"
            : "bad",
  };
}

function burnDownChart(sprint: RunningSprint): Chart[] {
  const { burnDown, ahead, open, end } = sprint;
  const today = burnDown.at(-1)?.date;
  if (!today || !end || ahead.length === 0) {
    return [];
  }
  const days = [
    { date: today, at: () => open },
    ...ahead.map(({ date, open }) => ({ date, at: (level: Level) => open.percentiles[level] })),
  ];
  const line = (level: Level) => days.map(({ date, at }): Point => [date, at(level)]);
  const band = (low: Level, high: Level): Layer => ({
    mark: "band",
    name: `${low}% to ${high}%`,
    points: days.map(({ date, at }) => [date, at(low), at(high)]),
  });
  const past = burnDown.map(({ date, open }): Point => [date, open]);
  return [
    {
      type: "layers",
      title: `The burn-down of ${sprintName(sprint)}`,
      description: `${formatNumber(open)} open now, and about ${formatNumber(days.at(-1)?.at(50))} at its end.`,
      note: "The past counts the stories that are in the sprint today, from when each was created.",
      x: { type: "date" },
      y: { type: "whole", label: "Open stories" },
      layers: [
        band(5, 95),
        band(25, 75),
        { mark: "line", name: "Open", colour: "ink", points: past },
        {
          mark: "line",
          name: "85% likely at most",
          colour: "accent",
          dashed: true,
          thin: true,
          points: line(85),
        },
        { mark: "line", name: "Even odds", colour: "accent", points: line(50) },
        { mark: "rule", axis: "x", at: end, label: `Ends ${formatDate(end, today)}` },
      ],
    },
  ];
}

export function sprintCharts(sprints: RunningSprint[]): Chart[] {
  return worstFirst(sprints).slice(0, mostDrawn).flatMap(burnDownChart);
}

export function sprintTable(sprint: RunningSprint, showTitles: boolean): Table {
  const { stories, carryOver, end } = sprint;
  const table = tableOf(`Open in ${sprintName(sprint)}`, stories, [
    ["Story", ({ id }) => id],
    showTitles && stories.some(({ title }) => title) && ["Title", ({ title }) => title],
    [
      "State",
      ({ blocked, started }) =>
        blocked ? { text: "Blocked", tone: "bad" } : started ? "Started" : "To do",
    ],
    end !== null && [numeric("Done in the sprint"), ({ probability }) => chanceCell(probability)],
    [numeric("85% by"), ({ date85 }) => dateCell(date85)],
  ]);
  const few =
    carryOver.length <= 5 ? formatList(carryOver) : `${formatNumber(carryOver.length)} of these`;
  const note = `${few} ${carryOver.length === 1 ? "has" : "each have"} under even odds of being done in this sprint.`;
  return { ...table, note: carryOver.length > 0 ? note : undefined };
}

export function sprintsTable(sprints: RunningSprint[]): Table {
  const at =
    (level: Level) =>
    ({ amount }: RunningSprint) =>
      amount?.percentiles[level] ?? null;
  return tableOf("Under way", sprints, [
    ["Sprint", sprintName],
    ["Ends", ({ end }) => dateCell(end)],
    [numeric("Done"), ({ done }) => done],
    [numeric("Open"), ({ open }) => open],
    [numeric("Odds"), ({ probability }) => chanceCell(probability)],
    [numeric("Will be done, at even odds"), at(50)],
    [numeric("At 85%"), at(15)],
  ]);
}

export function sprintReasons(sprints: RunningSprint[]): Reason[] {
  const reasons: Reason[] = [
    {
      text:
        "The running sprint's stories have the same dates as in the plan. They get the share of " +
        "the pace that sprint work has had, and a story that is added later is not counted.",
    },
  ];
  if (sprints.some(({ source }) => source === "names")) {
    const text =
      "The export has no dates for the running sprint, so its last day is judged by when earlier " +
      "sprints' stories were finished.";
    reasons.push({ text, control: "sprintEnd" });
  }
  if (sprints.some(({ stories }) => stories.some(({ blocked }) => blocked))) {
    reasons.push({
      text: "A flag or a hold does not lower a story's odds, though a blocking link does.",
    });
  }
  return reasons;
}
