import { load } from "../../dist/index.js";
import { openEpics, teamRows, today } from "../library/plan/made-up-tracker.mjs";
import { addDays, toCsv } from "../library/support.mjs";
import { fastest, report, reportGrowth, reportTime } from "./support.mjs";

const projectOf = (rows) => load({ files: [{ name: "export.csv", data: toCsv(rows) }] });
const plan = (project, options) => project.forecast("plan", { trackRecord: false, ...options });

// About 10,000 items, 1,000 of them open, in 40 epics.
const rows = teamRows({ weeks: 100, perDay: 17, queued: 40, stories: 25 });
const first = await fastest(3, async () => {
  const project = await projectOf(rows);
  await plan(project);
  project.close();
});
reportTime(`Plan: ${rows.length} items read, fitted and run`, first, 1000);

const project = await projectOf(rows);
const whatIf = (runs) => fastest(5, (call) => plan(project, { runs, paceFactor: 1 + call / 10 }));
reportTime("Plan: a what-if's first answer, from 100 runs", await whatIf(100), 100);
reportTime("Plan: the same once it has settled", await whatIf(undefined), 2000);
for (const kind of ["release", "epics", "deadline", "progress"]) {
  const look = (call) =>
    project.forecast(kind, { runs: 100, paceFactor: 1 + call / 10, trackRecord: false });
  reportTime(`Plan: that first answer, asked as ${kind}`, await fastest(5, look), 100);
}
const withRecord = await fastest(2, () => plan(project, { trackRecord: true }));
reportTime("Plan: with its track record", withRecord, 3000);

const [{ id, finishDate }] = (await plan(project)).scopes.slice(-5);
const reasons = await fastest(2, (call) => plan(project, { since: addDays(today, -7 - call) }));
reportTime("Plan: with every row's reasons", reasons, 3000);
const behind = { detail: id, targets: { [id]: finishDate.percentiles[40] } };
const withoutWays = await fastest(2, () => plan(project, { ...behind, ways: false }));
const withWays = await fastest(2, () => plan(project, behind));
reportTime("Plan: what one row's ways back add to it", withWays - withoutWays, 2000);

async function timeOf(sizedRows, options) {
  const sized = await projectOf(sizedRows);
  const time = await fastest(3, () => plan(sized, { runs: 100, ...options }));
  sized.close();
  return time;
}
const usual = await timeOf(rows);
const larger = (settings) => timeOf(teamRows({ weeks: 100, perDay: 17, ...settings }));
reportGrowth("Plan: ten times the open items", await larger({ queued: 40, stories: 250 }), usual);
reportGrowth("Plan: ten times the scopes", await larger({ queued: 400, stories: 25 }), usual);

const epics = new Set(openEpics(rows));
const open = rows.filter((row) => epics.has(row.parent) && !row.resolved);
const linked = (count) => ({
  dependencies: open.slice(0, count).map((row, i) => ({ id: open[i + 30].id, after: row.id })),
});
const [many, few] = [await timeOf(rows, linked(900)), await timeOf(rows, linked(90))];
reportGrowth("Plan: ten times the links", many, few);
project.close();

const teams = Array.from({ length: 30 }, (_, team) =>
  teamRows({ team: `Team ${team}`, perDay: 2 + (team % 3), queued: 27, stories: 25 }),
);
const company = await projectOf(teams.flat());
const look = await fastest(1, () => plan(company, { runs: 100 }));
reportTime("Plan: a first look at 30 teams with 20,000 open items", look, 3000);
const began = performance.now();
const { runs } = (await plan(company)).basis;
const settled = performance.now() - began;
report(
  "Plan: its runs in the end",
  `${runs}`,
  `aim: 1,000; took ${settled.toFixed(0)} ms`,
  runs >= 1000,
);
company.close();
