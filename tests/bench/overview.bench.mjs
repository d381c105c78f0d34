// The overview with 200 rows, in Chromium.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "../../scripts/lib/shell.mjs";
import { launchChromium } from "../browser/support/chromium.mjs";
import { manyEpics } from "../library/present/many-epics.mjs";
import { reportTime } from "./support.mjs";

const rows = 200;
const { name, data } = manyEpics({ live: rows });
const browser = await launchChromium();
const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
const answered = () => page.locator(".plan-rows:not(.stale)").first().waitFor();
const settled = () => page.locator('.answer-panel[aria-busy="false"]').waitFor();

async function timeOf(work) {
  const began = performance.now();
  await work();
  await answered();
  return performance.now() - began;
}

/** The browser tells only of tasks over 50 ms, so 0 means that there was none. */
async function longestTaskOf(work) {
  const durations = await page.evaluateHandle(() => {
    const seen = [];
    const observer = new PerformanceObserver((list) => seen.push(...list.getEntries()));
    observer.observe({ type: "longtask" });
    return seen;
  });
  await work();
  await settled();
  return durations.evaluate((seen) => Math.max(0, ...seen.map(({ duration }) => duration)));
}

await page.goto(pathToFileURL(join(root, "dist", "index.html")).href);
const file = { name, mimeType: "text/csv", buffer: Buffer.from(data) };
const opening = await timeOf(() => page.locator("input[type=file]").setInputFiles(file));
reportTime(`From the drop to a first look at ${rows} rows`, opening, 2000);

await page.getByRole("button", { name: "Pace", exact: true }).click();
const pace = page.locator("input[name=paceFactor]");
const handles = page.locator(".handle");

async function measureEditing(shown) {
  await page.locator('.answer-panel[data-complete="true"]').waitFor();
  reportTime(`A first look at a what-if, with ${shown}`, await timeOf(() => pace.fill("5")), 1000);
  const typing = await longestTaskOf(() => pace.pressSequentially("0.5", { delay: 150 }));
  reportTime(`The longest task while typing, with ${shown}`, typing, 100);
  const dragging = await longestTaskOf(() => handles.nth(6).dragTo(handles.first(), { steps: 12 }));
  reportTime(`The longest task while dragging, with ${shown}`, dragging, 100);
}

await measureEditing("the first rows shown");
const more = page.getByRole("button", { name: /^Show (more|\d+ other)/ }).first();
while (await more.count()) await more.click();
await measureEditing("every row shown");
await browser.close();
