/** Opening a link, a saved file, or the forecast inside a live copy. */
import { effect } from "@preact/signals";
import { renderShown } from "../../present/report/render.ts";
import {
  CARRIER_ID,
  checkFileSize,
  HEAD_BYTES,
  looksSaved,
  readCarrier,
  readSavedFile,
} from "../../present/sharing/file.ts";
import { linkView, readLink } from "../../present/sharing/link.ts";
import { damaged } from "../../present/sharing/problems.ts";
import type { Saved } from "../../present/sharing/saved.ts";
import { type Shown, showSaved } from "../../present/sharing/shown.ts";
import { checksum } from "../../present/sharing/texts.ts";
import { toProblem } from "../engine/protocol.ts";
import { openLastRemembered } from "../remembering/remember.ts";
import { keepFiles } from "../state/files.ts";
import { problem, reportProblem } from "../state/problem.ts";
import { clearAddress, replaceWork, sourceName } from "../state/replace.ts";
import { currentState, project } from "../state/store.ts";
import { refreshOpenExport, refreshWith, stateOf, takeExport } from "./refresh.ts";
import { embedded, stopViewing, viewing } from "./viewing.ts";

/** Draws the answers once, so that a damaged one is found before it takes the page over. */
function checkedAnswers(saved: Saved, source: string): Shown[] {
  try {
    const shown = showSaved(saved);
    for (const one of shown) renderShown(one, { document });
    return shown;
  } catch {
    throw damaged(source, "its results are incomplete");
  }
}

async function openSaved(saved: Saved, name: string, copy?: string): Promise<void> {
  const { records } = saved;
  if (!records) {
    viewing.value = { saved, shown: checkedAnswers(saved, name) };
    problem.value = undefined;
    return;
  }
  const before = currentState()?.source;
  const origin = { ...saved, records: undefined };
  await replaceWork(
    { ...stateOf(saved), source: { records }, origin, copy },
    { note: `Opened ${name} in place of ${before && sourceName(before)}.` },
  );
}

async function openAddress(): Promise<boolean> {
  const view = linkView(location.hash);
  embedded.value = undefined;
  viewing.value = undefined;
  if (view === "forecast") await openSaved(readLink(location.hash), "This link");
  if (view === "embed") {
    try {
      embedded.value = { shown: checkedAnswers(readLink(location.hash), "This link")[0] };
    } catch (error) {
      embedded.value = { message: toProblem(error).message };
    }
  }
  return view !== null;
}

/** Opens what the address or the page itself carries. False if they carry nothing. */
export async function openCarried(): Promise<boolean> {
  effect(() => void (project.value && stopViewing()));
  addEventListener("hashchange", () => openAddress().catch(reportProblem));
  if (await openAddress()) return true;

  const packed = document.getElementById(CARRIER_ID)?.dataset.saved;
  if (packed === undefined) return false;
  // What was done in this very copy, and remembered, is later than what it carries.
  const copy = `${checksum(packed)} ${packed.length}`;
  if (!(await openLastRemembered(copy)))
    await openSaved(readCarrier(packed, "This copy"), "This copy", copy);
  return true;
}

export async function isSavedFile(file: File): Promise<boolean> {
  // A file that cannot be read is reported when it is opened as an export.
  const head = await file
    .slice(0, HEAD_BYTES)
    .text()
    .catch(() => "");
  return looksSaved(head);
}

async function readSaved(file: File): Promise<Saved> {
  checkFileSize(file.size, file.name);
  return readSavedFile(await file.text(), file.name);
}

/** Opens exports or a saved file. Where both meet, in whichever order, that is a refresh. */
export async function openFiles(files: File[]): Promise<unknown> {
  const areSaved = await Promise.all(files.map(isSavedFile));
  const [savedFile, another] = files.filter((_, index) => areSaved[index]);
  const exports = files.filter((_, index) => !areSaved[index]);
  if (another) throw { code: "bad-option", message: "Open one saved forecast at a time." };

  if (savedFile && exports.length === 0) {
    const saved = await readSaved(savedFile);
    if (!saved.records) checkedAnswers(saved, savedFile.name);
    if (await refreshOpenExport(saved)) return;
    clearAddress();
    return openSaved(saved, savedFile.name);
  }
  const saved = savedFile ? await readSaved(savedFile) : viewing.value?.saved;
  const kept = await keepFiles(exports);
  return saved ? refreshWith(saved, kept) : takeExport(kept);
}
