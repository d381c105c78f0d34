/** The one way in which the work changes, so that every change can be taken back. */
import { batch, computed, signal } from "@preact/signals";
import { type Choices, noChoices } from "../../present/choices.ts";
import { isSame, pick } from "../../present/options.ts";
import { typingSession } from "../ui/typing.ts";
import {
  type AppState,
  adopt,
  currentState,
  type OpenProject,
  project,
  rememberedAs,
  type Work,
  work,
} from "./store.ts";

/** Each holds its files in memory. */
const MOST_SOURCES = 6;
const MOST_STEPS = 200;

/** How things stood before a change. */
export interface Step {
  state: AppState;
  opened: OpenProject;
  savedAs: Choices | undefined;
  /** What was done, where that put other data or a whole other plan in its place. */
  note?: string;
  /** New files took the place of others, and may have been meant as an addition. */
  mayAdd?: boolean;
  /** The keystrokes of one entry are one step. */
  typing?: object;
}

/** The latest of each is last. */
export const undoSteps = signal<Step[]>([]);
export const redoSteps = signal<Step[]>([]);

/** The choices that a file holds. Undefined where the work has past forecasts that none does. */
export const savedAs = signal<Choices | undefined>(undefined);

function essentials({ reading, settings, options, scenarios, commitments }: Choices) {
  const { wasAsked, notes = {}, ...others } = commitments;
  const typed = pick(options, (kind) => !isSame(options[kind as keyof typeof options], {}));
  return [reading, { seed: 1, ...settings }, typed, scenarios, others, notes];
}

export const isHeldBy = (choices: Choices, saved: Choices | undefined) =>
  saved !== undefined && isSame(essentials(choices), essentials(saved));

/** Whether all that was chosen is as it was opened, or is in a file that was saved since. */
export const isSaved = computed(() => !project.value || isHeldBy(work.value, savedAs.value));

function stepNow(): Step[] {
  const [state, opened] = [currentState(), project.value];
  return state && opened ? [{ state, opened, savedAs: savedAs.value }] : [];
}

/** Call it just before the work changes. */
export function beginStep(about: Pick<Step, "note" | "mayAdd"> = {}): void {
  const typing = about.note ? undefined : typingSession();
  if (typing && typing === undoSteps.value.at(-1)?.typing) return;
  const steps = [...undoSteps.value, ...stepNow().map((step) => ({ ...step, ...about, typing }))];
  const sources = [...new Set(steps.map(({ state }) => state.source).reverse())];
  const held = new Set(sources.slice(0, MOST_SOURCES));
  undoSteps.value = steps.filter(({ state }) => held.has(state.source)).slice(-MOST_STEPS);
  redoSteps.value = [];
}

export function changeWork(change: (now: Work) => Partial<Work>): void {
  batch(() => {
    beginStep();
    work.value = { ...work.value, ...change(work.value) };
  });
}

/** Goes back to the empty page. */
export function closeWork(): void {
  batch(() => {
    beginStep({ mayAdd: true });
    project.value = rememberedAs.value = undefined;
    work.value = noChoices;
  });
}

function move(from: typeof undoSteps, to: typeof undoSteps): void {
  const step = from.value.at(-1);
  if (!step) return;
  const { state, opened, note, mayAdd } = step;
  const isSameData = state.source === project.value?.dataset.source;
  batch(() => {
    to.value = [...to.value, ...stepNow().map((now) => ({ ...now, note, mayAdd }))];
    from.value = from.value.slice(0, -1);
    // Saving and remembering are no steps, so they are not taken back.
    adopt(isSameData ? { ...state, rememberedAs: rememberedAs.value } : state, opened);
    if (!isSameData) savedAs.value = step.savedAs;
  });
}

export const undo = () => move(undoSteps, redoSteps);
export const redo = () => move(redoSteps, undoSteps);
