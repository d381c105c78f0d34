/** Turns a stored result of an earlier release into today's shape. One of today's passes unchanged. */
import type { DeadlineFromHours, PlanOdds } from "../../../bindings/types/index.ts";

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
  if ("sprints" in result) {
    return result;
  }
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
  if ("sprints" in result) {
    return result;
  }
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

const effort = (result: Stored): Stored => ({ toCome: result.total, ...result });

const upgrades: Record<string, (result: Stored) => Stored> = {
  deadline,
  progress,
  defects,
  effort,
};

export function upgradeResult<Result extends { kind: string }>(result: Result): Result {
  try {
    return (upgrades[result.kind]?.(result) ?? result) as Result;
  } catch {
    // It was changed by hand. Presenting it finds that, and says so.
    return result;
  }
}
