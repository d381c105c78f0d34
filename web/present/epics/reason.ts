/** Why an epic has its dates, in a sentence that a manager could repeat aloud. */
import type { EpicsResult, OpenEpic } from "../../../bindings/types/index.ts";
import {
  capitalise,
  daysBetween,
  formatCount,
  formatDate,
  formatList,
  formatNumber,
  formatSpan,
} from "../format.ts";
import { driverPhrase, driversOf } from "./drivers.ts";
import { finishBy, isUnclosed, storiesLeft } from "./words.ts";

/** These are not the model's. They are told from the epic's own figures. */
const plainDrivers = ["past_overruns", "still_open", "children_left"];
const mostNamed = 2;

export function explain(epic: OpenEpic, result: EpicsResult): string {
  if (isUnclosed(epic)) {
    return "Done, not closed: every story is finished";
  }
  const phrases = [
    overduePhrase(epic, result),
    waitingPhrase(epic),
    modelPhrase(epic, result) || workPhrase(epic) || historyPhrase(epic, result),
    epic.growing && "stories keep being added",
    mostPhrase(epic, result),
  ];
  return capitalise(phrases.filter(Boolean).join("; "));
}

const isAtRisk = ({ onTime }: OpenEpic) => onTime !== null && onTime < 0.5;

function overduePhrase({ status, due, drivers }: OpenEpic, { asOf }: EpicsResult): string | false {
  if (status !== "overdue" || !due || !asOf) {
    return false;
  }
  // In a panel, each epic stands on a day of its own.
  const days = drivers.find(({ name }) => name === "still_open")?.value ?? daysBetween(due, asOf);
  return `${formatSpan(days)} past its due date`;
}

function waitingPhrase({ waitsFor = [] }: OpenEpic): string | false {
  const more =
    waitsFor.length > mostNamed ? [`${formatNumber(waitsFor.length - mostNamed)} more`] : [];
  return (
    waitsFor.length > 0 && `waits for ${formatList([...waitsFor.slice(0, mostNamed), ...more])}`
  );
}

/** Only what points the same way as the odds: a late epic is not explained by what saves days. */
function modelPhrase(epic: OpenEpic, result: EpicsResult): string {
  return driversOf(epic)
    .filter(({ name, days }) => !plainDrivers.includes(name) && days > 0 === isAtRisk(epic))
    .slice(0, mostNamed)
    .map((driver) => driverPhrase(driver, result))
    .join("; ");
}

function workPhrase(epic: OpenEpic): string | false {
  const { basis, due, children } = epic;
  if (basis !== "pace") {
    return false;
  }
  if (epic.unsized) {
    return "not broken down yet, so taken to be the size of your finished epics";
  }
  const stories = formatCount(storiesLeft(epic), "stories");
  const work = children?.done ? `${stories} left` : `${stories}, none done yet`;
  if (!due || epic.status === "overdue") {
    return work;
  }
  return isAtRisk(epic)
    ? `${work}: at its usual share of the team, that runs past its due date`
    : `on course, with ${work}`;
}

function historyPhrase(epic: OpenEpic, result: EpicsResult): string {
  if (epic.due) {
    return punctuality(result, isAtRisk(epic) ? "late" : "on time");
  }
  const lack = epic.children?.total ? "no pace to go by" : "no stories";
  return epic.basis === "none"
    ? `${lack}, and too few finished epics to compare it with`
    : `${lack}, so dated by how long other epics took`;
}

function punctuality({ finished, open }: EpicsResult, side: "late" | "on time"): string {
  const count = side === "late" ? finished.late : finished.epics - finished.late;
  if (count > 0) {
    const past = formatCount(finished.epics, "past epics");
    return `${formatNumber(count)} of your ${past} ${side === "late" ? "ran late" : "ended on time"}`;
  }
  if (side === "on time") {
    return "there is still time";
  }
  const overdue = open.filter(({ status }) => status === "overdue").length;
  return overdue > 1 ? `${formatNumber(overdue)} open epics are overdue` : "plans tend to run over";
}

/** No row is left with no date at all. */
function mostPhrase(epic: OpenEpic, { asOf }: EpicsResult): string | false {
  const most = epic.mostDate?.percentiles[50];
  return (
    !finishBy(epic, 50) &&
    !!most &&
    `even odds that most of it is done by ${formatDate(most, asOf)}`
  );
}
