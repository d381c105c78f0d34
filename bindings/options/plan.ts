import type { CommonOptions, Filter, IsoDate, Range } from "../types/common.ts";
import type { PlanWhatIfs, RunOptions, WorkUnit } from "./what-ifs.ts";

/** A row that the user adds. It has `remaining`, or else is the open items that `filter` and `top` choose. */
export interface AddedRow {
  id: string;
  title?: string;
  /**
   * The first so many, by rank.
   * @whole 1 to 1,000,000
   */
  top?: number;
  /** So much of any work, at the whole pace. A `filter` then chooses whose pace it is. */
  remaining?: number | Range;
  filter?: Filter;
}

/** A launch, which ends with the last of its members. Each is the id of another row. */
export interface Group {
  id: string;
  title?: string;
  /** @most 1,000 */
  of: string[];
}

/** What a later forecast needs in order to say why each date moved. It holds ids, and no titles or names. */
export interface PlanSnapshot {
  asOf: IsoDate;
  unit: WorkUnit;
  rows: {
    id: string;
    /** Its even-odds date. */
    date: IsoDate | null;
    remaining: number;
    open: string[];
    waitsFor: string[];
  }[];
}

export interface PlanOptions extends CommonOptions, PlanWhatIfs, RunOptions {
  /** Give the odds of this date, and how much is done by it. */
  deadline?: IsoDate;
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
  /** What the whole team costs a week. Adds each scope's `cost`. */
  costPerWeek?: number;
}
