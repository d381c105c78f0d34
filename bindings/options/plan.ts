import type { CommonOptions, IsoDate, Range } from "../types/common.ts";
import type { ReleaseOptions } from "./release.ts";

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

type AsInRelease = Pick<
  ReleaseOptions,
  | "deadline"
  | "runs"
  | "unit"
  | "level"
  | "exclude"
  | "epicOrder"
  | "epicsAtOnce"
  | "focus"
  | "paceFactor"
  | "pace"
  | "risks"
  | "split"
  | "scopeGrowth"
  | "keepBulkCloses"
  | "byTeam"
  | "dependencies"
  | "sizes"
  | "versionOrder"
  | "doneAt"
  | "moveOut"
  | "freezeOn"
  | "teamSize"
  | "people"
>;

export interface PlanOptions extends CommonOptions, AsInRelease {
  /**
   * A plan has only this method.
   * @default "auto"
   * @hidden
   */
  method?: "auto";
  /**
   * Add each open item's dates.
   * @default false
   */
  items?: boolean;
  /**
   * Give the items, the history and the ways to meet the target of this epic or version.
   * @placeholder ID
   */
  detail?: string;
  /**
   * Each epic's or version's target date.
   * @otherwise an epic's due date, or a version's release date
   * @most 10,000
   * @placeholder ID=DATE
   */
  targets?: Record<string, IsoDate>;
  /**
   * Epics that are not in the export, each with an `id`, and perhaps a `title`, `size` and `team`.
   * @most 200
   * @example [{"id":"Search","size":[10,20]}]
   */
  ideas?: Idea[];
  /** What the whole team costs a week. Adds each scope's `cost`. */
  costPerWeek?: number;
}
