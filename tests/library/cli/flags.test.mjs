// Scripts depend on these names. Adding one is safe; renaming or removing one breaks them.
import assert from "node:assert/strict";
import { test } from "node:test";
import { workspace } from "./support.mjs";

const shared = `filter as-of from holidays country workdays seed track-record options
  columns states types date-order time-zone encoding skip-rows json`;
const forecasts = `${shared} markdown mermaid mediawiki dokuwiki table csv status link full-link
  embed report live save charts chart-format titles names show-column previous`;

const flags = {
  plan: `${forecasts} items detail targets ideas cost-per-week deadline runs unit level exclude
    epic-order epics-at-once focus pace-factor pace risks split scope-growth keep-bulk-closes
    by-team dependencies sizes version-order done-at move-out freeze-on team-size people`,
  release: `${forecasts} remaining total-scope deadline top exclude unit source level example
    scope-growth keep-bulk-closes last-sprints focus pace pace-factor split risks by-team order
    epic-order epics-at-once method mode predictors window runs samples sensitivity people
    team-size freeze-on done-at move-out version-order sizes dependencies`,
  deadline: `${forecasts} backlog counts top exclude capacity deadline days hours-per-day streams
    assign people recent-team focus max-hours capacities build-up compare method grid runs
    plan-sprint`,
  epics: `${forecasts} deadline epic trim-outliers sprint-days method mode patterns fit draws
    compare`,
  progress: `${forecasts} find level method`,
  defects: `${forecasts} horizon threshold project reference design-ready method train-on scaling
    breaks planned-weeks scale size-ratio period open-below`,
  effort: `${forecasts} horizon period threshold project reference method sac`,
  all: forecasts,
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
