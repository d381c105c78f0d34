/** A chart as Mermaid, which GitHub, GitLab and Gitea draw from text. */
import type { Answer } from "../answer.ts";
import type { Chart, DistributionChart, RangeChart, RangeRow, Value } from "../charts/chart.ts";
import { bulkOf, chanceAtMost, cumulativeOf, isWhole } from "../charts/cumulative.ts";
import { valueAtLevel } from "../charts/distribution.ts";
import { roundStep } from "../charts/scale.ts";
import { addDays, blank, dateOfDay, formatDate, formatNumber, shorten } from "../format.ts";
import { leadBlocks, tableBlocks } from "./blocks.ts";
import { plainLine, withoutMentions } from "./escape.ts";
import type { Shown } from "./shown.ts";
import { wikis } from "./wikis.ts";

/** Mermaid neither turns nor thins an axis's labels. */
const MOST_BARS = 12;
const MOST_TASKS = 100;

/** Mermaid has no escape that all its diagrams and versions share, so look-alikes stand in. */
const LOOK_ALIKES: Record<string, string> = {
  ":": "꞉",
  ";": "；",
  "#": "＃",
  '"': "”",
  "<": "‹",
  ">": "›",
  "`": "ʼ",
  "&": "＆",
  $: "＄",
  "\\": "⧵",
};

function inert(text: string): string {
  return withoutMentions(plainLine(text))
    .trim()
    .replace(/[:;#"<>`&$\\]/g, (mark) => LOOK_ALIKES[mark] ?? mark)
    .replace(/%(?=%)/g, "％");
}

const STARTS_LIKE_SYNTAX =
  /^(gantt|title|section|click|href|call|acc|dateFormat|axisFormat|tickInterval|inclu|exclu|to[dp]|week|\d{4}-|$)/i;
const WORD_JOINER = "\u2060";

/** A line whose first or second character is % is a comment. */
function taskName(text: string): string {
  const name = inert(shorten(text, 60)).replace(/^(.?)%/u, "$1％");
  return STARTS_LIKE_SYNTAX.test(name) ? WORD_JOINER + name : name;
}

const isDate = (value: Value | null | undefined): value is string => typeof value === "string";

/** A task has only two dates: even odds and 85% where a row has them, and else its range. */
function barOf({ names }: RangeChart, row: RangeRow) {
  return names.likely ? [row.middle, row.likely] : [row.low, row.high];
}

function gantt(chart: RangeChart, title: string): string[] {
  const rows = chart.rows.slice(0, MOST_TASKS);
  const dates = rows.flatMap((row) => barOf(chart, row)).filter(isDate);
  const edge = String(chart.x.domain?.[1] ?? dates.sort().at(-1));
  const isDrawn = (date: Value | null | undefined): date is string => isDate(date) && date <= edge;
  const tasks = rows.flatMap((row) => {
    const { label, target, text, colour } = row;
    const [first, last] = barOf(chart, row);
    const remark = [text !== blank && text, !isDrawn(last) && "off the chart"]
      .filter(Boolean)
      .join(", ");
    const name = taskName(label) + (remark && ` (${inert(remark)})`);
    const tag = colour === "bad" ? "crit, " : "";
    // A task ends as its last day begins.
    const span = `${isDrawn(first) ? first : edge}, ${addDays(isDrawn(last) ? last : edge, 1)}`;
    const goal = taskName(`${chart.names.target ?? "Target"} ${formatDate(String(target))}`);
    return [
      `${name} :${tag}${span}`,
      ...(isDrawn(target) ? [`${goal} :milestone, ${target}, 0d`] : []),
    ];
  });
  const head = [
    `title ${title}`,
    "dateFormat YYYY-MM-DD",
    "axisFormat %e %b %y",
    "todayMarker off",
  ];
  return ["gantt", ...head, ...tasks];
}

/** The chance of each outcome or better, which can be read with no marks on the bars. */
function xyChart(chart: DistributionChart, title: string): string[] {
  const line = cumulativeOf(chart);
  const [low, high] = bulkOf(line);
  const fine = (high - low) / (MOST_BARS - 2);
  const step = isWhole(chart) ? Math.max(1, Math.ceil(fine)) : roundStep(fine) || 1;
  const first = Math.ceil(low / step) * step;
  const count = Math.min(MOST_BARS, Math.max(1, Math.ceil((high - first) / step) + 1));
  const stops = Array.from({ length: count }, (_, index) => first + index * step);

  const isDated = chart.x.type === "date";
  const spansYears = isDated && high - low > 330;
  const label = (at: number) => {
    if (!isDated) return formatNumber(at);
    const date = dateOfDay(at);
    return spansYears ? formatDate(date).replace(/^\d+ /, "") : formatDate(date, date);
  };
  const chance = (at: number) =>
    chart.atLeast ? 1 - chanceAtMost(line, isWhole(chart) ? at - 1 : at) : chanceAtMost(line, at);
  const bound = chart.atLeast ? "At least" : "At most";
  const axis = isDated ? "Done by" : `${bound} (${chart.unit ?? chart.x.label ?? "amount"})`;
  return [
    "xychart-beta",
    `title "${title}"`,
    `x-axis "${inert(axis)}" [${stops.map((at) => `"${label(at)}"`).join(", ")}]`,
    'y-axis "Chance (%)" 0 --> 100',
    `bar [${stops.map((at) => Math.round(100 * chance(at))).join(", ")}]`,
    `line [${stops.map(() => 85).join(", ")}]`,
  ];
}

function diagramOf(chart: Chart, { headline, whatIfs }: Answer) {
  const title = inert(shorten(whatIfs?.length ? `What-if – ${headline}` : headline, 70));
  if (chart.type === "distribution" && valueAtLevel(chart, 5) !== null) {
    return { lines: xyChart(chart, title), legend: "The line marks 85%." };
  }
  if (chart.type === "ranges" && chart.rows.some((row) => barOf(chart, row).some(isDate))) {
    const bar = chart.names.likely ? "from even odds to 85% likely" : chart.names.range;
    const more = chart.rows.length > MOST_TASKS && `These are the first ${MOST_TASKS} rows.`;
    const legend = [`Each bar: ${bar}.`, more, chart.note].filter(Boolean).join(" ");
    return { lines: gantt(chart, title), legend };
  }
  return undefined;
}

export const FENCES = { markdown: ["```mermaid", "```"], azureDevops: ["::: mermaid", ":::"] };

/** Markdown: the headline, and the first chart that Mermaid can draw, or else the table. */
export function toMermaid(shown: Shown, [open, close] = FENCES.markdown): string {
  const { answer } = shown;
  const { markdown } = wikis;
  const diagram = answer.charts.map((chart) => diagramOf(chart, answer)).find(Boolean);
  const body = diagram
    ? [`${open}\n${diagram.lines.join("\n  ")}\n${close}`, markdown.paragraph(diagram.legend)]
    : tableBlocks({ answer }, markdown);
  return `${[...leadBlocks(answer, markdown), ...body].join("\n\n")}\n`;
}
