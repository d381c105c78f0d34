import { Below } from "./deadline/below.tsx";
import { Beside } from "./deadline/beside.tsx";
import { WhatIfs } from "./deadline/what-ifs.tsx";
import { fewerRunsIfLarge, type Tab } from "./tab.ts";

export const deadlineTab: Tab<"deadline"> = {
  draft: fewerRunsIfLarge,
  opinions: ({ filledIn }) => [
    { kind: "deadline", method: "convolution", label: "Convolution (Ugaddan)", about: filledIn },
  ],
  Beside,
  WhatIfs,
  Below,
  ownTables: true,
};
