import { load } from "../../../dist/index.js";
import { daysBetween, toCsv } from "../support.mjs";
import { today } from "./made-up-tracker.mjs";

/** Asks for plans of one export, given as rows or as a file. */
export async function planner(data, defaults = {}) {
  const text = Array.isArray(data) ? toCsv(data) : data;
  const project = await load({ files: [{ name: "export.csv", data: text }] });
  return (options, kind = "plan") =>
    project.forecast(kind, { trackRecord: false, runs: 400, ...defaults, ...options });
}

export const rowOf = (result, id) => result.scopes.find((row) => row.id === id);
export const dateOf = (row, level = 50) => row.finishDate.percentiles[level];
export const daysTo = (row, level) => daysBetween(today, dateOf(row, level));
export const datesOf = ({ scopes }) =>
  Object.fromEntries(scopes.map(({ id, finishDate }) => [id, finishDate.percentiles]));
