/** The edits that a plan's options take. An emptied option is cleared. */
import type { Idea, PlanOptions, PlanScope } from "../../../../bindings/types/index.ts";
import { withEntry, without } from "../../../present/options.ts";
import type { MainProps } from "../tab.ts";

export type Props = MainProps<"plan">;
export type Answered = Props & Required<Pick<Props, "result" | "answer">>;

/** Only epics and versions can be put in order. */
export const orderNames = { epic: "epicOrder", version: "versionOrder" } as const;

export function orderNameOf({ kind }: Pick<PlanScope, "kind">) {
  return kind === "epic" || kind === "version" ? orderNames[kind] : undefined;
}

export function leavingOut({ exclude }: PlanOptions, ids: string[], isOut: boolean): PlanOptions {
  const others = without(exclude, (id) => ids.includes(id));
  return { exclude: isOut ? [...(others ?? []), ...ids] : others };
}

/** Takes a row that is gone out of every option that names it. */
export function forgetting(typed: PlanOptions, id: string): PlanOptions {
  const isIt = (other: string) => other === id;
  const groups = typed.groups?.map((group) => ({ ...group, of: without(group.of, isIt) ?? [] }));
  return {
    ideas: without(typed.ideas, (idea) => isIt(idea.id)),
    rows: without(typed.rows, (row) => isIt(row.id)),
    groups: without(groups, (group) => isIt(group.id) || group.of.length === 0),
    epicOrder: without(typed.epicOrder, isIt),
    versionOrder: without(typed.versionOrder, isIt),
    dependencies: without(typed.dependencies, (link) => isIt(link.id) || isIt(link.after)),
    targets: withEntry(typed.targets, id),
    sizes: withEntry(typed.sizes, id),
    exclude: without(typed.exclude, isIt),
  };
}

/** It joins the order, or it would wait behind everything in it for good. */
export function addingIdea(
  typed: PlanOptions,
  idea: Omit<Idea, "id">,
  taken: string[],
): PlanOptions {
  const { ideas = [], epicOrder } = typed;
  let number = 1;
  while ([...taken, ...ideas.map(({ id }) => id)].includes(`NEW-${number}`)) number++;
  const id = `NEW-${number}`;
  return { ideas: [...ideas, { ...idea, id }], epicOrder: epicOrder && [...epicOrder, id] };
}
