import type { PlanOptions, PlanResult } from "../../../bindings/types/index.ts";
import type { Reason } from "../answer.ts";
import { formatCount, formatDate, formatList, formatNumber, formatShare } from "../format.ts";
import { describeLeftOver, nameOf, type Rows } from "./rows.ts";

const mostNamed = 3;

function paceReason({ basis, unit }: PlanResult): Reason {
  const pace = `${formatCount(Number(basis.pace.toPrecision(2)), unit)} a week`;
  if (basis.guess) {
    return { text: `The pace, about ${pace}, rests on your guess.`, control: "pace" };
  }
  const teams = basis.teams.map(
    ({ team, pace }) => `${team ?? "the rest"} ${formatNumber(Number(pace.toPrecision(2)))}`,
  );
  const split = teams.length > 1 ? ` (${formatList(teams)})` : "";
  return {
    text: `About ${pace} get done${split}. Every row draws on that one pace, so none is counted twice.`,
    control: "paceFactor",
  };
}

function choiceReason({ basis }: PlanResult): Reason {
  const text = basis.ordered
    ? `The work is taken in the order given. Unplanned work keeps ${formatShare(basis.unplannedShare)} of the pace.`
    : "The team goes on choosing its work as it has: what it has been working on comes first, and old leftovers linger.";
  return { text, control: "epicOrder" };
}

function growthReason({ scopeGrowth, freezeOn }: PlanOptions): Reason {
  if (scopeGrowth === false) {
    return { text: "Nothing more is added to today's epics and versions.", control: "scopeGrowth" };
  }
  const until = freezeOn ? `, until ${formatDate(freezeOn)}` : "";
  return {
    text: `Epics and versions go on gaining items as they have${until}.`,
    control: "freezeOn",
  };
}

function unsizedReason({ live }: Rows, { sizes = {} }: PlanOptions): Reason | false {
  const drawn = live.filter(
    (scope) => scope.unsized && scope.finishDate && !scope.idea && !(scope.id in sizes),
  );
  const names = drawn.length > mostNamed ? `${drawn.length} epics` : formatList(drawn.map(nameOf));
  const [verb, its] = drawn.length > 1 ? ["are", "their sizes are"] : ["is", "its size is"];
  return (
    drawn.length > 0 && {
      text: `${names} ${verb} not yet broken down, so ${its} drawn from your finished epics.`,
    }
  );
}

function closingReason({ live }: Rows): Reason | false {
  return (
    live.some(describeLeftOver) && {
      text: "A version or an epic may be closed with its last items moved out, as they usually are. So an epic can end after its version.",
      control: "moveOut",
    }
  );
}

export function presentWhy(result: PlanResult, rows: Rows, options: PlanOptions): Reason[] {
  const idle = rows.idle.length;
  const reasons = [
    paceReason(result),
    choiceReason(result),
    growthReason(options),
    unsizedReason(rows, options),
    closingReason(rows),
    rows.live.some(({ waitsFor }) => waitsFor.length > 0) && {
      text: "Blocked work waits for what blocks it.",
      control: "dependencies",
    },
    idle > 0 && {
      text: `${formatCount(idle, "idle rows")} ${idle > 1 ? "are" : "is"} set apart, with nothing delivered in three months and no target ahead.`,
    },
  ];
  return reasons.filter((reason) => reason !== false);
}
