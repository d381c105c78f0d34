import type {
  ForecastKind,
  InspectResult,
  OptionsOf,
  ResultOf,
} from "../../bindings/types/index.ts";
import type { Answer } from "./answer.ts";
import type { Commitments } from "./choices.ts";
import type { TrendPoint } from "./sharing/saved.ts";

/** What is known about a result, beside the result itself. */
export interface PresentContext<K extends ForecastKind> {
  /** The options that the engine was given. */
  options: OptionsOf[K];
  /** Those that the user set. The page filled in the rest, such as an example amount. */
  typed: OptionsOf[K];
  /** Absent where only the result is at hand, as in a link. */
  inspect?: InspectResult;
  commitments?: Commitments;
  /** The saved forecasts of the same work, oldest first. */
  earlier?: TrendPoint[];
  showTitles: boolean;
  showPeople: boolean;
}

export type Presenter<K extends ForecastKind> = (
  result: ResultOf[K],
  context: PresentContext<K>,
) => Answer;
