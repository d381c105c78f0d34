/** What was read, in sentences and tables. */
import type {
  FileReading,
  InspectResult,
  ListedRow,
  StateReading,
} from "../../../bindings/types/index.ts";
import { answerKinds, questions, type Section, type Table } from "../answer.ts";
import { formatCount, formatDay, formatNumber } from "../format.ts";
import { summariseReading } from "../reading-summary.ts";
import { numeric } from "../table.ts";

const MOST_CHOICES = 6;

function fileSection(file: FileReading): Section {
  const used = file.columns.filter(({ role }) => role !== "ignore");
  const layout = [
    `${file.delimiter === "\t" ? "tabs" : `"${file.delimiter}"`} between cells`,
    `header in row ${file.headerRow}`,
  ];
  const facts = [
    formatCount(file.counts.rows, "rows"),
    file.encoding,
    ...(file.format === "delimited" ? layout : []),
    file.dateOrder && `dates ${file.dateOrder}`,
    `${formatNumber(used.length)} of ${formatCount(file.columns.length, "columns")} used`,
  ];
  // Jira repeats a column for each of its values.
  const rows = new Map(used.map(({ name, role }) => [`${role} ${name}`, [name, role]]));
  return {
    title: `${file.name} (${file.description})`,
    paragraphs: [`${facts.filter(Boolean).join(", ")}.`],
    tables: [{ columns: ["Column", "Read as"], rows: [...rows.values()] }],
  };
}

function countsTable({ counts }: InspectResult): Table {
  const { rows, ...groups } = counts;
  return {
    columns: ["Rows", numeric("Count")],
    rows: [...Object.entries(groups).filter(([, count]) => count > 0), ["in all", rows]],
  };
}

function statesTable(heading: string, readings: StateReading[]): Table {
  return {
    columns: [heading, "Counts as", numeric("Items")],
    rows: readings.flatMap(({ name, known, counts }) =>
      Object.entries(counts)
        .filter(([, count]) => count > 0)
        .sort(([, one], [, other]) => other - one)
        .map(([state, count]) => [name || "(none)", known ? state : `${state} (a guess)`, count]),
    ),
  };
}

function typesTable({ types }: InspectResult): Table {
  return {
    columns: ["Type", "Counts as", numeric("Items")],
    rows: types.map(({ name, level, isBug, count }) => [
      name || "(none)",
      isBug ? "bug" : level,
      count,
    ]),
  };
}

function filtersTable({ filters }: InspectResult): Table {
  const fields = Object.entries(filters).filter(([, { total }]) => total > 0);
  return {
    columns: ["Filter", "Values, most to do first"],
    rows: fields.map(([field, { total, values }]) => {
      const shown = values.slice(0, MOST_CHOICES).map(({ value }) => value);
      const more = total > shown.length ? ` and ${formatNumber(total - shown.length)} more` : "";
      return [field, shown.join(", ") + more];
    }),
  };
}

function questionsTable(result: InspectResult): Table {
  return {
    columns: ["Kind", "Question", "Can be answered"],
    rows: answerKinds.map((kind) => {
      const { answerable, reason } = result.questions[kind];
      return [kind, questions[kind], answerable ? "Yes" : `No. ${reason}`];
    }),
  };
}

function listTable(rows: ListedRow[]): Table {
  return {
    columns: ["File", numeric("Row"), "Id", "Why"],
    rows: rows.map(({ file, row, id, reason }) => [file, row, id, reason]),
    note: rows.length === 0 ? "There are none." : undefined,
  };
}

function holidaySections({ publicHolidays }: InspectResult): Section[] {
  if (!publicHolidays) return [];
  const { days, regions } = publicHolidays;
  const named = regions.map(({ code, name }) => `${code} (${name})`);
  return [
    {
      title: "Public holidays in the year ahead",
      paragraphs: named.length > 0 ? [`Regions: ${named.join(", ")}.`] : [],
      tables: [
        {
          columns: ["Day", "Holiday"],
          rows: days.map(({ date, name }) => [formatDay(date), name]),
        },
      ],
    },
  ];
}

export function presentInspect(result: InspectResult): Section[] {
  if (result.rows) return [{ title: "The rows asked for", tables: [listTable(result.rows)] }];

  const tables = [
    countsTable(result),
    statesTable("Status", result.statuses),
    statesTable("Resolution", result.resolutions),
    typesTable(result),
    filtersTable(result),
  ];
  const selected = Object.entries(result.selected ?? {}).map(
    ([state, n]) => `${formatNumber(n)} ${state}`,
  );
  return [
    { title: summariseReading(result) },
    ...result.files.map(fileSection),
    {
      title: "What the rows hold",
      paragraphs: result.selected ? [`The filter leaves ${selected.join(", ")}.`] : [],
      tables: tables.filter(({ rows }) => rows.length > 0),
    },
    ...holidaySections(result),
    { title: "What can be asked", tables: [questionsTable(result)] },
  ];
}
