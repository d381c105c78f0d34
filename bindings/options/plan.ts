import type { CommonOptions, Filter, IsoDate, Range } from "../types/common.ts";
import type { ReleaseOptions } from "./release.ts";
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

/** These describe the row `all`. */
type AsInRelease = Pick<
  ReleaseOptions,
  "remaining" | "totalScope" | "source" | "example" | "lastSprints"
>;

export interface PlanOptions extends CommonOptions, PlanWhatIfs, RunOptions, AsInRelease {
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
   * The id of a row to open. You get its items, its history and the ways to meet its target.
   * @otherwise the only row, if there is just one
   * @placeholder ID
   */
  detail?: string;
  /**
   * Search for the opened row's ways back, and for its date if nothing is added. It is slow.
   * @default true
   */
  ways?: boolean;
  /**
   * Rows to add, each with an `id` and either a `remaining` amount, or a `filter` and a `top`.
   * @most 200
   * @example [{"id":"Next ten","top":10}]
   */
  rows?: AddedRow[];
  /**
   * Epics or versions to date together. Each group has an `id`, and lists its members in `of`.
   * @most 200
   * @example [{"id":"Launch","of":["A-1","A-2"]}]
   */
  groups?: Group[];
  /** Compare with the export as it stood on this day, and say why each date has moved. */
  since?: IsoDate;
  /**
   * An earlier result's `snapshot`, to compare with. It knows what each row held on that day.
   * @open
   * @insteadOf since
   */
  previous?: PlanSnapshot;
  /**
   * Each row's target date.
   * @otherwise an epic's due date, or a version's release date
   * @most 10,000
   * @placeholder ID=DATE
   */
  targets?: Record<string, IsoDate>;
  /** What the whole team costs a week. Adds each scope's `cost`. */
  costPerWeek?: number;
}
