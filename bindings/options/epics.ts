import type { CommonOptions, IsoDate } from "../types/common.ts";
import type { PlanWhatIfs, RunOptions } from "./what-ifs.ts";

export type EpicsMethod = "auto" | "bayes";

export interface EpicsOptions extends CommonOptions, PlanWhatIfs, RunOptions {
  /** Give each open epic's odds of being done by this day. */
  deadline?: IsoDate;
  /**
   * Give this open epic's forecast at each milestone.
   * @placeholder ID
   */
  epic?: string;
  /**
   * Leave out finished epics whose overrun is over two standard deviations from the mean.
   * @default false
   */
  trimOutliers?: boolean;
  /**
   * The length of a sprint.
   * @whole 1 to 366
   * @default 14
   */
  sprintDays?: number;
  /**
   * How to forecast. `bayes` needs five finished epics with due dates.
   * @default "auto"
   */
  method?: EpicsMethod;
  /**
   * Which milestones the model learns and forecasts from.
   * @default "dynamic"
   * @only coefficients!=null an answer that fits the model
   */
  mode?: "dynamic" | "iterative" | "global";
  /**
   * Use delay patterns.
   * @default true
   * @only options.mode=dynamic the mode dynamic
   * @only coefficients!=null an answer that fits the model
   */
  patterns?: boolean;
  /**
   * How to draw from the posterior. `fast` turns to NUTS where its own check fails.
   * @default "fast"
   * @only coefficients!=null an answer that fits the model
   */
  fit?: "fast" | "nuts";
  /**
   * Posterior draws.
   * @whole 100 to 20,000
   * @otherwise 1,000, or 2,000 for NUTS
   * @only coefficients!=null an answer that fits the model
   */
  draws?: number;
  /**
   * Also test the models that the paper compares with. It can take a minute.
   * @default false
   * @only options.trackRecord=true an answer with its track record
   * @only coefficients!=null an answer that fits the model
   */
  compare?: boolean;
}
