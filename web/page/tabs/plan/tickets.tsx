import { useRef } from "preact/hooks";
import type { PlanDetail, PlanItem, PlanScope } from "../../../../bindings/types/index.ts";
import { formatChance, formatCount, formatDate, formatList } from "../../../present/format.ts";
import { unlessEmpty } from "../../../present/options.ts";
import { ticketsTable } from "../../../present/plan/one-row.ts";
import { isOverdue } from "../../../present/plan/rows.ts";
import { DataTable } from "../../ui/data-table.tsx";
import { Disclosure } from "../../ui/disclosure.tsx";
import { type CutLine, TickList } from "../../ui/tick-list.tsx";
import type { Answered } from "./changes.ts";

function detailOf(item: PlanItem, hasTarget: boolean): string {
  const { mustHave, state, waitsFor, probability, date50 } = item;
  return [
    mustHave && "must-have",
    state === "active" && "in progress",
    waitsFor.length > 0 && `waits for ${formatList(waitsFor)}`,
    hasTarget
      ? `${formatChance(probability)} by the target`
      : date50 && `even odds by ${formatDate(date50)}`,
  ]
    .filter(Boolean)
    .join(" · ");
}

/** A row's open items by rank. Unticking one leaves it out of the plan. */
export function Tickets({
  row,
  result,
  detail,
  typed,
  set,
}: Answered & { row: PlanScope; detail: PlanDetail }) {
  const hasTarget = row.target !== null && !isOverdue(row, result);
  const { exclude = [] } = typed;
  // The engine no longer lists an item that is left out, so it keeps the place that it had.
  const seen = useRef(new Map<string, PlanItem>()).current;
  for (const item of detail.items) seen.set(item.id, item);
  const open = new Set(detail.items.map(({ id }) => id));
  const items = [...seen.values()].filter(({ id }) => open.has(id) || exclude.includes(id));
  if (items.length === 0) return null;

  const unsure = hasTarget
    ? detail.items.findIndex(({ probability }) => (probability ?? 0) < 0.85)
    : -1;
  const cuts: CutLine[] =
    unsure > 0 ? [{ after: unsure, label: "Each of those above is 85% likely by the target" }] : [];
  const hasIds = open.size === detail.items.length && !open.has("");
  return (
    <Disclosure
      class="more"
      controls="exclude"
      summary={`Its ${formatCount(row.open, "open items")}`}
    >
      {hasIds ? (
        <TickList
          label="Untick an item to leave it out"
          rows={items.map((item) => ({
            ...item,
            detail: open.has(item.id) ? detailOf(item, hasTarget) : "",
          }))}
          cuts={cuts}
          unticked={exclude.filter((id) => seen.has(id))}
          onChange={(ids) =>
            set({ exclude: unlessEmpty([...exclude.filter((id) => !seen.has(id)), ...ids]) })
          }
        />
      ) : (
        <DataTable table={ticketsTable(row, detail)} />
      )}
    </Disclosure>
  );
}
