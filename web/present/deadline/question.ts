/** Which question a deadline answer is to, and which of its two bases it leads with. */
import type {
  DeadlineOptions,
  DeadlineResult,
  DeadlineTotal,
} from "../../../bindings/types/index.ts";
import type { PresentContext } from "../context.ts";

type Context = Pick<PresentContext<"deadline">, "options" | "typed">;

/** Giving any of these is planning in hours. */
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
] as const;

const aboutHours = ["size-borrowed", "no-variation", "grid-coarsened"];

/** Whose own history each stream takes. */
export function assigneesOf({ assignees, people }: DeadlineOptions): (string | null)[] {
  return assignees ?? people?.filter((one) => one === null || typeof one === "string") ?? [];
}

export function plansInHours(typed: DeadlineOptions): boolean {
  const isGiven = (name: keyof DeadlineOptions) => (typed[name] ?? false) !== false;
  return hoursOptions.some(isGiven) || assigneesOf(typed).length > 0;
}

/** The result with the plan's odds in place of the hours', until the user plans in hours or sizes. */
export function shownResult(result: DeadlineResult, { typed }: Context): DeadlineResult {
  const { byPlan, backlogFrom, warnings } = result;
  if (!byPlan || backlogFrom === "typed" || plansInHours(typed)) {
    return result;
  }
  return {
    ...result,
    ...byPlan,
    basis: "pace",
    streams: 1,
    perStream: null,
    grid: null,
    byPlan: null,
    warnings: [...warnings.filter(({ code }) => !aboutHours.includes(code)), ...byPlan.warnings],
  };
}

/** With no stories chosen, the question is how many to pull in, and not whether all of them fit. */
export function asksHowMany(result: DeadlineResult, { options }: Context): boolean {
  return Boolean(result.pulled) && result.backlogFrom !== "typed" && options.top === undefined;
}

/** The stories that the headline is about. */
export function leadingTotal(result: DeadlineResult, context: Context): DeadlineTotal {
  return (asksHowMany(result, context) && result.pulled) || result;
}

/** The page made the backlog up, since the file has no open stories. */
export function isExample({ options, typed }: Context): boolean {
  return options.counts !== undefined && typed.counts === undefined;
}
