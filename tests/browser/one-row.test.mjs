// Where there is one thing to forecast, the Plan tab is that row.
import assert from "node:assert/strict";
import { addDays, ask, sample, toCsv } from "../library/support.mjs";
import {
  assertAccessible,
  browserTest,
  dropFiles,
  headline,
  openTopic,
  settled,
  spokenDate,
  sprintsPath,
} from "./support/index.mjs";
import { button, openShare, saveReport } from "./support/sharing.mjs";

const field = (page, name) => page.locator(`[role=tabpanel] [name="${name}"]`);
const scopeLine = (page, text) => page.locator(".lead .scope", { hasText: text }).waitFor();
const askSheet = async (options) =>
  (await ask("plan", sample("synthetic-sprints.csv"), options)).scopes[0];

async function assertHeadline(page, options) {
  const { finishDate } = await askSheet(options);
  assert.match(
    await headline(page),
    new RegExp(`^85% likely by \\w+ ${spokenDate(finishDate.percentiles[85])}$`),
  );
}

async function startFromGuess(page) {
  await button(page, "Start from a guess").click();
  await page.getByText("Guess the pace, and the work left").waitFor();
  await field(page, "pace").fill("4 to 8");
  await field(page, "remaining").fill("80 to 120");
  await scopeLine(page, "80 to 120 items left");
}

const items = (count, fields) =>
  Array.from({ length: count }, (_, index) => ({
    "Issue key": `A-${index}`,
    "Issue Type": "Story",
    Summary: "Work",
    Created: "2025-01-06",
    ...fields(index),
  }));

browserTest("a sprint sheet shows an example, until the work left is typed", async (page) => {
  await dropFiles(page, sprintsPath);
  await assertHeadline(page, { example: true });
  await page.getByText("An example, not your forecast").waitFor();

  await field(page, "remaining").fill("180 to 220");
  await assertHeadline(page, { remaining: [180, 220] });
  assert.equal(await page.getByText("An example, not your forecast").count(), 0);
});

browserTest(
  "each what-if reaches the engine, and Reset keeps the work left and the target",
  async (page) => {
    await dropFiles(page, sprintsPath);
    await field(page, "remaining").fill("200");
    await openTopic(page, "Pace");
    await field(page, "paceFactor").fill("-25");
    await field(page, "paceFactor.from").fill("2027-02-01");
    await openTopic(page, "Scope");
    await field(page, "split").fill("1 to 1.5");
    await openTopic(page, "A risk");
    await field(page, "risks.chance").fill("50");
    await field(page, "risks.low").fill("30");
    await field(page, "risks.high").fill("60");
    await button(page, "Add the risk").click();
    const whatIfs = {
      paceFactor: { factor: 0.75, from: "2027-02-01" },
      split: [1, 1.5],
      risks: [{ chance: 0.5, low: 30, high: 60 }],
    };
    await assertHeadline(page, { remaining: 200, ...whatIfs });

    const facts = { remaining: 200, targets: { all: "2027-03-05" } };
    const assertOdds = async (options) =>
      assert.equal(
        await headline(page),
        `${Math.round(100 * (await askSheet(options)).onTime)}% likely by Fri 5 Mar 2027`,
      );
    await field(page, "targets").fill("2027-03-05");
    await button(page, "Reset").click();
    await assertOdds(facts);
    await button(page, "Undo").click();
    await assertOdds({ ...facts, ...whatIfs });
  },
);

browserTest("a guess in items does not become points when velocities come", async (page) => {
  await startFromGuess(page);
  await dropFiles(page, sprintsPath);
  await page.getByText("What do these velocities count?").waitFor();
  await scopeLine(page, "80 to 120 items left");
  await page.getByRole("button", { name: /^They count points/ }).click();
  await scopeLine(page, /points left/);
  assert.equal(await field(page, "remaining").inputValue(), "");
});

browserTest(
  "a start with no file is a guess, is shared as one, and takes an export",
  async (page) => {
    await startFromGuess(page);
    await page.getByTestId("headline").getByText("85% likely by").waitFor();
    await page.getByText("A guess: from a typed pace").waitFor();
    await settled(page);
    await assertAccessible(page);

    await openShare(page);
    assert.match((await saveReport(page)).data, /A guess: from a typed pace/);
    await page.keyboard.press("Escape");

    const done = (index) => ({ Status: "Done", Resolved: addDays("2025-01-07", index) });
    await dropFiles(page, { name: "done.csv", data: toCsv(items(28, done)) });
    await page.getByText("Your guess counts for 50%").waitFor();
    assert.equal(await field(page, "remaining").inputValue(), "80 to 120");
  },
);

browserTest("only open items lead to the query, and to a guess", async (page) => {
  const data = toCsv(items(20, () => ({ Status: "To Do" })));
  await dropFiles(page, { name: "open.csv", data });
  assert.equal(await headline(page), "Add finished work, or guess the pace");
  await page.getByText("resolved >= -52w").waitFor();
  await assertAccessible(page);

  await field(page, "pace").pressSequentially("3 to 8", { delay: 50 });
  assert.equal(await field(page, "pace").inputValue(), "3 to 8");
  await page.getByText("A guess: from a typed pace").waitFor();
  assert.match(await headline(page), /^85% likely by/);
});

browserTest("only finished items give amounts, and ask how many are left", async (page) => {
  const done = (index) => ({ Status: "Done", Resolved: addDays("2025-01-07", index) });
  await dropFiles(page, { name: "done.csv", data: toCsv(items(100, done)) });
  assert.match(await headline(page), /^85% sure of at least \d+ items in 4 weeks$/);
  await page.getByText("For a date, say how many are left").waitFor();

  await field(page, "remaining").fill("30");
  await scopeLine(page, "30 items left");
  assert.match(await headline(page), /^85% likely by/);
});
