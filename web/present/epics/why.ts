/** What the answer rests on, assumes and leaves out. */
import type { EpicsResult, OpenEpic } from "../../../bindings/types/index.ts";
import type { Reason } from "../answer.ts";
import { formatCount, formatList, formatNumber, formatSpan } from "../format.ts";
import { type Context, isUnclosed, todayOf, unfinishedOf } from "./words.ts";

export const skipReasons = {
  "no-due-date": "with no due date",
  "bad-dates": "with dates that are missing or out of order",
  dropped: "dropped",
  outlier: "with an extreme overrun",
};

/** These hold for every file of their kind, so they are assumptions and not alarms. */
export const assumptionCodes = ["no-edit-history"];

export function reasonsOf(result: EpicsResult, context: Context): Reason[] {
  const hasOdds = result.summary.rated > 0;
  const reasons = [
    historyReason(result),
    planReason(result),
    hasOdds && methodReason(result),
    hasOdds && expectedReason(result),
    ...undatedReasons(result),
    unclosedReason(result),
    skippedReason(result),
    result.open.length > 0 &&
      !todayOf(result, context) && {
        text: "Each open epic is forecast from the day of its own last milestone row.",
        control: "asOf",
      },
    ...result.warnings
      .filter(({ code }) => assumptionCodes.includes(code))
      .map(({ message }) => ({ text: message })),
  ];
  return reasons.filter((reason) => reason !== false);
}

function historyReason({ finished }: EpicsResult): Reason | false {
  const { epics, late, medianDaysLate } = finished;
  const usual = medianDaysLate
    ? ` The middle one finished ${formatSpan(medianDaysLate)} after its due date.`
    : "";
  const count = late === 0 ? "none" : formatNumber(late);
  const text = `Of ${formatCount(epics, "finished epics")} with a due date, ${count} ran late.`;
  return epics > 0 && { text: text + usual, control: "trimOutliers" };
}

function planReason(result: EpicsResult): Reason | false {
  const text =
    "The dates are those of the plan: the epics share the team's pace with all its " +
    "other work, as they have lately, and gain stories as they go.";
  return unfinishedOf(result).some(({ mostDate }) => mostDate) && { text };
}

function methodReason({ method, byPlan, finished }: EpicsResult): Reason | false {
  const plain = "how late your other epics ran, with recent ones counting most";
  if (byPlan) {
    const text = `An epic with a due date may be closed before all its stories are done. When depends on ${plain}.`;
    return finished.epics > 0 && { text };
  }
  const model = "a model of how your finished epics fell behind, and what went with that";
  const control = "method";
  if (method === "bayes") {
    return { text: `The odds rest on ${model}.`, control };
  }
  const untried =
    "No finished epic had a due date, so the odds rest on a broad guess that plans run over.";
  return { text: finished.epics > 0 ? `The odds rest on ${plain}.` : untried, control };
}

function expectedReason({ summary }: EpicsResult): Reason | false {
  const expected = `about ${formatNumber(summary.expectedLate, 0)} of ${formatNumber(summary.rated)}`;
  const text = `“Probably late” means under even odds of being on time. Adding up every epic's odds, expect ${expected} to be late.`;
  return summary.rated > 1 && { text };
}

function undatedReasons(result: EpicsResult): (Reason | false)[] {
  const count = (basis: OpenEpic["basis"]) =>
    unfinishedOf(result).filter((epic) => !epic.due && epic.basis === basis).length;
  const [paced, compared] = [count("pace"), count("past-durations")];
  return [
    paced > 0 && {
      text: `${formatCount(paced, "epics")} ${paced === 1 ? "has" : "have"} no due date. Type a target date to turn the dates into odds.`,
      control: "deadline",
    },
    compared > 0 && {
      text:
        `For ${formatCount(compared, "epics")} with no due date and no pace, the dates come ` +
        "only from how long other epics stayed open.",
    },
  ];
}

function unclosedReason({ open }: EpicsResult): Reason | false {
  const count = open.filter(isUnclosed).length;
  const which =
    count === 1 ? "1 epic is open though all its" : `${count} epics are open though all their`;
  return count > 0 && { text: `${which} stories are done. The headline leaves such epics out.` };
}

function skippedReason({ skipped }: EpicsResult): Reason | false {
  const groups = Object.entries(skipReasons).flatMap(([reason, words]) => {
    const count = skipped.filter((epic) => epic.reason === reason).length;
    return count > 0 ? `${formatCount(count, "epics")} ${words}` : [];
  });
  return groups.length > 0 && { text: `Left out of the overruns: ${formatList(groups)}.` };
}
