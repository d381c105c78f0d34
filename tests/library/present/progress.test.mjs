import assert from "node:assert/strict";
import { test } from "node:test";
import { parseHTML } from "linkedom";
import { loggedTeam } from "../logged-team.mjs";
import { steadyTeam } from "../steady-team.mjs";
import { ask, toCsv } from "../support.mjs";
import { importSource } from "./source.mjs";

const { present, drawChart } = await importSource("present/index.ts", "present/charts/draw.ts");
const { document } = parseHTML("<html><body></body></html>");

const team = steadyTeam();
const finished = team.rows.filter(({ status }) => status === "Done");
const going = (id, started) => ({
  id,
  status: "In Progress",
  created: started,
  started,
  title: "<b>Pay",
});
const stuck = [
  going("OLD-1", "2025-02-03"),
  going("OLD-2", "2025-09-22"),
  going("NEW-1", "2025-10-09"),
];

async function answerTo(rows, more = {}, showTitles = true) {
  const options = { asOf: team.asOf, trackRecord: false, ...more };
  const result = await ask("progress", toCsv(rows), options);
  return present(result, { options, typed: options, showTitles, showPeople: true });
}

test("the headline counts the items that the chart and the table mark as old", async () => {
  const { headline, charts, tables } = await answerTo([...finished, ...stuck]);
  assert.equal(headline, "2 of 3 items in progress are older than 85% of what you finish");
  const marked = charts[0].layers.filter(({ colour }) => colour === "bad");
  assert.deepEqual(marked.flatMap(({ labels }) => labels).sort(), [
    "OLD-1 <b>Pay: 250 days",
    "OLD-2 <b>Pay: 19 days",
  ]);
  const toned = tables[0].rows.filter((row) => row.some((cell) => cell?.tone === "bad"));
  assert.deepEqual(
    toned.map(([id]) => id),
    ["OLD-1", "OLD-2"],
  );
});

test("the agenda has what is blocked first, and names nobody unless people are shown", async () => {
  const flagged = [
    { ...stuck[2], flagged: "Impediment", assignee: "Ann" },
    { ...going("HELD-1", "2025-10-01"), status: "On Hold" },
  ];
  const options = { asOf: team.asOf, trackRecord: false };
  const result = await ask(
    "progress",
    toCsv([flagged[0], ...finished, stuck[0], flagged[1]]),
    options,
  );
  const answerWith = (showPeople) =>
    present(result, { options, typed: options, showTitles: true, showPeople });
  const { headline, subline, tables, charts } = answerWith(true);
  assert.match(headline, /^1 of 3 items in progress/);
  assert.match(subline, /^HELD-1 and NEW-1 are blocked\./);
  assert.deepEqual(
    tables[0].rows.map(([id]) => id),
    ["HELD-1", "NEW-1", "OLD-1"],
  );
  assert.equal(charts[0].layers.find(({ name }) => name === "Blocked").points.length, 2);
  assert.match(JSON.stringify(tables), /"Ann"/);
  assert.doesNotMatch(JSON.stringify(answerWith(false)), /"Ann"/);
});

test("ageing work has a column for each stage, with that stage's percentiles behind it", async () => {
  const { data, asOf } = loggedTeam(300);
  const options = { asOf, trackRecord: false };
  const result = await ask("progress", data, options);
  const [chart] = present(result, {
    options,
    typed: options,
    showTitles: true,
    showPeople: true,
  }).charts;
  const [half, most] = chart.layers.filter(({ mark }) => mark === "bars");
  assert.deepEqual(
    half.points.map(([status, days], index) => [status, days + most.points[index][1]]),
    result.stages.map(({ status, age }) => [status, age.percentiles[85]]),
  );
  assert.match(drawChart(chart, { document, width: 600 }).textContent, /Acceptance/);
});

test("a dot names its ticket as text, and by its title only where titles are shown", async () => {
  const namesOf = async (showTitles) => {
    const [chart] = (await answerTo([...finished, stuck[2]], {}, showTitles)).charts;
    const dots = drawChart(chart, { document, width: 600 }).querySelectorAll("circle > title");
    return [...dots].map(({ textContent }) => textContent);
  };
  assert.deepEqual(await namesOf(true), ["NEW-1 <b>Pay: 2 days"]);
  assert.deepEqual(await namesOf(false), ["NEW-1: 2 days"]);
});

test("each part that can be answered is, and every chart draws", async () => {
  const unstarted = [...finished, ...stuck].map(({ started, ...row }) => row);
  for (const [rows, options, headline] of [
    [finished, {}, /^Nothing is in progress$/],
    [stuck, {}, /^3 items are in progress$/],
    [unstarted, {}, /^1 of 3 items in progress is older/],
    [team.rows, { find: team.rows.at(-1).id }, /^T-\d+ is 85% likely by \w+ \d+ \w+ 202[56]$/],
    [team.rows, { find: "t-1" }, /^T-1 was delivered on \w+ \d+ Jan 2025$/],
  ]) {
    const answer = await answerTo(rows, options);
    assert.match(answer.headline, headline);
    const drawn = answer.charts.map(
      (chart) => drawChart(chart, { document, width: 360 }).outerHTML,
    );
    assert.doesNotMatch(JSON.stringify(answer) + drawn.join(), /NaN|undefined|Infinity/);
  }
});
