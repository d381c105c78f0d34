// A change is seen where it is made, measured from the answer before it, and never half applied.
import assert from "node:assert/strict";
import {
  browserTest,
  dropFiles,
  headline,
  openOpinion,
  openSample,
  openTopic,
  settled,
  sprintsPath,
} from "./support/index.mjs";

const field = (page, name) => page.locator(`input[name=${name}]`);
const openStrip = (page, hasText) => page.locator(".strip > summary", { hasText }).click();
const dateIn = (text) => /\d+ \w{3} \d{4}/.exec(text)[0];
const scrollToEnd = (page) => page.evaluate(() => scrollTo(0, document.body.scrollHeight));

async function openSheet(page) {
  await dropFiles(page, sprintsPath);
  await field(page, "remaining").fill("400");
  return headline(page);
}

async function assertOnScreen(locator) {
  const element = await locator.elementHandle();
  await locator.page().waitForFunction((one) => {
    const { top, bottom } = one.getBoundingClientRect();
    return top >= 0 && bottom <= innerHeight;
  }, element);
}

browserTest("days off, added by Enter, are measured from the answer before them", async (page) => {
  await openSheet(page);
  await field(page, "remaining").blur();
  await field(page, "remaining").fill("200");
  await headline(page);
  const before = await page.locator(".lead .subline").textContent();
  await openStrip(page, "Calendar");
  await field(page, "firstDayOff").fill("2027-01-04");
  await field(page, "lastDayOff").fill("2027-01-22");
  await page.keyboard.press("Enter");
  await headline(page);
  const moved = await page.locator(".lead > .moved").textContent();
  assert.match(moved, /later/);
  assert.ok(moved.includes(`was ${dateIn(before)}`), moved);
});

browserTest(
  "an entry that ends up wrong leaves nothing of what was typed on the way",
  async (page) => {
    const before = await openSheet(page);
    await openTopic(page, "Pace");
    await field(page, "paceFactor").pressSequentially("1500");
    assert.equal(await field(page, "paceFactor").inputValue(), "1500");
    assert.equal(await field(page, "paceFactor").getAttribute("aria-invalid"), "true");
    assert.equal(await headline(page), before);
    assert.equal(await field(page, "paceFactor").getAttribute("inputmode"), null);

    await field(page, "remaining").fill("150 to 80");
    assert.equal(await field(page, "remaining").getAttribute("aria-invalid"), "true");
    await field(page, "targets").fill("0027-03-01");
    assert.equal(await field(page, "targets").getAttribute("aria-invalid"), "true");
    assert.equal(await headline(page), before);
  },
);

browserTest("a wrong setting is named by its label, and can be taken back", async (page) => {
  const before = await openSheet(page);
  await openStrip(page, "Calendar");
  await field(page, "from").fill("2020-01-06");
  assert.match(await page.getByRole("alert").textContent(), /^“Work ahead starts on” must not/);
  await page.getByRole("button", { name: "Undo that" }).click();
  assert.equal(await headline(page), before);
});

browserTest(
  "a filter's effect is seen, though its control is far below the headline",
  async (page) => {
    await openSample(page);
    await openStrip(page, "What we read");
    await page.locator('select[name="filter.version"]').selectOption("Shop 3.1");
    await page.locator(".lead .scope", { hasText: "1 version" }).waitFor();
    await assertOnScreen(page.locator(".floating-headline", { hasText: await headline(page) }));
  },
);

browserTest(
  "a question about a dropped file is seen, however far down the page is",
  async (page) => {
    await openSample(page);
    await settled(page);
    await scrollToEnd(page);
    const data = "Key,Created,Resolved\nA-1,01/02/2025,03/04/2025\n";
    await dropFiles(page, { name: "a.csv", data });
    await assertOnScreen(page.getByRole("button", { name: /^Day first/ }));
  },
);

browserTest("a second opinion stands beside ours, and changes nothing", async (page) => {
  const before = await openSheet(page);
  const opinion = await openOpinion(page, "Bootstrap");
  assert.match(
    await opinion.locator(".sides").innerText(),
    /^Bootstrap\s+85% likely by.*Whenabouts/s,
  );
  assert.ok((await opinion.innerText()).includes(before));
  assert.equal(await headline(page), before);
});

browserTest("the odds under the keyboard reach 85% on the headline's day", async (page) => {
  const promised = dateIn(await openSheet(page));
  await settled(page);
  const odds = page.getByRole("slider", { name: /Read the odds/ }).first();
  assert.equal(dateIn(await odds.getAttribute("aria-valuetext")), promised);
  await odds.press("ArrowLeft");
  assert.ok(Number.parseInt(await odds.getAttribute("aria-valuetext"), 10) < 85);
});
