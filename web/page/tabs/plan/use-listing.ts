import { useMemo, useRef, useState } from "preact/hooks";
import type { PlanScope } from "../../../../bindings/types/index.ts";
import { byDates, decidedIn, inOrderOf, nameOf, soonestFirst } from "../../../present/plan/rows.ts";
import { work } from "../../state/store.ts";
import type { Answered } from "./changes.ts";

const collator = new Intl.Collator("en", { numeric: true });

export const sorts = [
  { value: "soonest", label: "Soonest first", compare: soonestFirst },
  {
    value: "risk",
    label: "Most at risk first",
    compare: (a: PlanScope, b: PlanScope) => (a.onTime ?? 2) - (b.onTime ?? 2),
  },
  { value: "target", label: "By target", compare: byDates(({ target }) => target) },
  {
    value: "size",
    label: "Most left first",
    compare: (a: PlanScope, b: PlanScope) => b.open - a.open,
  },
  {
    value: "name",
    label: "By name",
    compare: (a: PlanScope, b: PlanScope) => collator.compare(nameOf(a), nameOf(b)),
  },
] as const;

export type Listing = ReturnType<typeof useListing>;

/** The rows as listed. They are sorted once, so that none jumps away from under a what-if. */
export function useListing({ result, answer, typed, answeredFor, isDraft }: Answered) {
  const [query, search] = useState("");
  const [sort, sortBy] = useState<(typeof sorts)[number]["value"] | undefined>();
  // A draft's order and idle rows stand only until the first full answer.
  const fullyAnsweredFor = useRef<typeof answeredFor>(undefined);
  if (!isDraft) fullyAnsweredFor.current = answeredFor;
  const reported = new Set(answer.rows?.map(({ id }) => id));
  const settled = useMemo(() => {
    const { compare } = sorts.find(({ value }) => value === sort) ?? sorts[0];
    return {
      ids: result.scopes.toSorted(compare).map(({ id }) => id),
      live: reported,
    };
  }, [sort, answeredFor, fullyAnsweredFor.current]);
  const { chosen } = work.value.commitments;

  const decided = decidedIn(typed);
  const all = inOrderOf(decided, inOrderOf(settled.ids, result.scopes));
  const isFolded = ({ id }: PlanScope) =>
    !reported.has(id) && !decided.includes(id) && (chosen !== undefined || !settled.live.has(id));
  const live = all.filter((scope) => !isFolded(scope));
  const wanted = query.trim().toLowerCase();
  const matches = ({ id, title, team, versions }: PlanScope) =>
    [id, title, team, ...versions].join("\n").toLowerCase().includes(wanted);
  return {
    live,
    shown: wanted ? all.filter(matches) : live,
    folded: wanted ? [] : all.filter(isFolded),
    query,
    search,
    sort,
    sortBy,
  };
}
