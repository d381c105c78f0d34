import type { InspectResult } from "../../../../bindings/types/index.ts";
import { ExportHelp } from "../../shell/export-help.tsx";
import type { TabProps } from "../tab.ts";

/** By the start of the dialect's name. */
const recipes = {
  jira: {
    step: "In Jira, search for this, with your project’s key, and export the result.",
    query: "project = KEY AND resolved >= -52w",
  },
  "azure-devops": {
    step: "In Azure DevOps, export a query with this clause, and with the column Closed Date.",
    query: "Closed Date >= @Today - 365",
  },
};

function whatIsMissing({ levels, counts }: InspectResult): string {
  if (levels.story + levels.subtask === 0) {
    return "no sprint has finished with a velocity by the date of this forecast";
  }
  return counts.delivered === 0
    ? "nothing in this file has been finished"
    : "none of the items that count here was finished on a known day";
}

function NoFile() {
  return (
    <section class="no-history">
      <p class="headline" data-testid="headline">
        Guess the pace, and the work left
      </p>
      <p class="subline">
        Give each as a range that you are fairly sure of. The answer will be marked as a guess.
      </p>
      <p>
        Once the team has finished some work, drop its export here. Your guess stays, and counts for
        less with each week of data.
      </p>
    </section>
  );
}

/** An export of open items is a first step and no fault, so it gets the next steps and no error. */
export function NoHistory({ inspect, typed, set }: TabProps<"plan">) {
  if (inspect.counts.rows === 0) return <NoFile />;
  const recipe = Object.entries(recipes).find(([name]) => inspect.dialect?.startsWith(name))?.[1];
  const hasSubtasks = inspect.levels.subtask > 0 && inspect.counts.delivered > 0;
  return (
    <section class="no-history">
      <p class="headline" data-testid="headline">
        Add finished work, or guess the pace
      </p>
      <p class="subline">A date needs a pace, and {whatIsMissing(inspect)}.</p>
      <h3>Best: add the last year’s finished items</h3>
      <p>
        {recipe?.step ?? "Export them, each with the date on which it was done."} Then drop both
        files here together.
      </p>
      {recipe ? <code>{recipe.query}</code> : <ExportHelp />}
      {hasSubtasks && typed.level !== "subtask" && (
        <div class="actions">
          <button type="button" onClick={() => set({ level: "subtask" })}>
            Count sub-tasks instead
          </button>
        </div>
      )}
      <h3>Quickest: guess</h3>
      <p>Say below how much the team finishes in a week. The answer will be marked as a guess.</p>
    </section>
  );
}
