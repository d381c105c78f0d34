// Scripts depend on these names. Adding one is safe; renaming or removing one breaks them.
import assert from "node:assert/strict";
import { test } from "node:test";
import { workspace } from "./support.mjs";

const shared = `filter as-of from holidays country workdays seed track-record options
  columns states types date-order time-zone encoding skip-rows json`;
const outputs = `${shared} markdown mermaid mediawiki dokuwiki table csv status link full-link
  embed report live save charts chart-format titles names show-column previous force
  azure-devops slide notes title comment chosen note baseline`;
const forecasts = `${outputs} runs exclude epic-order version-order epics-at-once focus ideas sizes dependencies split risks done-at
  move-out scope-growth freeze-on pace pace-factor team-size people unit level keep-bulk-closes
  by-team closed must-have`;

const flags = {
  plan: `${forecasts} items detail targets cost-per-week deadline ways rows groups since remaining
    total-scope source example last-sprints`,
  release: `${forecasts} remaining total-scope deadline top source example last-sprints order
    method mode predictors window samples sensitivity ways`,
  deadline: `${forecasts} backlog counts top capacity deadline days hours-per-day streams assign
    assignees recent-team max-hours capacities build-up compare method grid plan-sprint sprint-end`,
  epics: `${forecasts} deadline epic trim-outliers sprint-days method mode patterns fit draws
    compare`,
  progress: `${forecasts} find method sprint-end`,
  defects: `${forecasts} horizon threshold project reference design-ready method train-on scaling
    breaks planned-weeks scale size-ratio period open-below`,
  effort: `${forecasts} horizon period threshold project reference method sac`,
  all: outputs,
  inspect: `${shared} list offset limit records`,
  generate: "sprints sprint-days noise unit start seed options",
  page: "",
};

test("the help lists these commands", (t) => {
  const listed = workspace(t)
    .ok("--help")
    .match(/(?<=^ {2})[a-z]+(?= {2})/gm);
  assert.deepEqual(listed, Object.keys(flags));
});

for (const [command, names] of Object.entries(flags)) {
  test(`${command} has these flags`, (t) => {
    const listed =
      workspace(t)
        .ok(`${command} --help`)
        .match(/(?<=^ {2}--)[\w-]+/gm) ?? [];
    assert.deepEqual(listed.sort(), names.split(/\s+/).filter(Boolean).sort());
  });
}
