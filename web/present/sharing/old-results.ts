/** Gives a result that was saved in version 1 or 2 the shape that it has in version 3. */
import type { DeadlineFromHours, PlanOdds } from "../../../bindings/types/index.ts";
import { daysBetween } from "../format.ts";

type Stored = Record<string, unknown>;

/** The plan's odds were written as an answer from hours. */
interface OldOdds
  extends Pick<
    DeadlineFromHours,
    | "stories"
    | "capacity"
    | "byCapacity"
    | "backlog"
    | "deadline"
    | "probability"
    | "finishDate"
    | "storiesThatFit"
    | "warnings"
  > {
  pace?: { itemsPerWeek: number; share: number | null; rough: boolean } | null;
  trackRecord: { question: { name: string } } | null;
}

function planOddsOf(old: OldOdds, hoursPerDay: number): object {
  // With no time given, the first version had only the odds at several deadlines.
  const safe =
    old.byCapacity.find(({ probability }) => (probability ?? 0) >= 0.85) ?? old.byCapacity.at(-1);
  const time = old.capacity === null ? safe : { ...old, date: old.deadline };
  const storiesThatFit = old.storiesThatFit ?? { 50: 0, 85: 0, 95: 0 };
  const odds = old.backlog.flatMap(({ probability }) => probability ?? []);
  const team: PlanOdds["teams"][number] = {
    team: null,
    deadline: time?.date ?? "",
    stories: old.stories,
    inSprint: 0,
    pull: storiesThatFit,
    odds,
    itemsPerWeek: old.pace?.itemsPerWeek ?? 0,
    share: old.pace?.share ?? null,
  };
  return {
    deadline: team.deadline,
    workingDays: Math.round((time?.capacity ?? 0) / hoursPerDay),
    probability: time?.probability ?? 0,
    finishDate: old.finishDate,
    storiesThatFit,
    teams: [team],
    backlog: old.backlog.map((story) => ({ ...story, team: null, inSprint: false, date85: null })),
    rough: old.pace?.rough ?? false,
    trackRecord: old.trackRecord?.question.name === "time-for-amount" ? null : old.trackRecord,
  };
}

function deadline(result: Stored): Stored {
  const plan = (result.basis === "pace" ? result : result.byPlan) as OldOdds | null | undefined;
  const others = plan && result.basis !== "pace" ? plan.warnings : [];
  return {
    ...result,
    sprints: [],
    byPlan: plan ? planOddsOf(plan, Number(result.hoursPerDay)) : null,
    warnings: [...(result.warnings as unknown[]), ...others],
  };
}

function progress(result: Stored): Stored {
  const ticket = (old: { waitsFor: string[] }) => ({
    ...old,
    status: null,
    assignee: null,
    hold: "none",
    blocked: old.waitsFor.length > 0,
  });
  const { active, found } = result as {
    active: { waitsFor: string[] }[];
    found: { waitsFor: string[] } | null;
  };
  return {
    ...result,
    stages: [],
    sprints: [],
    active: active.map(ticket),
    found: found && ticket(found),
  };
}

function defects({ history, ...result }: Stored): Stored {
  const byPeriod = (weeks: unknown) =>
    (weeks as Stored[] | undefined)?.map(({ week, ...rest }) => ({ ...rest, period: week }));
  return {
    periods: byPeriod(result.weeks),
    pastPeriods: byPeriod(history),
    toCome: result.total,
    backlog: [],
    ...result,
  };
}

/** Version 1 had only four sums of the causes. The last held the pace, the growth and the rest. */
function release(result: Stored): Stored {
  const change = result.change as {
    since: string;
    causes?: object;
    days?: Record<string, number>;
  } | null;
  if (!change?.days || change.causes) return result;
  const { done = 0, added, dropped, pace } = change.days;
  const time = daysBetween(change.since, String(result.asOf));
  const causes = { time, movedUp: 0, growth: 0, share: 0, pace: 0, margin: pace };
  return {
    ...result,
    change: { ...change, causes: { ...causes, done: done - time, added, dropped } },
  };
}

/** `auto` could lean on the model, which is now a method of its own. */
const epics = (result: Stored): Stored =>
  Number(result.modelWeight) > 0 ? { ...result, method: "bayes" } : result;

const effort = (result: Stored): Stored => ({ toCome: result.total, ...result });

interface OldRow {
  open: number;
  onTime?: number | null;
}

interface OldPlan {
  unit: string;
  basis: { pace: number; guess: boolean; teams: object[] };
  scopes: OldRow[];
  excluded?: OldRow[];
  total: OldRow;
  detail?: object;
}

function statusAt(onTime: number | null | undefined) {
  if (onTime == null) return null;
  return onTime >= 0.85 ? "on-track" : onTime >= 0.5 ? "at-risk" : "off-track";
}

/** A plan was always of a tracker's open items, and told nothing of statuses, moves or ways back. */
function planWithStatuses(plan: OldPlan): object {
  const { basis, detail } = plan;
  const outlook = (row: OldRow) => ({
    remaining: plan.unit === "items" ? row.open : null,
    sprints: null,
    noise: {},
    ...row,
  });
  const unknown = { of: [], teams: [], stale: 0, byTarget: null, leftOver: null, change: null };
  const scope = (row: OldRow) => ({ ...unknown, status: statusAt(row.onTime), ...outlook(row) });
  const source = {
    source: "items",
    work: "open-items",
    period: "week",
    periods: 0,
    average: null,
    history: [],
    bulkCloses: null,
  };
  return {
    since: null,
    ended: [],
    ...plan,
    basis: {
      ...source,
      guessWeight: basis.guess ? 1 : null,
      ...basis,
      teams: basis.teams.map((team) => ({ unplannedShare: null, bookedUntil: null, ...team })),
    },
    scopes: plan.scopes.map(scope),
    excluded: (plan.excluded ?? []).map(scope),
    total: outlook(plan.total),
    detail: detail && { sprints: null, cone: [], amounts: [], ways: [], ...detail },
  };
}

const upgrades: Record<string, (result: never) => object> = {
  plan: planWithStatuses,
  release,
  epics,
  deadline,
  progress,
  defects,
  effort,
};

export function upgradeResult(result: Stored): object {
  return upgrades[String(result.kind)]?.(result as never) ?? result;
}
