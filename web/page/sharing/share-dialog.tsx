import { useMemo, useState } from "preact/hooks";
import type { InspectResult } from "../../../bindings/types/index.ts";
import { type AnswerKind, canShare, questions } from "../../present/answer.ts";
import type { Shows } from "../../present/choices.ts";
import { checkLiveCopySize } from "../../present/sharing/file.ts";
import { type Finding, makeSaved } from "../../present/sharing/make.ts";
import { privateColumns } from "../../present/sharing/privacy.ts";
import { toProblem } from "../engine/protocol.ts";
import { questionFor } from "../state/answers.ts";
import { canAnswer, questionOf } from "../state/project.ts";
import { activeTab, project, tabKinds, work } from "../state/store.ts";
import { changeWork } from "../state/undo.ts";
import { Dialog } from "../ui/dialog.tsx";
import { CheckField } from "../ui/fields.tsx";
import { useAsync } from "../ui/use-async.ts";
import {
  allChosen,
  findCompared,
  readIdentity,
  readRecords,
  trendFor,
  workOf,
} from "./findings.ts";
import { Ways } from "./ways.tsx";

const NOTHING_PRIVATE: Shows = { titles: false, people: false };

/** An answer, or why it cannot be shared. */
type Offer = Finding | string;

async function offerOf(
  kind: AnswerKind,
  inspect: InspectResult,
  unwanted: AbortSignal,
): Promise<Offer> {
  try {
    const finding = await findCompared(questionFor(kind, inspect), { unwanted });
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
  const { value, problem } = useAsync(
    async (unwanted) => {
      for (const kind of kinds)
        offers.set(kind, offers.get(kind) ?? (await offerOf(kind, inspect, unwanted)));
      const findings = kinds
        .map((kind) => offers.get(kind))
        .filter((one) => typeof one === "object");
      return { findings, identity: await readIdentity() };
    },
    [kinds, inspect],
  );
  return { offers, problem, ...value };
}

function Ticks({ inspect, shows }: { inspect: InspectResult; shows: Shows }) {
  const { columns = [] } = shows;
  const tick = (change: Partial<Shows>) => changeWork(() => ({ shows: { ...shows, ...change } }));
  const hasNotes = Object.keys(work.value.commitments.notes ?? {}).length > 0;
  return (
    <fieldset class="share-ticks">
      <legend>Left out unless ticked</legend>
      <CheckField
        name="share-titles"
        label="Titles of items"
        value={shows.titles}
        onChange={(titles) => tick({ titles })}
      />
      {hasNotes && (
        <CheckField
          name="share-notes"
          label="Your notes on rows"
          value={shows.notes}
          onChange={(notes) => tick({ notes })}
        />
      )}
      <CheckField
        name="share-people"
        label="Names of people"
        value={shows.people}
        onChange={(people) => tick({ people })}
      />
      {privateColumns(allChosen(), inspect).map((column) => (
        <CheckField
          key={column}
          name={`share-column-${column}`}
          label={`Values of “${column}”`}
          value={shows.people || columns.includes(column)}
          onChange={(on) =>
            tick({ columns: on ? [...columns, column] : columns.filter((one) => one !== column) })
          }
        />
      ))}
    </fieldset>
  );
}

function ShareForm({ inspect }: { inspect: InspectResult }) {
  // The open tab's answer comes first.
  const choices = [...new Set([activeTab.value, ...tabKinds])]
    .map((tab) => questionOf(tab, inspect))
    .filter((kind) => canAnswer(kind, inspect));
  const [kinds, setKinds] = useState(
    choices.filter((kind, index) => index === 0 || trendFor(kind).length > 0),
  );
  const { shows = NOTHING_PRIVATE, scenarios } = work.value;
  const { offers, findings, identity, problem } = useOffers(kinds, inspect);

  const saved = useMemo(
    () => (findings?.length ? makeSaved(workOf(findings, identity), shows) : undefined),
    [findings, shows],
  );
  const withData = async () => {
    checkLiveCopySize(inspect);
    return makeSaved(
      workOf(findings ?? [], { ...identity, scenarios, records: await readRecords() }),
      shows,
    );
  };
  const refusalOf = (kind: AnswerKind) =>
    [offers.get(kind)].find((offer) => typeof offer === "string");
  const waiting = findings
    ? (kinds.map(refusalOf)[0] ?? "Tick an answer under “Other formats”.")
    : (problem?.message ?? "Working out the answers and their track records…");
  return (
    <>
      <Ticks inspect={inspect} shows={shows} />
      <Ways {...{ saved, withData, waiting }}>
        <fieldset>
          <legend>Answers to include</legend>
          {choices.map((kind) => (
            <CheckField
              key={kind}
              name={`share-${kind}`}
              label={questions[kind]}
              hint={refusalOf(kind) && `Left out. ${refusalOf(kind)}`}
              value={kinds.includes(kind)}
              onChange={(on) =>
                setKinds(choices.filter((one) => (one === kind ? on : kinds.includes(one))))
              }
            />
          ))}
        </fieldset>
      </Ways>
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
