// No way of replacing or leaving the work loses it.
import assert from "node:assert/strict";
import { jira, sprints, workspace } from "../library/cli/support.mjs";
import { fixture } from "../library/support.mjs";
import { browserTest, dropFiles, headline, pageUrl } from "./support/index.mjs";
import { button, openShare, saveReport } from "./support/sharing.mjs";

const workLeft = (page) => page.locator("input[name=remaining]");
const undo = (page) => button(page, "Undo").first().click();
const PHONES = { name: "phones.csv", data: "Name,Phone\nAlpha,555 0100\nBeta,555 0101\n" };

async function startWork(page) {
  await dropFiles(page, { name: "sheet.csv", data: "Velocity\n9\n12\n7\n11\n10\n8\n" });
  await workLeft(page).fill("77");
  await workLeft(page).blur();
  await page.locator(".lead .scope", { hasText: "77" }).waitFor();
  return headline(page);
}

async function assertWorkIsBack(page, expected) {
  await page.locator(".lead .scope", { hasText: "77" }).waitFor();
  assert.equal(await workLeft(page).inputValue(), "77");
  assert.equal(await headline(page), expected);
}

const wouldAsk = (page) =>
  page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true })));

browserTest("every replacement can be undone, one after another", async (page) => {
  const expected = await startWork(page);
  const said = (note) => page.getByText(note).waitFor();

  await dropFiles(page, { name: "dates.csv", data: fixture("exports/ambiguous-dates.csv") });
  await page.getByRole("button", { name: /^Day first/ }).click();
  await said("Opened dates.csv in place of sheet.csv.");
  await dropFiles(page, { name: "sprints.csv", data: sprints });
  await said("Opened sprints.csv in place of dates.csv.");
  await dropFiles(page, { name: "options.json", data: fixture("saved/version-1-options.json") });
  await said("Applied options.json.");
  await dropFiles(page, { name: "live.json", data: fixture("saved/version-1.json") });

  for (const note of ["Opened live.json", "Applied options", "Opened sprints", "Opened dates"]) {
    await said(note);
    assert.ok(await wouldAsk(page));
    await undo(page);
  }
  await assertWorkIsBack(page, expected);
  await undo(page);
  assert.equal(await workLeft(page).inputValue(), "");
  assert.ok(await button(page, "Undo").isDisabled());
});

browserTest(
  "a file that can answer nothing replaces nothing, unless it is asked to",
  async (page) => {
    const expected = await startWork(page);
    await dropFiles(page, PHONES);
    await page.getByRole("alert").getByText("Nothing can be forecast from phones.csv").waitFor();
    await assertWorkIsBack(page, expected);

    await button(page, "Open it anyway").click();
    await undo(page);
    await assertWorkIsBack(page, expected);
  },
);

browserTest("Undo does not lose what was typed since", async (page) => {
  const expected = await startWork(page);
  await dropFiles(page, { name: "sprints.csv", data: sprints });
  await page.getByText("Opened sprints.csv").waitFor();
  await workLeft(page).fill("300");
  await undo(page);
  await undo(page);
  await assertWorkIsBack(page, expected);
  await button(page, "Redo").first().click();
  await button(page, "Redo").first().click();
  await page.locator(".lead .scope", { hasText: "300" }).waitFor();
});

browserTest("leaving asks first, only while there is unsaved work", async (page) => {
  await dropFiles(page, { name: "sprints.csv", data: sprints });
  await headline(page);
  assert.equal(await wouldAsk(page), false);

  await workLeft(page).fill("77");
  const asked = page.waitForEvent("dialog");
  await page.evaluate(() => void setTimeout(() => location.reload()));
  assert.equal((await asked).type(), "beforeunload");
  await (await asked).dismiss();
  assert.equal(await workLeft(page).inputValue(), "77");

  await openShare(page);
  await saveReport(page);
  assert.equal(await wouldAsk(page), false);
});

browserTest("a refresh takes last week's forecast out of the address", async (page, t) => {
  const link = workspace(t).ok("plan jira.csv --filter team=Checkout --as-of 2026-12-04 --link", [
    pageUrl,
  ]);
  await page.setViewportSize({ width: 360, height: 700 });
  await page.goto(`${link.trim()}.`);
  await page.locator(".saved-view svg[role=img]").waitFor();
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));

  await dropFiles(page, { name: "jira.csv", data: jira });
  await page.getByTestId("what-changed").getByText("Since 4 Dec 2026").first().waitFor();
  assert.equal(page.url(), pageUrl);
  assert.ok(await wouldAsk(page));
});
