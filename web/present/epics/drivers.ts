/** What moves an epic's finish, in plain words. */
import type { EpicDriver, EpicsResult, OpenEpic } from "../../../bindings/types/index.ts";
import { formatCount, formatShare, formatSpan } from "../format.ts";
import { patternName } from "./patterns.ts";
import { predictorName, predictorPhrase } from "./predictors.ts";

export function driverPhrase({ name, value, days }: EpicDriver, { patterns }: EpicsResult): string {
  if (value === null) {
    const usual = days > 0 ? "plans tend to run over" : "some plans end early";
    return name === "past_overruns" ? usual : `${predictorName(name)} unknown`;
  }
  switch (name) {
    case "past_overruns":
      return days > 0
        ? `${formatShare(value)} of past epics ran late`
        : `${formatShare(1 - value)} of past epics ended on time`;
    case "still_open":
      return stillOpenPhrase(value);
    case "children_left":
      return `the time that its ${formatCount(value, "stories")} left will take, against its due date`;
    case "pattern":
      return `delay pattern: ${patternName(value, patterns).toLowerCase()}`;
    default:
      return predictorPhrase(name, value);
  }
}

function stillOpenPhrase(daysPastDue: number): string {
  if (daysPastDue === 0) {
    return "still open on its due date";
  }
  return daysPastDue > 0
    ? `${formatSpan(daysPastDue)} past due`
    : `still open with ${formatSpan(-daysPastDue)} to go`;
}

/** "5 days later", "3 weeks sooner". */
export function effectPhrase(days: number): string {
  return `${formatSpan(Math.abs(days))} ${days > 0 ? "later" : "sooner"}`;
}

/** Those that move the finish by a day or more. */
export function driversOf({ drivers }: OpenEpic): EpicDriver[] {
  return drivers.filter(({ days }) => Math.abs(days) >= 0.5);
}
