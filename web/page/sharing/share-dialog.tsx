import { useMemo, useState } from "preact/hooks";
import type { InspectResult } from "../../../bindings/types/index.ts";
import { type AnswerKind, answerKinds, canShare, questions } from "../../present/answer.ts";
import { type Finding, makeSaved } from "../../present/sharing/make.ts";
import { privateColumns } from "../../present/sharing/privacy.ts";
import { type Shows } from "../../present/choices.ts";

import { toProblem } from "../engine/protocol.ts";
import { activeTab, origin, project, settings, typedOptions } from "../state/store.ts";
import { Dialog } from "../ui/dialog.tsx";
import { CheckField } from "../ui/fields.tsx";
import { find, readHolders, readMarks, readRecords, workOf } from "./findings.ts";
import { useAsync } from "../ui/use-async.ts";
import { Ways } from "./ways.tsx";

/** An answer, or why it cannot be shared. */
type Offer = Finding | string;

async function offerOf(
  kind: AnswerKind,
  inspect: InspectResult,
  unwanted: AbortSignal,
): Promise<Offer> {
  try {
    const finding = await find(kind, inspect, { trackRecord: true, unwanted });
    return canShare(finding.answer)
      ? finding
      : "An example is never shared. Type your own amount first.";
  } catch (error) {
    if (unwanted.aborted) throw error;
    return toProblem(error).message;
  }
}

/** Nothing on the page can change behind the dialog, so each answer is worked out once. */
function useOffers(kinds: AnswerKind[], inspect: InspectResult) {
  const offers = useMemo(() => new Map<AnswerKind, Offer>(), [inspect]);
  const { value } = useAsync(
    async (unwanted) => {
      for (const kind of kinds)
        offers.set(kind, offers.get(kind) ?? (await offerOf(kind, inspect, unwanted)));
      const findings = kinds
        .map((kind) => offers.get(kind))
        .filter((one) => typeof one === "object");
      return { findings, keys: { marks: await readMarks(), holders: await readHolders() } };
    },
    [kinds, inspect],
  );
  return { offers, ...value };
}

interface TicksProps {
  inspect: InspectResult;
  shows: Shows;
  onChange: (shows: Shows) => void;
}

function Ticks({ inspect, shows, onChange }: TicksProps) {
  const chosen = [settings.value, ...Object.values(typedOptions.value)].map((one) => ({ ...one }));
  const { columns = [] } = shows;
  const tickColumn = (column: string, on: boolean) =>
    onChange({
      ...shows,
      columns: on ? [...columns, column] : columns.filter((one) => one !== column),
    });
  return (
    <fieldset>
      <legend>Left out unless ticked</legend>
      <CheckField
        name="share-titles"
        label="Titles of items"
        value={shows.titles}
        onChange={(titles) => onChange({ ...shows, titles })}
      />
      <CheckField
        name="share-people"
        label="Names of people"
        value={shows.people}
        onChange={(people) => onChange({ ...shows, people })}
      />
      {privateColumns(chosen, inspect).map((column) => (
        <CheckField
          key={column}
          name={`share-column-${column}`}
          label={`Values of “${column}”`}
          value={shows.people || columns.includes(column)}
          onChange={(on) => tickColumn(column, on)}
        />
      ))}
    </fieldset>
  );
}

function ShareForm({ inspect }: { inspect: InspectResult }) {
  const first = activeTab.value;
  const choices = answerKinds.filter((kind) => inspect.questions[kind].answerable);
  // An answer that is left out loses its past forecasts.
  const followed = (origin.value?.answers ?? []).filter(({ trend }) => trend.length > 0);
  const [kinds, setKinds] = useState(
    [...new Set([first, ...followed.map(({ kind }) => kind)])].filter((one) =>
      choices.includes(one),
    ),
  );
  const [shows, setShows] = useState<Shows>({ titles: false, people: false });
  const { offers, findings, keys } = useOffers(kinds, inspect);

  const saved = useMemo(
    () => (findings?.length ? makeSaved(workOf(findings, keys), shows) : undefined),
    [findings, shows],
  );
  const withData = async () =>
    makeSaved(workOf(findings ?? [], { ...keys, records: await readRecords() }), shows);
  // The open tab's answer comes first.
  const tick = (kind: AnswerKind, on: boolean) =>
    setKinds(
      [...new Set([first, ...choices])].filter((one) => (one === kind ? on : kinds.includes(one))),
    );

  return (
    <>
      <div class="share-choices">
        <fieldset>
          <legend>Answers</legend>
          {choices.map((kind) => {
            const offer = offers.get(kind);
            return (
              <CheckField
                key={kind}
                name={`share-${kind}`}
                label={questions[kind]}
                hint={typeof offer === "string" ? `Left out. ${offer}` : undefined}
                value={kinds.includes(kind)}
                onChange={(on) => tick(kind, on)}
              />
            );
          })}
        </fieldset>
        <Ticks inspect={inspect} shows={shows} onChange={setShows} />
      </div>
      {saved ? (
        <Ways saved={saved} withData={withData} />
      ) : (
        <p role="status" class="share-waiting">
          {findings
            ? "Tick an answer that can be shared."
            : "Working out the answers and their track records…"}
        </p>
      )}
    </>
  );
}

/** In the top bar, while a project is open. */
export function ShareMenu() {
  const [open, setOpen] = useState(false);
  const inspect = project.value?.inspect;
  return (
    <>
      <button type="button" class="primary" onClick={() => setOpen(true)}>
        Share…
      </button>
      {open && inspect && (
        <Dialog title="Share" onClose={() => setOpen(false)}>
          <ShareForm inspect={inspect} />
        </Dialog>
      )}
    </>
  );
}
