import type { CommonOptions } from "../types/common.ts";
import type { PlanWhatIfs, RunOptions } from "./what-ifs.ts";

export interface ProgressOptions extends CommonOptions, PlanWhatIfs, RunOptions {
  /**
   * Also give this ticket's age and dates.
   * @placeholder ID
   */
  find?: string;
  /**
   * How to forecast.
   * @default "auto"
   */
  method?: "auto";
}
