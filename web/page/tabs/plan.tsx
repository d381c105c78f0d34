import { addDays } from "../../present/format.ts";
import { settings } from "../state/store.ts";
import { NoHistory } from "./plan/no-history.tsx";
import { Overview } from "./plan/overview.tsx";
import { fewerRunsIfLarge, type Tab } from "./tab.ts";

const fewestDaysToPlan = 28;

/** The last day of the quarter, or of the next where little of this one is left. */
function quarterEnd(today: string): string {
  const [year = 0, month = 1] = addDays(today, fewestDaysToPlan).split("-").map(Number);
  return new Date(Date.UTC(year, 3 * Math.ceil(month / 3), 0)).toISOString().slice(0, 10);
}

export const planTab: Tab<"plan"> = {
  defaults: ({ asOf }) => {
    const today = settings.value.from ?? asOf;
    return { example: true, ways: false, ...(today && { deadline: quarterEnd(today) }) };
  },
  draft: fewerRunsIfLarge,
  remedies: { "no-history": NoHistory },
  Main: Overview,
  ownTables: true,
};
