import type { OptionsOf } from "../types/index.ts";
import type { ReadingOptions } from "./inspect.ts";
import type { GenerateOptions } from "./release.ts";

/** What the library finds out for the engine. Its own reader checks these. */
interface ReadingFacts {
  zoneOffsets?: unknown;
  fileFacts?: unknown;
  keepColumns?: unknown;
}

/** Each call that the engine takes, and its options. The build reads the declarations from here. */
export interface OptionsOfCall extends OptionsOf {
  generate: GenerateOptions;
  read: ReadingOptions & ReadingFacts;
}
