/** One HTML file that holds answers, needs no script, and is small enough to mail. */
import { type Answer, questions, type Table } from "../answer.ts";
import type { Chart } from "../charts/chart.ts";
import { drawChart } from "../charts/draw.ts";
import { formatCount, formatDate } from "../format.ts";
import { element } from "../render/element.ts";
import { renderTable } from "../render/table.ts";
import { describeChoices } from "../sharing/contents.ts";
import { escapeMarkup } from "../sharing/escape.ts";
import { carrierHtml } from "../sharing/file.ts";
import { toMarkup } from "../sharing/markup.ts";
import { onlyShown } from "../sharing/only-shown.ts";
import type { Saved } from "../sharing/saved.ts";
import { chartsOf, type Shown, showSaved } from "../sharing/shown.ts";
import { answerStyles } from "../styles.ts";
import { whatIfLine } from "../what-ifs.ts";
import { renderShown } from "./render.ts";
import reportStyles from "./report.css";

const MOST_BYTES = 295_000;
const MOST_CARRIED_BYTES = 100_000;
const MOST_ROWS = 40;
const CHART_WIDTH = 720;
const PHONE_CHART_WIDTH = 328;
const MOST_PHONE_COLUMNS = 3;
const POLICY = "default-src 'none'; style-src 'unsafe-inline'";

function firstRows(table: Table): Table {
  const more = table.rows.length - MOST_ROWS;
  if (more <= 0) return table;
  const note = `${formatCount(more, "more rows")} not shown. ${table.note ?? ""}`;
  return { ...table, rows: table.rows.slice(0, MOST_ROWS), note };
}

/** What to leave out, step by step, until the report fits. */
const economies: { leftOut?: string; apply: (answer: Answer) => Answer }[] = [
  { apply: (answer) => answer },
  {
    leftOut: "the charts of the working",
    apply: (answer) => ({
      ...answer,
      working: answer.working
        .map((section) => ({ ...section, charts: [] }))
        .filter(({ paragraphs, figures, tables }) => paragraphs || figures || tables),
    }),
  },
  { leftOut: "the working", apply: (answer) => ({ ...answer, working: [] }) },
  {
    leftOut: "the working, the lesser charts and the ends of long tables",
    apply: (answer) => ({
      ...answer,
      working: [],
      charts: answer.charts.slice(0, 1),
      tables: answer.tables.map(firstRows),
    }),
  },
];

/** Without the results, a report can still be read, and refreshed. */
function carrierWithin(saved: Saved): string {
  const pruned = onlyShown(saved);
  const whole = carrierHtml(pruned);
  if (whole.length <= MOST_CARRIED_BYTES) return whole;
  const answers = pruned.answers.map((answer) => ({ ...answer, result: undefined }));
  return carrierHtml({ ...pruned, answers });
}

/** What is packed beside the answers is written out too, so that nothing travels unseen. */
function choices(saved: Saved, document: Document): string {
  const summary = element(document, "summary", "What this file carries for the next refresh");
  const table = renderTable(describeChoices(saved), document);
  return toMarkup(element(document, "details.working", summary, table));
}

function contents(shown: Shown[]): string {
  const lines = shown.map(({ answer }) => {
    const said = [answer.headline, whatIfLine(answer)].filter(Boolean).join(". ");
    return `<p><a href="#${answer.kind}">${questions[answer.kind]}</a> ${escapeMarkup(said)}</p>`;
  });
  return shown.length > 1 ? `<nav aria-label="Answers">${lines.join("")}</nav>` : "";
}

function header({ commitments = {}, savedOn }: Saved, shown: Shown[]): string {
  const { title = `Forecast of ${formatDate(savedOn)}`, comment } = commitments;
  const said = comment ? `<p class="comment">${escapeMarkup(comment)}</p>` : "";
  return `<header><h1>${escapeMarkup(title)}</h1>${said}${contents(shown)}</header>`;
}

function footer({ settings }: Saved, leftOut?: string): string {
  const text = [
    `Made with Whenabouts, with seed ${settings.seed}. It holds results, and no rows of the export.`,
    leftOut && `To keep it small, it leaves out ${leftOut}.`,
    "To bring it up to date, drop it and a newer export on the Whenabouts page.",
  ];
  return `<footer class="note">${escapeMarkup(text.filter(Boolean).join(" "))}</footer>`;
}

function page(title: string, body: string[]): string {
  return [
    '<!doctype html>\n<html lang="en"><head><meta charset="utf-8">',
    '<meta name="generator" content="Whenabouts">',
    `<meta http-equiv="Content-Security-Policy" content="${POLICY}">`,
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${escapeMarkup(title)}</title>`,
    `<style>${`${answerStyles}${reportStyles}`.replace(/\s+/g, " ")}</style></head><body>`,
    ...body,
    "</body></html>\n",
  ].join("\n");
}

/** Names each cell, so that the style sheet can set a row as a list on a phone. */
function labelWideTables(article: Element): void {
  for (const table of article.querySelectorAll("table")) {
    const labels = [...table.querySelectorAll("thead tr > *")].map(
      ({ textContent }) => textContent,
    );
    // The working is for an analyst, whose tables have to stay tables.
    if (labels.length <= MOST_PHONE_COLUMNS || table.closest(".working")) continue;
    table.setAttribute("class", "stacked");
    for (const row of table.querySelectorAll("tbody tr")) {
      for (const [index, cell] of [...row.children].entries()) {
        if (cell.localName === "td") cell.setAttribute("data-label", labels[index] ?? "");
      }
    }
  }
}

/** A main chart is drawn twice, as one that shrank to a phone could not be read. */
function drawStill(chart: Chart, document: Document, isMain: boolean): Node {
  const wide = drawChart(chart, { document, width: CHART_WIDTH });
  if (!isMain) return element(document, "div.still", wide);
  const narrow = drawChart(chart, { document, width: PHONE_CHART_WIDTH });
  return element(
    document,
    "div.still",
    element(document, "div.wide", wide),
    element(document, "div.narrow", narrow),
  );
}

export function reportHtml(saved: Saved, document: Document): string {
  const shown = showSaved(saved);
  const first = shown[0]?.answer;
  const carrier = carrierWithin(saved);
  const main = new Set(
    shown.length > 2 ? shown.map(({ answer }) => answer.charts[0]) : shown.flatMap(chartsOf),
  );
  // Each economy renders the same charts again.
  const drawn = new Map<Chart, Node>();
  const chartBody = (chart: Chart) => {
    const still = drawn.get(chart) ?? drawStill(chart, document, main.has(chart));
    drawn.set(chart, still);
    return still;
  };

  let html = "";
  for (const { leftOut, apply } of economies) {
    const articles = shown.map(({ answer, moved }) => {
      const article = renderShown({ answer: apply(answer), moved }, { document, chartBody });
      article.setAttribute("id", answer.kind);
      labelWideTables(article);
      return toMarkup(article);
    });
    html = page(`${first?.whatIfs?.length ? "What-if" : "Forecast"}: ${first?.headline}`, [
      '<main class="report">',
      header(saved, shown),
      ...articles,
      choices(saved, document),
      footer(saved, leftOut),
      "</main>",
      carrier,
    ]);
    if (new Blob([html]).size <= MOST_BYTES) break;
  }
  return html;
}
