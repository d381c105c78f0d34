/** Asks a question so that its answer can be set against an earlier forecast. */
import type { ForecastKind, ResultOf } from "../../../bindings/types/index.ts";
import type { Answer } from "../answer.ts";
import type { Commitments } from "../choices.ts";
import { type Options, omit, withSettings } from "../options.ts";
import { withChangesOf } from "../plan/change.ts";
import { type Baseline, baselineOf, earlierPoints, withPoint } from "./history.ts";
import { asReplayed, type Finding, pointOf, standingOf } from "./make.ts";
import { describeOwnChanges, withLastChoices } from "./own-changes.ts";
import type { SavedAnswer, TrendPoint } from "./saved.ts";

type Result = ResultOf[ForecastKind];

export interface Inquiry extends Pick<SavedAnswer, "kind" | "options" | "filledIn" | "trend"> {
  settings: Options;
  asOf: string | null;
  baseline: Commitments["baseline"];
  /** The work is not yet settled, so it is neither compared nor added to the trend. */
  isUnsettled?: boolean;
  ask(options: Options): Promise<Result>;
  /** `earlier` are the past forecasts of the same work. */
  present(result: Result, earlier: TrendPoint[]): Answer;
}

/** A plan can read any past day from the export, but a saved forecast holds its true scope. */
function comparing(kind: ForecastKind, baseline: Baseline | undefined): Options {
  const previous = baseline?.point?.snapshot;
  if (previous) return { previous };
  return baseline && kind === "plan" ? { since: baseline.day } : {};
}

/**
 * Where the user has changed a choice, it also asks with the old ones. That answer says what the
 * export did, and the gap between the two is what the user did.
 */
export async function inquire(inquiry: Inquiry): Promise<Finding> {
  const { kind, options, filledIn, asOf, isUnsettled, ask } = inquiry;
  const asked = omit(withSettings(kind, inquiry.settings, options), ["previous", "trackRecord"]);
  const earlier = isUnsettled ? [] : earlierPoints(inquiry, asked, asOf);
  const baseline = "since" in asked ? undefined : baselineOf(kind, earlier, inquiry.baseline, asOf);
  const against = comparing(kind, baseline);
  const then = baseline?.point;

  // The old choices may no longer be possible, as when they name an epic that has gone.
  const asBefore =
    then && asOf && describeOwnChanges(then, asked, asOf).length > 0
      ? await ask({
          ...filledIn,
          ...withLastChoices(then, asked, asOf),
          ...against,
          trackRecord: false,
        }).catch(() => undefined)
      : undefined;
  const own = await ask({ ...filledIn, ...asked, ...(asBefore ? {} : against) });
  const result = asBefore ? withChangesOf(own, asBefore) : own;
  const answer = asReplayed(inquiry.present(result, earlier), { ...result.options });
  const point = isUnsettled ? undefined : pointOf({ result, answer }, asked);
  return {
    kind,
    options: omit(options, ["previous", "trackRecord"]),
    filledIn,
    result,
    answer,
    unchanged: asBefore && standingOf({ result: asBefore, answer: inquiry.present(asBefore, []) }),
    trend: point ? withPoint(kind, inquiry.trend, point, baseline?.day) : inquiry.trend,
  };
}
