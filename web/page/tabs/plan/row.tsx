import type { JSX } from "preact";
import type { PlanScope } from "../../../../bindings/types/index.ts";
import type { Movement } from "../../../present/compare.ts";
import { formatChance } from "../../../present/format.ts";
import { mainReason } from "../../../present/plan/change.ts";
import { dateAt, isInSight, isOverdue, nameOf } from "../../../present/plan/rows.ts";
import {
  describeProgress,
  formatCost,
  formatFinish,
  remarksOn,
  sentences,
  statusOf,
} from "../../../present/plan/says.ts";
import { openRow, work } from "../../state/store.ts";
import { type Answered, leavingOut, orderNameOf } from "./changes.ts";
import { TargetCell } from "./target.tsx";
import { RangeBar, type TimeAxis } from "./time-axis.tsx";

interface RowProps extends Answered {
  row: PlanScope;
  axis: TimeAxis;
  move?: Movement;
  /** In the order that was decided. */
  place?: number;
  /** Absent where it cannot be moved. */
  handle?: JSX.IntrinsicElements["button"];
}

export function Row(props: RowProps) {
  const { row, result, typed, set, axis, place, handle, move, reference } = props;
  const { id, done, open, title, team, cost } = row;
  const name = nameOf(row);
  const isOut = Boolean(typed.exclude?.includes(id));
  const isOpen = id === openRow.value;
  const status = statusOf(row, result);
  const reason = reference ? undefined : mainReason(row, result);
  const note = work.value.commitments.notes?.[id];
  const facts = [
    describeProgress(row, result),
    title && !row.idea && row.kind === "epic" && id,
    row.kind === "epic" && team,
  ];
  return (
    <tr class={`plan-row ${isOut || row.excluded ? "left-out" : ""} ${row.status ?? ""}`}>
      <th scope="row" class="name">
        {handle && (
          <button
            {...handle}
            type="button"
            class="handle"
            aria-label={`Move ${name}`}
            title="Drag, or press the up and down arrows"
          >
            {place}
          </button>
        )}
        {orderNameOf(row) && (
          <input
            type="checkbox"
            aria-label={`Include ${name}`}
            checked={!isOut}
            onChange={() => set(leavingOut(typed, [id], !isOut))}
          />
        )}
        <button
          type="button"
          class="opener"
          title={name}
          aria-expanded={isOpen}
          onClick={() => {
            openRow.value = isOpen ? undefined : id;
          }}
        >
          {name}
        </button>
        <span class="facts">
          {done + open > 0 && row.kind !== "work" && (
            <i class="share-done" style={{ "--done": done / (done + open) }} />
          )}
          {facts.filter(Boolean).join(" · ")}
        </span>
      </th>
      <td class="timeline">
        <RangeBar scope={row} axis={axis} />
        <span class="facts">{sentences(reason ?? remarksOn(row, result)[0])}</span>
        {note && <span class="facts own">{note}</span>}
      </td>
      <td class="even" data-label="Even odds">
        <Finish {...props} level={50} />
        {move && !row.excluded && <span class={`move ${move.tone ?? "note"}`}>{move.text}</span>}
      </td>
      <td class="sure" data-label="85% by">
        <Finish {...props} level={85} />
        {typeof cost?.percentiles[85] === "number" && (
          <span class="facts">Costs {formatCost(row)}</span>
        )}
      </td>
      <td class="due" data-label="Target">
        <TargetCell {...props} />
      </td>
      <td class={`odds ${status?.tone ?? ""}`}>
        {status?.text}
        {status && !isOverdue(row, result) && (
          <span class="facts">{formatChance(row.onTime)} likely</span>
        )}
      </td>
    </tr>
  );
}

function Finish({ row, level, result }: RowProps & { level: 50 | 85 }) {
  return (
    <span class={isInSight(dateAt(row.finishDate, level), result) ? "date" : "facts"}>
      {formatFinish(row, level, result)}
    </span>
  );
}
