/**
 * The command line, and a file from an earlier release, have a plan for each of `plan`, `release`
 * and `epics`. The page has one, so their options are gathered into it when they are opened.
 */
import { declared } from "../../bindings/options/declared.ts";
import type { AnswerKind } from "./answer.ts";
import {
  type Choices,
  isFact,
  isPlanWhatIf,
  noChoices,
  planWhatIfsIn,
  type StoredChoices,
  withScenarios,
} from "./choices.ts";
import { assigneesOf } from "./deadline/question.ts";
import { changed, filterEntries, isSame, type Options, omit, pick } from "./options.ts";
import { rowFor } from "./plan/own-rows.ts";
import { addPoints, trendOf } from "./sharing/history.ts";
import type { Saved, TrendPoint } from "./sharing/saved.ts";

const KINDS = ["plan", "release", "epics"] as const;

/** The row of the plan that a `release` is about. Undefined for all that is open. */
export function rowOfRelease(options: Options): { id: string; isAdded?: true } | undefined {
  const fields = filterEntries(options);
  const [field = "", values = []] = fields[0] ?? [];
  if (options.top == null && (options.remaining ?? options.totalScope) != null)
    return { id: "all" };
  if (options.top == null && fields.length === 0) return undefined;
  const isScope = ["version", "epic"].includes(field) && fields.length === 1 && values.length === 1;
  return isScope && options.top == null
    ? { id: values[0] ?? "" }
    : { ...rowFor(pick(options, (name) => ["top", "filter"].includes(name))), isAdded: true };
}

function releaseAsPlan(release: Options, plan: Options): Options {
  const { deadline } = release;
  const { isAdded, ...row } = rowOfRelease(release) ?? { id: undefined };
  const carried = omit(release, ["filter", "deadline", "method", "runs", "previous"]);
  return changed(
    { ...pick(carried, (name) => name in declared.plan), ...plan },
    {
      rows: isAdded ? [...((plan.rows as object[]) ?? []), row] : plan.rows,
      targets: row.id && deadline ? { [row.id]: deadline, ...(plan.targets ?? {}) } : plan.targets,
      deadline: plan.deadline ?? (row.id ? undefined : deadline),
    },
  );
}

/** A sprint's `people` may be names. On the page those are `assignees`, and `people` is the plan's. */
function withAssignees(deadline: Options): Options {
  const assignees = assigneesOf(deadline);
  return assignees.length > 0 ? { ...omit(deadline, ["people"]), assignees } : deadline;
}

function gatherScenarios(stored: StoredChoices, opened?: AnswerKind) {
  const listed = stored.scenarios?.length ? stored.scenarios : noChoices.scenarios;
  const active = listed.find(({ name }) => name === stored.shown) ?? listed[0];
  const [first, ...others] = KINDS.filter((kind) => stored.options[kind]).map((kind) => ({
    kind,
    name: `From the ${kind === "epics" ? "Epics" : "Release"} tab`,
    whatIfs: planWhatIfsIn(stored.options[kind] ?? {}),
  }));
  const whatIfs = { ...active?.whatIfs, ...planWhatIfsIn(stored.settings), ...first?.whatIfs };
  const scenarios = withScenarios(
    listed.map((one) => (one === active ? { ...one, whatIfs } : one)),
    others.filter((one) => Object.keys(one.whatIfs).length > 0),
  );
  const ofOpened = others.find(({ kind }) => kind === opened)?.whatIfs;
  const shown = scenarios.find((one) => ofOpened && isSame(one.whatIfs, ofOpened)) ?? active;
  const against = scenarios.find(({ name }) => name === stored.against && name !== shown?.name);
  return { scenarios, shown: shown?.name ?? noChoices.shown, against: against?.name };
}

/** `opened` is the question that was on show. */
export function gather(stored: StoredChoices, opened?: AnswerKind): Choices {
  const { reading, settings, options, commitments = {}, shows } = stored;
  const own = (kind: AnswerKind) =>
    pick(options[kind] ?? {}, (name) => !isPlanWhatIf(name) && !isFact(name));
  const facts = KINDS.toReversed().map((kind) => pick(options[kind] ?? {}, isFact));
  // What is left of a release sets up its published methods, which are second opinions.
  const isOfPaper = (name: string) => name === "method" || !(name in declared.plan);
  const byKind = Object.entries({
    ...options,
    plan: releaseAsPlan(own("release"), own("plan")),
    release: pick(omit(own("release"), ["top", "order"]), isOfPaper),
    epics: own("epics"),
    deadline: withAssignees(options.deadline ?? {}),
  });
  return {
    reading,
    settings: Object.assign(
      pick(settings, (name) => !isPlanWhatIf(name)),
      ...facts,
    ),
    options: Object.fromEntries(byKind.filter(([, typed]) => Object.keys(typed).length > 0)),
    ...gatherScenarios(stored, opened),
    commitments,
    shows,
  };
}

/** The plan's past forecasts, with those that were made of one release as forecasts of its row. */
export function planTrendOf(saved: Saved | undefined): TrendPoint[] {
  const asRows = [...trendOf(saved, "epics"), ...trendOf(saved, "release")].map((point) => {
    const { asOf, date85, rows, asked } = point;
    const id = rowOfRelease(asked)?.id ?? "all";
    const chosen = pick(asked, (name) => name in declared.plan && name !== "deadline");
    return { asOf, rows: rows ?? (date85 ? [{ id, date85 }] : []), asked: chosen };
  });
  return addPoints("plan", asRows, trendOf(saved, "plan"));
}
