import { readFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { DOMParser } from "linkedom";
import { addDays, toCsv } from "../support.mjs";

export const epicId = (index) => `APP-${index + 1}`;

/** A steady team's export, with so many open epics. */
export function manyEpics(count, title = (index) => `Epic number ${index + 1}`) {
  const epics = Array.from({ length: count }, (_, index) => ({
    Key: epicId(index),
    Type: "Epic",
    Summary: title(index),
    Created: "2026-01-05",
    Due: addDays("2026-07-20", 6 * index),
  }));
  const stories = Array.from({ length: 240 + 3 * count }, (_, n) => ({
    Key: `APP-${n + 1000}`,
    Type: "Story",
    Parent: epicId(n % count),
    Created: addDays("2026-01-05", Math.min(170, Math.floor(n * 0.6))),
    Resolved: n < 240 ? addDays("2026-01-12", Math.floor(n * 0.7)) : "",
  }));
  return toCsv([...epics, ...stories]);
}

/** A .pptx's parts as text, and the cells of its slide's table. */
export function readPptx(folder, name) {
  const entries = Object.entries(unzipSync(readFileSync(join(folder, name))));
  const parts = Object.fromEntries(entries.map(([path, bytes]) => [path, strFromU8(bytes)]));
  const slide = new DOMParser().parseFromString(parts["ppt/slides/slide1.xml"], "text/xml");
  const within = (node, tag) => [...node.getElementsByTagName(tag)];
  const textOf = (node) =>
    within(node, "a:t")
      .map(({ textContent }) => textContent)
      .join(" ");
  const table = within(slide, "a:tr").map((row) => within(row, "a:tc").map(textOf));
  return { parts, table, texts: within(slide, "p:sp").map(textOf) };
}
