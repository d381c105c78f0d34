/** A saved forecast in a file: as JSON, or packed into an attribute of an HTML page. */
import type { InspectResult } from "../../../bindings/types/index.ts";
import { formatNumber } from "../format.ts";
import { pack, unpack } from "./packing.ts";
import { damaged, MEGABYTE, SavedError, tooLarge } from "./problems.ts";
import { sizeOf } from "./same-project.ts";
import { FORMAT, parseSaved, type Saved } from "./saved.ts";

export const FILE_LIMIT = 64 * MEGABYTE;
/** The record of an item takes over 400 bytes, so more could not fit. */
const MOST_LIVE_ITEMS = 160_000;
/** A report unpacks to a few times its own size. One that grows far more would only stall the page. */
const MOST_GROWTH = 64;
/** Enough of a file's start for `looksSaved`. */
export const HEAD_BYTES = 4096;

export const CARRIER_ID = `${FORMAT}-saved`;
const CARRIER_START = `<div id="${CARRIER_ID}" data-saved="`;

/** The element that carries a forecast. It is data in an attribute, so nothing can run it. */
export function carrierHtml(saved: Saved): string {
  const json = JSON.stringify(saved);
  if (new Blob([json]).size > FILE_LIMIT) throw tooLarge("This copy", FILE_LIMIT);
  return `${CARRIER_START}${pack(json)}" hidden></div>`;
}

/** Refuses at once a copy that would be found too large after seconds of work. */
export function checkLiveCopySize(inspect: InspectResult): void {
  if (sizeOf(inspect) <= MOST_LIVE_ITEMS) return;
  const message = `A live copy holds up to ${formatNumber(MOST_LIVE_ITEMS)} items, and this export has ${formatNumber(sizeOf(inspect))}. Share a report, which holds only the results.`;
  throw new SavedError("too-large", message);
}

export function readCarrier(packed: string, source: string, limit = FILE_LIMIT): Saved {
  return parseSaved(unpack(packed, limit, source), source);
}

const isJson = (text: string) => text.trimStart().startsWith("{");

/** Tells a saved file from an export, even from one that a tracker wrote as HTML or JSON. */
export function looksSaved(head: string): boolean {
  return isJson(head)
    ? /"format"\s*:\s*"whenabouts"/.test(head)
    : /^\s*<!doctype html>/i.test(head) && head.includes("Whenabouts");
}

export function checkFileSize(bytes: number, name: string): void {
  if (bytes > FILE_LIMIT) throw tooLarge(name, FILE_LIMIT);
}

/** Only searches the text: a saved page is never parsed as HTML. */
export function readSavedFile(text: string, name: string): Saved {
  if (isJson(text)) return parseSaved(text.trimStart(), name);

  const start = text.indexOf(CARRIER_START) + CARRIER_START.length;
  if (start < CARRIER_START.length) throw damaged(name, "there is no saved forecast in it");
  const end = text.indexOf('"', start);
  const limit = Math.max(4, Math.ceil((MOST_GROWTH * text.length) / MEGABYTE)) * MEGABYTE;
  return readCarrier(
    text.slice(start, end < 0 ? undefined : end),
    name,
    Math.min(limit, FILE_LIMIT),
  );
}
