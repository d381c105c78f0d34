import { Below } from "./deadline/below.tsx";
import { Beside } from "./deadline/beside.tsx";
import { WhatIfs } from "./deadline/what-ifs.tsx";
import type { Tab } from "./tab.ts";

export const deadlineTab: Tab<"deadline"> = {
  opinions: ({ filledIn }) => [
    { kind: "deadline", method: "convolution", label: "Convolution (Ugaddan)", about: filledIn },
  ],
  Beside,
  WhatIfs,
  Below,
  ownTables: true,
};
