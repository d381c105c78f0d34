/** The options that the page asks with where the user has set none, such as an example amount. */
import type {
  DeadlineOptions,
  ForecastKind,
  InspectResult,
  OptionsOf,
  PlanOptions,
} from "../../../bindings/types/index.ts";
import { addDays } from "../../present/format.ts";

const fewestDaysToPlan = 28;

/** The last day of the quarter, or of the next where little of this one is left. */
function quarterEnd(today: string): string {
  const [year = 0, month = 1] = addDays(today, fewestDaysToPlan).split("-").map(Number);
  return new Date(Date.UTC(year, 3 * Math.ceil(month / 3), 0)).toISOString().slice(0, 10);
}

function planDefaults({ asOf }: InspectResult, { from }: PlanOptions): PlanOptions {
  const today = from ?? asOf;
  return { example: true, ways: false, ...(today && { deadline: quarterEnd(today) }) };
}

export function hasOpenStories({ selected, counts, filters }: InspectResult): boolean {
  const { open, active } = selected ?? counts;
  const types = filters.type.values;
  return open + active > 0 && (types.length === 0 || types.some(({ toDo }) => toDo > 0));
}

const twoWeeks = 10;

/** The team's sprint, as it has lately worked. An undated list of finished stories gets an example. */
function deadlineDefaults(inspect: InspectResult, typed: DeadlineOptions): DeadlineOptions {
  const options = { recentTeam: true, planSprint: inspect.asOf !== null };
  if (typed.counts || typed.backlog || options.planSprint) {
    return options;
  }
  if (!hasOpenStories(inspect)) {
    return { ...options, counts: { none: 10 } };
  }
  const hasTime = (typed.days ?? typed.capacity) !== undefined;
  return hasTime ? options : { ...options, days: twoWeeks };
}

export const defaults: {
  [K in ForecastKind]?: (inspect: InspectResult, chosen: OptionsOf[K]) => OptionsOf[K];
} = { plan: planDefaults, deadline: deadlineDefaults };
