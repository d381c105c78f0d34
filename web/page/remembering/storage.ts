/** The browser's own database. Nothing is made in it until the user asks. */
import { createStore, delMany, getMany, keys, promisifyRequest, type UseStore } from "idb-keyval";
import type { Source } from "../engine/protocol.ts";
import type { AppState } from "../state/store.ts";
import { type Head, readHead, readState, writeData, writeWork } from "./format.ts";

const DATABASE = "whenabouts";
const WORK = "work:";
const DATA = "data:";

export interface Listed extends Partial<Head> {
  id: string;
}

let opened: UseStore | undefined;
const store = () => (opened ??= createStore(DATABASE, "projects"));

const stamps = new WeakMap<Source, string>();

/** `crypto.randomUUID` is missing where the page is served without HTTPS. */
export const newId = () => crypto.getRandomValues(new Uint32Array(2)).join("-");

/** The last write of each project that this tab has seen. */
const revisions = new Map<string, string | undefined>();

/** Each project's latest loading, and the one that each source descends from. Undo can bring back an earlier one. */
const loadings = new Map<string, string>();
const descents = new WeakMap<Source, string | undefined>();

/** Opening a database that is not there would make it. An older Firefox cannot list them. */
function databaseExists(): Promise<boolean> {
  return new Promise((resolve) => {
    const request = indexedDB.open(DATABASE);
    request.onupgradeneeded = () => request.transaction?.abort();
    request.onerror = (event) => {
      event.preventDefault();
      resolve(false);
    };
    request.onsuccess = () => {
      request.result.close();
      resolve(true);
    };
  });
}

/** The latest first. */
export async function listProjects(): Promise<Listed[]> {
  if (!opened && !(await databaseExists())) return [];
  const workKeys = (await keys<string>(store())).filter((key) => key.startsWith(WORK));
  const works = await getMany(workKeys, store());
  return workKeys
    .map((key, index) => ({ ...readHead(works[index]), id: key.slice(WORK.length) }))
    .sort((a, b) => (b.savedAt ?? 0) - (a.savedAt ?? 0));
}

export async function loadProject(id: string): Promise<AppState> {
  const [work, data] = await getMany([WORK + id, DATA + id], store());
  const state = readState(work, data);
  stamps.set(state.source, readHead(work)?.dataStamp ?? newId());
  if (revisions.get(id) !== readHead(work)?.revision) loadings.set(id, newId());
  descents.set(state.source, loadings.get(id));
  revisions.set(id, readHead(work)?.revision);
  return { ...state, rememberedAs: id };
}

/** Another tab may have forgotten the project, or changed it, since this one last saw it. */
export type Outcome = "stored" | "forgotten" | "changed";

/** Whole or not at all. */
export async function storeProject(id: string, state: AppState): Promise<Outcome> {
  const isNew = !revisions.has(id);
  if (isNew || !descents.has(state.source)) descents.set(state.source, loadings.get(id));
  if (descents.get(state.source) !== loadings.get(id)) return "changed";
  const dataStamp = stamps.get(state.source) ?? newId();
  stamps.set(state.source, dataStamp);
  const [before] = await getMany([WORK + id], store());
  // A transaction ends as soon as it waits for anything else, so the files are read first.
  const data =
    readHead(before)?.dataStamp === dataStamp ? undefined : await writeData(state.source);
  const revision = newId();
  const outcome = await store()("readwrite", async (projects): Promise<Outcome> => {
    const stored = readHead(await promisifyRequest(projects.get(WORK + id)));
    if (!stored && !isNew) return "forgotten";
    if (stored && stored.revision !== revisions.get(id)) return "changed";
    projects.put(writeWork(state, { dataStamp, revision }), WORK + id);
    if (data) projects.put(data, DATA + id);
    await promisifyRequest(projects.transaction);
    return "stored";
  });
  if (outcome === "stored") revisions.set(id, revision);
  return outcome;
}

export const deleteProject = (id: string) => delMany([WORK + id, DATA + id], store());
