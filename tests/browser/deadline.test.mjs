import assert from "node:assert/strict";
import { oracle } from "../library/support.mjs";
import {
  assertAccessible,
  browserTest,
  dropFiles,
  headline,
  openOpinion,
  openSample,
  openTab,
  samplePath,
  settled,
} from "./support/index.mjs";

const article = { name: "stories.csv", data: oracle("deadline").histories.article };
const field = (page, name) => page.locator(`[role=tabpanel] [name="${name}"]`);
const headlineReads = (page, text) =>
  page.locator('[aria-busy="false"] [data-testid=headline]', { hasText: text }).waitFor();
const chart = (page, title) => page.locator("figure", { hasText: title }).first();

browserTest("an export says how many to pull in, and a story stays ticked off", async (page) => {
  await dropFiles(page, samplePath);
  await openTab(page, "deadline");
  const first = await headline(page);
  assert.match(
    first,
    /^Pull in \d+ stories for Checkout and \d+ for Storefront: each team is 85% likely/,
  );
  const fitting = 6;
  assert.deepEqual(await page.locator(".tick-list h3").allTextContents(), [
    "Checkout, in order",
    "Storefront, in order",
  ]);
  assert.deepEqual(await page.locator(".tick-list").first().locator(".cut").allTextContents(), [
    "95% likely to get this far",
    "85% likely to get this far",
    "Even odds to get this far",
  ]);
  assert.match(await page.locator(".tick-list .detail").first().textContent(), /^Started/);
  await chart(page, "The odds of getting through").waitFor();

  await field(page, "top").fill(String(Number(fitting) + 4));
  await headlineReads(page, /^\d+% likely to fit by/);
  const before = await headline(page);
  const firstStory = page.locator(".tick-list input[type=checkbox]").first();
  await firstStory.uncheck();
  await page.locator(".lead .scope", { hasText: `${Number(fitting) + 3} open stories` }).waitFor();
  assert.ok(Number.parseFloat(await headline(page)) >= Number.parseFloat(before));
  await field(page, "top").fill(String(Number(fitting) + 6));
  await page.locator(".lead .scope", { hasText: `${Number(fitting) + 5} open stories` }).waitFor();
  assert.equal(await firstStory.isChecked(), false);

  const asked = await headline(page);
  await field(page, "recentTeam").check();
  await page.locator(".lead", { hasText: "spent on nothing else" }).waitFor();
  await chart(page, "What past stories took").waitFor();
  assert.equal(await headline(page), asked);

  await settled(page);
  assert.match(await page.locator(".track-record").textContent(), /met \d+ times of \d+/);
  await assertAccessible(page);
});

browserTest("typed counts give the article's odds, for streams and another mix", async (page) => {
  await dropFiles(page, article);
  await openTab(page, "deadline");
  await headlineReads(page, /^85% likely within/);
  const opinion = await openOpinion(page, /Convolution/);
  const opinionReads = (text) => opinion.getByText(text).first().waitFor();
  await field(page, "counts.1").fill("5");
  await field(page, "counts.2").fill("2");
  await field(page, "days").fill("2");
  await opinionReads("52% likely to fit in 2 days");
  const deadlines = await opinion
    .locator(".data-table", { hasText: "several deadlines" })
    .innerText();
  assert.match(deadlines, /1 day\s+12%.*2 days\s+52%.*3 days\s+85%/s);

  await page.getByText("Compare with another mix").click();
  await field(page, "compare.2").fill("4");
  await chart(opinion, "Two mixes compared").locator("svg[role=img]", { hasText: "37%" }).waitFor();

  await field(page, "days").fill("1");
  await page.getByLabel("Build up, story by story").fill("5");
  await page.locator("output", { hasText: /first 5 stories/ }).waitFor();
  await opinionReads(/69%/);

  await field(page, "streams").fill("2");
  await field(page, "assign").check();
  for (const [index, stream] of ["0", "0", "0", "0", "0", "1", "1"].entries()) {
    await page.getByLabel(`Stream of #${index + 1}`).selectOption(stream);
  }
  await opinionReads("29% likely to fit in 1 day");
  const streams = await opinion.locator(".data-table", { hasText: "Each stream" }).innerText();
  assert.match(streams, /69%.*42%.*29%/s);
  await settled(page);
  await assertAccessible(page);

  await field(page, "days").fill("500");
  await opinionReads("Over 99.9% likely");
  await field(page, "days").fill("0");
  await opinionReads("Under 0.1% likely");
});

browserTest("a stream takes one person's own history", async (page) => {
  await openSample(page, "deadline");
  await field(page, "streams").fill("1");
  await page.getByText("Or type the stories").click();
  await field(page, "counts.3").fill("2");
  await page.getByText("Use a person's own history").click();
  const hoursOf = async (person) => {
    await field(page, "assignees").selectOption(person);
    await settled(page);
    const subline = await page.locator(".lead .subline").textContent();
    return Number(/85% within ([\d.]+)/.exec(subline)[1]);
  };
  // The sample's Person 6 is its slowest, and Person 4 its quickest.
  assert.ok((await hoursOf("Person 6")) > (await hoursOf("Person 4")));
});
