// What a release stored must open in every later one. Never write these fixtures again: add new ones.
import assert from "node:assert/strict";
import { savedIn } from "../library/cli/support.mjs";
import { fixture } from "../library/support.mjs";
import {
  browserTest,
  dropFiles,
  headline,
  pageUrl,
  samplePath,
  spokenDate,
} from "./support/index.mjs";
import { remembered } from "./support/sharing.mjs";

const stored = (name) => ({ name, data: fixture(`saved/${name}`) });

async function savedHeadlines(page) {
  await page.locator(".saved-view svg[role=img]").first().waitFor();
  return page.locator(".saved-view").getByTestId("headline").allTextContents();
}

browserTest("version 1: the results of all five kinds open", async (page) => {
  await dropFiles(page, stored("version-1-all-kinds.json"));
  assert.deepEqual(await savedHeadlines(page), [
    "85% sure of at least 22 items in 4 weeks",
    "85% likely within 163 working days",
    "2 of 7 epics with due dates will probably be late",
    "Next week: about 1 defect, 85% likely at most 4",
    "Next month: about 390 hours, 85% likely at most 467",
  ]);
});

browserTest("version 1: a link opens", async (page) => {
  const { hash } = new URL(fixture("saved/version-1-link.txt").toString().trim());
  await page.goto(pageUrl + hash);
  assert.deepEqual(await savedHeadlines(page), ["85% likely by Wed 27 Jan 2027"]);
});

browserTest("version 1: a file of options is applied", async (page) => {
  await dropFiles(page, samplePath);
  await headline(page);
  await dropFiles(page, stored("version-1-options.json"));
  await page.locator(".lead .scope", { hasText: "40 to 60 items" }).waitFor();
  await page.getByText(/holidays of Germany/).waitFor();
});

browserTest("version 2: the results of every kind open, with what has changed", async (page) => {
  await dropFiles(page, stored("version-2-all-kinds.json"));
  const { answers } = JSON.parse(stored("version-2-all-kinds.json").data);
  const headlines = await savedHeadlines(page);
  assert.equal(headlines.length, 7);
  const release = answers.findIndex(({ kind }) => kind === "release");
  assert.ok(
    headlines[release].endsWith(spokenDate(answers[release].result.finishDate.percentiles[85])),
  );
  assert.equal(await page.getByText(/^Since 4 Dec 2026/).count(), 7);
});

browserTest("version 2: each short link opens with its chart, and is refreshed", async (page) => {
  const links = fixture("saved/version-2-links.txt").toString().trim().split("\n");
  for (const link of links) {
    const { headline } = savedIn(link).answers[0].brief;
    await page.goto(pageUrl + new URL(link).hash);
    await page.getByTestId("headline").getByText(headline).waitFor();
    await page.locator("svg[role=img]").waitFor();
  }
  await dropFiles(page, samplePath);
  await page.getByTestId("what-changed").getByText("Since 11 Dec 2026").waitFor();
});

browserTest("a project that was remembered by version 1 of its format comes back", async (page) => {
  await remembered(page, JSON.parse(stored("remembered-1.json").data));
  await page.reload();
  await headline(page);
  assert.equal(await page.locator("input[name=remaining]").inputValue(), "250");
  await page.getByTestId("what-changed").getByText("Since 20 Nov 2026").waitFor();
});
