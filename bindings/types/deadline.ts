import type { DeadlineMethod } from "../options/deadline.ts";
import type {
  CommonResult,
  Curve,
  DateDistribution,
  Distribution,
  IsoDate,
  TrackRecord,
} from "./common.ts";
import type { RunningSprint, SprintSource } from "./sprint.ts";

/** Both are null without a capacity. */
export interface DeadlineChances {
  /** Of finishing strictly under the capacity. */
  probability: number | null;
  /** The same, with a finish exactly at the capacity. */
  probabilityInclusive: number | null;
}

/** The total of some stories. */
export interface DeadlineTotal extends DeadlineChances {
  stories: number;
  /** The sum of their estimates. */
  points: number;
  /** Working hours until the last is done. */
  hours: Distribution;
  meanHours: number;
  /** The shape of `hours`, in at most 512 cells. */
  curve: Curve | null;
}

export interface SizeLabel {
  estimate: number | null;
  /** The size in words, where the file has it so. */
  sizeName: string | null;
}

/** The hours that one size of the backlog draws from. */
export interface SizeSample extends SizeLabel {
  /** Stories of this size; of the nearest sizes, scaled; or of every size. */
  source: "own" | "borrowed" | "pooled";
  /** Of the sample. */
  count: number;
  mean: number;
  /** How many of the backlog's stories have this size. */
  stories: number;
  /** They are under way, so the sample is of the hours that are left. */
  started: boolean;
}

/** What the past stories of one size took. */
export interface PastSize extends SizeLabel {
  count: number;
  mean: number;
  median: number;
  longest: number;
  /** Stories in each bin of `DeadlineHistory.binHours`, from 0. The last takes all beyond it. */
  histogram: number[];
}

export interface DeadlineHistory {
  /** Delivered stories, with usable hours or not. */
  delivered: number;
  /** Those that have hours, and are not over `maxHours`. */
  stories: number;
  /** Those over `maxHours`. */
  removed: number;
  /** Null where no story has hours. */
  hoursFrom: "logged" | "elapsed" | null;
  binHours: number;
  /** The twelve commonest sizes at most, smallest first. Empty from the pace of items. */
  sizes: PastSize[];
}

export interface ListedStory extends SizeLabel {
  id: string;
  title: string | null;
  started: boolean;
  excluded: boolean;
  /** That it and all above it are done in time. Null for an excluded one. */
  probability: number | null;
}

/** A story, and the hours up to and including it. */
export interface BacklogEntry extends ListedStory {
  hours50: number | null;
  hours85: number | null;
}

/** In the plan, only its own team's stories count as above it. A typed story has no figures. */
export interface PlannedStory extends ListedStory {
  team: string | null;
  /** It is in the running sprint. */
  inSprint: boolean;
  date85: IsoDate | null;
}

/** By confidence, a count of stories from the top. */
export type StoriesThatFit = Record<50 | 85 | 95, number>;

/** What one team gets through of its own stories, if it takes them in order. */
export interface TeamPull {
  /** Null where the teams are not kept apart. */
  team: string | null;
  /** The time that was given, or else the end of its own sprint. */
  deadline: IsoDate;
  stories: number;
  /** How many of them are in its running sprint. */
  inSprint: number;
  pull: StoriesThatFit;
  /** Of getting through one story, two, and so on, until they fall under 1%. */
  odds: number[];
  itemsPerWeek: number;
  /** The part of that which goes to these stories. */
  share: number | null;
}

/** The plan's answer. It counts stories, whatever their size. */
export interface PlanOdds {
  /** The time that was given, or else the sprint's end. */
  deadline: IsoDate;
  workingDays: number;
  /** For all the stories. Unless `top` is given, the teams go on choosing as they have. */
  probability: number;
  finishDate: DateDistribution;
  /** Of all teams together. */
  storiesThatFit: StoriesThatFit;
  teams: TeamPull[];
  /** The first 200 stories. */
  backlog: PlannedStory[];
  /** The history is short. */
  rough: boolean;
  /** How many stories are done in `size` days: of the open ones, or of any. */
  trackRecord: TrackRecord<"pulled-in-time" | "amount-in-time"> | null;
}

/** The sprint that is being planned: the first with three working days left, after a running one. */
export interface SprintAhead {
  /** Its last working day. */
  end: IsoDate;
  /** From `from` to its end. */
  workingDays: number;
  /** The length of a whole sprint. */
  weeks: number;
  source: SprintSource;
}

interface DeadlineSummary extends CommonResult<"deadline", DeadlineMethod>, DeadlineChances {
  /** `any-stories`: `planSprint` found none open, so they are more than a sprint could hold. */
  backlogFrom: "typed" | "open-items" | "any-stories";
  stories: number;
  /** The sum of their estimates. */
  points: number;
  /** The day on which the time runs out. Null without dates. */
  deadline: IsoDate | null;
  finishDate: DateDistribution | null;
  /** Null with no time to fit in. */
  storiesThatFit: StoriesThatFit | null;
  history: DeadlineHistory;
  /** Null without dates. */
  sprint: SprintAhead | null;
  /** Empty where `top`, a typed backlog or a filter of scope chooses other stories. */
  sprints: RunningSprint[];
  /** The plan's `storiesThatFit`. */
  pull: StoriesThatFit | null;
  /** Null with no pace, and under `convolution`. */
  byPlan: PlanOdds | null;
}

/** Where few hours are logged, `auto` has only the plan's answer, whose figures it repeats. */
export interface DeadlineFromPace extends DeadlineSummary {
  basis: "pace";
  byPlan: PlanOdds;
  trackRecord: PlanOdds["trackRecord"];
}

export interface DeadlineFromHours extends DeadlineSummary, DeadlineTotal {
  basis: "hours";
  capacity: number | null;
  byCapacity: (DeadlineChances & { capacity: number; date: IsoDate | null })[];
  /** The first 200 stories. */
  backlog: BacklogEntry[];
  /** The first stories that fit at 85%, or the very first if none does. Null without a capacity. */
  pulled: DeadlineTotal | null;
  buildUp: DeadlineTotal | null;
  comparison: DeadlineTotal | null;
  hoursPerDay: number;
  streams: number;
  /** Whether several streams take the next story as they come free, which is simulated. */
  shared: boolean;
  grid: number;
  /** `auto`: the standard deviation of the log of the factor that all stories share. */
  sharedSpread: number | null;
  /** In order of first use. */
  sizes: SizeSample[];
  /** Null for a shared backlog. `ownStories` counts the history of the stream's person. */
  perStream:
    | (DeadlineChances & { stories: number; hours: Distribution; ownStories: number | null })[]
    | null;
  /** Who did the last eight weeks' stories, and the hours a working day that each logged on them. */
  recentTeam: { people: number; hoursPerDay: number } | null;
  /** The hours that the next `size` stories take. */
  trackRecord: TrackRecord<"hours-for-stories"> | null;
}

export type DeadlineResult = DeadlineFromHours | DeadlineFromPace;
