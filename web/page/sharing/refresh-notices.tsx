import { useRef, useState } from "preact/hooks";
import type { AnswerKind } from "../../present/answer.ts";
import { formatDate, formatList, shorten } from "../../present/format.ts";
import { valueInWords } from "../../present/option-words.ts";
import { changed, omit } from "../../present/options.ts";
import { type AgedOption, hasPassed, savedAsOf } from "../../present/sharing/refresh.ts";
import type { Saved } from "../../present/sharing/saved.ts";
import type { SourceFile } from "../engine/protocol.ts";
import { changeTyped } from "../state/choose.ts";
import { openAfresh } from "../state/files.ts";
import { project, typedFor, work } from "../state/store.ts";
import { changeWork } from "../state/undo.ts";
import { NumberField } from "../ui/fields.tsx";
import { Notice } from "../ui/notice.tsx";
import { stillAsked } from "./findings.ts";

interface AskProps {
  aged: AgedOption;
  since: string;
  onSettled: () => void;
}

function AskAgain({ aged, since, onSettled }: AskProps) {
  const { kind, name, label, value } = aged;
  const [now, setNow] = useState<number>();
  const settle = (answer?: unknown) => {
    onSettled();
    changeWork(({ options, unsettled }) => ({
      options: { ...options, [kind]: changed(options[kind] ?? {}, { [name]: answer }) },
      unsettled: unsettled && { ...unsettled, aged: unsettled.aged.filter((one) => one !== aged) },
    }));
  };
  // The page's policy forbids sending a form, so Enter is handled here.
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.key === "Enter" && event.target instanceof HTMLInputElement && now !== undefined) {
      event.preventDefault();
      settle(now);
    }
  };
  const actions = (
    <>
      {typeof value === "number" && (
        <fieldset class="actions" aria-label={label} onKeyDown={onKeyDown}>
          <NumberField
            name={`${name}-now`}
            label={`${label} now`}
            min={0}
            value={now}
            onChange={setNow}
          />
          <button
            type="button"
            class="primary"
            disabled={now === undefined}
            onClick={() => settle(now)}
          >
            Use this
          </button>
        </fieldset>
      )}
      <button type="button" onClick={() => settle(value)}>
        No change
      </button>
      <button type="button" class="quiet" onClick={() => settle()}>
        Leave it out
      </button>
    </>
  );
  return (
    <Notice actions={actions}>
      <p>
        <strong>{label}</strong> was typed as {shorten(valueInWords(value), 60)}
        {since}. What is it now?
      </p>
      <p class="note">Until you say, the answer below does without it, and is not compared.</p>
    </Notice>
  );
}

interface RefreshedProps {
  saved: Saved;
  files: SourceFile[];
  asOf: string | null;
}

function Refreshed({ saved, files, asOf }: RefreshedProps) {
  const before = savedAsOf(saved);
  const lost = work.value.unsettled?.lostFields ?? [];
  return (
    <p class="note">
      Refreshed, with the saved scope and corrections.{" "}
      {before && asOf && asOf < before && (
        <strong class="warn">
          This export is older than the last one, of {formatDate(before)}. The later forecasts are
          kept.{" "}
        </strong>
      )}
      {lost.length > 0 && (
        <strong class="warn">
          The saved forecast does not hold what was chosen for {formatList(lost)}: choose again.{" "}
        </strong>
      )}
      <button type="button" class="link" onClick={() => openAfresh([...files])}>
        Start afresh with this file
      </button>
    </p>
  );
}

function TargetPassed({ kind }: { kind: AnswerKind }) {
  const clear = (
    <button type="button" onClick={() => changeTyped(kind, { deadline: undefined })}>
      Clear it
    </button>
  );
  return (
    <Notice actions={clear}>The saved target date has passed. Type a new one, or clear it.</Notice>
  );
}

/** Until it is answered, the velocities are taken to be in the guess's own unit. */
function AskUnit() {
  const keep = () => changeWork(() => ({ unsettled: undefined }));
  const drop = () =>
    changeWork(({ settings, options }) => ({
      unsettled: undefined,
      settings: omit(settings, ["pace", "unit"]),
      options: { ...options, plan: omit(options.plan ?? {}, ["remaining", "totalScope"]) },
    }));
  const actions = (
    <>
      <button type="button" onClick={keep}>
        They count items
      </button>
      <button type="button" onClick={drop}>
        They count points: drop my guess
      </button>
    </>
  );
  return (
    <Notice actions={actions}>
      Your guess and your work left are in items. What do these velocities count?
    </Notice>
  );
}

/** Says that the work came from a saved forecast, and asks again for what has aged. */
export function AboveAnswer({ kind }: { kind: AnswerKind }) {
  const holder = useRef<HTMLDivElement>(null);
  const [{ origin: saved, unsettled }, open] = [work.value, project.value];
  if (unsettled?.unit && open?.inspect.sprintCount && open.inspect.levels.story === 0)
    return <AskUnit />;
  if (!saved || !open) return null;

  const { source } = open.dataset;
  if (!("files" in source)) {
    return (
      <p class="note">
        Saved on {formatDate(saved.savedOn)}. Drop a newer export here to refresh it.
      </p>
    );
  }
  const before = savedAsOf(saved);
  // A question that has been answered goes, and would take the focus with it.
  const keepFocus = () => holder.current?.focus();
  return (
    <div ref={holder} class="refreshed" tabIndex={-1}>
      <Refreshed saved={saved} files={source.files} asOf={open.inspect.asOf} />
      {stillAsked(kind).map((one) => (
        <AskAgain
          key={one.name}
          aged={one}
          since={before ? ` on ${formatDate(before)}` : ""}
          onSettled={keepFocus}
        />
      ))}
      {hasPassed({ ...typedFor(kind) }, open.inspect.asOf) && <TargetPassed kind={kind} />}
    </div>
  );
}
