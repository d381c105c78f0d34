import { NoHistory } from "./plan/no-history.tsx";
import { Overview } from "./plan/overview.tsx";
import { fewerRunsIfLarge, type Tab } from "./tab.ts";

export const planTab: Tab<"plan"> = {
  draft: fewerRunsIfLarge,
  remedies: { "no-history": NoHistory },
  Main: Overview,
  ownTables: true,
};
