import type { ReleaseMethod, ReleasePredictor, ReleaseSnapshot } from "../options/release.ts";
import type { WorkUnit } from "../options/what-ifs.ts";
import type {
  CommonResult,
  DateDistribution,
  Distribution,
  IsoDate,
  TrackRecord,
} from "./common.ts";
import type { PlanQuestion, TimeAhead } from "./plan.ts";

/** What the forecast stands on. */
export interface ReleaseBasis {
  source: "items" | "sprints" | "guess";
  /** Where `remaining` came from. */
  work: "typed" | "total-scope" | "open-items" | "example" | "unknown";
  /**
   * The pace that the work gets: all of it; what the plan gives to a list of open items, or to an
   * epic or version; or the team's times `focus`.
   */
  paceOf: "whole" | "listed" | "scope" | "focus";
  /** The share of the pace: a list's over the next twelve weeks, or a scope's until it ends. */
  share: number | null;
  /** Sprints or weeks learned from. */
  periods: number;
  /** The typical work done in a week (a sprint, from sprints), before `share`. */
  pace: number;
  /** Work expected to be added in the same period. Null where growth is off. */
  growth: number | null;
  /** The weeks between batches, for a team that closes its work in batches. */
  rhythm: number | null;
  /** Under five items done, under six weeks, or under three sprints. */
  rough: boolean;
  /** Counts of the scope's items. `open` is after `top` and `exclude`. */
  items: { delivered: number; open: number; unestimated: number } | null;
  runs: number;
  /** How much the option `pace` counts against the history, from 0 to 1. */
  guessWeight: number | null;
  /** As given; else the last sprint's, or the assignees who delivered lately. */
  teamSize: number | null;
}

/** One past sprint, or week of items. */
export interface ReleasePeriod {
  id: string;
  start: IsoDate | null;
  end: IsoDate | null;
  velocity: number;
  scopeAdded: number;
}

/** One value for each of `history`. A metric whose column is absent is left out. */
export interface SprintMetrics {
  days: number[];
  net: number[];
  rate: number[];
  prevRate: number[];
  rollingMean: number[];
  rollingSd: number[];
  rollingCv: number[];
  unplannedShare?: (number | null)[];
  bugShare?: (number | null)[];
  carryover?: (number | null)[];
  storySizeCv?: (number | null)[];
  workload?: (number | null)[];
  burnout?: (number | null)[];
}

export type ReleaseFlag =
  | "rollingCv"
  | "unplannedShare"
  | "carryover"
  | "bugShare"
  | "storySizeCv"
  | "workload"
  | "burnout";

type ByCoefficient<Value> = { intercept: Value } & Partial<Record<ReleasePredictor, Value>>;

export interface RegressionFit {
  coefficients: ByCoefficient<number>;
  standardErrors: ByCoefficient<number>;
  pValues: ByCoefficient<number | null>;
  adjustedR2: number | null;
  aic: number | null;
  bic: number | null;
  /** Under 3 is overfitted, and over 5 is good. */
  sprintsPerCoefficient: number;
}

/** The fallback has only `lowData`, `coefficients` and `sigma`; `bootstrap` only `lowData`. */
export interface ReleaseModel extends Partial<RegressionFit> {
  lowData: boolean;
  covariance?: number[][];
  sigma?: number;
  dropped?: Partial<
    Record<ReleasePredictor, "missing" | "constant" | "too-few-sprints" | "collinear">
  >;
}

/** When some work is done. From items, a "sprint" is a week. */
export interface Finish {
  /** Still needed from now, the last counted in part. */
  sprints: Distribution | null;
  workingDays: Distribution | null;
  finishDate: DateDistribution | null;
  /** Of being done by `deadline`. */
  probability: number | null;
}

export interface OrderEntry {
  id: string;
  title: string | null;
  /** Its open work, in the forecast's unit. */
  amount: number;
  /** When it is delivered. Only the first 200 entries have these. */
  date50: IsoDate | null;
  date85: IsoDate | null;
  probability: number | null;
}

/** Only `regression` and `bootstrap` give these. */
export interface ReleaseWorking {
  /** Sums over `history`. */
  totals: { velocity: number; scopeAdded: number; net: number; days: number };
  metrics: SprintMetrics;
  summaries: Partial<
    Record<
      keyof SprintMetrics,
      { min: number; median: number; mean: number; max: number; sd: number }
    >
  >;
  /** The metrics that are over their limit. */
  flagDetails: { metric: ReleaseFlag; value: number; limit: number }[];
  /** Of `workingDays`, else of `sprints`. Null if a percentile is past the horizon. */
  shape: { skew: number; p75MinusP25: number; p90MinusP10: number; spread: number } | null;
  model: ReleaseModel;
  comparison: Partial<
    Record<"baseline" | "minimal" | "workload" | "burnout" | "all", RegressionFit>
  > | null;
}

/** Without the option `ways`, `needed`, `topTen`, `ifFocused`, `ifFrozen` and `otherwise` are null. */
export interface ReleaseResult
  extends CommonResult<"release", ReleaseMethod>,
    Finish,
    Partial<ReleaseWorking> {
  unit: WorkUnit;
  /** The amount used; the middle of a range. Null, like the finish, if no work left is known. */
  remaining: number | null;
  basis: ReleaseBasis;
  deadline: IsoDate | null;
  /** The scope's work done by `deadline`. "85% sure of at least" is its 15th percentile. */
  amountBy: Distribution | null;
  /**
   * `auto`: either change makes `deadline` 85% likely. `ids` are the open items to exclude, from
   * the bottom. They, or the factor, are null if none would do; `cut` is then all of the work.
   */
  needed: { cut: number; ids: string[] | null; paceFactor: number | null } | null;
  /** `auto`: the work done in 4, 8 and 12 weeks, or in 2, 4 and 6 sprints that have no length. */
  amounts: (TimeAhead & { weeks: number | null; amount: Distribution })[];
  /** `auto`: percentiles of how far `remaining` has fallen, as time goes on. */
  cone: (TimeAhead & { p10: number; p50: number; p90: number })[];
  /** `auto`: how many of today's open items are moved out, where the work is an epic or version. */
  leftOver: Distribution | null;
  /** `auto`: when 80% of it is done. */
  mostDate: DateDistribution | null;
  /** `auto`: for a whole backlog, the finish of its first ten items if they were taken next. */
  topTen: Finish | null;
  /** `auto`: the finish if the team did nothing else, where the work gets only a share. */
  ifFocused: Finish | null;
  /** `auto`: the finish if nothing more were added, where the work is expected to grow. */
  ifFrozen: Finish | null;
  /** `auto`: the finish with the clean-up days counted the other way. */
  bulkCloses: { days: IsoDate[]; items: number; kept: boolean; otherwise: Finish | null } | null;
  /** `auto`: `decides` is the share of runs in which the team ends last. */
  teams: (Finish & { team: string | null; remaining: number; decides: number })[];
  /** `auto`: at most 2,000 entries. `cutLine` counts those done by `deadline`, by confidence. */
  order: {
    by: "items" | "epics";
    entries: OrderEntry[];
    total: number;
    cutLine: Record<50 | 85 | 95, number> | null;
  } | null;
  /** The versions, epics and labels with the most open items, to narrow the question by. */
  scopes: {
    field: "version" | "epic" | "label";
    value: string;
    title: string | null;
    open: number;
  }[];

  history: ReleasePeriod[];
  /** P50 and P90 of `workingDays`, else of `sprints`, for each of three windows and numbers of runs. */
  sensitivity?: { window: number; runs: number; p50: number | null; p90: number | null }[];
  samples?: {
    sprints: (number | null)[];
    workingDays: (number | null)[] | null;
    finishDate: (IsoDate | null)[] | null;
  };

  trackRecord: TrackRecord<PlanQuestion> | null;
  snapshot: ReleaseSnapshot | null;
  /** Since `previous`. */
  change: ReleaseChange | null;
}

export type ChangeCause =
  "time" | "added" | "movedUp" | "done" | "dropped" | "growth" | "share" | "pace" | "margin";

/** What has happened since an earlier forecast. Days are calendar days; positive is later. */
export interface ReleaseChange {
  since: IsoDate;
  done: number;
  added: number;
  dropped: number;
  /** Work that was already open, and only moved into the `top`. */
  movedUp: number;
  paceBefore: number;
  paceNow: number;
  shareBefore: number;
  shareNow: number;
  /** The work expected to be added before the finish. */
  growthBefore: number;
  growthNow: number;
  /**
   * How far each moved the 85% date, when changed alone and in this order. They add up to
   * its whole move. `margin` is the allowance for doubt: the 85% date over plain arithmetic.
   */
  causes: Record<ChangeCause, number> | null;
}
