import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { downloadFrom, dropFiles, headline, samplePath } from "./index.mjs";

export const button = (page, name) => page.getByRole("button", { name, exact: true });

/** Opens the Share dialog with its other formats, and ticks the boxes with these labels. */
export async function openShare(page, ...ticks) {
  await button(page, "Share…").click();
  await page.getByText(/^Other formats:/).click();
  for (const label of ticks) await page.getByRole("dialog").getByLabel(label).check();
  await button(page, "Save report").waitFor();
}

export const closeShare = (page) => button(page.getByRole("dialog"), "Close").click();

/** Opens the Jira fixture, and gives its headline. */
export async function openShop(page) {
  await dropFiles(page, samplePath);
  return headline(page);
}

/** Drops a file of options on the open work. */
export async function choose(page, choices) {
  const data = JSON.stringify({ format: "whenabouts-options", version: 2, ...choices });
  await dropFiles(page, { name: "choices.json", data });
  await page.getByText("Applied choices.json").waitFor();
  return headline(page);
}

export const FASTER = {
  scenarios: [
    { name: "Plan of record", whatIfs: {} },
    { name: "Faster", whatIfs: { paceFactor: 1.5 } },
    { name: "Slower", whatIfs: { paceFactor: 0.5 } },
  ],
  shown: "Faster",
  against: "Plan of record",
};

export const scenarioNames = (page) => page.locator(".project-bar .chip > span").allTextContents();

/** Whether the browser would ask before the page is left. */
export const asksToLeave = (page) =>
  page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true })));

/** The page asks before leaving for as long as a write is under way. */
export async function written(page) {
  await page.getByText(/^Remembered projects/).waitFor();
  await page.waitForFunction(() => dispatchEvent(new Event("beforeunload", { cancelable: true })));
}

export async function reload(page) {
  await written(page);
  await page.reload();
}

export const saveReport = (page) => downloadFrom(button(page, "Save report"));

export async function saveLiveCopy(page) {
  await button(page, "Live copy…").click();
  return downloadFrom(button(page, "Save live copy"));
}

/** Writes a download to a folder, and gives its address. */
export function onDisk(folder, { name, data }) {
  writeFileSync(join(folder, name), data);
  return pathToFileURL(join(folder, name)).href;
}

/** Clicks a button that copies, and gives the clipboard's text. The context must allow reading it. */
export async function copied(locator, type = "text/plain") {
  await locator.click();
  await locator.locator("..").getByText("Copied").waitFor();
  return locator.page().evaluate(async (type) => {
    const [item] = await navigator.clipboard.read();
    return (await item.getType(type)).text();
  }, type);
}

export const withClipboard = { permissions: ["clipboard-read", "clipboard-write"] };

/** Writes `entries` to the page's database, and gives all that it holds. Bytes go as text. */
export function remembered(page, entries = {}) {
  return page.evaluate(async (entries) => {
    const outcome = (request) =>
      new Promise((resolve) => request.addEventListener("success", () => resolve(request.result)));
    const opening = indexedDB.open("whenabouts");
    opening.addEventListener("upgradeneeded", () => opening.result.createObjectStore("projects"));
    const store = (await outcome(opening))
      .transaction("projects", "readwrite")
      .objectStore("projects");
    const withBytes = (value, change) =>
      value.files
        ? { files: value.files.map((file) => ({ ...file, bytes: change(file.bytes) })) }
        : value;
    for (const [key, value] of Object.entries(entries)) {
      store.put(
        withBytes(value, (text) => new TextEncoder().encode(text).buffer),
        key,
      );
    }
    const [keys, values] = await Promise.all([store.getAllKeys(), store.getAll()].map(outcome));
    const asText = (value) => withBytes(value, (bytes) => new TextDecoder().decode(bytes));
    return Object.fromEntries(keys.map((key, index) => [key, asText(values[index])]));
  }, entries);
}
