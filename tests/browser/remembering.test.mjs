import assert from "node:assert/strict";
import { jira, jiraOn, sprints, workspace } from "../library/cli/support.mjs";
import { assertAccessible, browserTest, dropFiles, headline, openTab } from "./support/index.mjs";
import {
  asksToLeave,
  button,
  choose,
  closeShare,
  FASTER,
  onDisk,
  openShare,
  openShop,
  reload,
  remembered,
  saveLiveCopy,
  saveReport,
  scenarioNames,
  written,
} from "./support/sharing.mjs";

const tick = (page) => page.getByLabel("Remember on this device");
const workLeft = (page) => page.locator("input[name=remaining]");

browserTest("nothing is stored until it is asked for, and Forget removes it all", async (page) => {
  await openShop(page);
  const expected = await choose(page, FASTER);
  const stored = () =>
    page.evaluate(async () => (await indexedDB.databases()).length + localStorage.length);
  assert.equal(await stored(), 0);

  await tick(page).check();
  await reload(page);
  assert.equal(await headline(page), expected);
  await page.getByText("Moves are against “Plan of record”").waitFor();

  await page.getByText("Remembered projects (1)").click();
  await assertAccessible(page);
  await page.getByRole("button", { name: /^Forget/ }).click();
  await page.getByText("Remembered projects").waitFor({ state: "detached" });
  assert.equal(await headline(page), expected);
  assert.deepEqual(await remembered(page), {});
  await page.reload();
  await page.locator(".welcome").waitFor();
});

browserTest("several projects are kept, each with its past forecasts", async (page) => {
  await dropFiles(page, { name: "sprints.csv", data: sprints });
  await workLeft(page).fill("300");
  await tick(page).check();

  await dropFiles(page, { name: "old.csv", data: jiraOn("2026-12-04") });
  await button(page, "Open it on its own").click();
  await page.getByText("Opened old.csv").waitFor();
  assert.equal(await tick(page).isChecked(), false);
  await openTab(page, "defects");
  await tick(page).check();
  await dropFiles(page, { name: "new.csv", data: jira });
  await page.getByTestId("what-changed").waitFor();

  await reload(page);
  await page.getByTestId("what-changed").getByText("Since 4 Dec 2026").waitFor();
  await page.getByText("Remembered projects (2)").click();
  await button(page, "Open sprints.csv").click();
  await page.locator(".lead .scope", { hasText: "300" }).waitFor();
});

browserTest("the weekly step keeps Remember on, and the scenarios", async (page) => {
  await dropFiles(page, { name: "old.csv", data: jiraOn("2026-12-11") });
  await headline(page);
  await choose(page, FASTER);
  await tick(page).check();
  await openShare(page);
  const report = await saveReport(page);
  await reload(page);
  await dropFiles(page, report, { name: "new.csv", data: jira });
  await page.getByText("with new.csv").waitFor();

  await reload(page);
  await page.locator(".lead .scope", { hasText: "18 Dec 2026" }).waitFor();
  assert.deepEqual(await scenarioNames(page), ["Plan of record", "Faster", "Slower"]);
});

browserTest("a stale tab never writes over a newer one, even through Undo", async (page) => {
  await dropFiles(page, { name: "old.csv", data: jiraOn("2026-12-11") });
  await tick(page).check();
  await written(page);
  const other = await page.context().newPage();
  await other.goto(page.url());
  await dropFiles(other, { name: "new.csv", data: jira });
  await other.getByText("with new.csv").waitFor();
  await written(other);

  const warning = page.getByText("Another tab has changed this project");
  const storedNames = async () =>
    Object.values(await remembered(page)).flatMap(({ name }) => name ?? []);
  await button(page, "New scenario").click();
  await warning.waitFor();
  await button(page, "Open the newer one").click();
  await button(page, "Undo that").click();
  await warning.waitFor();
  assert.deepEqual(await storedNames(), ["new.csv"]);
  await button(page, "Remember this one beside it").click();
  await written(page);
  assert.deepEqual((await storedNames()).sort(), ["new.csv", "old.csv"]);
});

browserTest(
  "a report saves only what it holds, and a live copy holds and remembers it all",
  async (page, t) => {
    await openShop(page);
    await choose(page, FASTER);
    await button(page, "New scenario").click();
    await openShare(page);
    await saveReport(page);
    assert.equal(await asksToLeave(page), true);
    const live = await saveLiveCopy(page);
    assert.equal(await asksToLeave(page), false);
    await closeShare(page);

    await page.goto(onDisk(workspace(t).folder, live));
    await headline(page);
    const names = ["Plan of record", "Faster", "Slower", "New scenario"];
    assert.deepEqual(await scenarioNames(page), names);
    await tick(page).check();
    await button(page, "Delete it").click();
    await reload(page);
    await headline(page);
    assert.deepEqual(await scenarioNames(page), names.slice(0, 3));
  },
);

browserTest("a browser that cannot list its databases still remembers", async (page) => {
  await page.addInitScript(() => delete IDBFactory.prototype.databases);
  await page.reload();
  const expected = await openShop(page);
  await tick(page).check();
  await reload(page);
  assert.equal(await headline(page), expected);
});

const faults = {
  blocked: [
    () =>
      Object.defineProperty(globalThis, "indexedDB", {
        get() {
          throw new DOMException("", "SecurityError");
        },
      }),
    /does not allow storage/,
  ],
  full: [
    () => {
      IDBObjectStore.prototype.put = () => {
        throw new DOMException("", "QuotaExceededError");
      };
    },
    /storage is full/,
  ],
};

for (const [name, [sabotage, message]] of Object.entries(faults)) {
  browserTest(`where storage is ${name}, the page says so and goes on`, async (page) => {
    await page.addInitScript(sabotage);
    await page.reload();
    await dropFiles(page, { name: "sprints.csv", data: sprints });
    await tick(page).click();
    await page.getByRole("alert").getByText(message).waitFor();
    assert.equal(await tick(page).isChecked(), false);
    await workLeft(page).fill("300");
    await page.locator(".lead .scope", { hasText: "300" }).waitFor();
  });
}
