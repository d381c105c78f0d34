import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { forecast } from "../../../dist/index.js";
import { daysBetween } from "../../library/support.mjs";
import { headline, root, spokenDate } from "./index.mjs";

const shipped = join(root, "public", "samples", "synthetic-jira-export.csv");
export const shop = { name: "shop.csv", data: readFileSync(shipped, "utf8") };

export const askPlan = (options, file = shop) =>
  forecast({ kind: "plan", files: [file], options: { trackRecord: false, ...options } });

export const row = (page, id) => page.locator(`[data-row="${id}"]`);

/** Each listed row's id and 85% date, once they are for the options now set. */
export async function shownDates(page) {
  await headline(page);
  return page
    .locator("[data-row]")
    .evaluateAll((rows) =>
      rows.map((one) => [one.dataset.row, one.querySelector(".sure > .date")?.textContent]),
    )
    .then(Object.fromEntries);
}

/** The same, as the library gives them. A date over a year away is not shown. */
export async function libraryDates(options) {
  const { scopes, excluded, from } = await askPlan(options);
  const spoken = (date) => (date && daysBetween(from, date) <= 365 ? spokenDate(date) : undefined);
  return Object.fromEntries(
    [...scopes, ...excluded].map(({ id, finishDate }) => [id, spoken(finishDate?.percentiles[85])]),
  );
}

export async function assertDates(page, options) {
  assert.deepEqual(await shownDates(page), await libraryDates(options));
}

export async function setTarget(page, id, date) {
  await row(page, id)
    .getByRole("button", { name: /^Target of/ })
    .click();
  await row(page, id).locator("input[type=date]").fill(date);
  await page.keyboard.press("Enter");
}

export async function openRow(page, id) {
  await row(page, id).locator(".opener").click();
  return row(page, id).locator('.open-row[aria-busy="false"]');
}

export const handle = (page, id) => row(page, id).getByRole("button", { name: /^Move/ });
