/** Opening data and correcting its reading. The page changes only once the engine has agreed. */
import { batch } from "@preact/signals";
import type {
  ForecastKind,
  InspectResult,
  Kind,
  OptionsOf,
  ReadingOptions,
  ResultOf,
  TableShape,
} from "../../../bindings/types/index.ts";
import { changed } from "../../present/options.ts";
import { type Asking, askEngine } from "../engine/client.ts";
import { cancelled, type Dataset, type Source } from "../engine/protocol.ts";
import { problem, reportProblem } from "./problem.ts";
import {
  type AppState,
  adopt,
  currentState,
  project,
  type Settings,
  type TabKind,
  tabKinds,
  work,
} from "./store.ts";
import { beginStep, changeWork } from "./undo.ts";

/** The state that is being opened. A newer one withdraws it. */
let opening: { state: AppState; whole?: Whole; withdraw: AbortController } | undefined;

/** What opening a whole state takes, beyond a correction. */
interface Whole {
  /** Asked once the data has been read. False leaves the page alone. */
  accept(inspect: InspectResult): boolean;
  retry(amended: AppState): unknown;
}

/** The last way in which each source was read, so that the worker need not read it again. */
const datasets = new WeakMap<Source, Dataset>();

/** Asks about the open project. Rejects with a `Problem`. */
export function ask<K extends Kind>(
  kind: K,
  options: OptionsOf[K],
  how?: Asking,
): Promise<ResultOf[K]> {
  const dataset = project.peek()?.dataset;
  return dataset ? askEngine(dataset, { kind, options }, how) : Promise.reject(cancelled);
}

/** Looks into data without opening it. */
export function examine(data: Dataset, options: OptionsOf["inspect"]): Promise<InspectResult> {
  return askEngine(datasetOf(data), { kind: "inspect", options });
}

/** Only for replace.ts, through which every replacement of the work goes. */
export function openWhole(state: AppState, whole: Whole): Promise<boolean> {
  return open(state, whole);
}

export function correctReading(change: (reading: ReadingOptions) => Partial<ReadingOptions>): void {
  amend((state) => ({ ...state, reading: changed(state.reading, { ...change(state.reading) }) }));
}

export function changeSettings(change: Partial<Settings>): void {
  changeWork(({ settings }) => ({ settings: changed(settings, change) }));
  if ("filter" in change || "asOf" in change) {
    amend((state) => ({ ...state, settings: changed(state.settings, change) }));
  }
}

/** Builds on what is still being opened, so that quick changes add up. */
function amend(change: (state: AppState) => AppState): void {
  const state = opening?.state ?? currentState();
  if (state) {
    void open(change(state), opening?.whole);
  }
}

/** Unless `whole`, only the dataset is taken, and what was typed meanwhile stays. */
async function open(state: AppState, whole?: Whole): Promise<boolean> {
  opening?.withdraw.abort();
  const mine = { state, whole, withdraw: new AbortController() };
  opening = mine;
  const dataset = datasetOf(state);
  const { filter, asOf }: Settings = state.settings;
  try {
    const question = { kind: "inspect", options: { filter, asOf } } as const;
    const inspect = await askEngine(dataset, question, { unwanted: mine.withdraw.signal });
    return batch(() => {
      if (whole && !whole.accept(inspect)) {
        return false;
      }
      problem.value = undefined;
      if (whole) {
        adopt({ ...state, tab: bestTab(inspect, state.tab) }, { dataset, inspect });
      } else {
        if (dataset !== project.value?.dataset) beginStep();
        project.value = { dataset, inspect };
        work.value = { ...work.value, reading: state.reading };
      }
      return true;
    });
  } catch (error) {
    if (opening === mine) {
      const retry = (reading: ReadingOptions) =>
        whole ? whole.retry({ ...state, reading: { ...reading } }) : correctReading(() => reading);
      reportProblem(error, { attempt: { reading: state.reading, retry } });
    }
    return false;
  } finally {
    if (opening === mine) {
      opening = undefined;
    }
  }
}

function datasetOf({ source, reading }: Dataset): Dataset {
  const known = [project.peek()?.dataset, datasets.get(source)].find(
    (one) => one?.source === source && JSON.stringify(one.reading) === JSON.stringify(reading),
  );
  const dataset = known ?? { source, reading };
  datasets.set(source, dataset);
  return dataset;
}

/** An export of epics alone has no plan, but its tab can still say which will be late. */
export function questionOf(tab: TabKind, { questions }: InspectResult): TabKind | "epics" {
  return tab === "plan" && !questions.plan.answerable && questions.epics.answerable ? "epics" : tab;
}

/** With no file, the plan still has a way on: a guess. */
export const canAnswer = (kind: ForecastKind, { questions, files }: InspectResult) =>
  questions[kind].answerable || (kind === "plan" && files.length === 0);

const tabOfShape: Partial<Record<TableShape, TabKind>> = { defects: "defects", effort: "effort" };

function bestTab(inspect: InspectResult, wanted?: TabKind): TabKind {
  const { files, questions, span, sprintCount } = inspect;
  const madeFor = files.flatMap(({ shape }) => tabOfShape[shape] ?? []);
  // With no dates and no sprints there is no pace, but there may be hours.
  const paceless: TabKind[] =
    files.length > 0 && span === null && sprintCount === 0 ? ["deadline"] : [];
  const tabs = [...(wanted ? [wanted] : []), ...madeFor, ...paceless, ...tabKinds];
  return tabs.find((tab) => questions[questionOf(tab, inspect)].answerable) ?? "plan";
}
