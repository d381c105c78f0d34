import type { DeadlineOptions, InspectResult } from "../../../bindings/types/index.ts";
import { Below } from "./deadline/below.tsx";
import { Beside, hasOpenStories } from "./deadline/beside.tsx";
import { WhatIfs } from "./deadline/what-ifs.tsx";
import type { Tab } from "./tab.ts";

const twoWeeks = 10;

/** The team's sprint, as it has lately worked. An undated list of finished stories gets an example. */
function defaults(inspect: InspectResult, typed: DeadlineOptions): DeadlineOptions {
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

export const deadlineTab: Tab<"deadline"> = {
  opinions: ({ filledIn }) => [
    { kind: "deadline", method: "convolution", label: "Convolution (Ugaddan)", about: filledIn },
  ],
  defaults,
  Beside,
  WhatIfs,
  Below,
  ownTables: true,
};
