/** What the user has given and chosen. Everything else on the page follows from it. */
import { batch, computed, signal } from "@preact/signals";
import type {
  CommonOptions,
  ForecastKind,
  InspectResult,
  OptionsOf,
} from "../../../bindings/types/index.ts";
import { type Choices, noChoices } from "../../present/choices.ts";
import type { AgedOption } from "../../present/sharing/refresh.ts";
import type { Saved } from "../../present/sharing/saved.ts";
import type { Dataset, Source } from "../engine/protocol.ts";

export const tabKinds = ["plan", "deadline", "progress", "defects", "effort"] as const;
export type TabKind = (typeof tabKinds)[number];

/** A release and the epics are rows of the plan. */
export const tabOf = (kind?: ForecastKind) =>
  kind && (tabKinds.find((one) => one === kind) ?? "plan");

/** The calendar, the filter and the seed. */
export type Settings = Omit<CommonOptions, "trackRecord">;

/** What a refresh could not keep, until the user has seen to it. */
export interface Unsettled {
  aged: AgedOption[];
  /** Fields of the filter whose values the saved forecast does not hold. */
  lostFields: string[];
  /** A guess in items has met data that may count something else. */
  unit?: boolean;
}

export interface Work extends Choices {
  /** The saved forecast that the work came from, which holds its past forecasts. */
  origin?: Saved;
  unsettled?: Unsettled;
}

export interface AppState extends Work {
  source: Source;
  /** Its key in the browser's storage, if the user has asked for it to be remembered. */
  rememberedAs?: string;
  /** A checksum of the live copy that it was opened from. */
  copy?: string;
  /** By default, the question that the data answers best. */
  tab?: TabKind;
  openRow?: string;
}

export interface OpenProject {
  dataset: Dataset;
  inspect: InspectResult;
}

export const project = signal<OpenProject | undefined>(undefined);
/** It is replaced whole, and only through undo.ts, so that every change can be taken back. */
export const work = signal<Work & Pick<AppState, "copy">>(noChoices);
export const rememberedAs = signal<string | undefined>(undefined);
export const activeTab = signal<TabKind>("plan");
export const openRow = signal<string | undefined>(undefined);

export const settings = computed(() => work.value.settings as Settings);

/** Counts the times that the user has asked to try again, so that failed questions are repeated. */
export const attempts = signal(0);

export function currentState(): AppState | undefined {
  const source = project.value?.dataset.source;
  const view = { tab: activeTab.value, openRow: openRow.value };
  return source && { ...work.value, source, rememberedAs: rememberedAs.value, ...view };
}

export function adopt(state: AppState, opened: OpenProject): void {
  const { source, rememberedAs: key, tab = "plan", openRow: row, ...chosen } = state;
  batch(() => {
    project.value = opened;
    work.value = chosen;
    rememberedAs.value = key;
    activeTab.value = tab;
    openRow.value = row;
  });
}

export function typedFor<K extends ForecastKind>(kind: K): OptionsOf[K] {
  return (work.value.options[kind] ?? {}) as OptionsOf[K];
}
