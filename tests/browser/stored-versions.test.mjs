// What a release stored must open in every later one. Never write these fixtures again: add new ones.
import assert from "node:assert/strict";
import { manyEpics } from "../library/cli/slides.mjs";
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
import { button, remembered, scenarioNames } from "./support/sharing.mjs";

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
  await page
    .locator('[data-row="all"]')
    .getByText(/^(40 to 60|50) items left/)
    .waitFor();
  await page.getByText(/holidays of Germany/).waitFor();
});

browserTest("version 2: the results of every kind open, with what has changed", async (page) => {
  await dropFiles(page, stored("version-2-all-kinds.json"));
  const { answers } = JSON.parse(stored("version-2-all-kinds.json").data);
  const headlines = await savedHeadlines(page);
  assert.equal(headlines.length, 7);
  // Its 85% date is over a year away, so it leads with even odds.
  const release = answers.findIndex(({ kind }) => kind === "release");
  assert.ok(
    headlines[release].endsWith(spokenDate(answers[release].result.finishDate.percentiles[50])),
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

/** The last release kept a plan for each of three tabs. These files have other what-ifs on each. */
const TABS = ["Plan of record", "From the Release tab", "From the Epics tab"];

async function assertGathered(page, names) {
  await page.getByRole("button", { name: "From the Epics tab" }).waitFor();
  assert.deepEqual(await scenarioNames(page), names);
  for (const [name, whatIf] of [
    [TABS[0], "the pace is 20% higher"],
    [TABS[1], "no work is added"],
    [TABS[2], /the order is .*3 and then .*1/i],
  ]) {
    await button(page, name).click();
    await page.locator(".overview").getByText(whatIf).first().waitFor();
  }
  for (const [id, day] of [
    ["APP-1", "14 Aug 2026"],
    ["APP-2", "4 Sep 2026"],
  ]) {
    await page.locator(`[data-row="${id}"] .due`).getByText(day).waitFor();
  }
}

browserTest("version 1: the options of three tabs become scenarios of one plan", async (page) => {
  await dropFiles(
    page,
    { name: "epics.csv", data: manyEpics(3) },
    stored("version-1-options-of-three-tabs.json"),
  );
  await assertGathered(page, TABS);
});

browserTest("version 2: a live copy of three tabs opens as scenarios of one plan", async (page) => {
  await dropFiles(page, stored("version-2-live-three-tabs.json"));
  await assertGathered(page, TABS);
});

browserTest("a remembered project of three tabs keeps its pin as a scenario", async (page) => {
  await remembered(page, JSON.parse(stored("remembered-1-three-tabs.json").data));
  await page.reload();
  await page.getByText("Moves are against “Pinned”").waitFor();
  await assertGathered(page, [...TABS, "Pinned"]);
});

/** The files of this release all hold the same choices. */
async function assertChoices(page) {
  await page.locator('[data-row="APP-2"]').getByText("Ask Ann").waitFor();
  await page.locator('[data-row="APP-1"] .due').getByText("14 Aug 2026").waitFor();
  await page.locator(".overview").getByText("the pace is 50% higher").first().waitFor();
  assert.deepEqual(await scenarioNames(page), ["Plan of record", "Faster", "Slower"]);
}

browserTest("version 2: a file of options brings its scenarios and notes", async (page) => {
  await dropFiles(
    page,
    { name: "epics.csv", data: manyEpics(3) },
    stored("version-2-options.json"),
  );
  await assertChoices(page);
});

browserTest(
  "version 3: a live copy opens, and its results do without its records",
  async (page) => {
    const { records, ...results } = JSON.parse(stored("version-3-live.json").data);
    await dropFiles(page, { name: "results.json", data: JSON.stringify(results) });
    assert.equal((await savedHeadlines(page)).length, results.answers.length);
    await page
      .getByRole("heading", { name: "“Faster” against “Plan of record”" })
      .first()
      .waitFor();
    await dropFiles(page, stored("version-3-live.json"));
    await assertChoices(page);
  },
);

browserTest("version 3: a link opens with its title", async (page) => {
  const link = fixture("saved/version-3-link.txt").toString().trim();
  await page.goto(pageUrl + new URL(link).hash);
  assert.equal((await savedHeadlines(page))[0], savedIn(link).answers[0].brief.headline);
  await page.getByRole("heading", { name: "App status" }).waitFor();
});

browserTest("a project that was remembered by version 2 of its format comes back", async (page) => {
  await remembered(page, JSON.parse(stored("remembered-2.json").data));
  await page.reload();
  await assertChoices(page);
  await page.getByLabel("Compare it with").selectOption("");
  await page.getByTestId("what-changed").getByText("Since 21 Jun 2026").waitFor();
});
