/** The files that a saved forecast is downloaded as. */
import { reportHtml } from "../../present/report/report.ts";
import { toCsv } from "../../present/sharing/csv.ts";
import { inertJson } from "../../present/sharing/escape.ts";
import { carrierHtml } from "../../present/sharing/file.ts";
import { savedAsOf } from "../../present/sharing/refresh.ts";
import type { Saved } from "../../present/sharing/saved.ts";
import { showSaved } from "../../present/sharing/shown.ts";
import { slideOf } from "../../present/slide/index.ts";
import { slideSvg } from "../../present/slide/picture.ts";
import { PPTX_TYPE, slidePptx } from "../../present/slide/pptx.ts";
import { pageHtml } from "../page-html.ts";
import { work } from "../state/store.ts";
import { isHeldBy, savedAs } from "../state/undo.ts";
import { download } from "../ui/download.ts";
import { stateOf } from "./refresh.ts";
import { viewing } from "./viewing.ts";

const nameOf = (saved: Saved) => `forecast-${savedAsOf(saved) ?? saved.savedOn}`;

/** Each of these holds the past forecasts. The work is saved only if it holds every choice too. */
function saveWork(saved: Saved, name: string, text: string, type: string): void {
  download(name, text, type);
  if (!viewing.value && isHeldBy(work.value, stateOf(saved))) savedAs.value = work.value;
}

export function saveReport(saved: Saved): void {
  saveWork(saved, `${nameOf(saved)}.html`, reportHtml(saved, document), "text/html");
}

export function saveLiveCopy(saved: Saved): void {
  saveWork(saved, `${nameOf(saved)}-live.html`, pageHtml(carrierHtml(saved)), "text/html");
}

export function saveJson(saved: Saved): void {
  saveWork(
    saved,
    `${nameOf(saved)}.json`,
    inertJson(saved, saved.records ? 0 : 2),
    "application/json",
  );
}

export async function saveSlide(saved: Saved): Promise<void> {
  download(`${nameOf(saved)}.pptx`, await slidePptx(slideOf(saved)), PPTX_TYPE);
}

export const slidePicture = (saved: Saved) => ({
  name: nameOf(saved),
  svg: slideSvg(slideOf(saved)),
});

export function saveCsv(saved: Saved): void {
  download(`${nameOf(saved)}.csv`, toCsv(showSaved(saved)), "text/csv");
}
