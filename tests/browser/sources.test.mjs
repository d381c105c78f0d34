// JSON, XML, code pages and regional holidays on the page.
import assert from "node:assert/strict";
import { fixture } from "../library/support.mjs";
import { browserTest, dropFiles, openSample } from "./support/index.mjs";

for (const [name, summary] of [
  ["jira-cloud.json", "Jira JSON export: 4 items"],
  ["jira.xml", "Jira XML export: 3 items"],
  ["linear.json", "Linear JSON export: 5 items"],
  ["trello.json", "Trello board: 5 items"],
]) {
  browserTest(`${name} opens as an export, not as a saved forecast`, async (page) => {
    await dropFiles(page, { name, data: fixture(`documents/${name}`) });
    await page.getByTestId("reading").getByText(summary).waitFor();
  });
}

browserTest("a code page is recognised, and another can be chosen", async (page) => {
  const text = `Key,Title,Status\n${"A-1,Поиск по сайту не работает,Вход\n".repeat(3)}`;
  const byteOf = (code) => (code < 0x80 ? code : code - "А".charCodeAt(0) + 0xc0);
  const data = Buffer.from([...text].map((letter) => byteOf(letter.charCodeAt(0))));
  await dropFiles(page, { name: "old.csv", data });
  await page.getByText("What we read", { exact: true }).click();
  await page.getByLabel("Status Вход counts as").waitFor();
  await page.getByLabel("Encoding, if text is garbled").selectOption("windows-1252");
  await page.getByLabel("Status Âõîä counts as").waitFor();
});

const options = {
  name: "options.json",
  data: JSON.stringify({
    format: "whenabouts-options",
    version: 1,
    reading: { states: { Zzz: "delivered" } },
  }),
};
const items = { name: "items.csv", data: "Key,Status,Created\nA-1,Zzz,2025-03-03\n" };

browserTest("a file of options that comes first waits for its export", async (page) => {
  await dropFiles(page, options);
  assert.match(await page.getByRole("alert").textContent(), /options.json is a file of options/);
  await dropFiles(page, items);
  await page.getByTestId("reading").getByText("1 delivered").waitFor();
});

browserTest("a file of options applies to the export that it comes with", async (page) => {
  await dropFiles(page, options, items);
  await page.getByTestId("reading").getByText("1 delivered").waitFor();
});

browserTest("the page gives the manual's steps and commands", async (page) => {
  await page.getByText("How to export from").click();
  await page.getByText(/Export to CSV\. It stops at 500 rows\./).waitFor();
  const linear = page.locator("dl > div", { hasText: "Linear's API" });
  await linear.getByText("Show the command").click();
  assert.match(
    await linear.locator("code").innerText(),
    /^query=.*includeArchived.*> linear\.json$/s,
  );
});

browserTest("a region is named in words, and its holidays are listed", async (page) => {
  await openSample(page);
  await page.getByText("Calendar", { exact: true }).click();
  await page.getByLabel("Public holidays").selectOption({ label: "Australia" });
  await page.getByLabel("Region", { exact: true }).selectOption({ label: "New South Wales" });
  await page.getByText("holidays of Australia (New South Wales)").waitFor();
  await page.getByText(/holidays in the year ahead/).click();
  await page.locator(".holidays").getByText("Labour Day").waitFor();
  assert.equal(await page.getByLabel("Public holidays").inputValue(), "AU");
});
