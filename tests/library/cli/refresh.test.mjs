import assert from "node:assert/strict";
import { readFileSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { deflateSync } from "node:zlib";
import Papa from "papaparse";
import { addDays, daysBetween } from "../support.mjs";
import { jira, jiraOn, jiraWith, packSaved, root, savedIn, workspace } from "./support.mjs";

const fixture = readFileSync(join(root, "tests", "fixtures", "saved", "version-1.json"), "utf8");
const carried = (packed) =>
  `<!doctype html><div id="whenabouts-saved" data-saved="${packed}" hidden></div>`;
const trendIn = (html) => savedIn(html).answers[0].trend.map(({ asOf }) => asOf);

test("a refresh keeps the scope, corrections and seed, resets asOf, and says why the date moved", (t) => {
  const { ok, json, read } = workspace(t);
  const scope = "--filter team=Checkout --types Task=subtask --focus 1 --no-scope-growth --seed 3";
  const before = json(
    `release jira.csv ${scope} --as-of 2026-11-20 --from 2026-11-30 --report report.html`,
  );
  const { change, ...after } = json("release jira.csv --previous report.html");

  assert.deepEqual({ ...after, change: null }, json(`release jira.csv ${scope}`));
  assert.equal(change.since, "2026-11-20");
  assert.equal(before.remaining - change.done + change.added - change.dropped, after.remaining);

  const status = ok("release jira.csv --previous report.html --status --charts charts");
  assert.match(status, /^Since 20 Nov 2026: .*85% date/m);
  assert.match(
    status,
    new RegExp(
      `^${change.done} items done, ${change.added} added and ${change.dropped} dropped`,
      "m",
    ),
  );
  assert.match(read("charts/release-trend.svg"), /How the 85% date has moved/);
});

test("the trend grows by one point for each new date, and another scope is not compared with it", (t) => {
  const { ok, run, read } = workspace(t);
  const again = "release jira.csv --previous report.html --report report.html";
  ok("release jira.csv --as-of 2026-11-20 --report report.html");
  ok(`${again} --as-of 2026-12-04`);
  ok(again);
  ok(again);
  assert.deepEqual(trendIn(read("report.html")), ["2026-11-20", "2026-12-04", "2026-12-18"]);
  assert.match(read("report.html"), /Since 4 Dec 2026/);
  assert.match(
    run("release jira.csv --previous report.html --as-of 2026-12-01").stderr,
    /older-export/,
  );

  assert.doesNotMatch(ok(`${again} --filter team=Checkout`), /Since/);
  assert.deepEqual(trendIn(read("report.html")), [
    "2026-11-20",
    "2026-12-04",
    "2026-12-18",
    "2026-12-18",
  ]);
});

test("what has aged is neither used nor dropped unseen", (t) => {
  const { ok, run, json, refuses } = workspace(t, { "drop.json": '{"remaining": null}' });
  ok("release jira.csv --as-of 2026-11-20 --remaining 40 --deadline 2026-12-10 --save saved.json");
  const again = "release jira.csv --previous saved.json";
  refuses(again, /--remaining 40, which has aged/);
  assert.equal(json(`${again} --remaining 25`).remaining, 25);
  assert.equal(json(`${again} --options drop.json`).basis.work, "open-items");
  assert.match(run(`${again} --remaining 25`).stderr, /deadline-passed/);
});

test("a scope of numbered people is asked for again", (t) => {
  const { ok, json, refuses } = workspace(t);
  const person = ["--filter", "assignee=Person 6"];
  ok("defects jira.csv --as-of 2026-11-20 --horizon 2 --save saved.json", person);
  refuses("defects jira.csv --previous saved.json", /Name them again/);
  assert.deepEqual(
    json("defects jira.csv --previous saved.json", person),
    json("defects jira.csv --horizon 2", person),
  );
});

test("all refreshes each saved question, and no other", (t) => {
  const { ok, json } = workspace(t);
  ok("defects jira.csv --as-of 2026-11-20 --save saved.json");
  assert.deepEqual(Object.keys(json("all jira.csv --previous saved.json")), ["defects"]);
  assert.match(ok("all jira.csv --previous saved.json"), /What has changed\nSince 20 Nov 2026/);
});

test("the user's own changes are listed apart, and leave the export's causes as they were", (t) => {
  const { ok, json } = workspace(t);
  ok(
    "release jira.csv --filter team=Checkout --as-of 2026-12-04 --no-track-record --save saved.json",
  );
  const again = "release jira.csv --previous saved.json --no-track-record";
  const own = "--pace-factor 1.5 --from 2027-01-04";
  const [plain, changed] = [json(again), json(`${again} ${own}`)];
  assert.deepEqual(changed.change, plain.change);

  const days = daysBetween(...[plain, changed].map(({ finishDate }) => finishDate.percentiles[85]));
  const inWords = (count, noun) => `${Math.abs(count)} ${noun}s? ${count > 0 ? "later" : "sooner"}`;
  const status = ok(`${again} ${own} --status`);
  assert.match(
    status,
    /Your own changes: what if the pace is 50% higher; work starts on 4 Jan 2027/,
  );
  assert.match(status, new RegExp(`- Your own changes: ${inWords(days, "day")}`));
  const moved = Object.values(plain.change.causes).reduce((sum, one) => sum + one);
  const total = inWords(moved + days, "calendar day");
  assert.match(status, new RegExp(`- In all, the 85% date: ${total}`));
  assert.doesNotMatch(ok(`${again} --status`), /own changes/);
});

test("each row of the overview says how far it has moved", (t) => {
  const { ok, json } = workspace(t);
  const before = json("plan jira.csv --as-of 2026-11-20 --no-track-record --report report.html");
  const again = "plan jira.csv --previous report.html --no-track-record";
  const { scopes, since } = json(again);
  const rowOf = (all) => all.find(({ id }) => id === "Shop 3.0");
  assert.equal(since, "2026-11-20");
  assert.equal(rowOf(scopes).change.from, rowOf(before.scopes).finishDate.percentiles[50]);
  const rows = Papa.parse(ok(`${again} --csv`)).data;
  const column = rows.find(([name]) => name === "Name").indexOf("Since 20 Nov");
  assert.match(rows.find(([name]) => name === "Shop 3.0")[column], /later|sooner|no change/);
});

test("refreshing one answer keeps the others in the file, with their history", (t) => {
  const { ok, read } = workspace(t);
  ok("all jira.csv --as-of 2026-12-04 --no-track-record --report report.html");
  const kinds = savedIn(read("report.html")).answers.map(({ kind }) => kind);
  const printed = ok("defects jira.csv --previous report.html --report report.html --status");
  assert.equal(printed.match(/^Since/gm).length, 1);

  const { answers } = savedIn(read("report.html"));
  assert.deepEqual(answers.map(({ kind }) => kind).sort(), kinds.sort());
  for (const { trend } of answers) assert.equal(trend.length, 2);
});

test("an export that is foreign, cut short or older leaves the history whole", (t) => {
  const rename = (key) => key.replace("SHOP", "BANK");
  const { ok, run, read, refuses } = workspace(t, {
    "bank.csv": jiraWith({ "Issue key": rename, "Parent key": rename }),
    "half.csv": jira.slice(0, jira.length / 2),
    "older.csv": jiraOn("2026-12-04"),
  });
  const again = (name) => `plan ${name} --no-track-record --previous r.html --report r.html`;
  const history = () => savedIn(read("r.html")).answers[0].trend;
  ok("plan jira.csv --no-track-record --as-of 2026-11-27 --report r.html");
  for (const day of ["04", "11", "18"]) ok(`${again("jira.csv")} --as-of 2026-12-${day}`);
  const [report, weeks] = [read("r.html"), history()];
  assert.equal(weeks.length, 4);

  refuses(again("bank.csv"), /another project.*--force.*other-project/);
  refuses(again("half.csv"), /cut short.*--force/);
  assert.equal(read("r.html"), report);

  const { status, stderr } = run(`${again("older.csv")} --pace-factor 2`);
  assert.equal(status, 0, stderr);
  assert.match(stderr, /older-export/);
  assert.deepEqual(history(), weeks);

  ok(`${again("bank.csv")} --force`);
  assert.deepEqual(history().slice(0, 3), weeks.slice(0, 3));
});

test("the same 45,000 items in another order are the same project", (t) => {
  const rows = Array.from({ length: 45_000 }, (_, n) => {
    const day = addDays("2025-01-06", Math.floor(n / 100));
    return `A-${n},${day},${day}`;
  });
  const csvOf = (lines) => ["Key,Created,Resolved", ...lines].join("\n");
  const { ok, read } = workspace(t, { "a.csv": csvOf(rows), "b.csv": csvOf(rows.toReversed()) });
  const ask = "--remaining 500 --no-track-record";
  ok(`release a.csv ${ask} --save a.json`);
  ok(`release b.csv ${ask} --previous a.json --save b.json`);
  assert.deepEqual(JSON.parse(read("b.json")).marks, JSON.parse(read("a.json")).marks);
});

test("a file of version 1 opens, as JSON and packed", (t) => {
  const { json } = workspace(t, {
    "saved.json": fixture,
    "saved.html": carried(packSaved(JSON.parse(fixture))),
  });
  for (const name of ["saved.json", "saved.html"]) {
    const { seed, change } = json(`release sprints.csv --remaining 90 --previous ${name}`);
    assert.deepEqual([seed, change.since], [7, JSON.parse(fixture).answers[0].result.asOf]);
  }
});

test("a damaged, newer or oversized file is refused with its cause", (t) => {
  const { folder, write, refuses } = workspace(t);
  const saved = JSON.parse(fixture);
  const packed = packSaved(saved);
  const otherChecksum = deflateSync(fixture);
  otherChecksum[otherChecksum.length - 1] ^= 1;
  const cases = [
    [fixture.slice(0, 500), /cut short.*damaged-save/],
    ['{"issues": []}', /not a saved forecast/],
    ["<!doctype html><p>Hello", /no saved forecast in it/],
    [JSON.stringify({ ...saved, version: 99 }), /newer Whenabouts.*newer-save/],
    [
      JSON.stringify({ ...saved, answers: [{ ...saved.answers[0], kind: "budget" }] }),
      /"answers.0.kind"/,
    ],
    [
      fixture.replace('"seed"', `"deep":${"[".repeat(9000)}${"]".repeat(9000)},"seed"`),
      /too deeply/,
    ],
    [carried(packed.slice(0, -40)), /cut short or changed/],
    [carried(otherChecksum.toString("base64url")), /cut short or changed/],
    [
      carried(deflateSync(`[${"{},".repeat(20e6)}{}]`).toString("base64url")),
      /limit of [4-9] MB.*too-large/,
    ],
  ];
  for (const [text, message] of cases) {
    write("saved", text);
    refuses("release sprints.csv --remaining 9 --previous saved", message);
  }
  truncateSync(join(folder, "saved"), 65 * 2 ** 20);
  refuses("release sprints.csv --remaining 9 --previous saved", /64 MB.*too-large/);
});
