// Drives dist/index.html in Chromium, as a user would.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { root } from "../../../scripts/lib/shell.mjs";
import { chromiumPath, launchChromium } from "./chromium.mjs";

export { root };
export const pageUrl = pathToFileURL(join(root, "dist", "index.html")).href;
export const samplePath = join(root, "tests", "fixtures", "samples", "synthetic-jira-export.csv");
export const sprintsPath = join(root, "tests", "fixtures", "samples", "synthetic-sprints.csv");

const advice = "No browser found. Install Chromium, or set WHENABOUTS_BROWSER to Chrome's path.";

let launched;
after(async () => (await launched)?.close());

/** A test that needs a program. Without it the test is skipped, but in CI it fails. */
export function testWith({ program, advice }, name, body) {
  if (program) return test(name, body);
  if (process.env.CI === "true") return test(name, () => assert.fail(advice));
  return test(name, { skip: advice });
}

/**
 * Runs `body(page, t)` on the freshly opened page, offline. Any network request, uncaught error or
 * console error, in any page of its context, fails the test.
 *
 * `options` are Playwright's for a context, and: `url` (null opens nothing), `origins` (of the
 * test's own loopback servers, which may be reached) and `expectedErrors` (a RegExp).
 */
export function browserTest(name, body, options = {}) {
  const { url = pageUrl, origins = [], expectedErrors, ...contextOptions } = options;
  return testWith({ program: chromiumPath, advice }, name, async (t) => {
    launched ??= launchChromium();
    const context = await (await launched).newContext({
      viewport: { width: 1280, height: 900 },
      offline: origins.length === 0,
      ...contextOptions,
    });
    t.after(() => context.close());
    context.setDefaultTimeout(60_000);
    const faults = watchForFaults(context, origins);
    const page = await context.newPage();
    if (url) await page.goto(url);
    try {
      await body(page, t);
    } finally {
      const unexpected = faults.filter((fault) => !expectedErrors?.test(fault));
      assert.deepEqual(unexpected, []);
    }
  });
}

function watchForFaults(context, origins) {
  const faults = [];
  context.on("request", (request) => {
    const url = request.url();
    const isOwn = /^(file|blob|data):/.test(url) || origins.includes(new URL(url).origin);
    if (!isOwn) faults.push(`A request for ${url}`);
  });
  context.on("weberror", (thrown) => faults.push(String(thrown.error().stack)));
  context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  return faults;
}

/** Drops files on the page. Each is a path, or `{name, data}` with a string or bytes. */
export async function dropFiles(page, ...files) {
  const encoded = files.map((file) => {
    const { name, data } =
      typeof file === "string"
        ? { name: file.split(/[\\/]/).at(-1), data: readFileSync(file) }
        : file;
    return { name, base64: Buffer.from(data).toString("base64") };
  });
  await page.locator(".welcome, .questions").waitFor();
  await page.evaluate(dispatchDrop, encoded);
}

/** Runs in the page. */
export function dispatchDrop(files) {
  const dataTransfer = new DataTransfer();
  for (const { name, base64 } of files) {
    const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
    dataTransfer.items.add(new File([bytes], name));
  }
  document.body.dispatchEvent(
    new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }),
  );
}

/** The headline, once it is for the options now set. */
export async function headline(page) {
  return page.locator('.answer-panel[aria-busy="false"] [data-testid=headline]').textContent();
}

/** Waits until the track record has come too. */
export async function settled(page) {
  await page.locator('.answer-panel[data-complete="true"]').waitFor();
}

export async function openTab(page, kind) {
  await page.locator(`#tab-${kind}`).click();
}

export async function openWorking(page) {
  await page.locator("details.working").evaluate((fold) => fold.setAttribute("open", ""));
}

/** Asks for a published method by its label, and gives its panel once it has answered. */
export async function openOpinion(page, name) {
  await page.locator(".second-opinions").getByRole("button", { name }).click();
  const opinion = page.getByTestId("opinion");
  await opinion.and(page.locator('[aria-busy="false"]')).waitFor();
  return opinion;
}

/** Unfolds one of the plan's topics, such as "Pace". */
export async function openTopic(page, name) {
  await page.locator(".topics").getByRole("button", { name, exact: true }).click();
}

/** Opens the Jira fixture on one tab, and gives that headline. */
export async function openSample(page, kind = "plan") {
  await dropFiles(page, samplePath);
  await openTab(page, kind);
  return headline(page);
}

export async function tabTo(page, locator) {
  await locator.waitFor();
  for (let presses = 0; presses < 120; presses++) {
    if (await locator.evaluate((element) => element === document.activeElement)) return;
    await page.keyboard.press("Tab");
  }
  assert.fail(`The Tab key never reached ${locator}`);
}

/** Clicks something that saves a file, and gives the file's name and text. */
export async function downloadFrom(locator) {
  const [download] = await Promise.all([locator.page().waitForEvent("download"), locator.click()]);
  return { name: download.suggestedFilename(), data: readFileSync(await download.path(), "utf8") };
}

/** Fails with whatever axe-core finds in the page as it is now, in light and in dark. */
export async function assertAccessible(page) {
  await page.evaluate(readFileSync(join(root, "node_modules", "axe-core", "axe.min.js"), "utf8"));
  for (const colorScheme of ["dark", "light"]) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await page.evaluate(() =>
      axe.run({ resultTypes: ["violations"], preload: false }),
    );
    const found = violations.flatMap(({ id, nodes }) =>
      nodes.map(
        ({ html, failureSummary }) =>
          `${colorScheme} ${id}: ${html.slice(0, 200)} ${failureSummary}`,
      ),
    );
    assert.deepEqual(found, []);
  }
}

/** "14 Mar 2025", by another road than the page's own. */
export function spokenDate(date) {
  return new Date(date).toUTCString().slice(5, 16).replace(/^0/, "");
}
