/** "Remember on this device": the open work is written again whenever it changes. */
import { effect, signal } from "@preact/signals";
import { isSame } from "../../present/options.ts";
import { reportProblem } from "../state/problem.ts";
import { replaceWork, sourceName } from "../state/replace.ts";
import { type AppState, currentState, rememberedAs } from "../state/store.ts";
import {
  deleteProject,
  type Listed,
  listProjects,
  loadProject,
  newId,
  storeProject,
} from "./storage.ts";

export const rememberedProjects = signal<Listed[]>([]);
/** Why the last write failed. */
export const storageFault = signal<string | undefined>(undefined);

/** Another tab has changed the open project. Nothing is written until the user says what to do. */
export const isBehind = signal(false);

/** One at a time, so that a write cannot bring back what was just forgotten. */
let queue: Promise<unknown> = Promise.resolve();
let unfinished = 0;
let latest: AppState | undefined;
const neverStored = new Set<string>();
/** As it was loaded. Writing that again would only make another tab's copy seem out of date. */
let unchanged: AppState | undefined;

function faultWords(error: unknown): string {
  const cause =
    (error as Error | null)?.name === "QuotaExceededError"
      ? "This browser's storage is full"
      : "This browser does not allow storage here";
  return `${cause}, so the work as it is now is not remembered. Save a live copy to keep it.`;
}

function enqueue(change: () => Promise<unknown>, onFault?: () => void): Promise<unknown> {
  unfinished += 1;
  queue = queue.then(async () => {
    try {
      await change();
      rememberedProjects.value = await listProjects();
    } catch (error) {
      storageFault.value = faultWords(error);
      onFault?.();
    } finally {
      unfinished -= 1;
    }
  });
  return queue;
}

function stopRemembering(id: string): void {
  if (rememberedAs.peek() === id) rememberedAs.value = undefined;
}

function write(id: string, state: AppState): void {
  const change = async () => {
    // While one types, only the last of the waiting states matters.
    if (latest !== state && latest?.rememberedAs === id) return;
    const outcome = await storeProject(id, state);
    if (outcome === "forgotten") stopRemembering(id);
    isBehind.value = outcome === "changed";
    neverStored.delete(id);
    storageFault.value = undefined;
  };
  void enqueue(change, () => neverStored.has(id) && stopRemembering(id));
}

function isAsLoaded({ source, ...now }: AppState): boolean {
  const { source: loaded, ...then } = unchanged ?? {};
  if (source !== loaded || !isSame({ ...now, tab: null }, { ...then, tab: null }))
    unchanged = undefined;
  return unchanged !== undefined;
}

effect(() => {
  latest = currentState();
  if (!latest?.rememberedAs) isBehind.value = false;
  else if (!isAsLoaded(latest)) write(latest.rememberedAs, latest);
});

/** Whether the open work, as it is now, will come back. */
export const isKept = () =>
  Boolean(rememberedAs.value) && unfinished === 0 && !storageFault.value && !isBehind.value;

export function remember(): void {
  const id = newId();
  neverStored.add(id);
  rememberedAs.value = id;
}

export function forget(id: string): Promise<unknown> {
  stopRemembering(id);
  return enqueue(() => deleteProject(id));
}

export async function openRemembered(id: string): Promise<void> {
  try {
    await queue;
    const state = await loadProject(id);
    unchanged = state;
    isBehind.value = false;
    const before = currentState()?.source;
    const note = `Opened ${sourceName(state.source)} in place of ${before && sourceName(before)}.`;
    await replaceWork(state, { note, isUnsaved: true });
  } catch (error) {
    reportProblem(error);
  }
}

/** Where storage is blocked, nothing was remembered, and there is nothing to say. */
export async function readList(): Promise<void> {
  rememberedProjects.value = await listProjects().catch(() => []);
}

/** The latest project, or the latest that came from one live copy. False if there is none. */
export async function openLastRemembered(copy?: string): Promise<boolean> {
  await readList();
  const last = rememberedProjects.value.find((one) => !copy || one.copy === copy);
  if (last) await openRemembered(last.id);
  return last !== undefined && currentState() !== undefined;
}
