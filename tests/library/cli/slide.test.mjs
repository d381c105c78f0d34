import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { parseHTML } from "linkedom";
import { epicId, manyEpics, readPptx } from "./slides.mjs";
import { HOSTILE, savedIn, workspace } from "./support.mjs";

const spoken = (date) => new Date(date).toUTCString().slice(5, 16).replace(/^0/, "");
const STATUSES = { "on-track": "On track", "at-risk": "At risk", "off-track": "Off track" };
const idsOf = (count) => Array.from({ length: count }, (_, index) => epicId(index));

test("the slide has each row's status, dates and note, and its picture has the same words", (t) => {
  const { ok, json, read, folder } = workspace(t, { "many.csv": manyEpics(4) });
  const ask = "plan many.csv --baseline 2026-06-15";
  const own = ["--title", "R&D <status>", "--comment", "A, b=c", "--note", "APP-2=Ask Ann, or x=y"];
  const { scopes } = json(`${ask} --slide s.pptx`, own);
  const { table, texts, parts } = readPptx(folder, "s.pptx");
  const [head, ...rows] = table;

  assert.deepEqual(head.slice(0, 5), [
    "Name",
    "Status",
    "Even odds",
    "85% likely",
    "Since 15 Jun 2026",
  ]);
  assert.equal(rows.length, 4);
  for (const { id, status, finishDate } of scopes) {
    const row = rows.find(([name]) => name === id);
    assert.ok(row[1].startsWith(STATUSES[status]), row[1]);
    assert.deepEqual(
      row.slice(2, 4),
      [50, 85].map((level) => spoken(finishDate.percentiles[level])),
    );
    assert.equal(row.at(-1), id === "APP-2" ? "Ask Ann, or x=y" : "");
  }
  assert.deepEqual(texts.slice(0, 2), ["R&D <status>", "A, b=c"]);
  assert.doesNotMatch(Object.values(parts).join(), /Epic number/);
  const shapeIds = parts["ppt/slides/slide1.xml"].match(/<p:cNvPr id="\d+"/g);
  assert.equal(new Set(shapeIds).size, shapeIds.length);

  ok(`${ask} --slide s.svg`, own);
  const drawn = [...parseHTML(read("s.svg")).document.querySelectorAll("text")];
  const wordsOf = (all) => all.join(" ").split(/\s+/).sort();
  assert.deepEqual(
    wordsOf(drawn.map(({ textContent }) => textContent)),
    wordsOf([...texts, ...table.flat()].filter(Boolean)),
  );
  ok(`${ask} --slide s.png`);
  const picture = readFileSync(join(folder, "s.png"));
  assert.deepEqual([picture.readUInt32BE(16), picture.readUInt32BE(20)], [1920, 1080]);
});

test("200 chosen rows get one message, and rows that were not chosen give way", (t) => {
  const { ok, refuses, folder } = workspace(t, { "many.csv": manyEpics(200) });
  const ask = "plan many.csv --no-track-record --slide s.pptx --report r.html";
  refuses(`${ask} --chosen ${idsOf(200)}`, /up to 15 rows, and 200 are chosen/);
  assert.deepEqual(
    ["s.pptx", "r.html"].filter((name) => existsSync(join(folder, name))),
    [],
  );

  ok(`${ask} --chosen APP-200`);
  const { table, texts } = readPptx(folder, "s.pptx");
  assert.equal(table.length, 1 + 15);
  assert.ok(table.some(([name]) => name === "APP-200"));
  assert.match(texts.at(-1), /185 more rows not shown/);
});

test("a hostile text stays text on a slide, which names its what-ifs", (t) => {
  const { ok, folder } = workspace(t);
  ok("release sprints.csv --remaining 90 --pace-factor 1.5 --slide s.pptx", ["--title", HOSTILE]);
  const { parts, texts } = readPptx(folder, "s.pptx");
  assert.equal(texts[0], HOSTILE.replace("\u001b", "\ufffd"));
  assert.match(texts[1], /^85% likely by .*What if: the pace is 50% higher/);
  assert.doesNotMatch(Object.values(parts).join(), /<img|<\/script/);
});

test("a refresh keeps the title, the rows, the notes and a fixed baseline", (t) => {
  const { ok, json, read, run } = workspace(t);
  const again = "plan jira.csv --no-track-record --previous r.html --report r.html";
  const own = "--title Shop --chosen SHOP-715 --note SHOP-715=Waiting --baseline 2026-11-20";
  ok(`plan jira.csv --no-track-record --as-of 2026-11-20 ${own} --report r.html`);
  ok(`${again} --as-of 2026-12-04`);
  assert.equal(json(again).since, "2026-11-20");
  assert.deepEqual(savedIn(read("r.html")).commitments, {
    title: "Shop",
    chosen: ["SHOP-715"],
    notes: { "SHOP-715": "Waiting" },
    baseline: "2026-11-20",
  });
  assert.equal(json(`${again} --baseline week`).since, "2026-12-11");
  assert.equal(json(`${again} --baseline last --note SHOP-715=`).since, "2026-12-04");
  assert.doesNotMatch(read("r.html"), /Waiting/);
  assert.match(run(`${again} --chosen SHOP-0`).stderr, /no row with the id "SHOP-0"/);
});

test("the page's file of options gives its scenario and words, and its notes only if asked", (t) => {
  const { ok, json, write } = workspace(t);
  const scenarios = [
    { name: "Plan of record", whatIfs: {} },
    { name: "Faster", whatIfs: { paceFactor: 1.5 } },
  ];
  const commitments = { title: "Mine", notes: { "Shop 3.0": "Private" } };
  write(
    "o.json",
    JSON.stringify({
      format: "whenabouts-options",
      version: 2,
      scenarios,
      shown: "Faster",
      commitments,
    }),
  );
  const ask = "plan jira.csv --no-track-record";
  assert.deepEqual(json(`${ask} --options o.json`).scopes, json(`${ask} --pace-factor 1.5`).scopes);
  assert.match(ok(`${ask} --options o.json --status`), /^Mine\n(?!.*Private)/s);
  assert.match(ok(`${ask} --options o.json --status --notes`), /Private/);
});

test("a wrong slide or baseline is refused before any work", (t) => {
  const { refuses } = workspace(t);
  refuses("plan jira.csv --slide s.pdf", /\.pptx, \.svg or \.png/);
  for (const word of ["yesterday", "2026-02-30", "2026-12-011"])
    refuses(`plan jira.csv --baseline ${word}`, /--baseline takes/);
});

test("a plan needs no file, given a guess", (t) => {
  const { ok, refuses } = workspace(t);
  assert.match(
    ok("plan --pace 4..8 --remaining 60 --from 2027-01-04"),
    /85% likely by .* 2027\nA guess/,
  );
  refuses("plan --remaining 60", /or a guessed --pace/);
});
