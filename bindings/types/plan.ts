import type { PlanOptions, PlanSnapshot } from "../options/plan.ts";
import type { WorkUnit } from "../options/what-ifs.ts";
import type {
  CommonResult,
  DateDistribution,
  Distribution,
  IsoDate,
  TrackRecord,
} from "./common.ts";

/** The days that the range from 5% to 95% would lose if each thing were known. */
export interface Spread {
  pace: number;
  share: number;
  growth: number;
  size: number;
  waiting: number;
  /** When the team decides to close it. */
  closing: number;
}

/** When some work is done. */
export interface PlanOutlook {
  /** Items delivered so far. */
  done: number;
  /** Items open today, less the excluded ones. */
  open: number;
  /** The work left, in `unit`. Of a range, it is the middle. Null if it is not known. */
  remaining: number | null;
  /** When it has nothing open, or is closed. Null if it is `excluded`, its size is not known, or the files have no dates. */
  finishDate: DateDistribution | null;
  /** The sprints that it takes, from a sprint sheet. From a guess with no `from`, they are weeks. */
  sprints: Distribution | null;
  /** The days by which those two dates can be off for no reason but the runs' random numbers. */
  noise: { 50?: number | null; 85?: number | null };
  /** When 80% of it is done. For a scope, what is done already counts. */
  mostDate: DateDistribution | null;
  /** Its finish if the team took it next. Only epics, versions and the option `rows` have one. */
  ifFirst: DateDistribution | null;
  /** Its finish if nothing more were added. Only the opened row has one, and only with `ways`. */
  ifFrozen: DateDistribution | null;
  /** Of being done by `deadline`. */
  probability: number | null;
  /** How much of what is open today is delivered by `deadline`. */
  amountBy: Distribution | null;
  /** Null for an amount of any work, and where even odds lie past the horizon. */
  spread: Spread | null;
  /** With `costPerWeek`: that, times its share of the team, until it ends. */
  cost: Distribution | null;
}

/** A `group` is a launch or an initiative. `work` is one of the option `rows`, or the row `all`. */
export type RowKind = "epic" | "version" | "group" | "work";

/**
 * Something that happened since the baseline, and can be checked in the tracker.
 * - `added`, `removed`, `delivered`: the row's own items.
 * - `waits`, `freed`: the items, epics and versions that have begun to block it, and that no longer do.
 * - `sprint`: its open items that have been taken into the running sprint.
 * - `pace`: the pace that is learned from its team's deliveries has changed.
 * - `others`: items that were added to, or dropped from, the rows that it shares a team with.
 * - `other`: the part of the move that none of those explains.
 */
export interface ChangeFact {
  cause:
    | "added"
    | "removed"
    | "delivered"
    | "waits"
    | "freed"
    | "sprint"
    | "pace"
    | "others"
    | "other";
  /** Positive is later. It is 0 where the move has no `days`. */
  days: number;
  ids: string[];
  /** How much work `ids` are, in `unit`. For `others`, a negative amount was dropped. */
  amount?: number;
  /** For `delivered`: how much the earlier forecast expected by now. */
  expected?: number;
  /** For `pace`: the work done in a `basis.period`, and whose it is where teams are kept apart. */
  paceBefore?: number;
  paceNow?: number;
  team?: string;
  /** For `others`: the rows that hold `ids`. */
  rows?: string[];
}

/** How a row's even-odds date has moved since the baseline, in calendar days. */
export interface PlanChange {
  /** The even-odds date then. */
  from: IsoDate | null;
  /** Null if it had no date then, or has none now. */
  days: number | null;
  /** A move of no more than this can come from the runs' random numbers alone. */
  noise: number;
  /** The largest first. They add up to `days`. */
  causes: ChangeFact[];
}

export interface PlanScope extends PlanOutlook {
  kind: RowKind;
  id: string;
  title: string | null;
  /** A group's members. */
  of: string[];
  /** The team with most of its items, where teams are kept apart. */
  team: string | null;
  /** Where teams are kept apart, those with a part in it. `decides` is the share of runs in which one ends last. */
  teams: { team: string | null; open: number; decides: number; finishDate: DateDistribution }[];
  /** For an epic, the versions of its open items. */
  versions: string[];
  /** Its items in progress. */
  active: number;
  /** Its open items that are over a year old. */
  stale: number;
  lastDelivered: IsoDate | null;
  /** It comes from the option `ideas`. */
  idea: boolean;
  excluded: boolean;
  /** It is not yet broken down, so its final size is drawn. */
  unsized: boolean;
  /** No finished epic tells how large it will be. Give its range in `sizes`. */
  needsSize: boolean;
  /** The open items, epics and versions that block it, or one of its items. */
  waitsFor: string[];
  target: IsoDate | null;
  /** The chance of being done by `target`. */
  onTime: number | null;
  /** On track from 85%, and at risk from 50%. */
  status: "on-track" | "at-risk" | "off-track" | null;
  /** How much of what is open today is delivered by `target`, and the items with under even odds of that. */
  byTarget: { amount: Distribution; atRisk: string[] } | null;
  /** How many of today's open items are moved out when it ends. */
  leftOver: Distribution | null;
  /** Null with no baseline, and for a row that is new. */
  change: PlanChange | null;
}

/** A row that is no longer open. */
export interface EndedRow {
  id: string;
  kind: RowKind;
  title: string | null;
  /** The day on which it was closed or, if that was sooner, had nothing left open. */
  on: IsoDate;
  /** It was given up, and not finished. */
  dropped: boolean;
}

export interface PlanItem {
  id: string;
  title: string | null;
  state: "open" | "active";
  mustHave: boolean;
  /** Of being delivered by `deadline`. */
  probability: number | null;
  /** Of being delivered. Null if the odds never get there. */
  date50: IsoDate | null;
  date85: IsoDate | null;
  /** The chance that it is dropped. */
  dropped: number;
  waitsFor: string[];
}

/** A way to make a target 85% likely. A `mix` has the facts of each of its steps. */
export interface Way {
  kind: "order" | "lend" | "cut" | "people" | "mix" | "target";
  /** They replace the options of the same names. */
  options: PlanOptions;
  /** The chance of the target with exactly those options. */
  onTime: number;
  /** The other rows whose even-odds dates it moves, the most delayed first. Negative is sooner. */
  delays: { id: string; days: number }[];
  /** The row is taken next, ahead of these rows. The list can be empty. */
  ahead?: string[];
  /** What is left out: how much, which items, and the epics that lose all of theirs. */
  cut?: { amount: number; ids: string[]; epics: string[] };
  /** So many people join `team` on the day `from`. With no `team`, they join every team in step. */
  people?: number;
  team?: string;
  from?: IsoDate;
  /** The team that lends them until the target. */
  lender?: string;
  /** The target moves to this day. */
  date?: IsoDate;
}

/** A time ahead, counted from `from`. From items or a guess, a "sprint" is a week. */
export interface TimeAhead {
  sprints: number;
  date: IsoDate | null;
}

/** One row, opened. Its two distributions have curves. */
export interface PlanDetail {
  id: string;
  finishDate: DateDistribution | null;
  sprints: Distribution | null;
  /** Its delivered work, and all of it less what was dropped, at the end of each past week. An amount has none. */
  history: { date: IsoDate; done: number; total: number }[];
  /** Percentiles of how far `remaining` has fallen, as time goes on. */
  cone: (TimeAhead & { p10: number; p50: number; p90: number })[];
  /** The work done in 4, 8 and 12 weeks, or in 2, 4 and 6 sprints that have no length. */
  amounts: (TimeAhead & { weeks: number | null; amount: Distribution })[];
  /** By rank. Their `probability` is for the row's target, if it has one. */
  items: PlanItem[];
  /** The cheapest first. Empty with no target, on track, or without the option `ways`. A lone `target` means that nothing reasonable meets it. */
  ways: Way[];
  /** What makes its target 85% likely. Null with no target, or where it already is. */
  needed: {
    /** Items to exclude. Null if no cut will do. */
    ids: string[] | null;
    /** Null if ten times the pace will not do. */
    paceFactor: number | null;
    /** The chance of its target if the team took it next. */
    onTimeIfFirst: number;
  } | null;
}

export interface TeamBasis {
  /** Null names those with no pace of their own. */
  team: string | null;
  pace: number;
  people: number;
  unplannedShare: number;
  /** Even odds that its part of every open epic and version is done. Null with none, or no date. */
  bookedUntil: IsoDate | null;
}

/** What the forecast stands on. */
export interface PlanBasis {
  source: "items" | "sprints" | "guess";
  /** Where the work left came from. An `example` is made up. */
  work: "typed" | "total-scope" | "open-items" | "example" | "unknown";
  period: "week" | "sprint";
  /** How many of those `history` has. From items, they are the last 52 at most. */
  periods: number;
  /** The work expected in a period, before any what-if. */
  pace: number;
  /** The plain mean of `history`. */
  average: number | null;
  history: { end: IsoDate | null; velocity: number }[];
  /** Clean-up days, which are left out of the pace unless they are `kept`. */
  bulkCloses: { days: IsoDate[]; items: number; kept: boolean } | null;
  /** How much the option `pace` counts against the history, from 0 to 1. */
  guessWeight: number | null;
  /** Where teams are kept apart. */
  teams: TeamBasis[];
  /** `teamSize`, else the last sprint's, else the assignees who delivered lately. */
  teamSize: number | null;
  /** The share of the pace that unplanned work takes. The rest is what `focus` replaces. */
  unplannedShare: number;
  /** Under five items done, under six weeks, under three sprints, or only a guess. */
  rough: boolean;
  /** The pace is a typed guess, at least in part. */
  guess: boolean;
  /** An order decides what comes next, and not the team's habit. */
  ordered: boolean;
  /** The export has a change log, so the track record uses each item's true past scopes. */
  hasHistory: boolean;
  runs: number;
}

/**
 * `time-for-amount`: how long `size` work takes, in days or sprints. `amount-in-time`: the work
 * done in `size` days or sprints. `listed-in-time`: the same, of the items open at the time.
 * `epic-finish` and `version-finish`: the days until each that was under way was done.
 */
export type PlanQuestion =
  "time-for-amount" | "amount-in-time" | "listed-in-time" | "epic-finish" | "version-finish";

export interface PlanResult extends CommonResult<"plan", "auto"> {
  unit: WorkUnit;
  deadline: IsoDate | null;
  basis: PlanBasis;
  /** The row `all`, if there is one, and then added rows, groups, versions and epics. The last two go by rank. */
  scopes: PlanScope[];
  /** The rows that `exclude` leaves out. They have no dates. */
  excluded: PlanScope[];
  /** All that is open today and passes `filter`. With no open items, it is the row `all`. */
  total: PlanOutlook;
  items?: PlanItem[];
  detail?: PlanDetail;
  /** The day of the baseline, from `previous` or `since`. Null with none that can be used. */
  since: IsoDate | null;
  /** With a baseline, the rows that ended in the last two years, the latest first. */
  ended: EndedRow[];
  /** For a later forecast's `previous`. Null if the files have no dates. */
  snapshot: PlanSnapshot | null;
  /** Of the opened row's kind of work, or else the first row's. With too few replays, it is a `standIn`. */
  trackRecord: TrackRecord<PlanQuestion> | null;
}
