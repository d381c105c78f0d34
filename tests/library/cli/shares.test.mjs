import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { parseHTML } from "linkedom";
import Papa from "papaparse";
import { forecast } from "../../../dist/index.js";
import { HOSTILE, jira, jiraWith, plantedJira, savedIn, workspace } from "./support.mjs";

const ALL_FILES = "--report report.html --live live.html --save saved.json --charts charts";

function everythingWritten({ folder, read }) {
  const charts = readdirSync(join(folder, "charts")).map((name) => read(join("charts", name)));
  const pages = [read("report.html"), read("live.html")];
  return [
    ...pages,
    ...pages.map((page) => JSON.stringify(savedIn(page))),
    read("saved.json"),
    ...charts,
  ];
}

test("a report holds every answer, has no script, and is under 300 kB", (t) => {
  const { ok, read } = workspace(t);
  const printed = ok("all jira.csv --report report.html");
  const html = read("report.html");
  const { document } = parseHTML(html);

  const headlines = [...document.querySelectorAll("article [data-testid=headline]")];
  assert.equal(headlines.length, savedIn(html).answers.length);
  assert.ok(headlines.length >= 6);
  for (const { textContent } of headlines)
    assert.ok(printed.includes(`\n${textContent}\n`), textContent);
  for (const article of document.querySelectorAll("article")) {
    for (const part of ["svg", ".track-record", ".why"])
      assert.ok(article.querySelector(part), `${article.id} ${part}`);
  }
  assert.equal(document.querySelector("script, [src], link"), null);
  assert.ok(Buffer.byteLength(html) < 300_000);
  assert.equal(savedIn(html).records, undefined);
});

test("a report of a very long backlog stays under 300 kB, and says what it left out", (t) => {
  const day = (number) => new Date(Date.UTC(2025, 0, 6 + number)).toISOString().slice(0, 10);
  const rows = Array.from(
    { length: 2600 },
    (_, n) => `A-${n},${"A long title ".repeat(120)}${n},${day(0)},${n < 900 ? day(n % 300) : ""}`,
  );
  const { ok, read } = workspace(t, {
    "long.csv": ["Key,Summary,Created,Resolved", ...rows].join("\n"),
  });
  ok("release long.csv --order items --titles --report report.html");
  assert.ok(Buffer.byteLength(read("report.html")) < 300_000);
  assert.match(read("report.html"), /To keep it small, it leaves out/);
});

test("by default no share holds a title or a name", (t) => {
  const space = workspace(t, { "jira.csv": plantedJira() });
  const commands = [
    "all jira.csv",
    "release jira.csv --order items --filter assignee=PLANTEDNAME1,PLANTEDNAME2 --remaining 9",
    "deadline jira.csv --top 2 --streams 2 --assign 0,1 --people PLANTEDNAME1,null --days 5",
  ];
  for (const command of commands) {
    const printed = ["--markdown", "--csv"].map((flag) =>
      space.ok(`${command} ${flag} ${ALL_FILES}`),
    );
    for (const text of [...printed, ...everythingWritten(space)])
      assert.doesNotMatch(text, /planted(title|name)/i);
  }
  const { items } = savedIn(space.read("live.html")).records;
  assert.ok(items.some(({ assignee }) => assignee === "Person 1"));
});

test("--titles and --names each let only their own through", (t) => {
  const { ok, read } = workspace(t, { "jira.csv": plantedJira() });
  const found = (flag) => {
    ok(`release jira.csv --live live.html ${flag}`);
    return [...new Set(JSON.stringify(savedIn(read("live.html"))).match(/PLANTED(TITLE|NAME)/g))];
  };
  assert.deepEqual(found("--titles"), ["PLANTEDTITLE"]);
  assert.deepEqual(found("--names"), ["PLANTEDNAME"]);
});

test("a live copy's records give every saved result again", async (t) => {
  const { ok, read } = workspace(t, { "jira.csv": plantedJira() });
  ok("all jira.csv --seed 4 --live live.html");
  const { records, settings, answers } = savedIn(read("live.html"));
  for (const { kind, options, result } of answers) {
    const again = await forecast({ kind, records, options: { ...settings, ...options } });
    // The snapshot is kept with the past forecasts.
    const apart = { options: undefined, snapshot: undefined };
    assert.deepEqual({ ...again, ...apart }, { ...result, ...apart });
  }
});

test("a hostile title stays text in a report, SVG, Markdown and CSV", (t) => {
  const files = {
    "jira.csv": jiraWith({
      Summary: () => HOSTILE,
      "Issue key": (key) => `=${key}`,
      "Parent key": (key) => `=${key}`,
    }),
  };
  const { ok, read } = workspace(t, files);
  const markdown = ok("epics jira.csv --titles --markdown --report report.html --charts charts");

  const { document } = parseHTML(read("report.html"));
  assert.equal(document.querySelector("img, script"), null);
  assert.match(document.body.textContent, /=1\+1 a\|b <\/script><img/);
  assert.match(read("charts/epics-1.svg"), /=1\+1/);
  assert.doesNotMatch(read("charts/epics-1.svg"), /<img|<\/script|&(?!#\d+;)|\p{Cc}/u);

  assert.match(markdown, /=1\+1 a\\\|b &lt;/);
  assert.doesNotMatch(markdown, /[<>]/);
  const table = markdown
    .match(/(^\|.*\n)+/m)[0]
    .trim()
    .split("\n");
  assert.equal(new Set(table.map((row) => row.split(/(?<!\\)\|/).length)).size, 1);

  const cells = Papa.parse(ok("epics jira.csv --titles --csv")).data.flat();
  assert.ok(cells.some((cell) => cell.startsWith("'=")));
  assert.deepEqual(
    cells.filter((cell) => /^[=@]/.test(cell)),
    [],
  );
});

test("every chart carries its scope and data date", (t) => {
  const { ok, read, folder } = workspace(t);
  ok("release jira.csv --filter team=Checkout --charts charts");
  const names = readdirSync(join(folder, "charts"));
  assert.ok(names.includes("release-1.svg") && names.includes("release-track-record.svg"));
  for (const name of names)
    assert.match(read(join("charts", name)), /Checkout.*data to 18 Dec 2026/);
});

test("a link and an embed carry the headline and chart, and a full link the result", (t) => {
  const { ok, json } = workspace(t);
  const ask = "release sprints.csv --remaining 120";
  const link = ok(`${ask} --link https://example.com/a/page.html#old`);
  const embed = ok(`${ask} --embed https://example.com/a/page.html`);
  assert.match(link, /^https:\/\/example.com\/a\/page.html#forecast=[\w-]+\n$/);
  assert.match(embed, /^<iframe src="[^"]+#embed=[\w-]+" .*sandbox="allow-scripts"/);

  const { finishDate } = json(ask);
  for (const text of [link, embed]) {
    const { headline, chart } = savedIn(text).answers[0].brief;
    assert.equal(headline, ok(ask).split("\n")[1]);
    assert.deepEqual(chart.distribution.percentiles, finishDate.percentiles);
  }
  const full = ok(`${ask} --full-link --link https://example.com/a/page.html`);
  assert.deepEqual(savedIn(full).answers[0].result.finishDate, finishDate);
});

test("an example amount is never shared", (t) => {
  workspace(t).refuses("release sprints.csv --example --report report.html", /never shared/);
});

test("an address with no scheme is taken to be https", (t) => {
  const { ok, refuses } = workspace(t);
  const ask = "release sprints.csv --remaining 120 --no-track-record --link";
  assert.match(
    ok(`${ask} wiki.example.com/when.html`),
    /^https:\/\/wiki.example.com\/when.html#forecast=/,
  );
  for (const word of ["nonsense", "javascript:alert(1)"])
    refuses(`${ask} ${word}`, /not the address/);
});

test("with no track record asked for, nothing says that the history is too short", (t) => {
  const { ok, read } = workspace(t);
  const printed = ok("all jira.csv --no-track-record --report r.html");
  assert.doesNotMatch(printed + read("r.html"), /too short/);
  assert.match(ok("release jira.csv --previous r.html"), /Replayed on|Forecasts that asked/);
});

test("a name cannot reverse the text after it, or call everyone", (t) => {
  const data = jira.replaceAll("Shop 3.0", "Shop\u202e @everyone <!channel>");
  const { ok, read } = workspace(t, { "jira.csv": data });
  for (const flag of ["--markdown", "--status", "--mermaid", "--azure-devops"]) {
    const text = ok(`plan jira.csv --no-track-record ${flag} --report r.html`);
    assert.match(text, /everyone/);
    assert.doesNotMatch(text, /\u202e|@everyone|<!channel/, flag);
  }
  assert.doesNotMatch(read("r.html"), /\u202e/);
  assert.match(
    ok("plan jira.csv --no-track-record --azure-devops"),
    /^::: mermaid\ngantt\n.*\n:::$/ms,
  );
});

test("a live copy that could not fit is refused before any forecast", (t) => {
  const rows = Array.from({ length: 160_001 }, (_, n) => `A-${n},2026-01-05,`);
  const { refuses } = workspace(t, { "big.csv": ["Key,Created,Resolved", ...rows].join("\n") });
  refuses("plan big.csv --live live.html", /160,000 items, and this export has 160,001/);
});
