import type { DefectsCurveMethod, DefectsMethod } from "../options/defects.ts";
import type {
  CommonResult,
  DateDistribution,
  Distribution,
  IsoDate,
  TrackRecord,
} from "./common.ts";
import type { PeriodName, Prospect, SeriesEvaluation, SeriesResult } from "./series.ts";

export interface WeekForecast extends Prospect {
  week: PeriodName;
  count: Distribution;
}

export interface PeriodForecast extends Prospect {
  period: PeriodName;
  count: Distribution;
}

/** The short-term equation for one lead. */
export interface DefectsModel {
  ahead: number;
  /** Such as `planned_2`: the packages that were due two weeks before. */
  variables: string[];
  /** The intercept, and then one for each variable. */
  coefficients: number[];
  r2: number;
  adjustedR2: number;
  /** The share of the variance in the principal components that chose the variables. */
  explained: number;
  mmre: number | null;
  /** Its MMRE is under 30%. */
  accepted: boolean;
  df: number;
  spread: number;
}

/** A curve method's view of the whole project, in blocks of four weeks. */
export interface DefectsCurve {
  method: DefectsCurveMethod;
  reference: string;
  /** The point for each of our blocks, from the first. */
  blocks: number[];
  /** For each block that we have had: how far the curve then lay from the first one (MiST). */
  stability: (number | null)[];
}

export interface DefectsPiece {
  /** The reference's blocks, from 1, with both ends included. */
  from: number;
  to: number;
  /** Null for a curve that is no polynomial. */
  degree: number | null;
  r2: number;
  scale: number;
  /** The unscaled curve at each of those blocks. */
  fitted: number[];
}

export interface DefectsProfile extends DefectsCurve {
  pieces: DefectsPiece[];
  /** How many of the reference's weeks pass in one of ours. */
  stretch: number;
  /** The squared errors on our blocks that the best single scale leaves. */
  misfit: number;
}

export interface DefectsEvaluation extends SeriesEvaluation {
  /** Counts of relative errors in bins 15% wide. The seventh holds all from 90% up. */
  mreBins: number[];
  /** How far the forecasts at this lead lay from the same weeks' at lead 1. */
  mist: number | null;
  /** For a curve or the expert's plan: the MMRE of each block, forecast from those before it. */
  blockMmre: number | null;
}

export interface DefectsProject {
  name: string;
  /** Defects in each whole block of four weeks. */
  blocks: number[];
  /** Counted from the project's first week, which is 1. */
  designReady: number | null;
}

/** From `auto` on an export. Otherwise the lists are empty, and the rest is null. */
export interface BugBacklog {
  /** The bugs open on `asOf`. */
  openNow: number | null;
  /** Those open at the end of each of `weeks`, and with `openBelow` on to its 85% date. */
  backlog: { date: IsoDate; count: Distribution }[];
  /** The same for up to a year of past weeks. */
  pastBacklog: { date: IsoDate; count: number }[];
  /** With the option `openBelow`. */
  openBelow: {
    count: number;
    /** The last working day of the first week that ends with fewer open; `asOf` if there are now. */
    date: DateDistribution;
    /** How far ahead that was looked for, and the chance that it comes by then. */
    lastDay: IsoDate;
    probability: number;
  } | null;
  /** How many would be open so many days later? */
  backlogRecord: TrackRecord<"open-bugs"> | null;
}

export interface DefectsResult
  extends CommonResult<"defects", DefectsMethod>,
    SeriesResult,
    BugBacklog {
  /** Null where the weeks are numbered. */
  period: "week" | "month" | "quarter" | null;
  /** The coming weeks, months or quarters, as `period` says. */
  periods: PeriodForecast[];
  pastPeriods: { period: PeriodName; defects: number }[];
  /** Of all `periods`. Over several, only `auto` gives a distribution and a chance. */
  total: Prospect & { count: Distribution | null };
  /** The total, less `soFar`. */
  toCome: Prospect & { count: Distribution | null };
  /** The weeks that cover `periods`. */
  weeks: WeekForecast[];
  /** The coming week with the highest point. */
  peakWeek: PeriodName;
  /** The project has planned work, or items with due dates. */
  hasPlan: boolean;
  /** For `auto`: the share of the forecast that follows each guide; null where there is none. */
  guides: { plan: number | null; reference: number | null } | null;
  /** For `regression` or, with `trackRecord`, for any published method. So are the next three. */
  models: DefectsModel[];
  /** Lead 1's first principal component in each training week. */
  scatter: { component: number; defects: number }[];
  /** The variables that lead 1 tried, in those weeks. */
  predictors: { name: string; values: number[] }[];
  /** Spearman's rho for each pair of them. */
  correlations: { first: string; second: string; rho: number }[];
  /** The curve that was used. For `auto`, or with `trackRecord`, else that of `profile`. */
  profile: DefectsProfile | null;
  /** Every curve method that can run. Only for a published method, with `trackRecord`. */
  curves: DefectsCurve[];
  projects: DefectsProject[];
  /** The methods that have the weeks and the reference that they need. */
  usableMethods: DefectsMethod[];
  /** Each method at leads 1 to 3. Only for a published method, with `trackRecord` and ten weeks. */
  evaluation: DefectsEvaluation[];
  trackRecord: TrackRecord<"defects-in-week" | "defects-in-month" | "defects-in-quarter"> | null;
}
