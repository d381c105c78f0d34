/** Which question a deadline answer is to, and which of its two bases it leads with. */
import type {
  DeadlineFromHours,
  DeadlineOptions,
  DeadlineResult,
  DeadlineTotal,
  PlanOdds,
} from "../../../bindings/types/index.ts";
import type { PresentContext } from "../context.ts";

type Context = Pick<PresentContext<"deadline">, "options" | "typed">;

/** Giving any of these asks for the answer from hours as well. */
export const hoursOptions = [
  "recentTeam",
  "capacity",
  "hoursPerDay",
  "streams",
  "assign",
  "assignees",
  "maxHours",
  "grid",
  "compare",
  "capacities",
  "buildUp",
] as const;

/** Whose own history each stream takes. */
export function assigneesOf({ assignees, people }: DeadlineOptions): (string | null)[] {
  return (
    assignees ?? [people ?? []].flat().filter((one) => one === null || typeof one === "string")
  );
}

export function plansInHours(typed: DeadlineOptions): boolean {
  const isGiven = (name: keyof DeadlineOptions) => (typed[name] ?? false) !== false;
  return hoursOptions.some(isGiven) || assigneesOf(typed).length > 0;
}

/** The plan answers for the export's own stories, whatever is typed about hours. */
export function leadingPlan({ basis, backlogFrom, byPlan }: DeadlineResult): PlanOdds | null {
  return basis === "pace" || backlogFrom !== "typed" ? byPlan : null;
}

export function hasOwnTime({ options }: Context): boolean {
  return (options.days ?? options.capacity ?? options.deadline) !== undefined;
}

/** With no stories chosen, the question is how many to pull in, and not whether all of them fit. */
export function asksHowMany(result: DeadlineResult, { options }: Context): boolean {
  const hasTime = result.storiesThatFit !== null || result.byPlan !== null;
  return hasTime && result.backlogFrom !== "typed" && options.top === undefined;
}

/** The stories that the headline is about. */
export function leadingTotal(result: DeadlineFromHours, context: Context): DeadlineTotal {
  return (asksHowMany(result, context) && result.pulled) || result;
}

/** The page made the backlog up, since the file has no open stories. */
export function isExample({ options, typed }: Context): boolean {
  return options.counts !== undefined && typed.counts === undefined;
}
