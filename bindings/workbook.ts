import { strFromU8, type Unzipped, unzipSync, zipSync } from "fflate";
import readWorkbook, { type Sheet } from "read-excel-file/universal";
import { WhenaboutsError } from "./errors.ts";

const MOST_MEGABYTES = 64;
const MOST_BYTES = MOST_MEGABYTES * 2 ** 20;
/** The workbook reader fills in a whole rectangle of cells, however few of them hold a value. */
const MOST_CELLS = 25_000_000;
const LAST_ROW = 2 ** 20;
const DAY = 86_400_000;

export interface Workbook {
  /** Each as comma-separated text. The engine chooses which to read. */
  sheets: { name: string; text: string }[];
  /** A day written as a bare number counts from 1904, not from 1900. */
  countsFrom1904: boolean;
}

export function isWorkbook(bytes: Uint8Array): boolean {
  return [0x50, 0x4b, 3, 4].every((byte, index) => bytes[index] === byte);
}

function tooLarge(file: string, fault: string): WhenaboutsError {
  return new WhenaboutsError("too-large", `"${file}" ${fault}. Save it as CSV instead.`, { file });
}

/** The sizes that the archive states are checked first, and no part may unpack past its own. */
function unpack(file: string, bytes: Uint8Array): Unzipped {
  const isXml = (name: string) => /\.(xml|rels)$/.test(name);
  let size = 0;
  unzipSync(bytes, {
    filter: (part) => {
      size += isXml(part.name) ? Math.max(part.originalSize, part.size) : 0;
      return false;
    },
  });
  if (size > MOST_BYTES) throw tooLarge(file, `unpacks to over ${MOST_MEGABYTES} MB`);
  return unzipSync(bytes, { filter: (part) => isXml(part.name) });
}

function columnNumber(letters: string): number {
  return [...letters].reduce((sum, letter) => sum * 26 + Number.parseInt(letter, 36) - 9, 0);
}

/** How many cells lie above and to the left of a sheet's farthest values. */
function cellsSpanned(xml: string): number {
  let [rows, columns, lastRow] = [0, 0, 0];
  for (const [, letters, digits, rest] of xml.matchAll(/\sr\s*=\s*["']([A-Z]*)(\d+)([^<>]*)/gi)) {
    lastRow = Math.max(lastRow, Number(digits));
    if (!letters || rest?.endsWith("/")) continue;
    rows = Math.max(rows, Number(digits));
    columns = Math.max(columns, columnNumber(letters));
  }
  return lastRow > LAST_ROW ? Number.POSITIVE_INFINITY : rows * columns + lastRow;
}

async function readSheets(file: string, parts: Unzipped): Promise<Sheet[]> {
  const cells = Object.values(parts).reduce((sum, xml) => sum + cellsSpanned(strFromU8(xml)), 0);
  if (cells > MOST_CELLS) throw tooLarge(file, `spans over ${MOST_CELLS / 1e6} million cells`);
  // Packed again without compression: the reader would start workers to inflate a large part.
  return readWorkbook(zipSync(parts, { level: 0 }).buffer as ArrayBuffer);
}

function dateText(date: Date, countsFrom1904: boolean): string {
  const time = Math.round(date.getTime() / 1000) * 1000;
  if (Number.isNaN(time)) return "#VALUE!";
  // A length of time, such as 1:30, is stored as a moment just after the workbook's first day.
  const elapsed = time - (countsFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30));
  if (elapsed >= 0 && elapsed < 1000 * DAY) return `${elapsed / 1000}s`;
  return new Date(time).toISOString().replace(/(T00:00:00)?\.000Z$/, "");
}

function cellText(cell: unknown, countsFrom1904: boolean): string {
  const text = cell instanceof Date ? dateText(cell, countsFrom1904) : String(cell ?? "");
  return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function toCsv(file: string, sheets: Sheet[], countsFrom1904: boolean): Workbook["sheets"] {
  // One long shared string can stand in a million cells.
  let room = 4 * MOST_BYTES;
  const written = (cell: unknown) => {
    const text = cellText(cell, countsFrom1904);
    room -= text.length + 1;
    if (room < 0) throw tooLarge(file, `holds over ${4 * MOST_MEGABYTES} MB of text`);
    return text;
  };
  return sheets.map(({ sheet, data }) => ({
    name: sheet,
    text: `sep=,\n${data.map((row) => `${row.map(written).join()}\n`).join("")}`,
  }));
}

/** Throws `too-large` or `not-a-table`. */
export async function workbookToSheets(file: string, bytes: Uint8Array): Promise<Workbook> {
  try {
    const parts = unpack(file, bytes);
    const settings = strFromU8(parts["xl/workbook.xml"] ?? new Uint8Array());
    const countsFrom1904 = /date1904\s*=\s*["'](1|true)/.test(settings);
    const sheets = await readSheets(file, parts);
    if (sheets.length === 0) throw new Error("It has no sheet.");
    return { sheets: toCsv(file, sheets, countsFrom1904), countsFrom1904 };
  } catch (error) {
    if (error instanceof WhenaboutsError) throw error;
    const advice = "Unpack it, or save the table as CSV or .xlsx.";
    const message = `"${file}" is a zip archive, but not an .xlsx workbook that we can read.`;
    throw new WhenaboutsError("not-a-table", `${message} ${advice}`, { file });
  }
}
