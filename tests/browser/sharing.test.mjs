import assert from "node:assert/strict";
import { join } from "node:path";
import { readPptx } from "../library/cli/slides.mjs";
import { HOSTILE, jiraWith, plantedJira, savedIn, workspace } from "../library/cli/support.mjs";
import { importSource } from "../library/present/source.mjs";
import {
  assertAccessible,
  browserTest,
  downloadFrom,
  dropFiles,
  headline,
  openTab,
  settled,
  spokenDate,
  sprintsPath,
} from "./support/index.mjs";
import {
  button,
  choose,
  closeShare,
  copied,
  FASTER,
  onDisk,
  openShare,
  openShop,
  saveLiveCopy,
  saveReport,
  withClipboard,
} from "./support/sharing.mjs";

const { questions } = await importSource("present/answer.ts");

const kinds = ["plan", "deadline", "progress", "defects", "effort"];

const unfoldCopies = (page) => button(page, "Copy…").first().click();

async function allHeadlines(page) {
  const headlines = [];
  for (const kind of kinds) {
    await openTab(page, kind);
    headlines.push(await headline(page));
  }
  await openTab(page, "plan");
  return headlines;
}

browserTest(
  "the sample answers every question, and one report holds them, with scripts off",
  async (page, t) => {
    await openShop(page);
    const headlines = await allHeadlines(page);
    for (const text of headlines) assert.match(text, /\d/);

    await openShare(page, ...kinds.map((kind) => questions[kind]));
    const report = await saveReport(page);
    assert.ok(Buffer.byteLength(report.data) < 300_000);

    const address = onDisk(workspace(t).folder, report);
    const noScripts = await page
      .context()
      .browser()
      .newContext({ javaScriptEnabled: false, offline: true });
    t.after(() => noScripts.close());
    const reader = await noScripts.newPage();
    await reader.goto(address);
    assert.deepEqual(await reader.getByTestId("headline").allTextContents(), headlines);
    for (const kind of kinds) {
      assert.ok(
        (await reader.locator(`#${kind} svg[role=img]`).first().boundingBox()).height > 100,
      );
    }

    await page.goto(address);
    await assertAccessible(page);
  },
);

browserTest(
  "a default share holds no title or name, and its live copy gives the same numbers offline",
  async (page, t) => {
    await dropFiles(page, { name: "jira.csv", data: plantedJira() });
    await headline(page);
    await choose(page, { options: { plan: { targets: { "Shop 3.0": "2027-04-01" } } } });
    const before = await allHeadlines(page);

    await settled(page);
    await unfoldCopies(page);
    const pictures = [];
    for (const name of ["SVG", "CSV"])
      pictures.push((await downloadFrom(button(page, name).first())).data);

    await openShare(page, questions.deadline);
    const report = await saveReport(page);
    const live = await saveLiveCopy(page);
    const listed = await page.getByTestId("live-contents").textContent();
    assert.match(listed, /Assignee[\d,]+Person 1/);
    await assertAccessible(page);

    const texts = [
      ...pictures,
      listed,
      report.data,
      live.data,
      await copied(button(page, "Copy Markdown")),
    ];
    for (const name of ["Save CSV", "Save JSON", "Save slide as SVG"])
      texts.push((await downloadFrom(button(page, name))).data);
    const packed = [report.data, live.data, await page.getByLabel("Embed code").inputValue()];
    for (const text of [...texts, ...packed.map((one) => JSON.stringify(savedIn(one)))]) {
      assert.doesNotMatch(text, /PLANTED/);
    }

    await page.goto(onDisk(workspace(t).folder, live));
    const after = await allHeadlines(page);
    // A headline may name an epic by its title.
    const hasNoTitle = (_, index) => !before[index].includes("PLANTED");
    assert.deepEqual(after.filter(hasNoTitle), before.filter(hasNoTitle));
    await choose(page, FASTER);

    await openShare(page);
    const second = savedIn((await saveLiveCopy(page)).data);
    assert.equal(second.settings.paceFactor, 1.5);
    assert.equal(second.records.items.length, savedIn(live.data).records.items.length);
  },
  withClipboard,
);

browserTest(
  "a hostile title stays text in a report, an SVG, a table and a live copy",
  async (page, t) => {
    page.on("dialog", () => assert.fail("a title was run"));
    await dropFiles(page, { name: "jira.csv", data: jiraWith({ Summary: () => HOSTILE }) });
    await settled(page);
    await unfoldCopies(page);
    await page.getByLabel("With titles").first().check();
    const svg = await downloadFrom(button(page, "SVG").first());
    await openShare(page, "Titles of items");
    const table = await copied(button(page, "Copy table"), "text/html");
    assert.match(table, /<table.*&lt;\/script&gt;/);
    const files = [svg, await saveReport(page), await saveLiveCopy(page)];

    const { folder } = workspace(t);
    for (const file of files) {
      await page.goto(onDisk(folder, file));
      await page.waitForFunction(() => document.documentElement.textContent.includes("=1+1 a|b"));
      assert.equal(await page.locator("img[onerror], parsererror").count(), 0);
    }
  },
  withClipboard,
);

browserTest(
  "a chart is copied as a PNG with something on it, and saved with its scope and date",
  async (page) => {
    await openShop(page);
    await settled(page);
    await unfoldCopies(page);
    await button(page, "Copy image").first().click();
    await button(page, "Copied").waitFor();
    const { width, colours } = await page.evaluate(async () => {
      const [item] = await navigator.clipboard.read();
      const image = await createImageBitmap(await item.getType("image/png"));
      const canvas = new OffscreenCanvas(image.width, image.height).getContext("2d");
      canvas.drawImage(image, 0, 0);
      const pixels = new Uint32Array(
        canvas.getImageData(0, 0, image.width, image.height).data.buffer,
      );
      return { width: image.width, colours: new Set(pixels).size };
    });
    assert.equal(width, 1600);
    assert.ok(colours > 20);
    assert.match((await downloadFrom(button(page, "SVG").first())).data, /data to 18 Dec 2026/);
    assert.match(
      (await downloadFrom(button(page, "CSV").first())).data,
      /^Shop 3.0,.*2027-\d\d-\d\d/m,
    );
  },
  withClipboard,
);

browserTest("an example amount cannot be shared", async (page) => {
  await dropFiles(page, sprintsPath);
  await headline(page);
  assert.equal(await button(page, "Copy…").count(), 0);
  await button(page, "Share…").click();
  await page.getByRole("dialog").getByText("An example is never shared").waitFor();
  assert.equal(await button(page, "Save slide").count(), 0);
});

async function savedSlide(page, folder) {
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    button(page, "Save slide").click(),
  ]);
  await download.saveAs(join(folder, "page.pptx"));
  return readPptx(folder, "page.pptx");
}

browserTest(
  "the page's slide is the command line's, and the ticks are remembered",
  async (page, t) => {
    const { ok, folder } = workspace(t);
    const notes = { "SHOP-715": "Waiting" };
    await openShop(page);
    await choose(page, { commitments: { title: "Shop", chosen: ["SHOP-715"], notes } });
    await button(page, "Share…").click();
    await button(page, "Copy status").waitFor();
    assert.equal(await button(page, "Save report").count(), 0);
    await assertAccessible(page);
    assert.doesNotMatch((await savedSlide(page, folder)).table.join(), /Waiting|Split shipments/);

    for (const label of ["Titles of items", "Your notes on rows"])
      await page.getByLabel(label).check();
    await closeShare(page);
    await button(page, "Share…").click();
    const { table, texts } = await savedSlide(page, folder);
    ok(
      "plan jira.csv --baseline week --title Shop --chosen SHOP-715 --note SHOP-715=Waiting --titles --slide cli.pptx",
    );
    assert.match(table.join(), /Split shipments.*Waiting/);
    assert.deepEqual([texts[0], table], ["Shop", readPptx(folder, "cli.pptx").table]);
  },
);

browserTest(
  "two scenarios are shared as a comparison, and a third stays private",
  async (page, t) => {
    const { json, folder } = workspace(t);
    await openShop(page);
    await choose(page, FASTER);
    await openShare(page);
    const markdown = await copied(button(page, "Copy Markdown"));
    const dates = ["", "--pace-factor 1.5"].map((flag) => {
      const { scopes } = json(`plan jira.csv --no-track-record ${flag}`);
      return spokenDate(scopes.find(({ id }) => id === "Shop 3.0").finishDate.percentiles[50]);
    });
    assert.ok(markdown.includes(`| Shop 3.0 | ${dates.join(" | ")} |`), markdown);
    assert.doesNotMatch(markdown, /Since/);
    assert.ok((await savedSlide(page, folder)).table[0].includes("Against “Plan of record”"));
    assert.doesNotMatch(JSON.stringify(savedIn((await saveReport(page)).data)), /Slower/);

    await page.getByLabel("Where the page is hosted").fill("wiki.example.com/when.html");
    assert.match(
      await copied(button(page, "Copy link")),
      /^https:\/\/wiki.example.com\/when.html#forecast=/,
    );
  },
  withClipboard,
);

browserTest(
  "at 360 px, none of a report's charts and tables is cut off",
  async (page, t) => {
    const { ok, read, folder } = workspace(t);
    for (const command of ["plan jira.csv --titles --baseline month", "all jira.csv --titles"]) {
      ok(`${command} --report r.html`);
      await page.goto(onDisk(folder, { name: "r.html", data: read("r.html") }));
      const cut = await page
        .locator("html, .answer :is(.still, .scroller):visible")
        .evaluateAll((all) =>
          all
            .filter((one) => one.scrollWidth > one.clientWidth + 1)
            .map((one) => one.textContent.slice(0, 60)),
        );
      assert.deepEqual(cut, []);
      assert.equal(
        await page.locator("svg[role=img]:visible").first().getAttribute("width"),
        "328",
      );
    }
  },
  { url: null, viewport: { width: 360, height: 640 } },
);
