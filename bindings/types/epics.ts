import type { EpicsMethod } from "../options/epics.ts";
import type {
  CommonResult,
  DateDistribution,
  Distribution,
  IsoDate,
  TrackRecord,
} from "./common.ts";

/**
 * Something that moves an epic's finish. A column of the model has its own name: `dsp`, `pattern`,
 * `out_degree`, `stability_ratio`, `dev_tenure`, `team_existence`, `hist_performance`,
 * `dev_workload`, `nr_incidents`, `unplanned_stories`, `nr_stories`, `nr_sprints`, `team_size`,
 * `changed_leads`, `security_level`, or any column of the user's. `auto` has three more:
 * `past_overruns` (the value is the share of finished epics that were late, null with none),
 * `still_open` (the days since it was due, negative before) and `children_left` (their count).
 */
export interface EpicDriver {
  name: string;
  /** In the file's own unit. For `dsp`, the points delayed; for `pattern`, its id. */
  value: number | null;
  /** The days that it adds to the finish; negative if it saves days. */
  days: number;
}

/** The forecast for an epic at one of its milestones. */
export interface EpicMilestone {
  milestone: number;
  date: IsoDate;
  /** Delayed story points. */
  dsp: number | null;
  pattern: number | null;
  onTime: number;
  bre: Distribution;
  finishDate: DateDistribution;
}

export interface OpenEpic {
  id: string;
  title: string | null;
  team: string | null;
  start: IsoDate;
  due: IsoDate | null;
  /** `done-not-closed`: all its children are done, so its dates only say when it will be closed. */
  status: "not-started" | "in-progress" | "overdue" | "done-not-closed";
  /**
   * What the forecast rests on. `pace` is the plan's simulation. Where the plan has no date, an epic
   * with a due date has `past-overruns` or `model`; one with none has the
   * `past-durations` of other epics, or `none`.
   */
  basis: "past-overruns" | "model" | "pace" | "past-durations" | "none";
  /** Its stories, less the dropped ones. Null in a milestone panel. */
  children: { total: number; done: number } | null;
  /** How many tenths of its plan have passed. Null with no due date. */
  milestone: number | null;
  /** The id of its delay pattern, from milestone 3, where the forecast uses the model. */
  pattern: number | null;
  /** The chance of finishing by the due date. Null with no due date. */
  onTime: number | null;
  /** The overrun as a share of the planned days, early counting as 0. Null with no due date. */
  bre: Distribution | null;
  /** "Done by". The model cannot tell how early, so its are never before the due date. */
  finishDate: DateDistribution | null;
  /** From the plan: when 80% of it is done. */
  mostDate: DateDistribution | null;
  /** Stories are added so fast that it has no 85% date, though today's have one. */
  growing: boolean;
  /** It is not yet broken down, so the plan sizes it like finished epics. */
  unsized: boolean;
  /** The ids of the open items and epics that block it. */
  waitsFor: string[];
  /** The chance of being done by `deadline`. Null without one; the model has none before `due`. */
  probability: number | null;
  /** At most five, the largest first. */
  drivers: EpicDriver[];
  /** Only on the epic that the option `epic` names. Empty with no due date. */
  history?: EpicMilestone[];
}

/** The headline: "`probablyLate` of `rated` open epics will probably be late". */
export interface EpicsSummary {
  /** Open epics with a due date, less those that are done but not closed. */
  rated: number;
  /** Of those, the ones with under even odds of being on time. */
  probablyLate: number;
  /** The sum of their chances of being late. */
  expectedLate: number;
}

export interface PatternTrait {
  /** `bre`, or a predictor. */
  name: string;
  median: number | null;
  /** The 95% interval of the median. */
  low: number | null;
  high: number | null;
  /** The largest corrected p of the rank-sum tests against each other pattern. */
  p: number;
  /** It differs from every other pattern. That shows association, not cause. */
  distinct: boolean;
}

/** A typical course of delayed story points over the ten milestones, scaled to a peak of 1. */
export interface DelayPattern {
  id: number;
  epics: number;
  share: number;
  centroid: number[];
  p25: number[];
  p75: number[];
  /** The mean squared gap to the centroid. */
  variance: number;
  traits: PatternTrait[];
}

/** In standardised units. One that is held has sd 0. */
export interface EpicCoefficient {
  mean: number;
  sd: number;
  /** The mean is more than 1.96 sd from 0. */
  clear: boolean;
}

export type EpicModelForm = "full" | "constant-phi" | "constant-beta";

/** Each figure is the worst over the model's two blocks, and null where it does not apply. */
export interface EpicDiagnostics {
  fit: "fast" | "nuts";
  model: EpicModelForm;
  /** One of the figures below is past its limit. */
  poor: boolean;
  leastEss: number | null;
  paretoK: number | null;
  rhat: number | null;
  leastTailEss: number | null;
  divergences: number | null;
  leastEbfmi: number | null;
  epics: number;
  rows: number;
  /** How delayed story points were worked out. A panel has them `given`. */
  dspRule: "sprint" | "pace" | "given";
  unusedColumns: string[];
}

/** Histograms of r / (1 + r), as counts: the zeros, then 20 equal bins from 0 to 1. */
export interface EpicPredictiveChecks {
  observed: number[];
  prior: number[][];
  posterior: number[][];
}

export interface MilestoneScore {
  milestone: number;
  n: number;
  /** The mean absolute error of the median overrun. */
  mae: number;
  /** Standardised accuracy: the percentage by which it beats random guessing. */
  sa: number | null;
  /** The mean relative width of the 90% band, and the share of outcomes that it held. */
  rwidth90: number;
  held90: number;
}

export interface EpicRival {
  name:
    | "dynamic"
    | "iterative"
    | "global"
    | "no-patterns"
    | "tree-global"
    | "forest-iterative"
    | "tree-dynamic"
    | "forest-dynamic";
  /** `a12` is the share of pairs in which the rival's error is the larger. */
  milestones: { milestone: number; mae: number; sa: number | null; p: number; a12: number }[];
}

/** Ten folds in time order. The last three fields come with the option `compare`. */
export interface EpicValidation {
  /** How many folds could be tested. */
  folds: number;
  milestones: MilestoneScore[];
  rivals?: EpicRival[];
  /** Whether the band narrows. `a12` over a half says that it does. */
  narrowing?: { from: number; to: number; p: number; a12: number }[];
  /** Leave-future-out; higher is better. Empty under 40 finished epics. */
  elpd?: { model: EpicModelForm; elpd: number; difference: number; se: number; refits: number }[];
}

/**
 * `epic-finish`, from the plan: while a past epic was under way, how many more days would it take?
 * `days-late`, with no plan: halfway through its planned time, how many days late would it be (0 if
 * on time)? `days-to-finish` is only in forecasts saved by version 1.0.
 */
export type EpicsQuestion = "epic-finish" | "days-late" | "days-to-finish";

/**
 * The fields from `patterns` to `validation` show the model's working, and are empty or null under
 * `auto`. For a milestone panel whose replays favour the model, the `method` is `bayes` unasked.
 */
export interface EpicsResult extends CommonResult<"epics", EpicsMethod> {
  deadline: IsoDate | null;
  summary: EpicsSummary;
  /** The least likely to be on time first, then those with no due date. */
  open: OpenEpic[];
  /** The finished epics with due dates that were learnt from. */
  finished: { epics: number; late: number; medianDaysLate: number | null };
  /** The dates are the plan's, which needs delivered stories. */
  byPlan: boolean;
  skipped: { id: string; reason: "no-due-date" | "bad-dates" | "dropped" | "outlier" }[];
  trackRecord: TrackRecord<EpicsQuestion> | null;
  patterns: DelayPattern[];
  /** The within-cluster sum of squares for each count of patterns. */
  elbow: { k: number; wss: number }[];
  /** Under `mu.intercept`, `mu.<column>`, and the same for `phi` and `alpha`. */
  coefficients: Record<string, EpicCoefficient> | null;
  diagnostics: EpicDiagnostics | null;
  predictiveChecks: EpicPredictiveChecks | null;
  validation: EpicValidation | null;
}
