/** The changes that controls make. Each goes to the tab, the project or the scenario that owns it. */
import { batch } from "@preact/signals";
import type { Filter, ForecastKind, OptionsOf } from "../../../bindings/types/index.ts";
import {
  type Commitments,
  isFact,
  isPlanWhatIf,
  sharedOptions,
  whatIfsOf,
} from "../../present/choices.ts";
import { changed, type Options, pick, unlessEmpty } from "../../present/options.ts";
import { changeSettings } from "./project.ts";
import { settings, typedFor, type Work, work } from "./store.ts";
import { changeWork } from "./undo.ts";

function withWhatIfs(now: Work, change: Options): Pick<Work, "scenarios"> {
  const edited = { name: now.shown, whatIfs: changed(whatIfsOf(now), change) };
  return { scenarios: now.scenarios.map((one) => (one.name === now.shown ? edited : one)) };
}

export function changeWhatIfs(change: Options): void {
  changeWork((now) => withWhatIfs(now, change));
}

/** What a tab's controls show. The plan's also show what belongs to the whole project. */
export function shownFor<K extends ForecastKind>(kind: K): OptionsOf[K] {
  if (kind !== "plan") return typedFor(kind);
  const shared = sharedOptions(work.value);
  return { ...typedFor(kind), ...pick(shared, (name) => name !== "filter") };
}

export function changeTyped<K extends ForecastKind>(kind: K, typed: Partial<OptionsOf[K]>): void {
  const change: Options = { ...typed };
  const isOfScenario = (name: string) =>
    kind === "plan" && (isPlanWhatIf(name) || name in whatIfsOf(work.value));
  const isOfProject = (name: string) => kind === "plan" && isFact(name) && !isOfScenario(name);
  const own = pick(change, (name) => !isOfScenario(name) && !isOfProject(name));
  changeWork((now) => ({
    ...withWhatIfs(now, pick(change, isOfScenario)),
    settings: changed(now.settings, pick(change, isOfProject)),
    options: { ...now.options, [kind]: changed(now.options[kind] ?? {}, own) },
  }));
}

export function changeCommitments(change: Partial<Commitments>): void {
  changeWork(({ commitments }) => ({ commitments: changed(commitments, change) }));
}

/** A tab's own choice in that field would otherwise hide the one that was just made. */
export function changeSharedFilter(field: string, values: string[]): void {
  const setIn = (filter: Filter | undefined, accepted?: string[]) =>
    unlessEmpty(changed(filter ?? {}, { [field]: accepted }));
  const options = Object.entries(work.value.options).map(([kind, own]) => [
    kind,
    changed(own, { filter: setIn(own.filter as Filter | undefined) }),
  ]);
  batch(() => {
    changeSettings({ filter: setIn(settings.value.filter, unlessEmpty(values)) });
    work.value = { ...work.value, options: Object.fromEntries(options) };
  });
}
