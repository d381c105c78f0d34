import type { DeadlineOptions } from "../options/deadline.ts";
import type { DefectsOptions } from "../options/defects.ts";
import type { EffortOptions } from "../options/effort.ts";
import type { EpicsOptions } from "../options/epics.ts";
import type { InspectOptions, ReadingOptions } from "../options/inspect.ts";
import type { PlanOptions } from "../options/plan.ts";
import type { ProgressOptions } from "../options/progress.ts";
import type { ReleaseOptions } from "../options/release.ts";
import type { CommonOptions, InputFile, OnProgress } from "./common.ts";
import type { DeadlineResult } from "./deadline.ts";
import type { DefectsResult } from "./defects.ts";
import type { EffortResult } from "./effort.ts";
import type { EpicsResult } from "./epics.ts";
import type { InspectResult, ProjectRecords } from "./inspect.ts";
import type { PlanResult } from "./plan.ts";
import type { ProgressResult } from "./progress.ts";
import type { ReleaseResult } from "./release.ts";

export type * from "../options/deadline.ts";
export type * from "../options/defects.ts";
export type * from "../options/effort.ts";
export type * from "../options/epics.ts";
export type * from "../options/inspect.ts";
export type * from "../options/plan.ts";
export type * from "../options/progress.ts";
export type * from "../options/release.ts";
export type * from "../options/series.ts";
export type * from "../options/what-ifs.ts";
export type * from "./common.ts";
export type * from "./deadline.ts";
export type * from "./defects.ts";
export type * from "./effort.ts";
export type * from "./epics.ts";
export type * from "./inspect.ts";
export type * from "./plan.ts";
export type * from "./progress.ts";
export type * from "./release.ts";
export type * from "./series.ts";
export type * from "./sprint.ts";

export interface OptionsOf {
  inspect: InspectOptions & CommonOptions & ReadingOptions;
  plan: PlanOptions & ReadingOptions;
  release: ReleaseOptions & ReadingOptions;
  deadline: DeadlineOptions & ReadingOptions;
  epics: EpicsOptions & ReadingOptions;
  progress: ProgressOptions & ReadingOptions;
  defects: DefectsOptions & ReadingOptions;
  effort: EffortOptions & ReadingOptions;
}

export interface ResultOf {
  inspect: InspectResult;
  plan: PlanResult;
  release: ReleaseResult;
  deadline: DeadlineResult;
  epics: EpicsResult;
  progress: ProgressResult;
  defects: DefectsResult;
  effort: EffortResult;
}

export type Kind = keyof ResultOf;
export type ForecastKind = Exclude<Kind, "inspect">;

export interface CallSettings {
  onProgress?: OnProgress;
}

/** Files, or the `records` that an earlier `inspect` gave. */
export type Input =
  { files: InputFile[]; records?: undefined } | { records: ProjectRecords; files?: undefined };

/** The options are the defaults of every question to the project. */
export type LoadRequest = Input & CallSettings & { options?: CommonOptions & ReadingOptions };

export type ForecastRequest<K extends Kind> = Input &
  CallSettings & { kind: K; options?: OptionsOf[K] };

/** Files that were read once, and can be asked about many times. */
export interface Project {
  /** A question with other corrections reads the files again. */
  forecast<K extends Kind>(
    kind: K,
    options?: OptionsOf[K],
    settings?: CallSettings,
  ): Promise<ResultOf[K]>;
  /** Frees the project's memory. */
  close(): void;
}

export interface EngineInfo {
  /** The SIMD instruction sets that the linear algebra uses. */
  simd: string;
  /** The codes that `country` takes. */
  countries: string[];
  /** The fields that `filter` takes, beside the names of columns. */
  filterFields: string[];
}
