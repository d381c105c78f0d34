import { useState } from "preact/hooks";
import { daysBetween, formatDate, formatSpan } from "../../present/format.ts";
import { today } from "../../present/sharing/make.ts";
import { changeSettings } from "../state/project.ts";
import { replaceWork, sourceName } from "../state/replace.ts";
import { type OpenProject, project, settings } from "../state/store.ts";
import { isHeldBy, type Step, undo, undoSteps } from "../state/undo.ts";
import { Notice } from "../ui/notice.tsx";
import { isSample } from "./samples.ts";

const daysUntilOld = 10;

export function OldFileNotice({ project: { inspect, dataset } }: { project: OpenProject }) {
  const age = inspect.asOf ? daysBetween(inspect.asOf, today()) : 0;
  const { from, asOf } = settings.value;
  if (age <= daysUntilOld || from || asOf || isSample(dataset.source)) {
    return null;
  }
  const start = (
    <button type="button" onClick={() => changeSettings({ from: today() })}>
      Start from today
    </button>
  );
  return (
    <Notice actions={start}>
      This data ends on {formatDate(inspect.asOf)}, {formatSpan(age)} ago, and the forecasts start
      there.
    </Notice>
  );
}

/** Capped exports come as several files, so a second drop may have been meant as an addition. */
function ReadTogether({ state: before, savedAs, mayAdd }: Step) {
  const now = project.value?.dataset.source;
  if (!mayAdd || !now || !("files" in now) || !("files" in before.source)) {
    return null;
  }
  const source = { files: [...before.source.files, ...now.files] };
  const how = { note: `Added ${sourceName(now)}.`, isUnsaved: !isHeldBy(before, savedAs) };
  return (
    <button type="button" onClick={() => replaceWork({ ...before, source }, how)}>
      Read them together
    </button>
  );
}

/** It stays until the next change. */
export function ReplacedNotice() {
  const [dismissed, dismiss] = useState<Step>();
  const last = undoSteps.value.at(-1);
  // Nobody misses a sample that they had not touched.
  if (
    !last?.note ||
    last === dismissed ||
    (undoSteps.value.length === 1 && isSample(last.state.source))
  ) {
    return null;
  }
  const actions = (
    <>
      <ReadTogether {...last} />
      <button type="button" onClick={undo}>
        Undo that
      </button>
      <button type="button" class="quiet" onClick={() => dismiss(last)}>
        Dismiss
      </button>
    </>
  );
  return <Notice actions={actions}>{last.note}</Notice>;
}
