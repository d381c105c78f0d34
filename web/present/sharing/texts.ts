/** What each text in a result or a record is, going by the field that holds it. */
import { isObject } from "../options.ts";

/**
 * - `name`: a team, version, label or the like, which says nothing of a person or an item.
 * - `term`: the same, in a field that also holds the engine's own words.
 * - `id`: an item's or a scope's. Some trackers put an epic's title in its place.
 * - `own`: a date, or one of the engine's words. `unknown`: anything else.
 */
export type Role = "name" | "term" | "id" | "title" | "person" | "message" | "own" | "unknown";

const FIELDS: Partial<Record<Role, string>> = {
  name: "team teams version versions versionOrder labels sprint sprints sizeName priority lender",
  term:
    "name type status project reference methodology column predictorNames unusedColumns " +
    "variables first second",
  id:
    "id ids epic epicId epics parent blockedBy waitsFor after exclude epicOrder detail find scope value " +
    "carryOver closed of atRisk ahead cut open rows",
  title: "title",
  person: "assignee assignees people",
  message: "message",
};

const ROLES = new Map(
  Object.entries(FIELDS).flatMap(([role, fields]) =>
    fields.split(" ").map((field) => [field, role as Role]),
  ),
);

const DATE = /^\d{4}-\d\d(-\d\d([T ][\d:.]+Z?)?)?$/;
export const isEngineWord = (text: string) => /^[a-z][\w.-]*$/.test(text);

export function roleOf(text: string, field: string): Role {
  if (text === "" || DATE.test(text)) return "own";
  return ROLES.get(field) ?? (isEngineWord(text) ? "own" : "unknown");
}

/** "SHOP-12", "#12", "org/repo#12", "E3", "Epic 3", or a long hexadecimal number. */
const KEY = /^((\S*[-#_/:.])?[a-z]{0,3}\d+|[\da-f-]{8,}|(epic|story|item|task) ?\d+)$/i;
export const isKey = (id: string) => KEY.test(id);

type Change = (text: string, field: string, holder: Record<string, unknown>) => unknown;

/** A copy of plain data, with each text changed. A list's texts go by the list's field. */
export function mapTexts<Data>(data: Data, change: Change): Data {
  const copy = (value: unknown, field: string, holder: Record<string, unknown>): unknown => {
    if (typeof value === "string") return change(value, field, holder);
    if (Array.isArray(value)) return value.map((one) => copy(one, field, holder));
    if (!isObject(value)) return value;
    return Object.fromEntries(
      Object.entries(value).map(([name, inner]) => [name, copy(inner, name, value)]),
    );
  };
  return copy(data, "", {}) as Data;
}

/** Six hexadecimal digits (FNV-1a): enough to tell texts apart, and too few to give one back. */
export function checksum(text: string): string {
  let sum = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) sum = Math.imul(sum ^ text.charCodeAt(at), 0x01000193);
  return (((sum >>> 24) ^ sum) & 0xffffff).toString(16).padStart(6, "0");
}
