import {
  type Answer,
  type KeyFigure,
  type Mark,
  questions,
  type Reason,
  type Section,
  type TrackRecordView,
} from "../answer.ts";
import type { Chart } from "../charts/chart.ts";
import { drawChart } from "../charts/draw.ts";
import { formatDate, withSpokenDates } from "../format.ts";
import { whatIfLine } from "../what-ifs.ts";
import { element } from "./element.ts";
import { renderTable } from "./table.ts";

/** Where an answer is rendered. With only a `document`, the result needs no script. */
export interface View {
  document: Document;
  /** Takes the place of the still picture of a chart. */
  chartBody?: (chart: Chart) => Node;
  /** A link to the control that a reason names. */
  controlLink?: (control: string) => Node | undefined;
}

export const markLabels: Record<Mark, string> = {
  rough: "Rough: little history",
  guess: "A guess: from a typed pace",
  example: "An example, not your forecast",
};

export const verdictBadges = {
  holds: { text: "Holds", tone: "good" },
  optimistic: { text: "Too optimistic", tone: "bad" },
  cautious: { text: "On the cautious side", tone: "warn" },
  "too-few": { text: "Too early to tell", tone: "plain" },
};

/** "Version 2.0, 48 open items · data to 19 Dec 2025". */
export function scopeLine({ scope, asOf }: Answer): string {
  return [scope, asOf && `data to ${formatDate(asOf)}`].filter(Boolean).join(" · ");
}

/** A whole answer, top to bottom, under an `h2`. The page lays out the same parts itself. */
export function renderAnswer(answer: Answer, view: View): HTMLElement {
  const { document } = view;
  const tables = answer.tables.map((table) => renderTable(table, document));
  const working = answer.working.length > 0 && renderWorking(answer.working, view);
  return element(
    document,
    "article.answer",
    element(document, "h2.question", questions[answer.kind]),
    renderLead(answer, view),
    renderWarnings(answer.warnings, view),
    renderFigures(answer.figures, view),
    // A plan's rows are its status, and come first.
    ...tables.slice(0, answer.rows ? 1 : 0),
    ...answer.charts.map((chart) => renderChart(chart, view)),
    ...tables.slice(answer.rows ? 1 : 0),
    answer.trackRecord && renderTrackRecord(answer.trackRecord, view),
    renderWhy(answer.why, view),
    working &&
      element(document, "details.working", element(document, "summary", "The working"), working),
  );
}

export function renderLead(answer: Answer, { document }: View): HTMLElement {
  const headline = element(document, "p.headline", answer.headline);
  headline.setAttribute("data-testid", "headline");
  const whatIfs = whatIfLine(answer);
  return element(
    document,
    "div.lead",
    answer.mark && element(document, "p.badge.warn", markLabels[answer.mark]),
    headline,
    whatIfs && element(document, "p.what-if.warn", whatIfs),
    answer.subline && element(document, "p.subline", answer.subline),
    element(document, "p.scope", scopeLine(answer)),
  );
}

export function renderWarnings(warnings: Answer["warnings"], { document }: View) {
  const items = warnings.map(({ message }) => element(document, "li", withSpokenDates(message)));
  return items.length > 0 ? element(document, "ul.warnings", ...items) : undefined;
}

export function renderFigures(figures: KeyFigure[], { document }: View) {
  const items = figures.map(({ label, value, note, tone }) =>
    element(
      document,
      "div",
      element(document, "dt", label),
      element(document, tone ? `dd.value.${tone}` : "dd.value", value),
      note && element(document, "dd.note", note),
    ),
  );
  return items.length > 0 ? element(document, "dl.figures", ...items) : undefined;
}

export function renderChart(chart: Chart, { document, chartBody }: View): HTMLElement {
  return element(
    document,
    chart.type === "multiples" ? "figure.chart.wide" : "figure.chart",
    element(document, "figcaption", chart.title),
    chartBody ? chartBody(chart) : drawChart(chart, { document, width: 720 }),
    chart.note && element(document, "p.note", chart.note),
  );
}

export function renderTrackRecord(record: TrackRecordView, view: View): HTMLElement {
  const { document } = view;
  const { text, tone } = verdictBadges[record.verdict];
  const badge = element(document, `span.badge.${tone}`, text);
  return element(
    document,
    "section.track-record",
    element(document, "h3", "Track record ", badge),
    element(document, "p.sentence", record.sentence),
    record.detail && element(document, "p.note", record.detail),
    record.chart && renderChart(record.chart, view),
  );
}

export function renderWhy(reasons: Reason[], { document, controlLink }: View) {
  if (reasons.length === 0) {
    return undefined;
  }
  const items = reasons.map(({ text, control }) =>
    element(document, "li", `${text} `, control && controlLink?.(control)),
  );
  const list = element(document, "ul", ...items);
  return element(document, "section.why", element(document, "h3", "Why"), list);
}

export function renderWorking(sections: Section[], view: View): HTMLElement {
  const { document } = view;
  const rendered = sections.map(
    ({ title, paragraphs = [], figures = [], charts = [], tables = [] }) =>
      element(
        document,
        "section",
        element(document, "h3", title),
        ...paragraphs.map((text) => element(document, "p", text)),
        renderFigures(figures, view),
        charts.length > 0 &&
          element(document, "div.charts", ...charts.map((chart) => renderChart(chart, view))),
        ...tables.map((table) => renderTable(table, document)),
      ),
  );
  return element(document, "div.sections", ...rendered);
}
