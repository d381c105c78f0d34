import type { ComponentType } from "preact";
import type {
  ForecastKind,
  InspectResult,
  OptionsOf,
  ResultOf,
} from "../../../bindings/types/index.ts";
import type { Answer } from "../../present/answer.ts";
import type { Opinion } from "../answer/second-opinions.tsx";
import type { Reference } from "../answer/use-reference.ts";
import type { Question } from "../state/answers.ts";

/** What one kind adds to the page. The page itself shows its `Answer`. */
export interface Tab<K extends ForecastKind> {
  /** Where the answer will be slow: options for a quick and rougher one, which is shown first. */
  draft?: (inspect: InspectResult) => OptionsOf[K] | undefined;
  /** The published methods that suit the data. */
  opinions?: (props: TabProps<K>) => Opinion[];
  /** Shown in place of the answer, for the codes of errors that are only a first step. */
  remedies?: Record<string, ComponentType<TabProps<K>>>;
  /** Takes the place of the main chart and the controls beside it, across the whole page. */
  Main?: ComponentType<MainProps<K>>;
  /** Beside the headline: what is asked about. */
  Beside?: ComponentType<TabProps<K>>;
  /** Beside the main chart. */
  WhatIfs?: ComponentType<TabProps<K>>;
  /** Below the main chart: lists to tick, and comparisons. */
  Below?: ComponentType<TabProps<K>>;
  /** The tab shows the answer's tables in its own way, so the page leaves them out. */
  ownTables?: boolean;
}

/** It serves as the `form` of an option's field. */
export interface TabProps<K extends ForecastKind> extends Question<K> {
  /** What the user has set. Give these to the fields. */
  typed: OptionsOf[K];
  /** Changes some of them, and the answer follows. `undefined` clears one. */
  set: (change: Partial<OptionsOf[K]>) => void;
  /** The latest that came, which may be for earlier options. Absent until there is one. */
  result?: ResultOf[K];
  answer?: Answer;
}

export interface MainProps<K extends ForecastKind> extends TabProps<K> {
  /** `result` is for earlier options. */
  stale: boolean;
  /** `result` is for these options, but only a draft. It is `stale` too. */
  isDraft: boolean;
  /** The reading that `result` was made from. */
  answeredFor?: InspectResult;
  reference?: Reference;
}

const mostItemsWithoutDraft = 400;

/** The draft of an answer that is read from the plan. */
export function fewerRunsIfLarge({ openLevels }: InspectResult): { runs: number } | undefined {
  return openLevels.story > mostItemsWithoutDraft ? { runs: 100 } : undefined;
}
