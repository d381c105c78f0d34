import type { CommonResult, Distribution, IsoDate, TrackRecord } from "./common.ts";
import type { SizeLabel } from "./deadline.ts";
import type { RunningSprint } from "./sprint.ts";

export interface Ticket {
  id: string;
  title: string | null;
  type: string | null;
  state: "open" | "active" | "delivered" | "dropped";
  /** Calendar days on the clock, both ends counted. Null where its start is not known. */
  age: number | null;
  /** The share of the last 26 weeks' deliveries that took fewer days. */
  olderThan: number | null;
  /** From the plan. Null past its horizon, and for a closed ticket. */
  date50: IsoDate | null;
  date85: IsoDate | null;
  /** When it was delivered or dropped. */
  resolved: IsoDate | null;
  /** The ids of the open items that block it. */
  waitsFor: string[];
  /** Null for a closed ticket. */
  status: string | null;
  assignee: string | null;
  /** It has a `hold`, or waits for an open item. */
  blocked: boolean;
  /** What in the export says that it cannot be worked on. */
  hold: "none" | "flag" | "status" | "label";
}

/** A status in which items are in progress. */
export interface Stage {
  status: string;
  /** How many are in it now. */
  count: number;
  /** How many left it in the last 26 weeks. */
  left: number;
  /** Their days on the clock when they last left it. */
  age: Distribution | null;
}

/** One type's cycle time, or one size's. */
export interface GroupCycleTime extends SizeLabel {
  type: string | null;
  deliveries: number;
  cycleTime: Distribution;
}

export interface FlowWeek {
  /** Its Monday. The last week may be a part of one. */
  start: IsoDate;
  created: number;
  started: number;
  delivered: number;
  dropped: number;
  /** Not yet started at the week's end. */
  open: number;
  /** In progress at the week's end. */
  active: number;
}

/** A lasting change. The levels are items a week, or the geometric mean of days. */
export interface Shift {
  measure: "pace" | "cycle-time";
  date: IsoDate;
  before: number;
  after: number;
}

export interface ProgressResult extends CommonResult<"progress", "auto"> {
  /** `started` where at least half of the recent deliveries have a start. */
  clock: "started" | "created";
  /**
   * Calendar days from the clock's start to delivery, over the last 26 weeks, with the items still
   * going counted as "at least this long". A percentile is null where too few ever finish.
   */
  cycleTime: Distribution | null;
  /** The same for the deliveries alone, against which ages are set. Null with none. */
  deliveredIn: Distribution | null;
  /** How many deliveries those are. */
  delivered: number;
  /** Each type, then each size, that has 20 deliveries. */
  byType: GroupCycleTime[];
  /** What is in progress, and whatever else is flagged or on hold. Oldest first. */
  active: Ticket[];
  /** In workflow order. Empty without stage dates or a change log. */
  stages: Stage[];
  sprints: RunningSprint[];
  /** The ticket that `find` names. */
  found: Ticket | null;
  /** The latest 5,000 of the last 26 weeks, oldest first. */
  deliveries: { id: string; date: IsoDate; days: number }[];
  weeks: FlowWeek[];
  shift: Shift | null;
  /** Past items, each against the cycle time that was known when it started. */
  trackRecord: TrackRecord<"cycle-time"> | null;
}
