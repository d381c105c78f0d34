/** The published methods that rival a row of the plan. */
import type {
  Filter,
  PlanOptions,
  PlanScope,
  ReleaseOptions,
} from "../../../../bindings/types/index.ts";
import { methodNames } from "../../../present/epics/working.ts";
import { changed } from "../../../present/options.ts";
import { metricsCsv, modelJson, runsCsv } from "../../../present/release/downloads.ts";
import type { Opinion } from "../../answer/second-opinions.tsx";
import { reportProblem } from "../../state/problem.ts";
import { ask } from "../../state/project.ts";
import { download } from "../../ui/download.ts";

export function epicOpinion(filter: Filter | undefined): Opinion {
  const settings = "mode fit draws sprintDays patterns compare";
  return {
    kind: "epics",
    method: "bayes",
    label: methodNames.bayes,
    about: changed({ filter }, {}),
    settings,
  };
}

function workOf(
  { kind, id }: PlanScope,
  { rows, remaining, totalScope, source, lastSprints }: PlanOptions,
) {
  if (kind === "epic" || kind === "version") return { filter: { [kind]: [id] } };
  const added = rows?.find((row) => row.id === id);
  return added
    ? { top: added.top, remaining: added.remaining, filter: added.filter }
    : { remaining, totalScope, source, lastSprints, example: true };
}

/** No paper dates an idea, or a launch that is made of other rows. */
export function opinionsOn(row: PlanScope, options: PlanOptions): Opinion[] {
  if (row.idea || row.kind === "group") return [];
  const about = changed({ ...workOf(row, options), deadline: row.target ?? undefined }, {});
  const ofRelease = { kind: "release", about, Extra: Downloads } as const;
  return [
    {
      ...ofRelease,
      method: "regression",
      label: "Regression (Kibarar)",
      settings: "predictors mode window runs sensitivity",
    },
    { ...ofRelease, method: "bootstrap", label: "Bootstrap", settings: "window runs sensitivity" },
    ...(row.kind === "epic" ? [epicOpinion({ epic: [row.id] })] : []),
  ];
}

function Downloads({ options }: { options: ReleaseOptions }) {
  const files = [
    ["Save the model", "release-model.json", modelJson, "application/json"],
    ["Save the metrics", "release-metrics.csv", metricsCsv, "text/csv"],
    ["Save the runs", "release-runs.csv", runsCsv, "text/csv"],
  ] as const;
  const sampled = () =>
    ask("release", { ...options, samples: true, trackRecord: false }, { aside: true });
  return (
    <div class="actions">
      {files.slice(options.method === "regression" ? 0 : 1).map(([label, name, write, type]) => (
        <button
          key={name}
          type="button"
          onClick={() =>
            sampled().then((result) => download(name, write(result), type), reportProblem)
          }
        >
          {label}
        </button>
      ))}
    </div>
  );
}
