import type { CommonOptions, IsoDate } from "../types/common.ts";
import type { PlanWhatIfs, RunOptions } from "./what-ifs.ts";

export interface SprintOptions {
  /**
   * The running sprint's last day.
   * @otherwise by the sprints' dates, or else by when their stories were delivered
   * @methods auto
   */
  sprintEnd?: IsoDate;
}

export interface ProgressOptions extends CommonOptions, SprintOptions, PlanWhatIfs, RunOptions {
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
