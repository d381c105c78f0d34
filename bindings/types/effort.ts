import type { EffortMethod, StagePeriod } from "../options/effort.ts";
import type { CommonResult, Distribution, TrackRecord } from "./common.ts";
import type {
  PeriodName,
  PointErrors,
  Prospect,
  SeriesEvaluation,
  SeriesResult,
} from "./series.ts";

export interface StageForecast extends Prospect {
  stage: PeriodName;
  hours: Distribution;
}

/** The grey step on the last three stages. */
export interface GreyWorking {
  smoothed: [number, number, number];
  /** 1 rises and slows; 2 rises otherwise; 3 falls and slows; 4 is level, or falls otherwise. */
  shape: 1 | 2 | 3 | 4;
  model: "gm11" | "verhulst";
  a: number | null;
  b: number | null;
  /** The model had no fit, so `raw` is the last stage. */
  fallback: boolean;
  /** The next stage, before the correction of bias. */
  raw: number;
}

/** What was learned from the other projects. */
export interface EffortTraining {
  /** Grey feedback: the grey step's mean relative error. */
  gfb: number | null;
  /** The adjustment coefficient that `gv` multiplies by. */
  sac: number;
  /** The Kalman filter's ratio of drift to noise. */
  q: number;
  windows: number;
}

/** Percentiles of the absolute errors. */
export type Residuals = Record<5 | 10 | 25 | 50 | 75 | 90 | 95, number>;

export interface EffortEvaluation extends SeriesEvaluation {
  residuals: Residuals;
}

export interface EffortCrossValidation extends PointErrors {
  residuals: Residuals;
  /** For a rival of `gv`: 1 less the size of GV's metric over the size of its own. */
  improvement?: Record<"mmre" | "mdmre" | "bias", number | null>;
  /** For a rival of `gv`: Wilcoxon's one-sided test that GV's relative errors are smaller. */
  p?: number | null;
}

/** The stages of the projects that share a methodology. */
export interface EffortGroup {
  methodology: string | null;
  projects: number;
  stages: number;
  min: number;
  median: number;
  mean: number;
  max: number;
  sd: number | null;
}

export interface EffortResult extends CommonResult<"effort", EffortMethod>, SeriesResult {
  /** Null where the stages are numbered. */
  period: StagePeriod | null;
  stages: StageForecast[];
  /** Of all `stages`. Over several, only `auto` gives a distribution and a chance. */
  total: Prospect & { hours: Distribution | null };
  /** The total, less `soFar`. */
  toCome: Prospect & { hours: Distribution | null };
  history: { stage: PeriodName; hours: number }[];
  /** From an export: the share of delivered items that have hours. */
  shareLogged: number | null;
  /** The shortest period that the data can be summed to. Null where the stages are numbered. */
  shortestPeriod: StagePeriod | null;
  /** For `auto`: the shorter periods that it forecast, and summed to stages. Else null. */
  summedFrom: StagePeriod | null;
  /** For `auto`: from 0, a project that ramps up and down, to 1, a team around a steady level. */
  steadiness: number | null;
  /** For a grey method. With `trackRecord`, any other published method gives that of `gv`. */
  working: GreyWorking | null;
  training: EffortTraining;
  projects: { name: string; methodology: string | null; hours: number[] }[];
  groups: EffortGroup[];
  /** Each method one stage ahead. Only for a published method, with `trackRecord` and four stages. */
  evaluation: EffortEvaluation[];
  /** Five folds across projects. Only for a published method, with `trackRecord` and five projects. */
  crossValidation: EffortCrossValidation[];
  trackRecord: TrackRecord<"hours-in-stage"> | null;
}
