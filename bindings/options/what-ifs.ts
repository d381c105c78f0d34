import type { Filter, IsoDate, Range } from "../types/common.ts";

export type WorkUnit = "items" | "points" | "person-days";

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
  /** The last day of the change. Whoever comes back needs no ramp. */
  until?: IsoDate;
  /**
   * The weeks until a newcomer works at full pace. By default, 8.
   * @range 0 to 520
   */
  rampWeeks?: number;
  /** By default, every team in step. */
  team?: string;
}

/** An epic that is not in the export. */
export interface Idea {
  id: string;
  title?: string;
  /**
   * Its number of stories. By default, as the finished epics had.
   * @range 0 to 100,000
   */
  size?: Range;
  team?: string;
}

/** All of `PlanWhatIfs` but `people`, which `deadline` takes in a wider sense. */
export interface WorkWhatIfs {
  /**
   * Open items, epics or versions to leave out. In a typed `backlog`, `#3` is the third story.
   * @ids
   */
  exclude?: string[];
  /**
   * Epics and versions that have shipped or were given up. Their open items stay in the backlog.
   * @ids
   * @most 10,000
   * @placeholder ID,...
   * @methods auto
   */
  closed?: string[];
  /**
   * A filter for the items that are never cut, dropped or moved out.
   * @placeholder FIELD=A,B
   * @methods auto
   */
  mustHave?: Filter;
  /**
   * Epics to take next, most urgent first.
   * @most 2,000
   * @placeholder ID,...
   * @methods auto
   */
  epicOrder?: string[];
  /**
   * Versions to take next, most urgent first.
   * @most 2,000
   * @methods auto
   */
  versionOrder?: string[];
  /**
   * How many of the ordered epics or versions are worked on side by side.
   * @whole 1 to 1,000
   * @methods auto
   */
  epicsAtOnce?: number;
  /**
   * The share of the team's pace that goes to the ordered epics or versions. With no order, it is
   * the share for the work that you ask about, which in a plan is all planned work.
   * @range 0 to 1
   * @methods auto
   */
  focus?: number;
  /**
   * Epics that are not in the export, each with an `id`, and perhaps a `title`, `size` and `team`.
   * @most 200
   * @example [{"id":"Search","size":[10,20]}]
   * @methods auto
   */
  ideas?: Idea[];
  /**
   * The number of stories that each epic will have in the end, as a range.
   * @range 0 to 100,000
   * @most 10,000
   * @placeholder ID=LOW..HIGH
   * @methods auto
   */
  sizes?: Record<string, Range>;
  /**
   * Blocking links to add to the export's own. In each, `id` waits for `after`.
   * @most 10,000
   * @example [{"id":"A-2","after":"A-1"}]
   * @methods auto
   */
  dependencies?: Dependency[];
  /**
   * How many stories each of today's stories will be split into.
   * @range 0.01 to 100
   * @methods auto
   */
  split?: number | Range;
  /**
   * Extra work that may turn up. Each risk has a `chance`, and a size from `low` to `high`.
   * @most 100
   * @example [{"chance":0.3,"low":5,"high":10}]
   * @methods auto
   */
  risks?: Risk[];
  /**
   * Count an epic or a version as done once this share of it is.
   * @range above 0 to 1
   * @otherwise 1
   * @methods auto
   */
  doneAt?: number;
  /**
   * Let epics and versions close as yours usually do, with their last items moved out. If it is
   * off, every item must be done.
   * @otherwise on
   * @methods auto
   */
  moveOut?: boolean;
  /**
   * Expect work to go on being added as fast as it has been.
   * @otherwise on, but in `release` only with a filtered scope or `totalScope`
   */
  scopeGrowth?: boolean;
  /**
   * After this day, nothing more is added to today's scopes.
   * @methods auto
   */
  freezeOn?: IsoDate;
  /**
   * Your guess at the work done in a week, as a range. The more history there is, the less the
   * guess counts.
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
   * The number of people on the team today.
   * @range above 0 to 100,000
   * @otherwise the assignees who delivered lately
   * @methods auto
   */
  teamSize?: number;
  /**
   * What to count. In points, an unestimated item draws a size from the estimated ones.
   * @otherwise `items`, or `points` from a sprint sheet
   */
  unit?: WorkUnit;
  /**
   * Whether to count stories or sub-tasks.
   * @default "story"
   */
  level?: "story" | "subtask";
  /**
   * Let the days on which many items were closed at once count towards the pace.
   * @default false
   */
  keepBulkCloses?: boolean;
  /**
   * Give each team its own pace. Shared work ends when the last team finishes.
   * @otherwise on
   * @methods auto
   */
  byTeam?: boolean;
}

/**
 * What the user decides or supposes about the whole plan. Every kind of forecast takes all of them,
 * and passes over those that cannot matter to its answer.
 */
export interface PlanWhatIfs extends WorkWhatIfs {
  /**
   * People who join or leave: each has a `change`, and perhaps a `from`, `until`, `rampWeeks` and
   * `team`.
   * @most 100
   * @example [{"change":2,"from":"2025-06-02"}]
   * @methods auto
   */
  people?: StaffChange[];
}

export interface RunOptions {
  /**
   * How many futures to simulate.
   * @whole 100 to 1,000,000
   * @otherwise from 200 to 20,000, fewer for more work
   */
  runs?: number;
}
