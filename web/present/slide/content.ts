/** What a slide says, before it is laid out. */
import type { Answer, AnswerRow, Tone } from "../answer.ts";
import type { Commitments } from "../choices.ts";
import { blank, capitalise, formatCount, formatDate, formatNumber } from "../format.ts";
import { markLabels, scopeLine, verdictBadges } from "../render/answer.ts";
import { SavedError } from "../sharing/problems.ts";
import { cellText, columnLabel } from "../table.ts";
import { whatIfLine } from "../what-ifs.ts";

/** With more, the text would be too small to read. */
const MOST_ROWS = 15;

export interface Words {
  text: string;
  colour?: Tone | "muted";
  bold?: boolean;
}

export interface SlideColumn {
  heading: string;
  /** Its texts are long, so they wrap and may be cut short. The others are never cut. */
  wraps?: boolean;
  /** Its cells are filled with a tint of their first colour. */
  isTinted?: boolean;
  /** The paragraphs of each row's cell. */
  cells: Words[][];
}

export interface SlideContent {
  title: string;
  lead: Words[];
  columns: SlideColumn[];
  footer: string[];
}

const said = (text: string | false | undefined, look: Omit<Words, "text"> = {}): Words[] =>
  text ? [{ text, ...look }] : [];

/** A row that was chosen is never left off. The room that is left goes first to those with targets. */
function rowsThatFit(rows: AnswerRow[], chosen: string[] = []): AnswerRow[] {
  const named = new Set(chosen);
  const count = rows.filter(({ id }) => named.has(id)).length;
  if (count > MOST_ROWS) {
    const message = `A slide holds up to ${MOST_ROWS} rows, and ${formatNumber(count)} are chosen. Choose fewer, or share a report.`;
    throw new SavedError("too-large", message);
  }
  const rank = ({ id, status }: AnswerRow) => (named.has(id) ? 0 : status ? 1 : 2);
  const kept = rows.toSorted((a, b) => rank(a) - rank(b)).slice(0, MOST_ROWS);
  return rows.filter((row) => kept.includes(row));
}

function rowColumns(rows: AnswerRow[], { movesFrom = "Move" }: Answer): SlideColumn[] {
  const dateOf = (date: string | undefined, { dates }: AnswerRow) =>
    said(date ? formatDate(date) : dates ? "Over a year" : blank);
  const hasDates = rows.some(({ dates }) => dates);
  const columns: SlideColumn[] = [
    { heading: "Name", wraps: true, cells: rows.map(({ label }) => said(label, { bold: true })) },
    {
      heading: "Status",
      isTinted: true,
      cells: rows.map(({ status }) => [
        ...said(status?.text, { colour: status?.tone, bold: true }),
        ...said(status?.odds),
      ]),
    },
    { heading: "Even odds", cells: hasDates ? rows.map((row) => dateOf(row.date50, row)) : [] },
    { heading: "85% likely", cells: hasDates ? rows.map((row) => dateOf(row.date85, row)) : [] },
    {
      heading: movesFrom,
      cells: rows.map(({ move }) =>
        said(move && capitalise(move.text), { colour: move?.tone ?? "muted" }),
      ),
    },
    { heading: "Main reason", wraps: true, cells: rows.map(({ reason }) => said(reason)) },
    { heading: "Note", wraps: true, cells: rows.map(({ note }) => said(note)) },
  ];
  return columns.filter(({ cells }) => cells.some((cell) => cell.length > 0));
}

/** An answer with no rows of a plan shows the table that the terminal does. */
function summaryColumns({ summary: { columns, rows } }: Answer): SlideColumn[] {
  if (rows.length === 0) return [];
  return columns.map((column, index) => ({
    heading: columnLabel(column),
    wraps: true,
    cells: rows.slice(0, MOST_ROWS).map((row) => said(cellText(row[index] ?? null))),
  }));
}

export function slideContent(answer: Answer, { chosen }: Commitments = {}): SlideContent {
  const { title, comment, headline, subline, mark, rows = [], trackRecord } = answer;
  const isOfRows = rows.some(({ dates }) => dates);
  const more = (isOfRows ? rows : answer.summary.rows).length - MOST_ROWS;
  return {
    title: title ?? headline,
    lead: [
      ...said(comment),
      ...said(!isOfRows && title && headline, { bold: true }),
      ...said(!isOfRows && subline),
      ...said([mark && `${markLabels[mark]}.`, whatIfLine(answer)].filter(Boolean).join(" "), {
        colour: "warn",
      }),
    ],
    columns: isOfRows ? rowColumns(rowsThatFit(rows, chosen), answer) : summaryColumns(answer),
    footer: [
      trackRecord &&
        (trackRecord.brief
          ? `Track record: ${verdictBadges[trackRecord.verdict].text.toLowerCase()}. ${trackRecord.brief}.`
          : trackRecord.sentence),
      [scopeLine(answer), more > 0 && `${formatCount(more, "more rows")} not shown`]
        .filter(Boolean)
        .join(" · "),
    ].flatMap((line) => line || []),
  };
}
