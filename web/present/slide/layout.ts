/** Where everything stands on a 16:9 slide, in points. The .pptx and the picture both follow it. */
import { fontSize, textWidth } from "../charts/svg.ts";
import { light } from "../palette.ts";
import { plainLine } from "../sharing/escape.ts";
import { SavedError } from "../sharing/problems.ts";
import type { SlideColumn, SlideContent, Words } from "./content.ts";

export const SLIDE = { width: 960, height: 540 };
export const LEADING = 1.2;
const MARGIN = { x: 36, y: 24 };
const INNER_WIDTH = SLIDE.width - 2 * MARGIN.x;
const GAP = 10;
const TABLE_SIZES = [16, 14, 13, 12, 11, 10, 9, 8];
const TINTS: Record<string, string> = { good: "#e3f4ec", warn: "#fdf1d8", bad: "#fce7e1" };

export interface Paragraph {
  /** On one line, and cut short if it had to be. */
  text: string;
  lines: string[];
  size: number;
  colour: string;
  bold: boolean;
}

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
  paragraphs: Paragraph[];
  fill?: string;
}

export interface Slide {
  title: Box;
  texts: Box[];
  /** Its rows of cells. The first has the headings. */
  table: Box[][];
  padding: { x: number; y: number };
}

const sum = (numbers: number[]) => numbers.reduce((total, one) => total + one, 0);

/** A chart's estimate suits the widest common font. Arial, even in bold, is a little narrower. */
const widthOf = (text: string, size: number, bold = false) =>
  (textWidth(text) * size * (bold ? 1 : 0.92)) / fontSize;

const heightOf = (paragraphs: Paragraph[]) =>
  sum(paragraphs.map(({ lines, size }) => lines.length * size * LEADING));

/** Breaks lines at spaces, or inside a word that is longer than a line. */
function typeset(words: Words, size: number, width: number, mostLines: number): Paragraph {
  const { colour = "ink", bold = false } = words;
  const fits = (line: string) => widthOf(line, size, bold) <= width + 1e-6;
  const whole = plainLine(words.text).trim();
  const lines: string[] = [];
  let rest = whole;
  while (rest && lines.length < mostLines) {
    const mark = lines.length === mostLines - 1 && !fits(rest) ? "…" : "";
    let line = "";
    for (const letter of rest) {
      if (line && !fits(line + letter + mark)) break;
      line += letter;
    }
    const space = rest.lastIndexOf(" ", line.length);
    if (line !== rest && space > 0) line = rest.slice(0, space);
    rest = rest.slice(line.length).trimStart();
    lines.push(line + mark);
  }
  const text = rest ? `${whole.slice(0, -rest.length).trimEnd()}…` : whole;
  return { text, lines, size, colour: light[colour], bold };
}

function boxAt(y: number, paragraphs: Paragraph[]): Box {
  return { x: MARGIN.x, y, width: INNER_WIDTH, height: heightOf(paragraphs), paragraphs };
}

/** The columns that wrap share what the others leave. One that needs less than its share takes less. */
function columnWidths(columns: SlideColumn[], size: number, padding: number): number[] {
  const needs = columns.map(({ heading, cells }) => {
    const ofCells = cells.flat().map(({ text, bold }) => widthOf(text, size, bold));
    const ofHeading = Math.min(widthOf(heading, size, true), 6.5 * size);
    return 2 * padding + Math.max(ofHeading, ...ofCells);
  });
  const wrapping = needs.filter((_, index) => columns[index]?.wraps).sort((a, b) => a - b);
  let room = INNER_WIDTH - sum(needs) + sum(wrapping);
  let widest = Infinity;
  for (const [index, need] of wrapping.entries()) {
    widest = Math.min(
      widest,
      need > room / (wrapping.length - index) ? room / (wrapping.length - index) : Infinity,
    );
    room -= Math.min(need, widest);
  }
  const widths = needs.map((need, index) =>
    columns[index]?.wraps ? Math.min(need, widest) : need,
  );
  return widths.map((width) => (width * INNER_WIDTH) / sum(widths));
}

function tableAt(top: number, columns: SlideColumn[], size: number, mostLines: number) {
  const padding = { x: 0.6 * size, y: Math.max(1, 0.7 * (size - 7)) };
  const widths = columnWidths(columns, size, padding.x);
  const grid = columns.map(({ heading, cells, isTinted }, index) => {
    const width = widths[index] ?? 0;
    const set = (words: Words) => typeset(words, size, width - 2 * padding.x, mostLines);
    const place = { x: MARGIN.x + sum(widths.slice(0, index)), width };
    const head = {
      paragraphs: [set({ text: heading, colour: "muted", bold: true })],
      fill: light.ground,
    };
    const body = cells.map((cell) => ({
      paragraphs: cell.map(set),
      fill: isTinted ? TINTS[cell[0]?.colour ?? ""] : undefined,
    }));
    return [head, ...body].map((cell) => ({ ...place, ...cell }));
  });
  let bottom = top;
  const table = (grid[0] ?? []).map((_, row) => {
    const cells = grid.flatMap((column) => column[row] ?? []);
    const height = 2 * padding.y + Math.max(...cells.map(({ paragraphs }) => heightOf(paragraphs)));
    bottom += height;
    return cells.map((cell) => ({ ...cell, y: bottom - height, height }));
  });
  const isCramped = table
    .flat()
    .some(({ paragraphs }) => paragraphs.some(({ lines }) => lines.length > 3));
  return { table, padding, bottom, isCramped };
}

/** The largest type in which every text is whole. Failing that, the long ones are cut short. */
function fittedTable(top: number, floor: number, columns: SlideColumn[]) {
  for (const [mostLines, sizes] of [
    [Infinity, TABLE_SIZES.slice(0, -2)],
    [3, TABLE_SIZES.slice(-3, -1)],
    [2, TABLE_SIZES.slice(-3)],
  ] as const) {
    for (const size of sizes) {
      const { bottom, isCramped, ...fitted } = tableAt(top, columns, size, mostLines);
      if (bottom <= floor && !(isCramped && size > 11)) return fitted;
    }
  }
  const message = "These rows do not fit on one slide. Choose fewer, or shorten the comment.";
  throw new SavedError("too-large", message);
}

export function layOut({ title, lead, columns, footer }: SlideContent): Slide {
  const heading = { text: title, bold: true };
  const titleSize = widthOf(title, 26, true) <= INNER_WIDTH ? 26 : 20;
  const titleBox = boxAt(MARGIN.y, [typeset(heading, titleSize, INNER_WIDTH, 2)]);
  const leadBox = boxAt(
    titleBox.y + titleBox.height + GAP / 2,
    lead.map((words) => typeset(words, words.colour ? 11 : 14, INNER_WIDTH, 3)),
  );
  const notes = footer.map((text) => typeset({ text, colour: "muted" }, 10, INNER_WIDTH, 1));
  const footerBox = boxAt(SLIDE.height - MARGIN.y / 2 - heightOf(notes), notes);
  return {
    title: titleBox,
    texts: [leadBox, footerBox].filter(({ paragraphs }) => paragraphs.length > 0),
    ...fittedTable(leadBox.y + leadBox.height + GAP, footerBox.y - GAP / 2, columns),
  };
}
