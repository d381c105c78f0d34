/** What the user has changed since the last forecast, as against what the export has. */
import { addDays, daysBetween, formatCount, formatDate, shorten } from "../format.ts";
import { valueInWords, wordsOf } from "../option-words.ts";
import { isSame, type Options, omit } from "../options.ts";
import { describeWhatIfs, isWhatIf } from "../what-ifs.ts";
import { AGEING } from "./refresh.ts";
import type { TrendPoint } from "./saved.ts";

/** These say what to show, which day it is, or what the scope is. None supposes anything. */
const NO_CHOICES = [
  ...["asOf", "from", "filter", "previous", "example", "trackRecord", "samples", "sensitivity"],
  ...["items", "detail", "epic", "compare", "buildUp", "capacities"],
  ...["since", "ways", "rows", "groups", "targets", "costPerWeek"],
  ...Object.keys(AGEING),
];

const choicesIn = (options: Options): Options => ({ seed: 1, ...omit(options, NO_CHOICES) });

/** The days between the export and the start of the work ahead. */
const waitOf = ({ from }: Options, asOf: string) =>
  typeof from === "string" ? daysBetween(asOf, from) - 1 : 0;

function changeWords(name: string, before: unknown, now: unknown): string[] {
  if (isWhatIf(name)) {
    const [was, is] = [before, now].map((value) => describeWhatIfs({ [name]: value })[0]);
    if (is) return [`what if ${is}`];
    return was ? [`no longer supposing that ${was}`] : [];
  }
  const what = name === "deadline" ? "the target" : wordsOf(name).label.toLowerCase();
  const [was, is] = [before, now].map((value) => shorten(valueInWords(value), 40));
  if (now == null) return [`${what} no longer set to ${was}`];
  return [before == null ? `${what} set to ${is}` : `${what} changed from ${was} to ${is}`];
}

export function describeOwnChanges(last: TrendPoint, options: Options, asOf: string): string[] {
  const [before, now] = [choicesIn(last.asked), choicesIn(options)];
  const changes = Object.keys({ ...before, ...now })
    .filter((name) => !isSame(before[name], now[name]))
    .flatMap((name) => changeWords(name, before[name], now[name]));

  const [waited, waits] = [waitOf(last.asked, last.asOf), waitOf(options, asOf)];
  if (waited === waits) return changes;
  const was = waited === 0 ? "at once" : `${formatCount(waited, "days")} after the export`;
  return [...changes, `work starts on ${formatDate(addDays(asOf, waits + 1))}, and not ${was}`];
}

/** Today's question, with the choices that the last forecast was made with. */
export function withLastChoices(last: TrendPoint, options: Options, asOf: string): Options {
  const { asked } = last;
  const wait = waitOf(asked, last.asOf);
  return {
    ...omit(options, ["from", ...Object.keys(choicesIn(options))]),
    ...choicesIn(asked),
    ...(wait > 0 && { from: addDays(asOf, wait + 1) }),
  };
}
