// The "What we read" panel.
import assert from "node:assert/strict";
import { browserTest, dropFiles } from "./support/index.mjs";

const header = "Key,Summary,Status,Team,Created,Resolved";
const rows = [
  "A-1,<img src=x onerror=alert(1)>,Done,Web,2025-01-06,2025-01-10",
  "A-2,Two,Done,Web,2025-01-06,2025-01-17",
  "A-3,Three,Done,Apps,2025-01-07,2025-01-24",
  "A-4,Four,Zzz,Apps,2025-01-08,",
  "A-5,Five,To Do,Web,2025-01-09,",
];
const list = (name, some, head = header) => ({ name, data: [head, ...some, ""].join("\n") });

const readingSays = (page, text) => page.getByTestId("reading").getByText(text).waitFor();
const unfold = (page) => page.getByText("What we read", { exact: true }).click();

browserTest("several files are merged, and every row can be listed, as text", async (page) => {
  await dropFiles(page, list("a.csv", rows.slice(0, 3)), list("b.csv", rows.slice(2)));
  await readingSays(page, "5 items, 3 delivered, 2 to do, 6 Jan 2025 to 24 Jan 2025");
  await unfold(page);
  await page.getByRole("button", { name: "Repeated 1" }).click();
  await page.locator(".row-list").getByText("A-3").first().waitFor();
  await page.getByRole("button", { name: "Delivered 3" }).click();
  await page.locator(".row-list").getByText("<img src=x onerror=alert(1)>").waitFor();
  assert.equal(await page.locator("main img").count(), 0);

  await page.getByRole("button", { name: "Remove b.csv" }).click();
  await readingSays(page, "3 items");
});

browserTest("a status can be corrected, and the correction undone", async (page) => {
  await dropFiles(page, list("a.csv", rows));
  await unfold(page);
  await page.getByLabel("Status Zzz counts as").selectOption("dropped");
  await readingSays(page, "3 delivered, 1 dropped, 1 to do");
  await page.getByRole("button", { name: "Undo corrections" }).click();
  await readingSays(page, "3 delivered, 2 to do");
});

browserTest("giving a column its role brings in its values, which then filter", async (page) => {
  await dropFiles(page, list("a.csv", rows, header.replace("Team", "Xyz")));
  await unfold(page);
  await page.getByLabel("Read the column Xyz as").selectOption("team");
  await page.locator('select[name="filter.team"]').selectOption("Apps");
  await page.getByText("2 items left in").waitFor();
  assert.equal(await page.getByLabel("Show the work of").inputValue(), "Apps");
});

browserTest("ambiguous dates are a one-click question", async (page) => {
  const unclear = ["A-1,01/02/2025,03/04/2025", "A-2,02/02/2025,05/04/2025"];
  await dropFiles(page, list("a.csv", unclear, "Key,Created,Resolved"));
  await page.getByRole("button", { name: /^Day first/ }).click();
  await readingSays(page, "1 Feb 2025 to 5 Apr 2025");
  await unfold(page);
  await page.locator("select[name=dateOrder]").selectOption("month-first");
  await readingSays(page, "2 Jan 2025 to 4 May 2025");
});

browserTest("the time zone places stamps that carry an offset", async (page) => {
  const stamps = ["A-1,2025-01-06T10:00:00Z,2025-01-10T23:30:00Z"];
  await dropFiles(page, list("a.csv", stamps, "Key,Created,Resolved"));
  await readingSays(page, "to 10 Jan 2025");
  await unfold(page);
  await page.locator("select[name=timeZone]").selectOption("Europe/Berlin");
  await readingSays(page, "to 11 Jan 2025");
});

const paste = (page, text) =>
  page.evaluate((pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", pasted);
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, text);

browserTest("one pasted line is read as velocities, or refused aloud", async (page) => {
  await page.getByText("Drop an export here").waitFor();
  await paste(page, "21, 18, 25");
  await readingSays(page, "3 sprints");
  await paste(page, "see you soon");
  await page.getByRole("alert").getByText("Pasted cells").first().waitFor();
  await readingSays(page, "3 sprints");
});

browserTest("a row in doubt is named, and can be left out and put back", async (page) => {
  await dropFiles(page, { name: "sprints.csv", data: "Velocity\n21\n18\n2500\n22\n" });
  await page.getByText("Check row 4. Its velocity").waitFor();
  await page.getByRole("button", { name: "Leave it out" }).click();
  await readingSays(page, "3 sprints");
  await page.getByRole("button", { name: "Put it back" }).click();
  await readingSays(page, "4 sprints");
  await page.getByRole("button", { name: "Keep it" }).click();
  await page.getByText("Check row 4").waitFor({ state: "detached" });
});
