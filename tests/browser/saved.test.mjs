// Opening what was shared: files, links and embeds, sound or not, and the weekly refresh.
import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { packSaved, savedIn, workspace } from "../library/cli/support.mjs";
import {
  assertAccessible,
  browserTest,
  dropFiles,
  headline,
  pageUrl,
  root,
  samplePath,
} from "./support/index.mjs";
import { serve } from "./support/servers.mjs";
import {
  button,
  choose,
  closeShare,
  copied,
  FASTER,
  onDisk,
  openShare,
  openShop,
  saveReport,
  withClipboard,
} from "./support/sharing.mjs";

const fixturePath = join(root, "tests", "fixtures", "saved", "version-1.json");
const fixture = JSON.parse(readFileSync(fixturePath));
const savedHeadline = (page) => page.locator(".saved-view").getByTestId("headline").textContent();

const wikiPages = {};
const host = await serve({
  "/tools/when/page.html": readFileSync(join(root, "dist", "index.html")),
});
const wiki = await serve(wikiPages);

browserTest(
  "the embed runs at 360 px, in a sandboxed frame, from another origin and under a sub-path",
  async (page) => {
    const expected = await openShop(page);
    await openShare(page);
    const snippet = await page.getByLabel("Embed code").inputValue();
    assert.match(snippet, /sandbox="allow-scripts"/);
    wikiPages["/wiki"] = `<!doctype html><body style="margin:0">${snippet}`;

    await page.setViewportSize({ width: 360, height: 640 });
    await page.goto(`${wiki}/wiki`);
    const frame = page.frameLocator("iframe");
    assert.equal(await frame.getByTestId("headline").textContent(), expected);
    await frame.locator("svg[role=img]").waitFor();
    const facts = await frame.locator("html").evaluate((html) => ({
      origin,
      fits: html.scrollWidth <= html.clientWidth && html.scrollHeight <= html.clientHeight,
    }));
    assert.deepEqual(facts, { origin: "null", fits: true });
  },
  { url: `${host}/tools/when/page.html`, origins: [host, wiki] },
);

browserTest(
  "a link and a dropped report show the same answer, and the open work waits behind",
  async (page) => {
    const expected = await openShop(page);
    await openShare(page);
    const link = await copied(button(page, "Copy link"));
    const report = await saveReport(page);
    await closeShare(page);

    const own = await choose(page, FASTER);
    await dropFiles(page, report);
    assert.equal(await savedHeadline(page), expected);
    await button(page, "Back to your work").click();
    assert.equal(await headline(page), own);

    const other = await page.context().newPage();
    await other.goto(link);
    assert.equal(await savedHeadline(other), expected);
    await assertAccessible(other);
  },
  withClipboard,
);

browserTest("a forecast that is too long for a link is offered as a file", async (page) => {
  const { records, ...saved } = structuredClone(fixture);
  saved.answers[0].result.warnings = [
    { code: "long", message: randomBytes(30_000).toString("hex") },
  ];
  await dropFiles(page, { name: "long.json", data: JSON.stringify(saved) });
  await openShare(page, "Put every chart and table in the link");
  await button(page, "Save the file instead").waitFor();
  assert.equal(await button(page, "Copy link").count(), 0);
});

browserTest("a file of version 1 opens, with its records and without them", async (page) => {
  const { records, ...results } = fixture;
  await dropFiles(page, { name: "results.json", data: JSON.stringify(results) });
  const saved = await savedHeadline(page);
  assert.match(saved, /^85% likely by/);
  await dropFiles(page, fixturePath);
  assert.match(await headline(page), /^85% likely by/);
  assert.equal(await page.locator("input[name=remaining]").inputValue(), "120");
});

browserTest(
  "a damaged, newer or oversized file or link is refused, and the open work is left alone",
  async (page) => {
    const open = await openShop(page);
    const refused = async (message) => {
      await page.getByRole("alert").getByText(message).waitFor();
      assert.equal(await headline(page), open);
      await button(page.getByRole("alert"), "Dismiss").click();
    };
    const { records, ...results } = fixture;
    const hollow = {
      ...results,
      answers: [{ ...results.answers[0], result: { kind: "release", asOf: null, warnings: [] } }],
    };
    const files = [
      [JSON.stringify({ ...fixture, version: 99 }), /newer Whenabouts/],
      [JSON.stringify(fixture).slice(0, 900), /cut short/],
      [JSON.stringify(hollow), /results are incomplete/],
      [JSON.stringify({ ...fixture, records: { sprints: [{ velocity: "fast" }] } }), /velocity/],
      ["<!doctype html><title>Whenabouts</title><script>throw 1</script>", /no saved forecast/],
    ];
    for (const [data, message] of files) {
      await dropFiles(page, { name: "saved", data });
      await refused(message);
    }
    const links = [
      [packSaved(results).slice(0, -30), /cut short/],
      [packSaved({ ...results, padding: " ".repeat(5 * 2 ** 20) }), /limit of 4 MB/],
      ["A".repeat(40_000), /limit of 32,?000 characters/],
    ];
    for (const [packed, message] of links) {
      await page.goto(`${pageUrl}#forecast=${packed}`);
      await refused(message);
    }
  },
);

browserTest(
  "a newer export refreshes a saved forecast, asks again for what has aged, and says what moved",
  async (page, t) => {
    const { ok, read } = workspace(t);
    const scope = "--filter team=Checkout --types Task=subtask";
    ok(`release jira.csv ${scope} --as-of 2026-11-20 --remaining 60 --report old.html`);
    await dropFiles(page, { name: "old.html", data: read("old.html") });
    await savedHeadline(page);
    await dropFiles(page, samplePath);

    await page.getByText("was typed as 60 on 20 Nov 2026").waitFor();
    await page.getByLabel("Work left now").fill("45");
    await button(page, "Use this").click();
    await page.getByTestId("what-changed").getByText("Since 20 Nov 2026").waitFor();
    const expected = ok(`plan jira.csv ${scope} --remaining 45`).split("\n")[1];
    assert.equal(await headline(page), expected);
    await assertAccessible(page);

    await openShare(page);
    const { corrections, answers } = savedIn((await saveReport(page)).data);
    assert.deepEqual(corrections, { types: { Task: "subtask" } });
    assert.deepEqual(
      answers[0].trend.map(({ asOf }) => asOf),
      ["2026-11-20", "2026-12-18"],
    );
  },
  withClipboard,
);

browserTest(
  "a live copy from the command line opens, is refreshed, and can be left for a fresh start",
  async (page, t) => {
    const { ok, read, folder } = workspace(t);
    const printed = ok("plan jira.csv --filter team=Checkout --as-of 2026-11-20 --live live.html");
    await page.goto(onDisk(folder, { name: "live.html", data: read("live.html") }));
    assert.ok(printed.includes(await headline(page)));

    await dropFiles(page, samplePath);
    await page.getByTestId("what-changed").getByText("Since 20 Nov 2026").waitFor();
    await button(page, "Start afresh with this file").click();
    await page.locator(".refreshed").waitFor({ state: "detached" });
    assert.ok(ok("plan jira.csv").includes(await headline(page)));
  },
  { url: null },
);
