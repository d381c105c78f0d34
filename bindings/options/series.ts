import type { CommonOptions } from "../types/common.ts";
import type { PlanWhatIfs, RunOptions } from "./what-ifs.ts";

/** The options that `defects` and `effort` share. No method of theirs refuses a what-if. */
export interface SeriesOptions extends CommonOptions, Partial<PlanWhatIfs>, RunOptions {
  /** Give the chance of more than this amount, in each period and in the total. */
  threshold?: number;
  /**
   * The project to forecast, where the files hold several.
   * @otherwise the one that ends latest
   */
  project?: string;
  /**
   * The one other project to learn from.
   * @otherwise all the others
   */
  reference?: string;
}
