/** How the parts of a deadline answer speak of odds, time and sizes. */
import type {
  DeadlineFromHours,
  DeadlineResult,
  DeadlineTotal,
  SizeLabel,
} from "../../../bindings/types/index.ts";
import type { Cell } from "../answer.ts";
import type { PresentContext } from "../context.ts";
import { blank, formatCount, formatNumber } from "../format.ts";

export const confidences = [50, 85, 95] as const;

export function confidenceName(level: number): string {
  return level === 50 ? "Even odds" : `${level}%`;
}

/** Past hours cannot prove a date certain or impossible, so the odds never read 0% or 100%. */
export function formatOdds(chance: number | null): string {
  if (chance === null) {
    return blank;
  }
  if (chance < 0.001) {
    return "under 0.1%";
  }
  if (chance > 0.999) {
    return "over 99.9%";
  }
  return `${formatNumber(100 * chance, chance < 0.01 || chance > 0.99 ? 1 : 0)}%`;
}

export function oddsCell(chance: number | null): Cell {
  return { text: formatOdds(chance), value: chance };
}

export function sizeName({ estimate, sizeName }: SizeLabel): string {
  return sizeName ?? (estimate === null ? "No estimate" : formatNumber(estimate));
}

/** "Size 3", "Size M", "No estimate". */
export function sizeTitle(size: SizeLabel): string {
  return size.estimate === null ? sizeName(size) : `Size ${sizeName(size)}`;
}

/** The unit in which one answer counts time. */
export interface Clock {
  unit: "hours" | "working days";
  /** Hours in that unit. */
  count: (hours: number) => number;
  /** Time that is needed, so days are rounded up. */
  format: (hours: number | null) => string;
}

export function wholeDays(hours: number, { hoursPerDay }: DeadlineFromHours): number {
  return Math.ceil(hours / hoursPerDay - 1e-9) || 0;
}

/** Hours read best up to about a week's work. */
export function clockOf(result: DeadlineFromHours): Clock {
  const { hours } = (result.backlogFrom !== "typed" && result.pulled) || result;
  const middle = hours.percentiles[50] ?? Infinity;
  const inDays = middle > 5 * result.hoursPerDay;
  const unit = inDays ? "working days" : "hours";
  return {
    unit,
    count: (hours) => (inDays ? hours / result.hoursPerDay : hours),
    format: (hours) =>
      hours === null
        ? "too far out to say"
        : formatCount(inDays ? wholeDays(hours, result) : hours, unit),
  };
}

/** "3 days", or "12 hours" for a capacity that is no whole number of days. */
export function formatCapacity(capacity: number, { hoursPerDay }: DeadlineFromHours): string {
  const days = capacity / hoursPerDay;
  const isWhole = Math.abs(days - Math.round(days)) < 1e-9;
  return isWhole ? formatCount(Math.round(days), "days") : formatCount(capacity, "hours");
}

/** "All 12 stories", "The first 5 stories". */
export function nameOfTotal({ stories }: DeadlineTotal, result: DeadlineFromHours): string {
  if (stories === 1) {
    return result.stories === 1 ? "The story" : "The first story";
  }
  return `${stories === result.stories ? "All" : "The first"} ${formatCount(stories, "stories")}`;
}

export function describeTeam({ streams, hoursPerDay }: DeadlineFromHours): string {
  const who = streams === 1 ? "one person or pair" : `${formatNumber(streams)} people or pairs`;
  return `${who} at ${formatCount(hoursPerDay, "hours")} a day`;
}

/** The filter's values, less any person's name that is not to be shown. */
export function filterWords(context: PresentContext<"deadline" | "progress">): string[] {
  return Object.entries(context.options.filter ?? {})
    .filter(([field]) => context.showPeople || field !== "assignee")
    .flatMap(([, values]) => values);
}

export function scopeOf(result: DeadlineResult, context: PresentContext<"deadline">, how: string) {
  const which = {
    typed: formatCount(result.stories, "stories"),
    "open-items": formatCount(result.stories, "open stories"),
    "any-stories": "Any stories",
  }[result.backlogFrom];
  return [...filterWords(context), `${which} ${how}`].join(", ");
}

export function describeMix({ stories, points }: DeadlineTotal): string {
  const count = formatCount(stories, "stories");
  return points > 0 ? `${count}, estimated at ${formatNumber(points)}` : count;
}
