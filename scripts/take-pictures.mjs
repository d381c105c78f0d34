// Follows docs/guide.md on the synthetic sample in Chromium, and saves the manual's pictures.
// It takes dist/ as it is.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { runOnSamples } from "./lib/manual.mjs";
import { findOnPath, root } from "./lib/shell.mjs";

/** @typedef {import("playwright-core").Page} Page */
/** @typedef {import("playwright-core").Locator} Locator */

const MARGIN = 6;
const WIKI_COLUMN = { width: 720, height: 900 };
const sample = join(root, "public", "samples", "synthetic-jira-export.csv");
const pageUrl = pathToFileURL(join(root, "dist", "index.html")).href;

/** @type {(page: Page, name: string) => Locator} */
const button = (page, name) => page.getByRole("button", { name, exact: true });

/** @param {Page} page */
async function settled(page) {
  await page.locator('.answer-panel[aria-busy="false"][data-complete="true"]').waitFor();
}

/** @param {Page} page */
async function openSample(page) {
  await button(page, "Try a sample").click();
  await settled(page);
}

/**
 * Saves the least rectangle that holds all the parts.
 * @param {Page} page
 * @param {string} name
 * @param {Locator[]} parts
 */
async function savePicture(page, name, parts) {
  await page.mouse.move(0, 0);
  const boxes = await Promise.all(
    parts.map((part) => part.evaluate((element) => element.getBoundingClientRect().toJSON())),
  );
  const x = Math.max(0, Math.min(...boxes.map(({ left }) => left)) - MARGIN);
  const y = Math.max(0, Math.min(...boxes.map(({ top }) => top)) - MARGIN);
  const width = Math.max(...boxes.map(({ right }) => right)) + MARGIN - x;
  const height = Math.max(...boxes.map(({ bottom }) => bottom)) + MARGIN - y;
  const path = join(root, "docs", `${name}.png`);
  await page.screenshot({ path, clip: { x, y, width, height }, animations: "disabled" });
}

/** @param {Page} page */
async function overview(page) {
  await openSample(page);
  await savePicture(page, "screenshot", [
    page.locator("header").first(),
    page.locator(".plan-legend"),
  ]);
}

/** @param {Page} page */
async function weeklyStatus(page) {
  const report = join(root, "build", "last-week.html");
  const targets = ["Shop 2.3=2027-02-19", "Shop 3.0=2027-03-31"].flatMap((one) => [
    "--targets",
    one,
  ]);
  runOnSamples(["plan", sample, "--as-of", "2026-11-27", ...targets, "--report", report]);
  await page.locator("input[type=file]").first().setInputFiles([report, sample]);
  await page.getByTestId("what-changed").waitFor();
  await settled(page);
  await savePicture(page, "pictures/status", [
    page.getByTestId("headline"),
    page.locator("[data-row]").last(),
    page.locator(".plan-legend"),
  ]);
}

/** @param {Page} page */
async function waysBack(page) {
  await openSample(page);
  const row = page.locator('[data-row="Shop 3.0"]');
  await row.locator(".opener").click();
  await page.getByTestId("ways").waitFor();
  await savePicture(page, "pictures/ways", [row.locator(".plan-row"), row.locator(".charts")]);
}

/** @param {Page} page */
async function quarter(page) {
  await openSample(page);
  await button(page, "New scenario").click();
  await page.getByLabel("A lane for each team").check();
  const lastRow = page.locator("[data-row]").last();
  await lastRow.getByRole("button", { name: /^Move/ }).press("Home");
  await page.locator(".cut").first().waitFor();
  await settled(page);
  await page.locator(":focus").blur();
  await savePicture(page, "pictures/quarter", [
    page.locator(".lane").first(),
    page.locator(".plan-legend"),
  ]);
}

/** @param {Page} page */
async function sprint(page) {
  await openSample(page);
  await page.getByRole("tab", { name: "Sprint" }).click();
  await page.getByLabel("Show the work of").selectOption("Storefront");
  await page.locator(".lead .scope", { hasText: "Storefront" }).waitFor();
  await settled(page);
  await savePicture(page, "pictures/sprint", [
    page.getByTestId("headline"),
    page.getByLabel("Working days", { exact: true }),
    page.locator(".tick-list").first(),
  ]);
}

/** @param {Page} page */
async function wiki(page) {
  await openSample(page);
  await button(page, "Share…").click();
  await page.getByLabel("Titles of items").check();
  await page.getByText(/^Other formats/).click();
  const embed = await page.getByLabel("Embed code").inputValue();
  const frame = await page.context().newPage();
  await frame.setViewportSize(WIKI_COLUMN);
  await frame.goto(embed.match(/src="(.*?)"/)?.[1] ?? "");
  await frame.getByTestId("headline").waitFor();
  await savePicture(frame, "pictures/embed", [frame.locator(".embed")]);
}

const executablePath =
  process.env.WHENABOUTS_BROWSER ??
  findOnPath(["chromium-headless-shell", "chromium", "google-chrome"]);
const browser = await chromium.launch({ executablePath, args: ["--disable-gpu"] });
try {
  for (const follow of [overview, weeklyStatus, waysBack, quarter, sprint, wiki]) {
    // Tall enough that nothing scrolls, which would put the floating headline in the picture.
    const viewport = { width: 1280, height: 1800 };
    const context = await browser.newContext({ viewport, offline: true });
    const page = await context.newPage();
    await page.goto(pageUrl);
    await follow(page);
    await context.close();
  }
} finally {
  await browser.close();
}
