import type { Finish, ReleaseResult } from "../../../bindings/types/index.ts";
import type { KeyFigure, Reason } from "../answer.ts";
import type { Presenter } from "../context.ts";
import { formatCount, formatDate } from "../format.ts";
import { presentPlan } from "../plan/index.ts";
import { someNames } from "../plan/says.ts";
import { asPlan } from "./as-plan.ts";
import { burnCharts } from "./burn.ts";
import { flagSentences } from "./metrics.ts";
import { paceChart } from "./past-charts.ts";
import { describeScope } from "./scope.ts";
import { orderTable, percentileTable } from "./tables.ts";
import { warningsOf } from "./warnings.ts";
import { finishAt, given, isOfPaper } from "./words.ts";
import { workingOf } from "./working.ts";

const mostNamed = 30;

/** A cut of more than half is no advice. The headline's dates say what can be met instead. */
function cutFigure({ needed, remaining, unit }: ReleaseResult): KeyFigure | undefined {
  if (!needed?.cut || 2 * needed.cut > (remaining ?? 0)) return undefined;
  const ids = needed.ids?.filter(Boolean) ?? [];
  return {
    label: "To make it 85% likely",
    value: `Cut ${formatCount(Math.ceil(needed.cut - 1e-9), unit)}`,
    note: ids.length > 0 ? `Leave out ${someNames(ids, mostNamed)}.` : undefined,
    tone: "warn",
  };
}

function ifFigure(label: string, finish: Finish | null | undefined): KeyFigure | undefined {
  const date = finish?.finishDate?.percentiles[85];
  return date ? { label, value: formatDate(date), note: "85% likely." } : undefined;
}

function reasonsOf(result: ReleaseResult, ofPlan: Reason[]): Reason[] {
  if (!isOfPaper(result)) return ofPlan;
  const whole = "This method gives the team's whole pace to this work, and takes no what-ifs.";
  // The limits behind the flags are meant for sprints. Single weeks nearly always pass them.
  const flags = result.basis.source === "sprints" ? flagSentences(result) : [];
  return [whole, ...flags].map((text) => ({ text }));
}

export const presentRelease: Presenter<"release"> = (result, context) => {
  const { method, previous, ...options } = context.options;
  const { rows, ...answer } = presentPlan(asPlan(result, options), {
    ...context,
    options,
    typed: {},
  });
  const hasFinish = Boolean(result.remaining) && finishAt(result, 50) !== null;
  return {
    ...answer,
    kind: "release",
    scope: describeScope(result, context),
    figures: given([
      options.deadline && cutFigure(result),
      ...answer.figures,
      ifFigure("If the team did nothing else", result.ifFocused),
      ifFigure("The top 10, if the team does them first", result.topTen),
    ]),
    charts: given([
      ...answer.charts,
      ...(isOfPaper(result) ? [burnCharts(result, context)?.up, paceChart(result, context)] : []),
    ]),
    tables: given([orderTable(result, context)]),
    trackRecord: options.trackRecord === false ? undefined : answer.trackRecord,
    why: reasonsOf(result, answer.why),
    warnings: warningsOf(result, hasFinish),
    working: workingOf(result, context, answer.working),
    summary: hasFinish ? percentileTable(result, [50, 70, 85, 90, 95]) : answer.summary,
  };
};
