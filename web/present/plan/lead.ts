/** The headline of a plan with several rows. */
import type { PlanResult, PlanScope } from "../../../bindings/types/index.ts";
import type { Answer } from "../answer.ts";
import { capitalise, formatCount, formatDate, formatDay, formatList, shorten } from "../format.ts";
import { byDates, dateAt, isInSight, isOverdue, kindNames, nameOf } from "./rows.ts";
import {
  describeByTarget,
  describeClosing,
  describeDates,
  describeIfFirst,
  sentences,
  statusOf,
  whyNoDate,
} from "./says.ts";
import { fits } from "./teams.ts";

const longestName = 48;

type Lead = Pick<Answer, "headline" | "subline">;

/** A sentence must not start with a bare number, or in lower case. */
function subjectOf(row: PlanScope): string {
  const name = shorten(nameOf(row), longestName);
  return /^([#&]?[\d.]+$|\p{Ll})/u.test(name) ? `${capitalise(row.kind)} ${name}` : name;
}

/** "3 of 8 epics", "All 8 epics", "None of the 8 epics". */
export function someOf(count: number, total: number, plural: string): string {
  const all = formatCount(total, plural);
  if (total === 1) return count === 1 ? `The ${all.slice(2)}` : `No ${all.slice(2)}`;
  if (count === 0) return `${total === 2 ? "Neither" : "None"} of the ${all}`;
  if (count < total) return `${count} of ${all}`;
  return total === 2 ? `Both ${plural}` : `All ${all}`;
}

/** The epics, or with none the versions: the two hold the same work, so only one is counted. */
export function countedRows(rows: PlanScope[]): PlanScope[] {
  const ofKind = (kind: string) => rows.filter((row) => row.kind === kind && !row.excluded);
  return ofKind("epic").length > 0 ? ofKind("epic") : ofKind("version");
}

/** The one that is promised first or else, as far as can be told, ends first. Versions come first. */
function nextOf(rows: PlanScope[], result: PlanResult): PlanScope | undefined {
  const order = byDates(
    (row) => (isOverdue(row, result) ? null : row.target),
    (row) => dateAt(row.finishDate, 50),
    (row) => dateAt(row.ifFirst, 50),
  );
  const dated = rows.filter(({ finishDate, remaining }) => finishDate && remaining).toSorted(order);
  return dated.find(({ kind }) => kind === "version") ?? dated[0];
}

function leadOf(row: PlanScope, result: PlanResult): Lead {
  const name = subjectOf(row);
  const status = statusOf(row, result);
  const [even, likely] = [dateAt(row.finishDate, 50), dateAt(row.finishDate, 85)];
  const more = [describeClosing(row, result), describeIfFirst(row, result)];
  const noDate = `has no date within a year: ${whyNoDate(row, result)}`;
  if (status) {
    const odds = status.odds.replace(/^It/, "it");
    const dates = describeDates(row, result) ?? `It ${noDate}`;
    return {
      headline: `${name} is ${status.text.toLowerCase()}: ${odds}`,
      subline: sentences(describeByTarget(row, result), dates, ...more),
    };
  }
  if (!even || !isInSight(even, result))
    return { headline: `${name} ${noDate}`, subline: sentences(...more) };
  const promise = isInSight(likely, result)
    ? `It is 85% likely by ${formatDate(likely)}`
    : "It has no 85% date within a year";
  return {
    headline: `${name} has even odds of being done by ${formatDay(even)}`,
    subline: sentences(promise, ...more),
  };
}

function tallyOf(promised: PlanScope[], result: PlanResult): Lead {
  const count = (text: string) =>
    promised.filter((row) => statusOf(row, result)?.text === text).length;
  const onTrack = count("On track");
  const others = ["At risk", "Off track", "Overdue"]
    .filter((text) => count(text) > 0)
    .map((text) => `${count(text)} ${count(text) > 1 ? "are" : "is"} ${text.toLowerCase()}`);
  const next = nextOf(
    promised.filter((row) => !isOverdue(row, result)),
    result,
  );
  return {
    headline: `${someOf(onTrack, promised.length, "targets")} ${onTrack > 1 ? "are" : "is"} on track`,
    subline: sentences(formatList(others), next && leadOf(next, result).headline),
  };
}

export function presentLead(result: PlanResult, rows: PlanScope[]): Lead {
  const promised = rows.filter((row) => statusOf(row, result));
  if (promised.length > 1) return tallyOf(promised, result);
  const next = promised.find((row) => !isOverdue(row, result)) ?? nextOf(rows, result);
  return next ? leadOf(next, result) : { headline: "No version or epic has open work to date" };
}

/** "4 of 8 epics are each 85% likely by 31 Mar 2027". */
export function describeFit({ deadline }: PlanResult, rows: PlanScope[]): string | undefined {
  const counted = countedRows(rows);
  const [first] = counted;
  if (!deadline || !first) return undefined;
  const count = counted.filter(fits).length;
  const subject = someOf(count, counted.length, kindNames[first.kind]);
  return `${subject} ${count > 1 ? "are each" : "is"} 85% likely by ${formatDate(deadline)}`;
}

/** "2 versions and 8 epics, 86 open items". */
export function describeScope({ scopes, total }: PlanResult): string {
  const counts = (["version", "epic"] as const).flatMap((kind) => {
    const count = scopes.filter((row) => row.kind === kind && !row.excluded).length;
    return count > 0 ? formatCount(count, kindNames[kind]) : [];
  });
  return [formatList(counts), formatCount(total.open, "open items")].filter(Boolean).join(", ");
}
