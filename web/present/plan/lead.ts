import type { PlanResult, PlanScope } from "../../../bindings/types/index.ts";
import type { Answer } from "../answer.ts";
import {
  capitalise,
  formatChance,
  formatCount,
  formatDate,
  formatDay,
  formatList,
  shorten,
} from "../format.ts";
import {
  byDates,
  dateAt,
  describeLeftOver,
  isAtRisk,
  isInSight,
  isOverdue,
  kindNames,
  nameOf,
  shareableId,
} from "./rows.ts";

const longestName = 48;

type Lead = Pick<Answer, "headline" | "subline" | "comparable">;

/** A sentence must not start with a bare number, or in lower case. */
function subjectOf(scope: PlanScope): string {
  const name = shorten(nameOf(scope), longestName);
  return /^([#&]?[\d.]+$|\p{Ll})/u.test(name) ? `${capitalise(scope.kind)} ${name}` : name;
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
  const kept = rows.filter(({ excluded }) => !excluded);
  const epics = kept.filter(({ kind }) => kind === "epic");
  return epics.length > 0 ? epics : kept;
}

function describeRisk(rows: PlanScope[]): string | undefined {
  const dated = countedRows(rows.filter(({ onTime }) => onTime !== null));
  const [first] = dated;
  if (!first) return undefined;
  const late = dated.filter(isAtRisk).length;
  if (dated.length === 1) {
    return `${subjectOf(first)} will probably ${late ? "miss" : "make"} its date`;
  }
  const plural = kindNames[first.kind];
  return late === 0
    ? `${someOf(dated.length, dated.length, plural)} with a date will probably make it`
    : `${someOf(late, dated.length, plural)} will probably miss ${late === 1 ? "its date" : "their dates"}`;
}

/** The one that is promised first or else, as far as can be told, ends first. */
function nextOf(scopes: PlanScope[], result: PlanResult): PlanScope | undefined {
  const promised = (scope: PlanScope) => (isOverdue(scope, result) ? null : scope.target);
  const inSight = (date: string | null) => (isInSight(date, result) ? date : null);
  const order = byDates(
    promised,
    (scope) => inSight(dateAt(scope.finishDate, 85)),
    (scope) => dateAt(scope.finishDate, 50),
    (scope) => dateAt(scope.mostDate, 50),
    (scope) => dateAt(scope.ifFirst, 50),
  );
  return scopes.filter(({ finishDate, open }) => finishDate && open > 0).toSorted(order)[0];
}

function leadOf(scope: PlanScope, result: PlanResult): Lead {
  const name = subjectOf(scope);
  const [even, likely] = [dateAt(scope.finishDate, 50), dateAt(scope.finishDate, 85)];
  const first = dateAt(scope.ifFirst, 85);
  const id = shareableId(scope);
  const comparable =
    likely && id
      ? ({ label: `85% date of ${id}`, value: likely, better: "lower" } as const)
      : undefined;
  const evenOdds = even && `Even odds by ${formatDate(even)}.`;
  if (likely && (isInSight(likely, result) || !first || first >= likely)) {
    const { target } = scope;
    const odds =
      target && `${formatChance(scope.onTime)} likely by its target, ${formatDate(target)}.`;
    const headline = `${name} is 85% likely by ${formatDay(likely)}`;
    const moved = describeLeftOver(scope);
    const closing =
      moved && `That is as your ${kindNames[scope.kind]} usually close, with ${moved} moved out.`;
    return { headline, subline: [evenOdds, odds, closing].filter(Boolean).join(" "), comparable };
  }
  if (!first) {
    return { headline: `${name} has no end in sight at this pace`, subline: evenOdds || undefined };
  }
  const habit = [
    even && `even odds by ${formatDate(even)}`,
    likely && `85% by ${formatDate(likely)}`,
  ];
  const most = dateAt(scope.mostDate, 85);
  const otherwise =
    habit.filter(Boolean).join(", and ") ||
    `it has no end in sight${most ? `, though most of it is done by ${formatDate(most)}` : ""}`;
  return {
    headline: `${name} is 85% likely by ${formatDay(first)}, if the team takes it next`,
    subline: `${result.basis.ordered ? "In this order" : "As you have been working"}: ${otherwise}.`,
    comparable,
  };
}

export function presentLead(result: PlanResult, rows: PlanScope[]): Lead {
  const risk = describeRisk(rows);
  const version = nextOf(
    rows.filter(({ kind }) => kind === "version"),
    result,
  );
  const next = version ?? (risk ? undefined : nextOf(rows, result));
  if (!next) {
    return { headline: risk ?? "No version or epic has open work to date" };
  }
  const lead = leadOf(next, result);
  const isRepeated = rows.every((scope) => scope === next || scope.onTime === null);
  const ofAll = isRepeated ? rows.length > 1 && rows.some(fits) && describeFit(result, rows) : risk;
  const subline = [lead.subline, ofAll && `${ofAll}.`].filter(Boolean).join(" ");
  return { ...lead, subline };
}

export const fits = ({ probability }: PlanScope) => (probability ?? 0) >= 0.85;

/** "4 of 8 epics are 85% likely by 31 Mar 2027". */
export function describeFit(
  { deadline, scopes }: PlanResult,
  rows: PlanScope[],
): string | undefined {
  const counted = countedRows(rows);
  const [first] = counted;
  if (!deadline || !first) return undefined;
  const count = counted.filter(fits).length;
  const hasIdle = countedRows(scopes).length > counted.length;
  const plural = `${hasIdle ? "live " : ""}${kindNames[first.kind]}`;
  const subject = someOf(count, counted.length, plural);
  return `${subject} ${count > 1 ? "are each" : "is"} 85% likely by ${formatDate(deadline)}`;
}

/** "2 versions and 8 epics, 86 open items". */
export function describeScope({ scopes, total }: PlanResult): string {
  const counts = Object.entries(kindNames).flatMap(([kind, plural]) => {
    const count = scopes.filter((scope) => scope.kind === kind && !scope.excluded).length;
    return count > 0 ? formatCount(count, plural) : [];
  });
  return [formatList(counts), formatCount(total.open, "open items")].filter(Boolean).join(", ");
}
