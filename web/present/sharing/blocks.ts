/** An answer as the few kinds of block that every wiki has. */
import { type Answer, questions, type Table } from "../answer.ts";
import { withSpokenDates } from "../format.ts";
import { markLabels, scopeLine } from "../render/answer.ts";
import { whatIfLine } from "../what-ifs.ts";
import type { Shown } from "./shown.ts";

/** How one markup writes each block. Texts come as they are, for it to escape. */
export interface TextMarkup {
  heading(text: string): string;
  strong(text: string): string;
  paragraph(text: string): string;
  table(table: Table): string;
}

export interface Markup extends TextMarkup {
  image(title: string, path: string): string;
  list(items: string[]): string;
}

/** Where a chart's picture is, by the chart's title. */
export type Images = Map<string, string>;

/** What stands under the headline in every share. The what-ifs come first. */
export function leadLines(answer: Answer): string[] {
  const mark = answer.mark && markLabels[answer.mark];
  return [whatIfLine(answer), mark, answer.subline, scopeLine(answer)].flatMap(
    (line) => line || [],
  );
}

/** The user's own title and comment. */
export const ownLines = ({ title, comment }: Answer) =>
  [title, comment].flatMap((line) => line || []);

export function leadBlocks(answer: Answer, markup: TextMarkup): string[] {
  return [
    markup.heading(answer.title ?? questions[answer.kind]),
    ...(answer.comment ? [markup.paragraph(answer.comment)] : []),
    markup.strong(answer.headline),
    ...leadLines(answer).map(markup.paragraph),
  ];
}

export function tableBlocks({ answer, moved }: Shown, markup: TextMarkup): string[] {
  const filled = (tables: Table[] = []) =>
    tables.filter(({ rows }) => rows.length > 0).map(markup.table);
  return [
    ...filled([answer.summary]),
    ...(moved?.paragraphs ?? []).map(markup.paragraph),
    ...filled(moved?.tables),
  ];
}

export function recordBlocks({ trackRecord }: Answer, markup: TextMarkup): string[] {
  return trackRecord ? [markup.paragraph(trackRecord.sentence)] : [];
}

/** The whole answer, as a wiki's page. */
export function toWikiText(shown: Shown, markup: Markup, images: Images = new Map()): string {
  const { answer } = shown;
  const points = [
    ...answer.warnings.map(({ message }) => withSpokenDates(message)),
    ...answer.why.map(({ text }) => text),
  ];
  const blocks = [
    ...leadBlocks(answer, markup),
    ...tableBlocks(shown, markup),
    ...[...images].map(([title, path]) => markup.image(title, path)),
    ...recordBlocks(answer, markup),
    ...(points.length > 0 ? [markup.list(points)] : []),
  ];
  return `${blocks.join("\n\n")}\n`;
}
