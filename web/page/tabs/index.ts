import type { ForecastKind } from "../../../bindings/types/index.ts";
import { deadlineTab } from "./deadline.tsx";
import { defectsTab } from "./defects.tsx";
import { effortTab } from "./effort.tsx";
import { epicOpinion } from "./plan/opinions.tsx";
import { planTab } from "./plan.tsx";
import { progressTab } from "./progress.tsx";
import type { Tab } from "./tab.ts";

export const tabs: { [K in ForecastKind]?: Tab<K> } = {
  plan: planTab,
  // A table of epics has no items to plan, so the Plan tab shows this in its place.
  epics: { opinions: ({ typed }) => [epicOpinion(typed.filter)] },
  deadline: deadlineTab,
  progress: progressTab,
  defects: defectsTab,
  effort: effortTab,
};
