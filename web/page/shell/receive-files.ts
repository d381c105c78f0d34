import { answerKinds } from "../../present/answer.ts";
import { gather, rowOfRelease } from "../../present/gather.ts";
import { isSavedFile, openFiles } from "../sharing/open.ts";
import { keepFiles } from "../state/files.ts";
import { readOptionsFile } from "../state/options-file.ts";
import { reportProblem } from "../state/problem.ts";
import { replaceWork, sourceName } from "../state/replace.ts";
import { currentState, tabOf } from "../state/store.ts";

/** A file of options that came before any export. */
let waiting: File | undefined;

async function receive(files: File[]): Promise<unknown> {
  const open = currentState();
  const all = waiting && !open ? [...files, waiting] : files;
  const read = await Promise.all(all.map(readOptionsFile));
  const [optionsFile, choices] = [all[read.findIndex(Boolean)], read.find(Boolean)];
  const others = all.filter((_, index) => !read[index]);
  // A saved forecast has options of its own.
  if (!choices || (await Promise.all(others.map(isSavedFile))).includes(true)) {
    return openFiles(others);
  }
  const source = others.length > 0 ? { files: await keepFiles(others) } : open?.source;
  if (!source) {
    waiting = optionsFile;
    const message = `${optionsFile?.name} is a file of options. Now choose the export to apply it to.`;
    return reportProblem({ code: "needs-export", message });
  }
  const [opened] = answerKinds.filter((kind) => choices.options[kind]);
  const row = choices.options.release && rowOfRelease(choices.options.release);
  const kept = others.length === 0 ? open : undefined;
  // Options that are all for other tabs would seem to have done nothing.
  const tab = kept?.tab && choices.options[kept.tab] ? kept.tab : (tabOf(opened) ?? kept?.tab);
  const state = { ...kept, ...gather(choices, opened), source, tab, openRow: row?.id };
  const note = `Applied ${optionsFile?.name}${others.length > 0 ? ` to ${sourceName(source)}` : ""}.`;
  return replaceWork(state, { note, isUnsaved: Boolean(kept?.origin) });
}

/** Takes whatever was dropped, chosen or pasted. */
export async function receiveFiles(files: File[]): Promise<void> {
  await receive(files).catch(reportProblem);
}
