/** The headline of a plan that has one thing to forecast. */
import type { Level, PlanDetail, PlanResult, PlanScope } from "../../../bindings/types/index.ts";
import type { Answer } from "../answer.ts";
import {
  formatChance,
  formatCount,
  formatDate,
  formatDay,
  formatList,
  formatNumber,
} from "../format.ts";
import { dateAt, isInSight } from "./rows.ts";
import {
  describeByTarget,
  describeClosing,
  describeIfFirst,
  sentences,
  statusOf,
  whyNoDate,
} from "./says.ts";

type Lead = Pick<Answer, "headline" | "subline" | "comparable">;
type Ahead = PlanDetail["amounts"][number];

export const wholeAmount = (amount: number | null | undefined) => Math.floor((amount ?? 0) + 1e-9);

export const formatAhead = ({ weeks, sprints }: Ahead) =>
  weeks === null ? formatCount(sprints, "sprints") : formatCount(weeks, "weeks");

/** A date or, where the history has none, whole periods. Null where it is out of sight. */
function finishAt(row: PlanScope, level: Level, result: PlanResult): string | number | null {
  const [date, periods] = [dateAt(row.finishDate, level), row.sprints?.percentiles[level] ?? null];
  if (!row.finishDate) return periods === null ? null : Math.ceil(periods - 1e-9);
  // Only an amount of any work, which gets the whole pace, can be dated past a year.
  return row.open === 0 || isInSight(date, result) ? date : null;
}

function byWhen(
  finish: string | number,
  { basis }: PlanResult,
  format: (date: string) => string = formatDate,
): string {
  return typeof finish === "string"
    ? `by ${format(finish)}`
    : `within ${formatCount(finish, `${basis.period}s`)}`;
}

function describeLevels(row: PlanScope, result: PlanResult, levels: Level[]): string[] {
  return levels.flatMap((level) => {
    const finish = finishAt(row, level, result);
    return finish === null
      ? []
      : `${level === 50 ? "Even odds" : `${level}% likely`} ${byWhen(finish, result)}`;
  });
}

function finishLead(row: PlanScope, result: PlanResult, even: string | number): Lead {
  const [early, likely] = [finishAt(row, 15, result), finishAt(row, 85, result)];
  const closing = describeClosing(row, result);
  const comparable =
    typeof even === "string"
      ? ({
          label: "even-odds date",
          value: even,
          better: "lower",
          noise: row.noise[50] ?? 0,
        } as const)
      : ({
          label: "even-odds finish",
          value: even,
          unit: `${result.basis.period}s`,
          better: "lower",
        } as const);
  if (likely === null) {
    const subline = sentences(
      "It has no 85% date within a year",
      closing,
      describeIfFirst(row, result),
    );
    return { headline: `Even odds ${byWhen(even, result, formatDay)}`, subline, comparable };
  }
  if (result.basis.rough && !result.basis.guess && typeof early === "string" && early !== likely) {
    const subline = sentences(...describeLevels(row, result, [50, 85]), closing);
    return {
      headline: `Roughly ${formatDate(early)} to ${formatDate(String(likely))}`,
      subline,
      comparable,
    };
  }
  const subline = sentences(...describeLevels(row, result, [50, 95]), closing);
  return { headline: `85% likely ${byWhen(likely, result, formatDay)}`, subline, comparable };
}

function describeNoDate(row: PlanScope, result: PlanResult): string {
  if (row.remaining === null) return "For a date, say how many are left";
  return row.open > 0
    ? `No date within a year: ${whyNoDate(row, result)}`
    : "It has no date at this pace";
}

/** Leads with the first stretch of time in which anything can be promised. */
function amountsLead(row: PlanScope, result: PlanResult): Lead {
  const sureOf = ({ amount }: Ahead) => wholeAmount(amount.percentiles[15]);
  const [first, ...later] = result.detail?.amounts.filter((ahead) => sureOf(ahead) > 0) ?? [];
  const [noDate, ifFirst] = [describeNoDate(row, result), describeIfFirst(row, result)];
  if (!first)
    return {
      headline: row.remaining === null ? "Too little gets done to promise any amount" : noDate,
      subline: sentences(ifFirst),
    };
  const then = later.map((ahead) => `${formatNumber(sureOf(ahead))} in ${formatAhead(ahead)}`);
  const { unit } = result;
  return {
    headline: `85% sure of at least ${formatCount(sureOf(first), unit)} in ${formatAhead(first)}`,
    subline: sentences(then.length > 0 && `At least ${formatList(then)}`, noDate, ifFirst),
    comparable: {
      label: `sure amount in ${formatAhead(first)}`,
      value: sureOf(first),
      unit,
      better: "higher",
    },
  };
}

function targetLead(row: PlanScope, result: PlanResult, target: string): Lead {
  const { unit } = result;
  if (row.remaining === null) {
    const amounts = (row.byTarget?.amount ?? row.amountBy)?.percentiles;
    const sure = wholeAmount(amounts?.[15]);
    return {
      headline: `85% sure of at least ${formatCount(sure, unit)} by ${formatDay(target)}`,
      subline: sentences(
        `Expect about ${formatNumber(wholeAmount(amounts?.[50]))}`,
        describeNoDate(row, result),
      ),
      comparable: {
        label: `sure amount by ${formatDate(target)}`,
        value: sure,
        unit,
        better: "higher",
      },
    };
  }
  const odds = row.onTime ?? row.probability ?? 0;
  const dates = describeLevels(row, result, [50, 85]);
  return {
    headline: `${formatChance(odds)} likely by ${formatDay(target)}`,
    subline: sentences(
      statusOf(row, result)?.text,
      describeByTarget(row, result),
      ...(dates.length > 0 ? dates : [describeNoDate(row, result)]),
      describeClosing(row, result),
    ),
    comparable: {
      label: `odds by ${formatDate(target)}`,
      value: odds,
      unit: "share",
      better: "higher",
    },
  };
}

export function presentLoneLead(row: PlanScope, result: PlanResult): Lead {
  const even = finishAt(row, 50, result);
  if (row.remaining === 0 && !row.unsized) return { headline: "Nothing is left to do" };
  if (row.target) return targetLead(row, result, row.target);
  return even === null ? amountsLead(row, result) : finishLead(row, result, even);
}
