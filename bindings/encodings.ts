/** Bytes that are not UTF-8, turned into it, which is all that the engine reads. */
import { analyse } from "chardet";
import type { Encoding } from "./types/index.ts";

const START_BYTES = 64;
const SAMPLE_BYTES = 2 ** 16;

/** Spreadsheets write the Windows page, which chardet names only if it sees a byte peculiar to it. */
const ENCODINGS: Record<string, Encoding | "utf-8" | "utf-16le" | "utf-16be"> = {
  "UTF-8": "utf-8",
  "UTF-16LE": "utf-16le",
  "UTF-16BE": "utf-16be",
  "ISO-8859-1": "windows-1252",
  "ISO-8859-2": "windows-1250",
  "ISO-8859-7": "windows-1253",
  "ISO-8859-8": "windows-1255",
  "ISO-8859-9": "windows-1254",
  "windows-1250": "windows-1250",
  "windows-1251": "windows-1251",
  "windows-1252": "windows-1252",
  "windows-1253": "windows-1253",
  "windows-1254": "windows-1254",
  "windows-1255": "windows-1255",
  "windows-1256": "windows-1256",
  Shift_JIS: "shift_jis",
  GB18030: "gbk",
  Big5: "big5",
  "EUC-KR": "euc-kr",
};

/** No code page has one of these inside a character. */
const CELL_ENDS = new Set(new TextEncoder().encode(',;"\t\n'));

/** The file's start, and its cells that go beyond ASCII. A tracker's own English would drown them. */
function sampleOf(bytes: Uint8Array): Uint8Array {
  const sample = [...bytes.subarray(0, START_BYTES)];
  for (let at = START_BYTES; at < bytes.length && sample.length < SAMPLE_BYTES; at++) {
    if ((bytes[at] as number) < 0x80) continue;
    const earliest = Math.max(START_BYTES, at - START_BYTES);
    while (at > earliest && !CELL_ENDS.has(bytes[at] as number)) at--;
    do sample.push(bytes[at++] as number);
    while (
      at < bytes.length &&
      sample.length < SAMPLE_BYTES &&
      !CELL_ENDS.has(bytes[at] as number)
    );
  }
  return Uint8Array.from(sample);
}

/** The engine checks option `encoding` later, so a name that is no encoding is passed over. */
export function toUtf8(bytes: Uint8Array, chosen: unknown) {
  const found = analyse(sampleOf(bytes)).flatMap(({ name }) => ENCODINGS[name] ?? [])[0] ?? "utf-8";
  const given = Object.values(ENCODINGS).find((encoding) => encoding === chosen);
  const encoding = found.startsWith("utf") ? found : (given ?? found);
  const decoder = new TextDecoder(encoding);
  // Unless it is streaming, Node 20 reads Windows-1252 as Latin-1.
  const text = decoder.decode(bytes, { stream: true }) + decoder.decode();
  return { bytes: new TextEncoder().encode(text), encoding: encoding.replace(/[bl]e$/, "") };
}
