import { useState } from "preact/hooks";
import type { PlanScope, RowKind } from "../../../../bindings/types/index.ts";
import type { Movement } from "../../../present/compare.ts";
import { formatCount, formatDate } from "../../../present/format.ts";
import { kindNames, nameOf } from "../../../present/plan/rows.ts";
import { lastThatFits } from "../../../present/plan/teams.ts";
import { openRow } from "../../state/store.ts";
import { type Answered, orderNameOf } from "./changes.ts";
import { OpenRow } from "./open-row.tsx";
import { Row } from "./row.tsx";
import { AxisLabels, type TimeAxis } from "./time-axis.tsx";
import type { Listing } from "./use-listing.ts";
import { useReorder } from "./use-reorder.ts";

const rowsAtFirst = 25;
const rowsPerClick = 50;
const columns = 6;

/** The rows of one kind, or one team's lane. */
export interface Group {
  kind: RowKind;
  title: string;
  /** Set for a lane. */
  about?: string;
  holds: (row: PlanScope) => boolean;
}

interface RowGroupProps extends Answered {
  group: Group;
  listing: Listing;
  axis: TimeAxis;
  moves: Map<string, Movement | undefined>;
}

export function RowGroup(props: RowGroupProps) {
  const { group, listing, axis, moves, typed, set, result, stale } = props;
  const [most, setMost] = useState(rowsAtFirst);
  const [showIdle, setShowIdle] = useState(false);
  const [announced, announce] = useState("");
  const opened = openRow.value;

  const [live, idle] = [listing.live.filter(group.holds), listing.folded.filter(group.holds)];
  const listed = [...listing.shown.filter(group.holds), ...(showIdle ? idle : [])];
  // A new idea comes last, and must be seen however long the list is.
  const rows = listed.filter(({ idea, id }, place) => place < most || idea || id === opened);
  const ids = live.map(({ id }) => id);
  const orderName = orderNameOf(group);
  const order = orderName && typed[orderName];
  const ofKind = listing.live.filter(({ kind }) => kind === group.kind).map(({ id }) => id);
  const { handleFor, classFor } = useReorder(ids, (inLane, moved) => {
    // The other lanes' rows keep their places.
    const queue = [...inLane];
    if (orderName)
      set({ [orderName]: ofKind.map((id) => (ids.includes(id) ? queue.shift() : id)) });
    announce(`Now ${inLane.indexOf(moved) + 1} of ${inLane.length}`);
  });
  if (listed.length + idle.length === 0 && !group.about) return null;

  // Teams work side by side, so one line cannot hold for them all.
  const hasOneLine = group.about !== undefined || result.basis.teams.length < 2;
  const lastToFit =
    order && hasOneLine && !stale && !listing.query ? lastThatFits(live) : undefined;
  return (
    <section class="row-group">
      {group.about && (
        <p class="lane">
          <strong>{group.title}</strong> {group.about}
        </p>
      )}
      <table
        class={stale && !props.isDraft ? "plan-rows stale" : "plan-rows"}
        style={{ "--grid": axis.grid }}
      >
        <caption class="unseen">{group.title}</caption>
        <thead>
          <tr>
            <th scope="col" class="name">
              {group.about ? <span class="unseen">{group.title}</span> : group.title}
            </th>
            <th scope="col" class="timeline">
              <span class="unseen">Range of finish</span>
              <AxisLabels axis={axis} />
            </th>
            <th scope="col" class="even">
              Even odds
            </th>
            <th scope="col" class="sure">
              85% by
            </th>
            <th scope="col" class="due">
              Target
            </th>
            <th scope="col" class="odds">
              Status
            </th>
          </tr>
        </thead>
        {rows.map((row) => (
          <tbody key={row.id} data-row={row.id} class={classFor(row.id)}>
            <Row
              {...props}
              row={row}
              move={moves.get(row.id)}
              place={order?.includes(row.id) ? ids.indexOf(row.id) + 1 : undefined}
              handle={
                orderName && live.length > 1 && ids.includes(row.id) ? handleFor(row.id) : undefined
              }
            />
            {row.id === opened && (
              <tr class="across">
                <td colSpan={columns}>
                  <OpenRow {...props} row={row} others={ofKind.filter((id) => id !== row.id)} />
                </td>
              </tr>
            )}
            {row === lastToFit && (
              <tr class="across">
                <td colSpan={columns} class="cut">
                  Down to {nameOf(row)}, each is 85% likely by {formatDate(result.deadline)}
                </td>
              </tr>
            )}
          </tbody>
        ))}
      </table>
      <p class="actions note">
        {rows.length < listed.length && (
          <button type="button" class="link" onClick={() => setMost(most + rowsPerClick)}>
            Show more ({listed.length - rows.length} to go)
          </button>
        )}
        {idle.length > 0 && (
          <button
            type="button"
            class="link"
            aria-expanded={showIdle}
            onClick={() => setShowIdle(!showIdle)}
          >
            {showIdle ? "Hide" : "Show"}{" "}
            {formatCount(
              idle.length,
              `other ${group.kind === "group" ? "initiatives" : kindNames[group.kind]}`,
            )}
          </button>
        )}
        <span class="unseen" role="status">
          {announced}
        </span>
      </p>
    </section>
  );
}
