import type { CommonOptions, IsoDate } from "../types/common.ts";
import type { SprintOptions } from "./progress.ts";
import type { RunOptions, StaffChange, WorkWhatIfs } from "./what-ifs.ts";

export type DeadlineMethod = "auto" | "convolution";

/** An estimate; a size in words that the file uses, such as "M"; or null for an unestimated story. */
export type StorySize = number | string | null;

/** A size, or `none` for no estimate, to a number of stories: `{ 1: 20, M: 3, none: 2 }`. */
export type SizeCounts = Record<string, number>;

export interface DeadlineOptions extends CommonOptions, SprintOptions, WorkWhatIfs, RunOptions {
  /**
   * The stories' sizes, most urgent first: numbers, the file's sizes in words, or null for no
   * estimate.
   * @otherwise the open and active stories
   * @most 100,000
   * @placeholder SIZE,...
   */
  backlog?: StorySize[];
  /**
   * The backlog as counts by size, with `none` for no estimate.
   * @whole 0 to 100,000
   * @insteadOf backlog
   * @placeholder SIZE=N,...
   * @example 1=20,M=3,none=2
   */
  counts?: SizeCounts;
  /**
   * Forecast only this many stories from the top, where the started ones come first.
   * @whole 1 to 100,000
   */
  top?: number;

  /** The last day for the work. */
  deadline?: IsoDate;
  /**
   * Working days until the deadline.
   * @whole 0 to 50,000
   * @insteadOf deadline
   */
  days?: number;
  /**
   * Working hours until the deadline, in each stream.
   * @insteadOf deadline days
   */
  capacity?: number;
  /**
   * Plan the team's next sprint. The time then defaults to its end. If no story is open, stories
   * like the finished ones are used.
   * @default false
   */
  planSprint?: boolean;
  /**
   * The hours in one stream's working day.
   * @range 0.01 to 24
   * @otherwise 8
   */
  hoursPerDay?: number;

  /**
   * People or pairs working side by side.
   * @whole 1 to 1,000
   * @otherwise 1, or as many as `assignees`
   * @only basis=hours an answer from hours
   */
  streams?: number;
  /**
   * For each story in order, the number of the stream that does it. Excluded stories need a number
   * too.
   * @whole 0 to 999
   * @most 100,000
   * @otherwise whichever stream is free
   * @only basis=hours an answer from hours
   */
  assign?: number[];
  /**
   * For each stream, the assignee whose past hours it uses, or null for the whole team's.
   * @most 1,000
   * @only basis=hours an answer from hours
   */
  assignees?: (string | null)[];
  /**
   * People who join or leave, as in the plan. Names and nulls in this list are read as `assignees`.
   * @most 1,000
   * @placeholder JSON
   */
  people?: (string | null | StaffChange)[];
  /**
   * Take `streams` and `hoursPerDay`, where not given, from the last eight weeks.
   * @default false
   */
  recentTeam?: boolean;
  /**
   * Leave out past stories that took more hours than this.
   * @only basis=hours an answer from hours
   */
  maxHours?: number;

  /**
   * Give the odds at each of these capacities, in hours.
   * @most 50
   * @otherwise whole days, from unlikely to almost certain
   * @only basis=hours an answer from hours
   */
  capacities?: number[];
  /**
   * Also give the total hours of this many stories from the top.
   * @whole 1 to 100,000
   * @otherwise those that fit at 85%, if only some do
   * @only basis=hours an answer from hours
   */
  buildUp?: number;
  /**
   * Also give the total hours of another mix of stories, as counts by size.
   * @whole 0 to 100,000
   * @placeholder SIZE=N,...
   * @only basis=hours an answer from hours
   */
  compare?: SizeCounts;

  /**
   * How to forecast.
   * @default "auto"
   */
  method?: DeadlineMethod;
  /**
   * The width of a cell, in hours.
   * @range above 0
   * @only basis=hours an answer from hours
   */
  grid?: number;
}
