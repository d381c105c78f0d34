import assert from "node:assert/strict";
import { workbook } from "../library/reading/support.mjs";
import { browserTest, dropFiles, headline } from "./support/index.mjs";

browserTest("a workbook is read in the page's worker, however large its sheet", async (page) => {
  // Over half a megabyte, at which the workbook reader would start a worker that the page forbids.
  const sprints = Array.from({ length: 12 }, (_, i) => [i + 1, 20 + (i % 5), "x".repeat(50_000)]);
  const data = workbook({ Sprints: [["Sprint", "Velocity", "Notes"], ...sprints] });
  await dropFiles(page, { name: "sprints.xlsx", data });
  assert.match(await headline(page), /85% likely within \d+ sprints/);
});

browserTest("a workbook's sheets are listed, and are removed together", async (page) => {
  const sheet = (key) => [
    ["Key", "Created", "Done"],
    [key, "2025-03-03", "2025-03-10"],
  ];
  const book = {
    name: "book.xlsx",
    data: workbook({ Spring: sheet("A-1"), Summer: sheet("A-2") }),
  };
  await dropFiles(page, book, { name: "more.csv", data: sheet("A-3").join("\n") });
  await page.getByTestId("reading").getByText("3 items").waitFor();
  await page.getByText("What we read", { exact: true }).click();
  await page.getByRole("button", { name: "Remove book.xlsx" }).last().click();
  await page.getByTestId("reading").getByText(": 1 item,").waitFor();
});
