// The page's main job again, in the engine of Safari.
import assert from "node:assert/strict";
import { jira, workspace } from "../library/cli/support.mjs";
import { ask } from "../library/support.mjs";
import { pageUrl, spokenDate } from "./support/index.mjs";
import { onDisk } from "./support/sharing.mjs";
import { webkitTest } from "./support/webkit.mjs";

const HEADLINE = '[data-complete="true"] [data-testid=headline]';

webkitTest("an export gets the library's date, and its link and embed open", async (page) => {
  const [{ id, finishDate }] = (await ask("plan", jira)).scopes;

  await page.goto(pageUrl);
  await page.find(".welcome");
  await page.drop("jira.csv", jira);
  await page.find(HEADLINE);
  await page.click("#tab-defects");
  await page.find(HEADLINE, "defect");
  await page.click("#tab-plan");
  await page.find(`[data-row="${id}"] .even > .date`, spokenDate(finishDate.percentiles[50]));
  const headline = await page.textOf(HEADLINE);

  await page.click("button", "Share…");
  await page.click("summary", "Other formats");
  const fieldOf = async (label) =>
    page.evaluate((field) => field.value, await page.find(`input[aria-label="${label}"]`));
  const link = await fieldOf("Link");
  const embedded = (await fieldOf("Embed code")).match(/src="([^"]+)"/)[1];
  for (const [address, view] of [
    [link, ".saved-view"],
    [embedded, ".embed"],
  ]) {
    await page.goto(address);
    assert.equal(await page.textOf(`${view} [data-testid=headline]`), headline);
    await page.find(`${view} svg[role=img]`);
  }
});

webkitTest("a live copy opens, and a newer export refreshes it", async (page, t) => {
  const { ok, read, folder } = workspace(t);
  const printed = ok("plan jira.csv --filter team=Checkout --as-of 2026-11-20 --live live.html");
  await page.goto(onDisk(folder, { name: "live.html", data: read("live.html") }));
  assert.ok(printed.includes(await page.textOf(HEADLINE)));
  await page.drop("jira.csv", jira);
  await page.find("[data-testid=what-changed]", "Since 20 Nov 2026");
});
