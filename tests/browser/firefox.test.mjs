// The main paths again, in Firefox.
import assert from "node:assert/strict";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { jira, sprints, workspace } from "../library/cli/support.mjs";
import { ask } from "../library/support.mjs";
import { drop, firefoxTest, headline, textOf } from "./support/firefox.mjs";
import { pageUrl, spokenDate } from "./support/index.mjs";

async function dateFor(data, remaining) {
  const { finishDate } = await ask("release", data, { remaining });
  return new RegExp(`^85% likely by \\w+ ${spokenDate(finishDate.percentiles[85])}$`);
}

firefoxTest("a dropped export answers every question", async (page) => {
  await drop(page, "jira.csv", jira);
  await headline(page);
  const [{ id, finishDate }] = (await ask("plan", jira)).scopes;
  const shown = await textOf(page, `[data-row="${id}"] .even > .date`);
  assert.equal(shown, spokenDate(finishDate.percentiles[50]));

  const expected = {
    deadline: /likely/,
    progress: /in progress/,
    defects: /defect/,
    effort: /hours/,
  };
  for (const [kind, words] of Object.entries(expected)) {
    await page.click(`#tab-${kind}`);
    assert.match(await headline(page), words);
    assert.ok(await page.$(".answer-panel svg[role=img]"));
  }
});

firefoxTest("a sprint sheet gets a date, which a bad file leaves alone", async (page) => {
  await drop(page, "sprints.csv", sprints);
  await headline(page);
  await page.type("input[name=remaining]", "300");
  const date = await dateFor(sprints, 300);
  assert.match(await headline(page), date);

  await drop(page, "broken.csv", 'Key,Title,Status\nA,"Oops,Done\n');
  assert.match(await textOf(page, "[role=alert]"), /broken\.csv.*quote/);
  assert.match(await headline(page), date);
});

firefoxTest("a report, a live copy, a link and an embed hold the same answer", async (page, t) => {
  const { folder, ok, write } = workspace(t);
  const command = "release sprints.csv --remaining 120";
  const link = ok(`${command} --report report.html --live live.html --link`, [pageUrl]).trim();
  const date = await dateFor(sprints, 120);
  const onDisk = (name) => pathToFileURL(join(folder, name)).href;

  for (const url of [onDisk("report.html"), onDisk("live.html"), link]) {
    await page.goto(url);
    assert.match(await textOf(page, "[data-testid=headline]"), date);
    await page.waitForSelector("svg[role=img]");
  }

  write("wiki.html", `<!doctype html>${ok(`${command} --embed`, [pageUrl])}`);
  await page.goto(onDisk("wiki.html"));
  const frame = await (await page.waitForSelector("iframe")).contentFrame();
  assert.match(await textOf(frame, "[data-testid=headline]"), date);
});
