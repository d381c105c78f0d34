import { badOption } from "./errors.ts";
import { checkSize } from "./size.ts";
import type { InputFile } from "./types/common.ts";
import { isWorkbook, workbookToSheets } from "./workbook.ts";

export interface FileBytes {
  name: string;
  bytes: Uint8Array;
  /** For one of several sheets: its workbook's place among the files. */
  workbook?: number;
  /** It was a workbook whose days count from 1904. */
  countsFrom1904?: boolean;
}

function bytesOf(data: unknown): Uint8Array {
  if (typeof data === "string") {
    checkSize(data.length);
    return new TextEncoder().encode(data);
  }
  if (ArrayBuffer.isView(data))
    return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  if (data instanceof ArrayBuffer) return new Uint8Array(data);
  throw badOption("files", "must each have `data` that is a string or bytes");
}

async function tablesIn(name: string, bytes: Uint8Array, place: number): Promise<FileBytes[]> {
  checkSize(bytes.length);
  if (!isWorkbook(bytes)) return [{ name, bytes }];
  const { sheets, countsFrom1904 } = await workbookToSheets(name, bytes);
  return sheets.map((sheet) => ({
    name,
    bytes: bytesOf(sheet.text),
    countsFrom1904,
    ...(sheets.length > 1 && { name: `${name} [${sheet.name}]`, workbook: place }),
  }));
}

/** The user's files as the bytes of delimited text, which is all that the engine reads. */
export async function toTables(files: InputFile[]): Promise<FileBytes[]> {
  if (!Array.isArray(files)) {
    throw badOption("files", "must be a list of {name, data}");
  }
  const tables: FileBytes[] = [];
  let total = 0;
  for (const [place, file] of files.entries()) {
    const name = String(file?.name ?? `file ${place + 1}`);
    for (const table of await tablesIn(name, bytesOf(file?.data), place)) {
      total += table.bytes.length;
      checkSize(total);
      tables.push(table);
    }
  }
  return tables;
}
