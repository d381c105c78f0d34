/** The ways back to a target, in the lead's own terms. */
import type { PlanResult, PlanScope, Way } from "../../../bindings/types/index.ts";
import {
  capitalise,
  formatChance,
  formatCount,
  formatDate,
  formatList,
  formatSpan,
} from "../format.ts";
import { nameOfId } from "./rows.ts";
import { someNames } from "./says.ts";

const mostItemsNamed = 8;
const mostRowsNamed = 3;

function stepsOf(way: Way, row: PlanScope, result: PlanResult): string[] {
  const { ahead, cut, people, team, from, lender, date } = way;
  const names = (ids: string[]) =>
    someNames(
      ids.map((id) => nameOfId(result, id)),
      mostRowsNamed,
    );
  const who = people === 1 ? "1 person" : `${people} people`;
  const to = `${team ? ` to ${team}` : ""}${from ? ` from ${formatDate(from)}` : ""}`;
  const whole = cut?.epics.length ? `, which is all of ${names(cut.epics)}` : "";
  const which = cut?.ids.length ? ` (${someNames(cut.ids, mostItemsNamed)})` : "";
  const all = formatCount(row.remaining ?? row.open, result.unit);
  return [
    ahead && `take it next${ahead.length > 0 ? `, ahead of ${names(ahead)}` : ""}`,
    cut && `leave out ${cut.amount} of its ${all}${which}${whole}`,
    people && (lender ? `lend ${who} of ${lender}${to} until the target` : `add ${who}${to}`),
    date && `move the target to ${formatDate(date)}`,
  ].filter((step): step is string => Boolean(step));
}

function costOf({ delays }: Way, result: PlanResult): string {
  const later = delays.filter(({ days }) => days > 0);
  const named = later.map(({ id, days }) => `${nameOfId(result, id)} by ${formatSpan(days)}`);
  const more = later.length - mostRowsNamed;
  const list = more > 1 ? [...named.slice(0, mostRowsNamed), `${more} more by less`] : named;
  return list.length > 0 ? `It delays ${formatList(list)}.` : "It delays no other row.";
}

export function describeWay(way: Way, row: PlanScope, result: PlanResult) {
  return {
    action: `${capitalise(stepsOf(way, row, result).join("; and "))}.`,
    effect:
      `That makes it ${formatChance(way.onTime)} likely. ${way.kind === "target" ? "" : costOf(way, result)}`.trim(),
  };
}

export function waysTitle(ways: Way[]): string {
  return ways.every(({ kind }) => kind === "target")
    ? "No reasonable step meets its target"
    : "Ways to meet its target";
}
