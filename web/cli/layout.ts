/** Sentences and tables as plain text. Nothing from a file gets to the terminal as a control code. */
import stringWidth from "string-width";
import { questions, type Section, type Table } from "../present/answer.ts";
import { shorten } from "../present/format.ts";
import { leadLines, ownLines } from "../present/sharing/blocks.ts";
import { plainLine } from "../present/sharing/escape.ts";
import type { Shown } from "../present/sharing/shown.ts";
import { cellText, columnLabel, isNumeric } from "../present/table.ts";

const WIDTH = 100;
const WIDEST_CELL = 44;

export function wrap(text: string, lead = "", indent = " ".repeat(lead.length)): string {
  const [first = "", ...words] = plainLine(text).split(" ");
  const lines: string[] = [];
  let line = lead + first;
  for (const word of words) {
    if (stringWidth(`${line} ${word}`) > WIDTH) {
      lines.push(line);
      line = indent + word;
    } else {
      line += ` ${word}`;
    }
  }
  return [...lines, line].join("\n");
}

export function tableText({ title, columns, rows, note }: Table): string {
  const isLast = (index: number) => index === columns.length - 1;
  const grid = [columns.map(columnLabel), ...rows.map((row) => row.map(cellText))].map((texts) =>
    texts.map((text, index) => plainLine(isLast(index) ? text : shorten(text, WIDEST_CELL))),
  );
  const widths = columns.map((_, index) =>
    grid.reduce((widest, texts) => Math.max(widest, stringWidth(texts[index] ?? "")), 0),
  );
  const pad = (text: string, index: number) => {
    const spaces = " ".repeat((widths[index] ?? 0) - stringWidth(text));
    return isNumeric(columns[index]) ? spaces + text : text + spaces;
  };
  const lines = grid.map((texts) => `  ${texts.map(pad).join("  ")}`.trimEnd());
  return [title && wrap(title), ...lines, note && wrap(note, "  ")].filter(Boolean).join("\n");
}

export function sectionText({ title, paragraphs = [], tables = [] }: Section): string {
  const sentences = [title, ...paragraphs].map((text) => wrap(text)).join("\n");
  return [sentences, ...tables.map(tableText)].join("\n\n");
}

export function answerText({ answer, moved }: Shown): string {
  const lead = [...ownLines(answer), questions[answer.kind], answer.headline, ...leadLines(answer)];
  const blocks = [
    lead.map(plainLine).join("\n"),
    answer.summary.rows.length > 0 && tableText(answer.summary),
    moved && sectionText(moved),
    answer.trackRecord && wrap(answer.trackRecord.sentence),
    answer.why.map(({ text }) => wrap(text, "- ")).join("\n"),
  ];
  return blocks.filter(Boolean).join("\n\n");
}
