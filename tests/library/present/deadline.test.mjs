import assert from "node:assert/strict";
import { test } from "node:test";
import { sprintTeam, workday } from "../sprint-team.mjs";
import { steadyTeam } from "../steady-team.mjs";
import { ask, sample, toCsv } from "../support.mjs";
import { importSource } from "./source.mjs";

const { present, cellText, formatDay, standingOf } = await importSource(
  "present/index.ts",
  "present/table.ts",
  "present/format.ts",
  "present/sharing/make.ts",
);
const jira = sample("synthetic-jira-export.csv");

/** As the page asks. */
async function answerTo(data, typed = {}) {
  const options = { recentTeam: true, planSprint: true, trackRecord: false, ...typed };
  const result = await ask("deadline", data, options);
  return { result, ...present(result, { options, typed, showTitles: true, showPeople: true }) };
}

/** The odds in each row of a team's list of stories. */
function rowOdds({ tables }, team = "The") {
  const { columns, rows } = tables.find(({ title }) => title.startsWith(team));
  const column = columns.findIndex(({ label }) => label === "Odds");
  return rows.map((row) => row[column]);
}

test("the headline says how many each team should pull in, and its list agrees", async () => {
  const answer = await answerTo(jira);
  const { byPlan, sprint } = answer.result;
  const [checkout, storefront] = byPlan.teams.map(({ pull }) => pull[85]);
  assert.equal(
    answer.headline,
    `Pull in ${checkout} stories for Checkout and ${storefront} for Storefront: each team is 85% likely to finish by ${formatDay(sprint.end)}`,
  );
  for (const { team, pull } of byPlan.teams) {
    const odds = rowOdds(answer, team).map(({ value }) => value);
    assert.ok(odds[pull[85] - 1] >= 0.85 && odds[pull[85]] < 0.85);
  }
});

test("with a top, the headline is about all of it, however long the odds", async () => {
  for (const top of [5, 30]) {
    const answer = await answerTo(jira, { top, filter: { team: ["Checkout"] } });
    assert.ok(
      answer.headline.startsWith(`${cellText(rowOdds(answer).at(-1))} likely to fit by`),
      answer.headline,
    );
  }
});

test("hours and people go beside the headline, and never take its place", async () => {
  const { headline } = await answerTo(jira);
  for (const typed of [{ streams: 2 }, { hoursPerDay: 5 }, { maxHours: 20 }, { buildUp: 30 }]) {
    const answer = await answerTo(jira, typed);
    assert.equal(answer.headline, headline);
    assert.match(
      answer.subline,
      new RegExp(`spent on nothing else.*pull in ${answer.result.storiesThatFit[85]} `),
    );
  }
});

test("a running sprint leads, with its burn-down, and the next one follows", async () => {
  const rows = sprintTeam({ load: 1.6 }).rowsOn(123);
  const answer = await answerTo(toCsv(rows), { asOf: workday(123) });
  const [{ open, amount, probability }] = answer.result.sprints;
  assert.match(answer.headline, /^Sprint 13 will probably not finish: <?\d+% likely$/);
  assert.ok(
    answer.subline.startsWith(
      `About ${amount.percentiles[50]} of its ${open} open stories will be done by 4 Jul`,
    ),
    answer.subline,
  );
  assert.match(answer.subline, /For the next sprint, pull in .* by Fri 18 Jul 2025\.$/);
  assert.equal(answer.charts[0].title, "The burn-down of Sprint 13");
  assert.deepEqual(standingOf({ result: answer.result, answer }), {
    figure: {
      label: "odds of finishing Sprint 13",
      value: probability,
      unit: "share",
      better: "higher",
    },
    date85: undefined,
  });
});

test("a team with only finished items is told how many, and that is no example", async () => {
  const { rows, asOf } = steadyTeam();
  const finished = rows.filter(({ status }) => status === "Done");
  const answer = await answerTo(toCsv(finished.map((row) => ({ ...row, hours: 6 }))), { asOf });
  assert.match(answer.headline, /^Pull in 1?\d stories: 85% likely to finish by Fri 24 Oct 2025$/);
  assert.equal(answer.mark, undefined);
  assert.doesNotMatch(JSON.stringify([answer.subline, answer.scope, answer.figures]), /500/);
});
