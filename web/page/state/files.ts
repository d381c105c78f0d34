import { checkSize } from "../../../bindings/size.ts";
import { noChoices } from "../../present/choices.ts";
import { addDays } from "../../present/format.ts";
import { pick } from "../../present/options.ts";
import { today } from "../../present/sharing/make.ts";
import type { Source, SourceFile } from "../engine/protocol.ts";
import { reportProblem } from "./problem.ts";
import { replaceWork, sourceName } from "./replace.ts";
import { currentState, work } from "./store.ts";
import { isSaved } from "./undo.ts";

const CALENDAR = ["workdays", "country", "holidays", "seed"];

const sources = new WeakMap<SourceFile[], Source>();

/** The same for the same list, so that files that were looked into are not read again. */
export function sourceOf(files: SourceFile[]): Source {
  const source = sources.get(files) ?? { files };
  sources.set(files, source);
  return source;
}

/** Keeps the choices, and reads other files with them. */
export async function changeFiles(
  change: (files: SourceFile[]) => SourceFile[],
  note: string,
): Promise<void> {
  const state = currentState();
  if (state && "files" in state.source) {
    const source = { files: change(state.source.files) };
    await replaceWork({ ...state, source }, { note, isUnsaved: !isSaved.value });
  }
}

/** Reads more files together with the open ones. */
export async function addFiles(files: File[]): Promise<void> {
  try {
    const added = await keepFiles(files);
    await changeFiles((open) => [...open, ...added], `Added ${sourceName({ files: added })}.`);
  } catch (error) {
    reportProblem(error);
  }
}

/** A new file keeps the team's calendar. All else belonged to the old one. */
export async function openAfresh(files: SourceFile[], options = noChoices.options): Promise<void> {
  const source = sourceOf(files);
  const before = currentState();
  const calendar = pick(work.value.settings, (name) => CALENDAR.includes(name));
  if (before && isGuess(before.source) && before.settings.pace) {
    // A guess was made for want of an export, so it stays for the data to take over from.
    // It was in items, where velocities would otherwise be read as points.
    const settings = { unit: "items", ...pick(before.settings, (name) => name !== "from") };
    const unsettled = { aged: [], lostFields: [], unit: !before.settings.unit };
    const note = `Opened ${sourceName(source)}. Your guess stays, and gives way to its data.`;
    await replaceWork({ ...before, source, settings, unsettled }, { note, isUnsaved: true });
    return;
  }
  const note = `Opened ${sourceName(source)} in place of ${before && sourceName(before.source)}.`;
  await replaceWork({ ...noChoices, source, settings: calendar, options }, { note, mayAdd: true });
}

export const isGuess = (source: Source) => "files" in source && source.files.length === 0;

/** With no data to date it, the work starts tomorrow. */
export async function startFromGuess(): Promise<void> {
  const state = { ...noChoices, source: { files: [] }, settings: { from: addDays(today(), 1) } };
  await replaceWork(state, { note: "Started from a guess.", anyway: true });
}

/** Copies files into memory, so that they can be read again even if they change on disk. */
export async function keepFiles(files: File[]): Promise<SourceFile[]> {
  checkSize(files.reduce((total, { size }) => total + size, 0));
  return Promise.all(files.map(keepFile));
}

async function keepFile(file: File): Promise<SourceFile> {
  try {
    return { name: file.name, data: new Blob([await file.arrayBuffer()]) };
  } catch {
    const message = "This could not be opened. If it is a folder, choose the files inside it.";
    throw { code: "unreadable-file", message, file: file.name };
  }
}
