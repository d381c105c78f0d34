/** `YYYY-MM-DD`. */
export type IsoDate = string;

// biome-ignore format: one row reads better than nineteen
export type Level = 5 | 10 | 15 | 20 | 25 | 30 | 35 | 40 | 45 | 50 | 55 | 60 | 65 | 70 | 75 | 80 | 85 | 90 | 95;

/**
 * Masses on an even grid: cell `i` stands for `start + i * step`, in days for dates. The running
 * sum is the chance of "at most". What it lacks of 1 lies farther out, or past the horizon.
 */
export interface Curve<Start = number> {
  start: Start;
  step: number;
  mass: number[];
}

/** Past the horizon a percentile is null. */
export interface Distribution<Value = number> {
  percentiles: Record<Level, Value | null>;
  curve?: Curve<Value>;
}

export type DateDistribution = Distribution<IsoDate>;

export interface Warning {
  code: string;
  message: string;
}

/** Bounds that include both ends. */
export type Range = [low: number, high: number];

export type Weekday = "mon" | "tue" | "wed" | "thu" | "fri" | "sat" | "sun";

/** One day, or a first and a last. */
export type DaysOff = IsoDate | [IsoDate, IsoDate] | { from: IsoDate; to: IsoDate };

/**
 * A field (`team`, `version`, `label`, `type`, `epic`, `priority`, `sprint`, `assignee`, `id`) or
 * a column's name, to the values accepted in it. An epic takes all below it.
 */
export type Filter = Record<string, string[]>;

/** The options that every kind takes, beside `method` and the corrections to the reading. */
export interface CommonOptions {
  /**
   * Only the items with these values. A field is team, version, label, type, epic, priority,
   * sprint, assignee, id or a column's name. An epic takes all below it.
   * @placeholder FIELD=A,B
   */
  filter?: Filter;
  /**
   * The last day that is known. Nothing later is seen, and quiet days up to it count.
   * @otherwise the latest day on which anything happened
   */
  asOf?: IsoDate;
  /**
   * When the work ahead starts. The days before it are unknown, not quiet.
   * @otherwise the day after `asOf`
   */
  from?: IsoDate;
  /**
   * Days off, each a date or a range of dates.
   * @most 10,000
   * @example 2025-05-01,2025-12-24..2026-01-02
   */
  holidays?: DaysOff[];
  /**
   * Take off this country's or region's public holidays. It is a code such as DE or DE-BY.
   * @placeholder CODE
   */
  country?: string;
  /**
   * The working week.
   * @default ["mon", "tue", "wed", "thu", "fri"]
   * @most 7
   * @distinct
   */
  workdays?: Weekday[];
  /**
   * The same files, options and seed give the same result.
   * @whole 0 to 2,147,483,647
   * @default 1
   */
  seed?: number;
  /**
   * Replay the method on the files' own past. It never changes the forecast.
   * @default true
   */
  trackRecord?: boolean;
}

/** What every result has. */
export interface CommonResult<Kind extends string = string, Method extends string = string> {
  kind: Kind;
  method: Method;
  asOf: IsoDate | null;
  from: IsoDate | null;
  seed: number;
  /** The options as they were understood, with their defaults. Saved forecasts leave them out. */
  options?: CommonOptions & Record<string, unknown>;
  warnings: Warning[];
}

/** One forecast made on a past day, and what came of it. */
export interface Replay {
  /** Null where the history has no dates. `origin` then counts the periods that were known. */
  asOf: IsoDate | null;
  origin: number | null;
  p5: number | null;
  p15: number | null;
  p50: number | null;
  p85: number | null;
  p95: number | null;
  /** What the plain rival promised at 85%. */
  rival85: number | null;
  actual: number;
  /** The work was still unfinished at `actual`. It counts as a miss. */
  unfinished: boolean;
}

export interface TrackRecord<Question extends string = string> {
  question: {
    name: Question;
    /** Of `actual` and the percentiles. */
    unit: string;
    /** How much was asked about, such as 30 items or 14 days. */
    size: number | null;
    /** The promise is "85% sure of at least", which is the 15th percentile. */
    promisesAtLeast: boolean;
    /** It is not the question that was asked, so the verdict is `optimistic` or `too-few`. */
    standIn: boolean;
  };
  replays: Replay[];
  n: number;
  /** Replays that are left out, as they had no 85% date within a year and so promised nothing. */
  unpromised: number;
  /** How many replays fit end to end. The verdict counts only these. */
  independent: number;
  /** The share of replays that kept each promise. */
  met: Record<50 | 85 | 95, number>;
  /** The share of outcomes from the 5th to the 95th percentile. */
  held90: number;
  rivalMet85: number;
  /** Pinball loss over the plain rival's. Under 1 beats it. */
  lossRatio: number | null;
  verdict: "holds" | "optimistic" | "cautious" | "too-few";
}

export interface Progress {
  stage: string;
  /** Of this stage, from 0 to 1. */
  share: number;
}

export type OnProgress = (progress: Progress) => void;

export interface InputFile {
  name: string;
  data: string | Uint8Array | ArrayBuffer;
}
