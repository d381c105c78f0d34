/** What a share holds beside its answers, worked out from the very data that will be saved. */
import type { Cell, Table } from "../answer.ts";
import { shorten } from "../format.ts";
import { valueInWords, wordsOf } from "../option-words.ts";
import { isSame, type Options, omit, pick } from "../options.ts";
import { numeric } from "../table.ts";
import type { Saved } from "./saved.ts";

const LISTS: Record<string, string> = { series: "Periods", panel: "Milestones" };

const isFilled = (value: unknown) => value != null && value !== false && String(value) !== "";

function fieldRows(rows: object[]): Cell[][] {
  const fields = new Map<string, { count: number; first: unknown }>();
  for (const [name, value] of rows.flatMap(Object.entries)) {
    if (!isFilled(value)) continue;
    const field = fields.get(name) ?? { count: 0, first: value };
    fields.set(name, { ...field, count: field.count + 1 });
  }
  return [...fields].map(([name, { count, first }]) => [
    wordsOf(name).label,
    count,
    shorten(valueInWords(first), 48),
  ]);
}

function choiceRows(choices: Options[], when = ""): string[][] {
  const given = choices.flatMap((one) => Object.entries(one)).filter(([, value]) => value != null);
  const rows = given.map(([name, value]) => [wordsOf(name).label + when, valueInWords(value)]);
  return [...new Map(rows.map((row) => [row.join(), row])).values()];
}

/** All that a share carries for the next refresh. */
export function describeChoices({
  corrections,
  settings,
  answers,
  scenarios = [],
  commitments = {},
  marks = [],
  holders = [],
}: Saved): Table {
  const now = [
    corrections,
    settings,
    ...answers.flatMap((one) => [omit(one.filledIn, ["trackRecord"]), one.options]),
  ];
  const former = answers.flatMap(({ trend }) => trend.map(({ asked }) => asked));
  const rows = choiceRows([...now, commitments]);
  const isListed = (options: Options, name: string) =>
    now.some((one) => isSame(one[name], options[name]));
  const onlyIn = (options: Options) => pick(options, (name) => !isListed(options, name));
  const checksums = marks.length + holders.flatMap((one) => one.marks).length;
  const known = holders.length > 0 ? "the project and the filter's hidden values" : "the project";
  return {
    title: "Your choices",
    columns: ["Option", "Value"],
    rows: [
      ...rows,
      ...scenarios.flatMap(({ name, whatIfs }) => choiceRows([onlyIn(whatIfs)], `, in “${name}”`)),
      ...choiceRows(former.map(onlyIn), ", earlier"),
    ],
    note:
      checksums > 0
        ? `Also ${checksums} short checksums of items, by which a refresh knows ${known}.`
        : undefined,
  };
}

export function describeContents(saved: Saved): Table[] {
  const { warnings = [], predictorNames = [], ...lists } = saved.records ?? {};
  const ofRecords = Object.entries(lists).map(([list, rows]) => ({
    title: LISTS[list] ?? wordsOf(list).label,
    columns: ["Field", numeric("Rows with it"), "For example"],
    rows: Array.isArray(rows) ? fieldRows(rows) : [],
  }));
  const ofNotes = {
    title: "Notes on the reading",
    columns: ["Note"],
    rows: [
      ...warnings.map(({ message }) => [message]),
      ...(predictorNames.length > 0 ? [[`Predictors: ${predictorNames.join(", ")}`]] : []),
    ],
  };
  return [...ofRecords, describeChoices(saved), ofNotes].filter(({ rows }) => rows.length > 0);
}
