import type { IsoDate } from "../types/common.ts";
import type { SeriesOptions } from "./series.ts";

/** The methods that lay a reference project's curve over ours. */
export type DefectsCurveMethod =
  "profile" | "linear" | "quadratic" | "cubic" | "quartic" | "quintic" | "exponential" | "rayleigh";

export type DefectsMethod =
  | "auto"
  | "regression"
  | "mean"
  | "median"
  | "mode"
  | "ma2"
  | "ma3"
  | "reference-mean"
  | "reference-mode"
  | DefectsCurveMethod;

export interface DefectsOptions extends SeriesOptions {
  /**
   * How many periods to forecast.
   * @whole 1 to 260
   * @otherwise 3, or for a curve the rest of its reference
   */
  horizon?: number;
  /**
   * The length of a period.
   * @default "week"
   * @methods auto
   */
  period?: "week" | "month" | "quarter";
  /**
   * Give the date by which fewer than this many bugs are open.
   * @whole 1 to 1,000,000
   * @methods auto
   */
  openBelow?: number;
  /**
   * The week in which the design is ready: its number, or a day in it.
   * @whole 0 to 1,000,000
   * @otherwise the milestone column
   */
  designReady?: number | IsoDate;
  /**
   * How to forecast.
   * @default "auto"
   */
  method?: DefectsMethod;
  /**
   * Whose weeks the regression is fitted on.
   * @default "own"
   * @methods regression
   */
  trainOn?: "own" | "reference";
  /**
   * How a curve is scaled to this project. `least-squares` suits projects of unlike length.
   * @default "ratio"
   * @only method=auto,profile!=null an answer with a reference's curve
   */
  scaling?: "ratio" | "least-squares";
  /**
   * The four-week blocks at which `profile` cuts the reference, in rising order.
   * @whole 2 to 520
   * @most 520
   * @otherwise found
   * @only method=auto,profile.method=profile an answer with a profile
   */
  breaks?: number[];
  /**
   * This project's length. The reference's curve is stretched to it.
   * @whole 1 to 2,080
   * @only method=auto,profile!=null an answer with a reference's curve
   */
  plannedWeeks?: number;
  /**
   * How many times the reference's defects to expect, until this project has enough weeks of its
   * own.
   * @range above 0 to 1,000,000
   * @otherwise 1
   * @only method=auto,profile!=null an answer with a reference's curve
   */
  scale?: number;
  /**
   * This project's size divided by the reference's. Twice the size gives 1.75 times the defects.
   * @range above 0 to 1,000,000
   * @unless scale
   * @only method=auto,profile!=null an answer with a reference's curve
   */
  sizeRatio?: number;
}
