// Marked text is planted in every column, and looked for in every kind of share.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { savedIn, workspace } from "../../cli/support.mjs";
import { addDays, seededRandom, toCsv } from "../../support.mjs";
import { importSource } from "../source.mjs";

const { textShares, toTabbedText, showSaved, parseSaved, makeLink, makeFullLink, makeEmbeds } =
  await importSource(
    ...["text-shares", "rich-text", "shown", "saved", "link"].map(
      (name) => `present/sharing/${name}.ts`,
    ),
  );

const PRIVATE = ["title", "epic", "person", "reporter", "owner", "notes", "junk"];
const MARK = /zq([a-z]+)x\d+z/gi;
const marksIn = (text) => new Set(text.toLowerCase().match(MARK));
const columnsIn = (text) =>
  [...new Set([...marksIn(text)].map((mark) => mark.replace(MARK, "$1")))].sort();

/** Names are written in several ways, since a lower-case word looks like one of the engine's own. */
const spellings = [(mark) => mark, (mark) => `Some ${mark.toUpperCase()}`, (mark) => `${mark}, b`];

function plantedExport(seed) {
  const random = seededRandom(seed);
  const mark = (column, number) => spellings[seed % spellings.length](`zq${column}x${number}z`);
  const oneOf = (column, count) => mark(column, Math.floor(random() * count));
  const rows = Array.from({ length: 220 }, (_, index) => {
    const created = addDays("2026-01-05", Math.floor(index * 0.8));
    const resolved = addDays(created, 3 + Math.floor(random() * 40));
    const isDone = resolved < "2026-06-29" && random() < 0.9;
    const isOdd = index % 50 === 7;
    const row = {
      Key: `APP-${index + 1}`,
      Summary: mark("title", index),
      Type: index % 4 === 0 ? "Bug" : "Story",
      Status: isDone ? "Done" : ["To Do", "In Progress"][index % 2],
      Created: created,
      Started: isDone || index % 2 === 1 ? addDays(created, 1) : "",
      Resolved: isDone ? resolved : "",
      "Story Points": isOdd ? mark("junk", index) : 1 + (index % 3),
      Hours: isDone ? 2 + Math.floor(random() * 12) : "",
      Epic: mark("epic", Math.floor(index / 25)),
      Assignee: oneOf("person", 2),
      Reporter: oneOf("reporter", 5),
      Attribution: oneOf("owner", 2),
      Description: mark("notes", index),
      Team: oneOf("team", 2),
      Labels: `zqlabelx${index % 6}z`,
      "Fix Version": `zqversionx${Math.floor(index / 60)}z`,
    };
    return Object.fromEntries(Object.entries(row).map(([name, cell]) => [name, `"${cell}"`]));
  });
  return { csv: toCsv(rows), mark };
}

const FILES = "--report report.html --live live.html --save saved.json --charts charts";
const PAGE = "https://example.com/page.html";
const unpacked = (text) => JSON.stringify(savedIn(text));

function everyShare({ folder, read }) {
  const saved = parseSaved(read("saved.json"), "saved.json");
  const shown = showSaved(saved);
  const embeds = makeEmbeds(PAGE, saved).map(({ snippet }) => snippet);
  const links = [makeLink(PAGE, saved), makeFullLink(PAGE, saved), ...embeds].filter(Boolean);
  const charts = readdirSync(join(folder, "charts")).map((name) => read(join("charts", name)));
  return {
    report: read("report.html"),
    "the report's packed part": unpacked(read("report.html")),
    "the links' packed parts": links.map(unpacked).join(),
    "the live copy's packed part": unpacked(read("live.html")),
    json: read("saved.json"),
    charts: charts.join(),
    "tabbed text": toTabbedText(shown),
    ...Object.fromEntries(Object.entries(textShares).map(([name, make]) => [name, make(shown)])),
  };
}

function assertNoLeak(space, allowed = []) {
  const shares = everyShare(space);
  for (const [name, text] of Object.entries(shares)) {
    const leaked = columnsIn(text).filter((one) => PRIVATE.includes(one) && !allowed.includes(one));
    assert.deepEqual(leaked, [], name);
  }
  const shown = marksIn(shares.report);
  for (const name of ["the report's packed part", "the links' packed parts"]) {
    const unseen = [...marksIn(shares[name])].filter((mark) => !shown.has(mark));
    assert.deepEqual(unseen, [], `unseen in ${name}`);
  }
  return shares;
}

function planted(t, seed) {
  const { csv, mark } = plantedExport(seed);
  const space = workspace(t, { "planted.csv": csv });
  const share = (command, options = {}) => {
    space.write("options.json", JSON.stringify(options));
    return space.ok(`${command} planted.csv --options options.json --no-track-record ${FILES}`);
  };
  return { space, mark, share };
}

for (const seed of [0, 1, 2]) {
  test(`no share holds private text, and none packs what it does not show (seed ${seed})`, (t) => {
    const { space, mark, share } = planted(t, seed);
    const filters = [
      { Attribution: [mark("owner", 0)] },
      { assignee: [mark("person", 1)], Reporter: [0, 1, 2].map((n) => mark("reporter", n)) },
      { epic: [5, 6, 7, 8].map((n) => mark("epic", n)) },
    ];
    const filter = filters[seed];
    share("all --as-of 2026-06-12", { filter });
    assertNoLeak(space);

    share("release --previous report.html", { filter });
    const { status } = assertNoLeak(space);
    assert.match(status, /^Since 12 Jun 2026/m);

    share("all");
    const { "the live copy's packed part": live } = assertNoLeak(space);
    assert.deepEqual(columnsIn(live), ["label", "team", "version"]);
  });
}

test("each tick lets its own text through, and no other", (t) => {
  const { space, mark, share } = planted(t, 1);
  const filter = { Attribution: [mark("owner", 0)] };
  const ticks = {
    "--titles": ["epic", "title"],
    "--names": ["owner", "person"],
    "--show-column attribution": ["owner"],
  };
  for (const [flag, allowed] of Object.entries(ticks)) {
    share(`release ${flag}`, { filter });
    const { "the live copy's packed part": live } = assertNoLeak(space, allowed);
    assert.deepEqual(
      columnsIn(live).filter((column) => PRIVATE.includes(column)),
      allowed,
    );
  }
});

test("a filter on a column whose role is safe is shared, and carried into a refresh", (t) => {
  const { space, share } = planted(t, 0);
  share("release --as-of 2026-06-12", { filter: { "Fix Version": ["zqversionx2z"] } });
  share("release --previous report.html");
  assert.match(everyShare(space).status, /zqversionx2z.*\nSince 12 Jun 2026/s);
});

test("an epic that is known only by its title is found again by a refresh", (t) => {
  const { space, mark, share } = planted(t, 1);
  const filter = { epic: [mark("epic", 7)] };
  share("release --as-of 2026-06-12", { filter });
  assert.match(space.read("report.html"), /Untitled [\da-f]{6}/);
  assert.match(share("release --previous report.html"), /Some ZQEPICX7Z.*Since 12 Jun 2026/s);
});

test("a job whose filter is hidden finds its value again, night after night", (t) => {
  const { space, mark, share } = planted(t, 1);
  const filter = {
    Attribution: [mark("owner", 0)],
    Reporter: [1, 3].map((n) => mark("reporter", n)),
  };
  share("release --as-of 2026-06-05", { filter });
  share("release --as-of 2026-06-12 --previous report.html");
  assertNoLeak(space);

  const { stdout, stderr } = space.run("release planted.csv --previous saved.json --json");
  assert.match(stderr, /Attribution.*"Some ZQOWNERX0Z".*filter-recovered/);
  const { change, finishDate, remaining } = JSON.parse(stdout);
  const direct = space.json("release planted.csv", ["--filter", JSON.stringify(filter)]);
  assert.equal(change.since, "2026-06-12");
  assert.deepEqual([finishDate, remaining], [direct.finishDate, direct.remaining]);
});

test("nothing in a share follows from a hidden value's text, so no guess can be tried", (t) => {
  const [one, other] = ["first", "second"].map((name) => {
    const { space, mark, share } = planted(t, 0);
    space.write("planted.csv", space.read("planted.csv").replaceAll(mark("owner", 0), name));
    share("release", { filter: { Attribution: [name] } });
    return space.read("saved.json");
  });
  assert.equal(JSON.parse(one).holders[0].marks.length, 8);
  assert.equal(one, other);
});

test("a hidden value that its items no longer agree on is asked for again", (t) => {
  const { space, mark, share } = planted(t, 0);
  share("release --as-of 2026-06-12", { filter: { Attribution: [mark("owner", 0)] } });
  const scattered = space.read("planted.csv").replaceAll(mark("owner", 0), (_, at) => `at ${at}`);
  space.write("planted.csv", scattered);
  space.refuses("release planted.csv --previous saved.json", /Name them again with --filter/);
});

test("an item whose id is no key stays left out after a refresh", (t) => {
  const { space, share } = planted(t, 0);
  space.write("planted.csv", space.read("planted.csv").replace(/APP-(\d+)/g, "Item no $1 here"));
  const before = JSON.parse(share("release --json", { exclude: ["Item no 220 here"] }));
  assert.doesNotMatch(space.read("saved.json"), /Item no/);
  const after = space.json("release planted.csv --previous saved.json");
  assert.equal(after.remaining, before.remaining);
  assert.equal(after.remaining + 1, space.json("release planted.csv").remaining);
});

test("the filters of a plan's own rows and must-haves are hidden, and found again", (t) => {
  const { space, mark, share } = planted(t, 1);
  const filter = { Attribution: [mark("owner", 0)] };
  const id = `All open work with Attribution ${mark("owner", 0)}`;
  const options = {
    rows: [{ id, filter }],
    targets: { [id]: "2026-12-01" },
    mustHave: { Reporter: [mark("reporter", 1)] },
  };
  share("plan --as-of 2026-06-12", options);
  assertNoLeak(space);

  const again = space.json("plan planted.csv --previous saved.json --no-track-record");
  const direct = JSON.parse(share("plan --json", options));
  const [row, expected] = [again, direct].map(({ scopes }) => scopes.find((one) => one.id === id));
  assert.deepEqual([row.target, row.finishDate], ["2026-12-01", expected.finishDate]);
  assert.deepEqual(again.options.mustHave, options.mustHave);
});
