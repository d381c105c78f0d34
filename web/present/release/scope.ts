import type { ReleaseResult } from "../../../bindings/types/index.ts";
import {
  capitalise,
  formatBounds,
  formatCount,
  formatList,
  formatNumber,
  shorten,
} from "../format.ts";
import { type Context, given } from "./words.ts";

const mostNamed = 3;

/** "Version 2.0, 48 open items". */
export function describeScope(result: ReleaseResult, context: Context): string {
  return capitalise([...filterWords(result, context), workWords(result, context)].join(", "));
}

function filterWords(result: ReleaseResult, { options, showTitles }: Context): string[] {
  const nameOf = (field: string, value: string) => {
    const scope = result.scopes.find((one) => one.field === field && one.value === value);
    return showTitles && scope?.title ? `${value} (${shorten(scope.title, 40)})` : value;
  };
  return Object.entries(options.filter ?? {})
    .filter(([, values]) => values.length > 0)
    .map(([field, values]) => {
      const names = values.slice(0, mostNamed).map((value) => nameOf(field, value));
      const others = values.length > mostNamed && `${values.length - mostNamed} more`;
      // "Shop 3.0" needs no "version" before it, but "3.0" does.
      const speaksForItself =
        field === "version" && values.every((value) => /\p{L}{2}/u.test(value));
      return `${speaksForItself ? "" : `${field} `}${formatList(given([...names, others]))}`;
    });
}

function workWords(result: ReleaseResult, context: Context): string {
  const { basis, unit } = result;
  const { remaining, totalScope } = context.options;
  const amount = formatCount(result.remaining ?? 0, unit);
  switch (basis.work) {
    case "open-items":
      return openItemWords(result, context);
    case "example":
      return `an example of ${amount}, which is four average sprints`;
    case "total-scope":
      return `${amount} left of ${formatNumber(totalScope)}`;
    case "typed":
      return typedWords(
        Array.isArray(remaining) ? `${formatBounds(remaining)} ${unit}` : amount,
        result,
      );
    default:
      return basis.source === "guess"
        ? "any work, at a guessed pace"
        : "any work, at the team's recent pace";
  }
}

/** Beside a list of open items, a typed amount could be taken for that list. */
function typedWords(amount: string, { basis }: ReleaseResult): string {
  return basis.paceOf === "whole" && basis.items?.open ? `any ${amount}` : `${amount} left`;
}

function openItemWords({ basis, unit, remaining }: ReleaseResult, { options }: Context): string {
  const noun = options.level === "subtask" ? "open sub-tasks" : "open items";
  const count = formatCount(basis.items?.open ?? 0, noun);
  const size = unit === "items" ? "" : ` (${formatCount(Math.round(remaining ?? 0), unit)})`;
  if (options.exclude?.length) {
    return `${count}${size}, picked from ${options.top ? `the top ${options.top}` : "the list"}`;
  }
  return options.top ? `the top ${count}${size}` : count + size;
}
