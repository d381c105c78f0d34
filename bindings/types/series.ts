import type { IsoDate } from "./common.ts";

/** A first day, `YYYY-MM` for a month, or the table's own number. */
export type PeriodName = IsoDate | number;

/** The fields that `defects` and `effort` share. */
export interface SeriesResult {
  /** The project that was forecast. */
  project: string;
  /** A plain table, or a tracker's export. */
  source: "table" | "items";
  /** The amount so far in the first period forecast, if that is under way. Its forecast includes it. */
  soFar: number | null;
  threshold: number | null;
  /** Every method's forecast, side by side. Only for a published method, with `trackRecord`. */
  methods: MethodForecast[];
}

export interface Prospect {
  /** The median. */
  point: number;
  /** The chance of more than `threshold`. */
  chanceAbove: number | null;
}

export interface MethodForecast {
  method: string;
  /** One for each coming period. */
  point: number[];
  p85: number[];
}

/** A relative error is (actual - point) / actual. A metric with nothing to average is null. */
export interface PointErrors {
  method: string;
  n: number;
  /** Periods whose actual was 0. They have no relative error. */
  skipped: number;
  /** The mean size of the relative errors. */
  mmre: number | null;
  /** Their median size. */
  mdmre: number | null;
  /** Their mean. Under 0, the forecasts ran high. */
  bias: number | null;
  /** The mean absolute error. */
  mae: number | null;
}

/** A method's errors on the project's own past. */
export interface SeriesEvaluation extends PointErrors {
  /** How many periods ahead it forecast. */
  ahead: number;
  /** The share of actuals from the 5th to the 95th percentile. */
  held90: number | null;
}
