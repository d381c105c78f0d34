import type { CommonOptions, IsoDate, Range } from "../types/common.ts";

export type ReleaseMethod = "auto" | "regression" | "bootstrap";
export type WorkUnit = "items" | "points" | "person-days";
export type ReleasePredictor =
  "prevRate" | "unplannedShare" | "bugShare" | "workload" | "burnout" | "rollingCv";

/** Work that may turn up, in the forecast's unit. */
export interface Risk {
  name?: string;
  /** @range 0 to 1 */
  chance: number;
  low: number;
  high: number;
}

/** `id` waits for `after`. Each is an item, an epic or a version. */
export interface Dependency {
  id: string;
  after: string;
}

/** People who join or, with a negative `change`, leave. */
export interface StaffChange {
  /** @range -1,000 to 1,000 */
  change: number;
  /** By default, from the start. */
  from?: IsoDate;
  /**
   * The weeks until a newcomer works at full pace. By default, 8.
   * @range 0 to 520
   */
  rampWeeks?: number;
  /** By default, every team in step. */
  team?: string;
}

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

export interface ReleaseOptions extends CommonOptions {
  /**
   * The work left, as a number or a range. It resizes a filtered scope; with none, it is any work.
   * @otherwise the open and active items
   */
  remaining?: number | Range;
  /**
   * The whole release, done or not.
   * @insteadOf remaining
   */
  totalScope?: number;
  /** Give the odds of this date, and how much is done by it. */
  deadline?: IsoDate;
  /**
   * Only the first so many open items, by rank.
   * @whole 1 to 1,000,000
   * @only basis.work=open-items a forecast of the open items
   */
  top?: number;
  /**
   * Open items, epics or versions to leave out.
   * @ids
   * @only basis.work=open-items a forecast of the open items
   */
  exclude?: string[];
  /**
   * What to count. In points, an unestimated item draws a size from the estimated ones.
   * @otherwise `items`, or `points` from a sprint sheet
   */
  unit?: WorkUnit;
  /**
   * What to learn from, where the files have both. `guess` takes `pace` alone.
   */
  source?: "items" | "sprints" | "guess";
  /**
   * Which items count.
   * @default "story"
   */
  level?: "story" | "subtask";
  /**
   * With a sprint sheet and no work left, take four average sprints' worth.
   * @default false
   */
  example?: boolean;
  /**
   * Expect work to be added as it has been.
   * @otherwise on, but for `auto` only with a filtered scope or `totalScope`
   */
  scopeGrowth?: boolean;
  /**
   * Count clean-up days in the pace.
   * @default false
   */
  keepBulkCloses?: boolean;
  /**
   * Learn from only so many of the latest sprints, or weeks.
   * @whole 1 to 1,000,000
   * @only basis.source=items|sprints a forecast from history
   */
  lastSprints?: number;

  /**
   * The share of the team's pace that goes to this work.
   * @range 0 to 1
   * @methods auto
   */
  focus?: number;
  /**
   * A guess at a week's work. It counts for less, the more history there is.
   * @range above 0
   * @methods auto
   */
  pace?: Range;
  /**
   * Multiplies the pace, from the start or from a date.
   * @range 0 to 100
   * @example {"factor":0.8,"from":"2025-06-02"}
   * @methods auto
   */
  paceFactor?:
    | number
    | {
        /** @range 0 to 100 */
        factor: number;
        from?: IsoDate;
      };
  /**
   * How many stories one story becomes.
   * @range 0.01 to 100
   * @methods auto
   */
  split?: number | Range;
  /**
   * Work that may turn up, each with a `chance`, a `low` and a `high`.
   * @most 100
   * @example [{"chance":0.3,"low":5,"high":10}]
   * @methods auto
   */
  risks?: Risk[];
  /**
   * Run each team's items at its own pace, and end with the last.
   * @otherwise on
   * @methods auto
   */
  byTeam?: boolean;
  /**
   * List the open items, or their epics, each with its date.
   * @methods auto
   * @only basis.work=open-items a forecast of the open items
   */
  order?: "items" | "epics";
  /**
   * Epics to take next, most urgent first.
   * @most 2,000
   * @placeholder ID,...
   * @methods auto
   * @only basis.work=open-items a forecast of the open items
   */
  epicOrder?: string[];
  /**
   * How many of those are worked on side by side.
   * @whole 1 to 1,000
   * @methods auto
   * @only basis.work=open-items a forecast of the open items
   */
  epicsAtOnce?: number;
  /**
   * People who join or leave: each has a `change`, and perhaps a `from`, `rampWeeks` and `team`.
   * @most 100
   * @example [{"change":2,"from":"2025-06-02"}]
   * @methods auto
   */
  people?: StaffChange[];
  /**
   * The people there are today.
   * @range above 0 to 100,000
   * @otherwise the assignees who delivered lately
   * @methods auto
   */
  teamSize?: number;
  /**
   * After this day, nothing more is added to today's scopes.
   * @methods auto
   */
  freezeOn?: IsoDate;
  /**
   * The share of a scope that counts as done.
   * @range above 0 to 1
   * @otherwise 1
   * @methods auto
   */
  doneAt?: number;
  /**
   * Let epics and versions close as yours usually do, with their last items moved out. Off, every item must be done.
   * @otherwise on
   * @methods auto
   */
  moveOut?: boolean;
  /**
   * Versions to take next, most urgent first.
   * @most 2,000
   * @methods auto
   */
  versionOrder?: string[];
  /**
   * Each epic's final number of stories.
   * @range 0 to 100,000
   * @most 10,000
   * @placeholder ID=LOW..HIGH
   * @methods auto
   */
  sizes?: Record<string, Range>;
  /**
   * What waits for what, beside the export's own links: each has an `id` and an `after`.
   * @most 10,000
   * @example [{"id":"A-2","after":"A-1"}]
   * @methods auto
   */
  dependencies?: Dependency[];

  /**
   * How to forecast.
   * @default "auto"
   */
  method?: ReleaseMethod;
  /**
   * Whether to mend the published model or to follow it to the letter.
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
   * Sprints in rolling figures, and in the pattern of lengths.
   * @whole 1 to 1,000
   * @default 6
   */
  window?: number;
  /**
   * How many futures to simulate.
   * @whole 100 to 1,000,000
   * @otherwise 5,000, or for open items from 1,000 to 8,000 by their number
   */
  runs?: number;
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
