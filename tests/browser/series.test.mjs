// The defects and effort tabs.
import assert from "node:assert/strict";
import { itemTable, monday, monthRows, repeat, weekRows } from "../library/series-support.mjs";
import { addDays, ask, sample, toCsv } from "../library/support.mjs";
import {
  assertAccessible,
  browserTest,
  dropFiles,
  headline,
  openOpinion,
  openSample,
  openTab,
  settled,
} from "./support/index.mjs";

const askSample = (kind, options) => ask(kind, sample("synthetic-jira-export.csv"), options);

const headlineReads = (page, words) =>
  page.getByTestId("headline").filter({ hasText: words }).waitFor();

async function assertShown(page, titles) {
  for (const title of titles) await page.getByText(title).first().waitFor();
}

browserTest("the defects tab answers the sample as the library does", async (page) => {
  const { point, count } = (await askSample("defects")).weeks[1];
  assert.match(
    await openSample(page, "defects"),
    new RegExp(`^Next week: about ${point} defects?, 85% likely at most ${count.percentiles[85]}$`),
  );

  await page.getByLabel("Odds of more than").fill("2");
  const { chanceAbove } = (await askSample("defects", { threshold: 2 })).weeks[1];
  await headlineReads(page, `${Math.round(100 * chanceAbove)}% chance of more than 2 defects`);

  await page.getByRole("button", { name: "Month", exact: true }).click();
  const month = (await askSample("defects", { threshold: 2, period: "month" })).periods[1];
  await headlineReads(page, `Next month: ${Math.round(100 * month.chanceAbove)}% chance of more`);
  await page.getByRole("button", { name: "Week", exact: true }).click();

  await page.getByRole("textbox", { name: "When open bugs fall under" }).fill("1000");
  await headlineReads(page, "Under 1,000 open bugs already");
  await page.getByRole("textbox", { name: "When open bugs fall under" }).fill("");

  await page.getByLabel("Look ahead").fill("13");
  await assertShown(page, ["Still to come in these 13 weeks"]);
  await page.getByRole("button", { name: "High", exact: true }).click();
  await assertShown(page, ["Bugs with priority High"]);

  await settled(page);
  await assertShown(page, ["Replayed on your own history"]);
  await openOpinion(page, /regression/i);
  await assertShown(page, ["The methods, ranked on your history"]);
  assert.equal(await page.getByRole("button", { name: /Rayleigh/ }).count(), 0);
  await assertAccessible(page);
});

browserTest("a reference project brings the long-term plots", async (page) => {
  const rows = (project, weeks, size) =>
    weekRows(
      repeat(weeks, (week) => Math.round(size * (1 + (week % 3) + 9 * Math.sin(week / 13)))),
      (week) => ({ project, planned: (week * 7) % 5, milestone: week === 9 ? "design-ready" : "" }),
    );
  const data = toCsv([...rows("<b>Old</b>", 40, 2), ...rows("New", 16, 3)]);
  await dropFiles(page, { name: "defects.csv", data });
  await page.getByLabel("Project", { exact: true }).selectOption("New");
  await openOpinion(page, /profile/i);
  await assertShown(page, ["All 24 weeks", "Peak ahead"]);
  await assertShown(page, [
    "Relative error by method",
    "The spread of relative errors",
    "The two most alike predictors",
    "Defects against the predictors' first component",
    "The projects, aligned at design-ready",
    "<b>Old</b>, with its curve",
    "The whole project, by each curve",
    "How far each curve has moved",
  ]);
});

browserTest("an export with no types can be taken as all bugs", async (page) => {
  const items = repeat(70, (day) => ({ created: addDays(monday, day), resolved: "" }));
  await dropFiles(page, { name: "bugs.csv", data: itemTable(items) });
  await openTab(page, "defects");
  await page.getByRole("button", { name: "These are all bugs" }).click();
  assert.match(await headline(page), /^Next week: about 7 defects/);
});

browserTest("the effort tab answers the sample as the library does", async (page) => {
  const { point, hours } = (await askSample("effort")).stages[1];
  const [about, most] = [point, hours.percentiles[85]].map(Math.round);
  assert.equal(
    await openSample(page, "effort"),
    `Next month: about ${about} hours, 85% likely at most ${most}`,
  );
  assert.equal(await page.getByRole("button", { name: "Epic", exact: true }).count(), 0);
  await page.getByRole("button", { name: "Week", exact: true }).click();
  await headlineReads(page, "Next week:");
  await openOpinion(page, /^GV\b/);
  await assertShown(page, ["The last window, raw and smoothed", "How large the errors were"]);
  await assertAccessible(page);
});

browserTest("several projects' effort is cross-validated", async (page) => {
  const rows = repeat(6, (index) =>
    monthRows(
      repeat(9, (month) => 100 + 40 * ((month * (index + 2)) % 7)),
      { project: `Project ${index + 1}` },
    ),
  );
  await dropFiles(page, { name: "effort.csv", data: toCsv(rows.flat()) });
  await openOpinion(page, /^GV\b/);
  await assertShown(page, ["The forecast is multiplied by it"]);
  await assertShown(page, ["Every project's effort", "GV's improvement on each rival"]);
});

browserTest("the headline says when few items have hours", async (page) => {
  const items = repeat(30, (index) => ({
    created: addDays(monday, 5 * index),
    resolved: addDays(monday, 5 * index + 3),
    actual_hours: index % 3 === 0 ? 8 : "",
  }));
  await dropFiles(page, { name: "items.csv", data: itemTable(items) });
  await openTab(page, "effort");
  assert.match(await headline(page), /logged time only/);
});
