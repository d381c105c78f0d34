import { useState } from "preact/hooks";
import type { PlanScope } from "../../../../bindings/types/index.ts";
import { titlesOf } from "../../../present/index.ts";
import { without } from "../../../present/options.ts";
import { inOrderOf, mustReport, nameOf, soonestFirst } from "../../../present/plan/rows.ts";
import { describeProgress } from "../../../present/plan/says.ts";
import { changeCommitments } from "../../state/choose.ts";
import { work } from "../../state/store.ts";
import { RemovableChips } from "../../ui/removable-chips.tsx";
import { type Answered, forgetting } from "./changes.ts";
import { TargetCell } from "./target.tsx";

const mostListed = 200;

export function shipping({ typed }: Pick<Answered, "typed">, id: string) {
  return { ...forgetting(typed, id), closed: [...(typed.closed ?? []), id] };
}

/** One short step, which is offered once and can always be opened again. */
export function ChooseRows(props: Answered) {
  const { answer, result, typed, set, inspect } = props;
  const { wasAsked } = work.value.commitments;
  // The list keeps the order that it was opened in, so that no row moves from under a tick.
  const [listed, list] = useState<string[]>();
  const reported = answer.rows?.map(({ id }) => id) ?? [];
  const titles = titlesOf(inspect);

  function finish() {
    if (!wasAsked) changeCommitments({ wasAsked: true });
    list(undefined);
  }
  if (!listed) {
    const open = () =>
      list(inOrderOf(reported, result.scopes.toSorted(soonestFirst)).map(({ id }) => id));
    return (
      <p class={wasAsked ? "choose-rows note" : "choose-rows offer"} data-control="chosen closed">
        {!wasAsked && "Which of these do you report on, and has any shipped? "}
        <button type="button" class={wasAsked ? "link" : ""} onClick={open}>
          Choose the rows
        </button>
        {!wasAsked && (
          <button type="button" class="link" onClick={finish}>
            Skip
          </button>
        )}
      </p>
    );
  }

  const report = ({ id }: PlanScope, isOn: boolean) =>
    changeCommitments({
      chosen: isOn ? [...reported, id] : reported.filter((other) => other !== id),
    });
  return (
    <section class="choose-rows offer" aria-label="Choose the rows">
      <p>
        Tick the rows that you report on, and type their targets. The others still compete for the
        team. A row with a target ahead is always reported.
      </p>
      <ul>
        {inOrderOf(listed, result.scopes)
          .slice(0, mostListed)
          .map((row) => (
            <li key={row.id} class="plan-row">
              <label class="check">
                <input
                  type="checkbox"
                  checked={reported.includes(row.id)}
                  disabled={mustReport(row, result, typed)}
                  onChange={({ currentTarget }) => report(row, currentTarget.checked)}
                />
                {nameOf(row)} <small class="note">{describeProgress(row, result)}</small>
              </label>
              <TargetCell {...props} row={row} />
              {(row.kind === "epic" || row.kind === "version") && !row.idea && (
                <button
                  type="button"
                  class="link"
                  aria-label={`It has shipped: ${nameOf(row)}`}
                  onClick={() => set(shipping(props, row.id))}
                >
                  It has shipped
                </button>
              )}
            </li>
          ))}
      </ul>
      <RemovableChips
        entries={typed.closed ?? []}
        describe={(id) => `Shipped: ${titles.get(id) ?? id}`}
        onRemove={(id) => set({ closed: without(typed.closed, (other) => other === id) })}
      />
      <button type="button" class="primary" onClick={finish}>
        Done
      </button>
    </section>
  );
}
