// The published methods, each one click from the answer that it rivals.
import assert from "node:assert/strict";
import { epicPanel } from "../library/epic-panel.mjs";
import { ask, sample } from "../library/support.mjs";
import {
  assertAccessible,
  browserTest,
  downloadFrom,
  dropFiles,
  headline,
  openOpinion,
  settled,
  spokenDate,
  sprintsPath,
} from "./support/index.mjs";
import { askPlan, openRow, shop, shownDates } from "./support/plan.mjs";

const field = (page, name) => page.locator(`[role=tabpanel] [name="${name}"]`);
const figure = (page, title) =>
  page.getByTestId("opinion").locator("figure", { hasText: title }).first();

browserTest(
  "the regression gives the library's date, and saves its model and runs",
  async (page) => {
    await dropFiles(page, sprintsPath);
    await field(page, "remaining").fill("200");
    const opinion = await openOpinion(page, "Regression");
    await field(page, "mode").selectOption("published");
    await field(page, "sensitivity").check();
    const options = { remaining: 200, method: "regression", mode: "published" };
    const { finishDate } = await ask("release", sample("synthetic-sprints.csv"), options);
    await opinion
      .locator(".sides strong", { hasText: spokenDate(finishDate.percentiles[85]) })
      .waitFor();
    await opinion.getByRole("heading", { name: "Sensitivity" }).waitFor();

    const save = async (name) => (await downloadFrom(page.getByRole("button", { name }))).data;
    assert.ok("prevRate" in JSON.parse(await save("Save the model")).model.coefficients);
    assert.equal((await save("Save the metrics")).trim().split("\n").length, 25);
    assert.equal((await save("Save the runs")).trim().split("\n").length, 5001);
  },
);

browserTest("an opened epic has the Bayesian model's opinion, and no date moves", async (page) => {
  const epic = (await askPlan()).scopes.find(({ kind, done }) => kind === "epic" && done > 5);
  await dropFiles(page, shop);
  const before = await shownDates(page);
  await openRow(page, epic.id);
  const opinion = await openOpinion(page, /Bayes/);
  assert.ok((await opinion.locator(".sides strong").innerText()).includes(epic.title));
  assert.deepEqual(await shownDates(page), before);
  await settled(page);
  await assertAccessible(page);
});

browserTest(
  "a table of epics shows its patterns, and the model's working with its rivals",
  async (page) => {
    await dropFiles(page, { name: "panel.csv", data: epicPanel({ epics: 300, open: 9 }) });
    const opinion = await openOpinion(page, /Bayes/);
    assert.match(
      await opinion.locator(".sides strong").innerText(),
      /of 9 open epics will probably be late/,
    );
    await figure(page, "How your past epics fell behind")
      .getByText("Falls behind late")
      .first()
      .waitFor();

    await field(page, "compare").check();
    for (const title of [
      "Against trees and forests",
      "Against the other modes",
      "Does the 90% band narrow?",
      "Leave-future-out",
      "The elbow",
      "What goes with each pattern",
      "Posterior mean",
      "Simulated and observed overruns",
      "Scores by milestone",
    ]) {
      await figure(page, title).waitFor();
    }
    assert.doesNotMatch(await opinion.innerText(), /NaN|undefined|null/);
  },
);

browserTest("a long fit shows its progress, can be cancelled, and loses nothing", async (page) => {
  await dropFiles(page, { name: "panel.csv", data: epicPanel({ epics: 2000, open: 9 }) });
  const before = await headline(page);
  const opinion = await openOpinion(page, /Bayes/);
  await field(page, "draws").fill("20000");
  await field(page, "fit").selectOption("nuts");

  await page.locator('.activity progress[aria-label^="Fitting"][value]').waitFor();
  await page.getByRole("button", { name: "Cancel" }).click();
  await opinion.locator(".bad").waitFor();
  assert.equal(await field(page, "draws").inputValue(), "20000");
  assert.equal(await headline(page), before);
});
