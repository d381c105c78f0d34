import type { CommonOptions, IsoDate, Range } from "../types/common.ts";
import type { PlanWhatIfs, RunOptions, WorkUnit } from "./what-ifs.ts";

export type ReleaseMethod = "auto" | "regression" | "bootstrap";
export type ReleasePredictor =
  "prevRate" | "unplannedShare" | "bugShare" | "workload" | "burnout" | "rollingCv";

/** What a later forecast needs in order to say why the date moved. */
export interface ReleaseSnapshot {
  asOf: IsoDate;
  unit: WorkUnit;
  remaining: number;
  /** A week's work. */
  pace: number;
  date85: IsoDate | null;
  /** The share of that pace which goes to this work. */
  share?: number | null;
  /** The work expected to be added before it is done. */
  growth?: number | null;
}

export interface ReleaseOptions extends CommonOptions, PlanWhatIfs, RunOptions {
  /**
   * The work left, as a number or a range. If a filter chooses the work, such as an epic, this is
   * what is left of it. Otherwise it is an amount of any work.
   * @otherwise the open and active items
   */
  remaining?: number | Range;
  /**
   * The size of the whole release, including what is already done.
   * @insteadOf remaining
   */
  totalScope?: number;
  /** Give the odds of this date, and how much is done by it. */
  deadline?: IsoDate;
  /**
   * Forecast only this many open items. Started items come first, then the running sprint's, and
   * then the rest by rank.
   * @whole 1 to 1,000,000
   * @only basis.work=open-items a forecast of the open items
   */
  top?: number;
  /**
   * What to learn the pace from, where the files have both items and sprints. `guess` ignores the
   * files and uses only `pace`.
   */
  source?: "items" | "sprints" | "guess";
  /**
   * If a sprint sheet comes with no amount of work left, forecast four average sprints' worth as an
   * example.
   * @default false
   */
  example?: boolean;
  /**
   * Learn from only this many of the latest sprints, or weeks.
   * @whole 1 to 1,000,000
   * @only basis.source=items|sprints a forecast from history
   */
  lastSprints?: number;

  /**
   * List the open items, or their epics, each with its date.
   * @methods auto
   * @only basis.work=open-items a forecast of the open items
   */
  order?: "items" | "epics";

  /**
   * Search for what would meet `deadline`, and for the dates under other decisions. It is slow.
   * @default true
   * @methods auto
   */
  ways?: boolean;
  /**
   * How to forecast.
   * @default "auto"
   */
  method?: ReleaseMethod;
  /**
   * Whether to apply our corrections to the published model, or to follow it exactly.
   * @default "calibrated"
   * @methods regression
   */
  mode?: "calibrated" | "published";
  /**
   * The predictors, in the order that they are tried.
   * @most 6
   * @distinct
   * @methods regression
   */
  predictors?: ReleasePredictor[];
  /**
   * How many of the latest sprints go into the rolling figures, and set the lengths of future
   * sprints.
   * @whole 1 to 1,000
   * @default 6
   */
  window?: number;
  /**
   * Add each run's result to the JSON.
   * @default false
   */
  samples?: boolean;
  /**
   * Try other windows and numbers of runs.
   * @default false
   */
  sensitivity?: boolean;
  /**
   * An earlier result's `snapshot`, to learn why the date moved.
   * @open
   */
  previous?: ReleaseSnapshot;
}

export interface GenerateOptions {
  /**
   * How many sprints.
   * @whole 1 to 2,000
   * @default 24
   */
  sprints?: number;
  /**
   * Their length.
   * @whole 1 to 366
   * @otherwise a mix of 7, 14 and 21 days
   */
  sprintDays?: number;
  /**
   * How much the pace varies.
   * @range 0 to 1,000
   * @default 1.8
   */
  noise?: number;
  /**
   * What the sheet counts.
   * @default "points"
   */
  unit?: WorkUnit;
  /**
   * The first day, a Monday.
   * @default "2024-01-01"
   */
  start?: IsoDate;
  /**
   * Another seed gives another history.
   * @whole 0 to 2,147,483,647
   * @default 1
   */
  seed?: number;
}
