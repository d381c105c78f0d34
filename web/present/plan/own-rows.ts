/** The rows that a user adds to a plan. */
import type { PlanOptions } from "../../../bindings/types/index.ts";
import { formatBounds, formatList } from "../format.ts";
import { filterEntries } from "../options.ts";

export type OwnRow = NonNullable<PlanOptions["rows"]>[number];

/** Its id says what it is: "The top 25", "Any 40 to 60" or "Label payments". */
export function rowFor(work: Omit<OwnRow, "id">): OwnRow {
  const { top, remaining } = work;
  const chosen = filterEntries(work).map(
    ([field, values]) => `${field} ${formatList(values, "or")}`,
  );
  const amount = top ? `The top ${top}` : remaining && `Any ${formatBounds(remaining)}`;
  const id = [amount || "All open work", chosen.length > 0 && `with ${formatList(chosen)}`];
  return { id: id.filter(Boolean).join(" "), ...work };
}
