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

/** When some open work is done. Only `total` and `detail` have curves. */
export interface PlanOutlook {
  /** Items delivered so far. */
  done: number;
  /** Items open today, less the excluded ones. */
  open: number;
  /** When it has nothing open, or is closed. Null only for a scope that is `excluded` or `needsSize`. */
  finishDate: DateDistribution | null;
  /** The days by which those two dates can be off for no reason but the runs' random numbers. */
  noise: { 50?: number | null; 85?: number | null };
  /** When 80% of it is done. For a scope, what is done already counts. */
  mostDate: DateDistribution | null;
  /** Its finish if the team took it next. Null for `total`. */
  ifFirst: DateDistribution | null;
  /** Its finish if nothing more were added. Null unless it is the scope that `detail` names. */
  ifFrozen: DateDistribution | null;
  /** Of being done by `deadline`. */
  probability: number | null;
  /** How much of what is open today is delivered by `deadline`. */
  amountBy: Distribution | null;
  /** Null where even odds lie past the horizon. */
  spread: Spread | null;
  /** With `costPerWeek`: that, times its share of the team, until it ends. */
  cost: Distribution | null;
}

export interface PlanScope extends PlanOutlook {
  kind: "epic" | "version";
  id: string;
  title: string | null;
  /** The team with most of its items, where teams are kept apart. */
  team: string | null;
  /** For an epic, the versions of its open items. */
  versions: string[];
  /** Its items in progress. */
  active: number;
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
  /** How many of today's open items are moved out when it ends. */
  leftOver: Distribution | null;
}

export interface PlanItem {
  id: string;
  title: string | null;
  state: "open" | "active";
  /** Of being delivered by `deadline`. */
  probability: number | null;
  /** Of being delivered. Null if the odds never get there. */
  date50: IsoDate | null;
  date85: IsoDate | null;
  /** The chance that it is dropped. */
  dropped: number;
  waitsFor: string[];
}

/** One scope, opened. */
export interface PlanDetail {
  id: string;
  finishDate: DateDistribution | null;
  /** Its delivered items, and all of them less the dropped ones, at the end of each past week. */
  history: { date: IsoDate; done: number; total: number }[];
  /** By rank. Their `probability` is for the scope's target. */
  items: PlanItem[];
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

export interface PlanBasis {
  /** The mean work done in a week, before any what-if. */
  pace: number;
  /** Where teams are kept apart. Null names those with no pace of their own. */
  teams: { team: string | null; pace: number; people: number }[];
  /** `teamSize`, or else the assignees who delivered lately. Null if there are none. */
  teamSize: number | null;
  /** The share of the pace that unplanned work keeps under an order. */
  unplannedShare: number;
  /** Under five items done, or under six weeks. */
  rough: boolean;
  /** The pace is a typed guess, at least in part. */
  guess: boolean;
  /** An order or a focus decides what comes next, and not the team's habit. */
  ordered: boolean;
  /** The export has a change log, so the track record uses each item's true past scopes. */
  hasHistory: boolean;
  runs: number;
}

export interface PlanResult extends CommonResult<"plan", "auto"> {
  unit: "items" | "points" | "person-days";
  deadline: IsoDate | null;
  basis: PlanBasis;
  /** Versions and then epics, each by the rank of its first open item where there is a rank. */
  scopes: PlanScope[];
  /** The versions and epics that `exclude` leaves out. They have no dates. */
  excluded?: PlanScope[];
  /** All that is open today. Its `done` is 0. */
  total: PlanOutlook;
  items?: PlanItem[];
  detail?: PlanDetail;
  /** Of `detail`'s kind of scope, or else the first listed. With too few, it is a `standIn`. */
  trackRecord: TrackRecord<"epic-finish" | "version-finish" | "listed-in-time"> | null;
}
