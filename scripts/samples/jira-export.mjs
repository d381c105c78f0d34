// The invented shop's issues, in the columns and formats of a Jira Cloud export.
import { dateOf, LAST_DAY, SPRINT_DAYS } from "./days.mjs";
import { FIRST_DAY } from "./shop.mjs";

/**
 * @typedef {import("./shop.mjs").Issue} Issue
 * @typedef {import("./dice.mjs").Dice} Dice
 */

const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
const MOST_LOGS = 4;
const MOST_SPRINTS = 3;

/** @param {number} value */
const twoDigits = (value) => String(value % 100).padStart(2, "0");

/** @type {(day: number | undefined, time: string) => string} */
function stamp(day, time) {
  if (day === undefined) return "";
  const date = dateOf(day);
  const month = MONTHS[date.getUTCMonth()];
  return `${twoDigits(date.getUTCDate())}/${month}/${twoDigits(date.getUTCFullYear())} ${time}`;
}

/** @param {Issue | undefined} issue */
const keyOf = (issue) => (issue ? `SHOP-${issue.number}` : "");

/** @param {Issue} issue */
function statusOf({ resolved, started, dropped }) {
  if (resolved !== undefined) return { name: "Done", resolution: dropped ? "Won't Do" : "Done" };
  return { name: started === undefined ? "To Do" : "In Progress", resolution: "" };
}

/**
 * On a long story, people log several days' work at once.
 * @param {Issue["work"]} work
 */
function logsOf(work) {
  const daysPerLog = Math.ceil(work.length / MOST_LOGS);
  const logs = [];
  for (let first = 0; first < work.length; first += daysPerLog) {
    const days = work.slice(first, first + daysPerLog);
    const seconds = days.reduce((total, { hours }) => total + 3600 * hours, 0);
    logs.push({ day: days.at(-1)?.day, seconds });
  }
  return logs;
}

/**
 * The first sprint is a week long, so that the export is made halfway through one.
 * @param {Issue} issue
 */
function sprintsOf({ team, work, started, resolved, isNextUp }) {
  const isUnderWay =
    isNextUp || (started !== undefined && resolved === undefined && work.length > 0);
  const days = [...work.map(({ day }) => day), ...(isUnderWay ? [LAST_DAY] : [])];
  const numbers = days.map((day) => 1 + Math.floor((day - FIRST_DAY) / SPRINT_DAYS + 0.5));
  return [...new Set(numbers)].map((number) => `${team} Sprint ${number}`);
}

/**
 * Work under way comes first, then urgent bugs, then each epic's stories, and minor bugs last.
 * @param {Issue} issue
 */
function rankOf({ started, priority, parent, number, type }) {
  const tier = started === undefined ? ({ Highest: 1, High: 2, Low: 4 }[priority] ?? 3) : 0;
  const digits = [(type !== "Epic" && parent?.number) || number, number].map((n) =>
    n.toString(36).padStart(2, "0"),
  );
  return `0|i${tier}${digits.join("")}:`;
}

/**
 * Jira repeats a column for each value of a field.
 * @type {(name: string, count: number, values: string[]) => [string, string][]}
 */
const repeated = (name, count, values) =>
  Array.from({ length: count }, (_, index) => [name, values[index] ?? ""]);

/** @type {(issue: Issue, dice: Dice) => [string, string | number][]} */
function cellsOf(issue, dice) {
  const status = statusOf(issue);
  const logs = dice.chance(0.92) ? logsOf(issue.work) : [];
  const minute = twoDigits(dice.between(0, 59));
  const logCells = logs.map(
    ({ day, seconds }) => `;${stamp(day, "1:00 PM")};${issue.assignee};${seconds}`,
  );
  return [
    ["Summary", issue.title],
    ["Issue key", keyOf(issue)],
    ["Issue id", 10_000 + issue.number],
    ["Issue Type", issue.type],
    ["Status", status.name],
    ["Priority", issue.priority],
    ["Resolution", status.resolution],
    ["Assignee", issue.assignee ?? ""],
    ["Created", stamp(issue.created, `${dice.between(9, 11)}:${minute} AM`)],
    ["Resolved", stamp(issue.resolved, `${dice.between(2, 5)}:${minute} PM`)],
    ["Fix versions", issue.version ? `Shop ${issue.version}` : ""],
    ["Due date", stamp(issue.due, "12:00 AM")],
    ["Labels", issue.label ?? ""],
    ...repeated("Log Work", MOST_LOGS, logCells),
    ["Time Spent", logs.reduce((total, { seconds }) => total + seconds, 0) || ""],
    ["Inward issue link (Blocks)", keyOf(issue.blocker)],
    ["Custom field (Date Started)", stamp(issue.started, `12:${minute} PM`)],
    ["Custom field (Flagged)", issue.flagged ? "Impediment" : ""],
    ["Custom field (Rank)", rankOf(issue)],
    ...repeated("Sprint", MOST_SPRINTS, sprintsOf(issue)),
    ["Custom field (Story Points)", issue.points?.toFixed(1) ?? ""],
    ["Team Name", issue.team],
    ["Parent key", keyOf(issue.parent)],
    ["Status Category", status.name],
  ];
}

/** @type {(issues: Issue[], dice: Dice) => (string | number)[][]} */
export function jiraExport(issues, dice) {
  const rows = issues.map((issue) => cellsOf(issue, dice)).reverse();
  const header = (rows[0] ?? []).map(([name]) => name);
  return [header, ...rows.map((cells) => cells.map(([, value]) => value))];
}
