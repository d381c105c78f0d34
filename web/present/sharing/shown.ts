/** From a saved forecast to its answers. Every kind of share is made from these. */
import type { ForecastKind } from "../../../bindings/types/index.ts";
import type { Answer, AnswerKind } from "../answer.ts";
import type { Chart } from "../charts/chart.ts";
import type { PresentContext } from "../context.ts";
import { present } from "../index.ts";
import { withSettings } from "../options.ts";
import { isPlan } from "../plan/change.ts";
import { comparisonTitle, presentComparison, withMovesFrom } from "./comparison.ts";
import { earlierPoints } from "./history.ts";
import { asReplayed } from "./make.ts";
import { MOVED_TITLE, type Moved, presentMovement } from "./movement.ts";
import { askedOptions, type Brief, type Saved, type SavedAnswer } from "./saved.ts";

export interface Shown {
  answer: Answer;
  /** Only after a refresh. */
  moved?: Moved;
}

function showBrief(kind: AnswerKind, brief: Brief, title: string): Shown {
  const { chart, table, record, warnings = [], moved, ...lead } = brief;
  const answer: Answer = {
    ...lead,
    kind,
    figures: [],
    charts: chart ? [chart] : [],
    tables: table ? [table] : [],
    trackRecord: record,
    why: [],
    warnings: warnings.map((message) => ({ code: "saved", message })),
    working: [],
    summary: table ?? { columns: [], rows: [] },
  };
  return { answer, moved: moved && { title, paragraphs: moved } };
}

/** Undefined where only its options and history were saved. */
export function showAnswer(saved: Saved, one: SavedAnswer): Shown | undefined {
  const { kind, result } = one;
  // The user's own words stand over the first answer only.
  const { title, comment } = (saved.answers[0]?.kind === kind && saved.commitments) || {};
  if (!result) {
    const brief =
      one.brief && showBrief(kind, one.brief, saved.against ? comparisonTitle(saved) : MOVED_TITLE);
    return brief && { ...brief, answer: { ...brief.answer, title, comment } };
  }

  const { settings, commitments, shows } = saved;
  const asked = withSettings(kind, settings, one.options);
  const context = {
    options: askedOptions(saved, one),
    typed: one.options,
    commitments,
    earlier: earlierPoints(one, asked, result.asOf),
    showTitles: shows.titles,
    showPeople: shows.people,
  };
  // A comparison of scenarios has moves of its own, and a row has only one.
  const compared = one.against && isPlan(result) ? { ...result, since: null } : result;
  const presented = asReplayed(
    present(compared, context as PresentContext<ForecastKind>),
    one.filledIn,
  );
  const answer = { ...presented, title, comment };
  const moved = one.against
    ? presentComparison(answer, one.against, saved)
    : presentMovement({ ...one, result, answer }, asked, commitments);
  return {
    answer: one.against ? withMovesFrom(answer, one.against, saved.against) : answer,
    moved,
  };
}

/** It may throw on a result that was changed by hand. */
export function showSaved(saved: Saved): Shown[] {
  return saved.answers.flatMap((one) => showAnswer(saved, one) ?? []);
}

/** Those outside the working. */
export function chartsOf({ answer, moved }: Shown): Chart[] {
  const replays = answer.trackRecord?.chart;
  return [...answer.charts, ...(moved?.charts ?? []), ...(replays ? [replays] : [])];
}
