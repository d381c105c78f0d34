// Random weeks of drops, refreshes, saves, reloads and second tabs. No past forecast or choice may
// be lost without an Undo or a question.
import assert from "node:assert/strict";
import { savedIn } from "../library/cli/support.mjs";
import { addDays, seededRandom, toCsv } from "../library/support.mjs";
import { browserTest, dropFiles, headline, pageUrl } from "./support/index.mjs";
import {
  asksToLeave,
  button,
  closeShare,
  openShare,
  remembered,
  saveReport,
  written,
} from "./support/sharing.mjs";

const STEPS = 20;
const SEEDS = (process.env.SEEDS ?? "1,2,3").split(",").map(Number);
const WEEKS = [0, 1, 2, 3, 4].map((week) => addDays("2026-05-01", 7 * week));
const EPICS = [1, 2, 3, 4];

function exportOn(day, key = "APP") {
  const epics = EPICS.map((n) => ({ Key: `${key}-${n}`, Type: "Epic", Created: "2026-01-05" }));
  const stories = Array.from({ length: 190 }, (_, n) => ({
    Key: `${key}-${n + 100}`,
    Type: "Story",
    Parent: `${key}-${1 + (n % EPICS.length)}`,
    Created: "2026-01-05",
    Resolved: addDays("2026-01-06", n) <= day ? addDays("2026-01-06", n) : "",
  }));
  return toCsv([...epics, ...stories]);
}

/** A saved forecast as a list of facts: the days of its forecasts, and its targets. */
function factsOf(text) {
  const [{ trend, options }] = savedIn(text).answers;
  return [...trend.map(({ asOf }) => asOf), ...Object.keys(options.targets ?? {})];
}

/** A link is the one share that does not count as saving. */
async function factsOn(page) {
  await headline(page);
  await openShare(page, "Put every chart and table in the link");
  const link = await page.getByLabel("Link", { exact: true }).inputValue();
  await closeShare(page);
  return factsOf(link);
}

const tick = (page) => page.getByLabel("Remember on this device");
const behind = (page) => page.getByText("Another tab has changed this project");

class Play {
  log = [];
  reports = [];
  /** What the browser's storage must hold. */
  stored = [];

  constructor(page, seed) {
    this.random = seededRandom(seed);
    this.tabs = [{ page, facts: [] }];
  }

  oneOf = (list) => list[Math.floor(this.random() * list.length)];

  assertHolds(facts, wanted) {
    assert.deepEqual(
      wanted.filter((fact) => !facts.includes(fact)),
      [],
      `lost after: ${this.log.join(", ")}`,
    );
  }

  async drop({ page }, data, ...more) {
    const name = `export-${this.log.length}.csv`;
    await page.locator(".welcome, .questions").waitFor();
    const isEmpty = await page.locator(".welcome").count();
    await dropFiles(page, { name, data }, ...more);
    await (isEmpty
      ? headline(page)
      : page.getByText(name).filter({ visible: true }).first().waitFor());
  }

  async open(tab, day, report) {
    await this.drop(tab, exportOn(day), ...(report ? [report] : []));
    tab.facts = [...tab.facts, day, ...(report ? factsOf(report.data) : [])];
    tab.day = day;
  }

  /** Either nothing changes until a question is answered, or there is an Undo. */
  async dropWrong(tab, data) {
    await this.drop(tab, data);
    const question = tab.page.getByRole("alert").filter({ hasText: "nothing was changed" });
    await ((await question.count())
      ? button(question, "Dismiss")
      : button(tab.page, "Undo that")
    ).click();
  }

  actions = {
    export: (tab) => this.open(tab, this.oneOf(WEEKS)),
    "export with a report": (tab) => this.open(tab, this.oneOf(WEEKS), this.oneOf(this.reports)),
    "another project": (tab) => this.dropWrong(tab, exportOn(this.oneOf(WEEKS), "BANK")),
    "half an export": (tab) =>
      this.dropWrong(tab, exportOn(tab.day).split("\n").slice(0, 90).join("\n")),
    target: async (tab) => {
      const id = `APP-${this.oneOf(EPICS)}`;
      await tab.page.locator(`[data-row="${id}"] .due button`).click();
      await tab.page
        .locator(`[data-row="${id}"] .due input`)
        .fill(addDays("2026-08-01", this.log.length));
      await tab.page.keyboard.press("Enter");
      tab.facts.push(id);
    },
    save: async (tab) => {
      await openShare(tab.page);
      tab.report = await saveReport(tab.page);
      await closeShare(tab.page);
      this.assertHolds(factsOf(tab.report.data), tab.facts);
      this.reports.push(tab.report);
    },
    remember: ({ page }) => tick(page).check(),
    reload: async (tab) => {
      if (await asksToLeave(tab.page)) return;
      const isRemembered = await tick(tab.page).isChecked();
      await tab.page.reload();
      if (isRemembered) {
        tab.facts.push(...this.stored);
      } else {
        // With no question asked, the last report and the export must bring everything back.
        await this.open(tab, tab.day, tab.report);
      }
    },
    "second tab": async (tab) => {
      if (this.tabs.length > 1 || !(await tick(tab.page).isChecked())) return;
      const page = await tab.page.context().newPage();
      await page.goto(pageUrl);
      const facts = await factsOn(page);
      this.assertHolds(facts, this.stored);
      this.tabs.push({ page, facts, day: tab.day });
    },
  };

  async check(tab) {
    const { page } = tab;
    const facts = await factsOn(page);
    this.assertHolds(facts, tab.facts);
    tab.facts = facts;
    if (!(await tick(page).isChecked()))
      return assert.deepEqual(this.stored, [], "Remember went off");
    if (await behind(page).count()) {
      await button(page, "Open the newer one").click();
      await page.getByText(/^Opened .* in place of/).waitFor();
      tab.facts = await factsOn(page);
    }
    await written(page);
    // A tab that has changed nothing may still be out of date, but the storage never goes back.
    const [work] = Object.values(await remembered(page)).filter(({ format }) => format);
    const past = work.origin?.answers.find(({ kind }) => kind === "plan").trend ?? [];
    const held = [
      ...past.map(({ asOf }) => asOf),
      ...Object.keys(work.options.plan?.targets ?? {}),
    ];
    this.assertHolds(held, this.stored);
    this.stored = held;
  }
}

for (const seed of SEEDS) {
  browserTest(`nothing is lost in a random run of weeks (seed ${seed})`, async (page) => {
    const play = new Play(page, seed);
    await play.open(play.tabs[0], WEEKS[0]);
    for (let step = 0; step < STEPS; step++) {
      const [tab, name] = [play.oneOf(play.tabs), play.oneOf(Object.keys(play.actions))];
      play.log.push(`${name} in tab ${play.tabs.indexOf(tab) + 1}`);
      await headline(tab.page);
      await play.actions[name](tab);
      await play.check(tab);
    }
  });
}
