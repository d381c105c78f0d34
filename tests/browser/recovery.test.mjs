// The page outlives its engine, and says so plainly where the engine cannot run.
import assert from "node:assert/strict";
import { browserTest, dropFiles, headline, settled, sprintsPath } from "./support/index.mjs";

const workLeft = (page) => page.locator("input[name=remaining]");

/** Opens a sheet, and gives the headline for 400 left, with 300 left typed. */
async function prepare(page) {
  // With one core, the only worker is the one that answers what-ifs.
  await page.addInitScript(() =>
    Object.defineProperty(navigator, "hardwareConcurrency", { value: 1 }),
  );
  await page.reload();
  await dropFiles(page, sprintsPath);
  await workLeft(page).fill("400");
  const expected = await headline(page);
  await workLeft(page).fill("300");
  await settled(page);
  return expected;
}

// The library parses each of the engine's replies, so this is a way into the middle of a call.
const hang = () => {
  JSON.parse = () => {
    for (;;);
  };
};
const mishaps = {
  "a crash": () => {
    JSON.parse = () => {
      throw new WebAssembly.RuntimeError("unreachable");
    };
  },
  "running out of memory": () => {
    JSON.parse = () => {
      throw new RangeError("Array buffer allocation failed");
    };
  },
};

for (const [name, sabotage] of Object.entries(mishaps)) {
  browserTest(`after ${name}, the data and settings are still there`, async (page) => {
    const expected = await prepare(page);
    await page.workers().at(-1).evaluate(sabotage);
    await workLeft(page).fill("400");
    await page.getByRole("alert").getByRole("button", { name: "Try again" }).click();
    await page.getByRole("alert").waitFor({ state: "detached" });
    assert.equal(await headline(page), expected);
  });
}

browserTest("long work dims the old answer, shows progress and can be cancelled", async (page) => {
  const expected = await prepare(page);
  await page.workers().at(-1).evaluate(hang);
  await workLeft(page).fill("400");
  await page.getByRole("progressbar").waitFor();
  assert.equal(await page.locator(".lead.stale").count(), 1);
  await page.getByRole("button", { name: "Cancel" }).click();
  await page.getByRole("button", { name: "Try again" }).click();
  assert.equal(await headline(page), expected);
});

browserTest("a newer question does not wait for an endless older one", async (page) => {
  const expected = await prepare(page);
  await page.workers().at(-1).evaluate(hang);
  await workLeft(page).fill("500");
  await page.getByRole("progressbar").waitFor();
  await workLeft(page).fill("400");
  assert.equal(await headline(page), expected);
});

const lacks = [
  { name: "no WebAssembly", says: /switched off/, remove: () => delete globalThis.WebAssembly },
  {
    name: "no SIMD",
    says: /lacks WebAssembly SIMD/,
    remove: () => Object.assign(WebAssembly, { validate: () => false }),
  },
];

for (const { name, says, remove } of lacks) {
  browserTest(`a browser with ${name} gets a plain message`, async (page) => {
    await page.addInitScript(remove);
    await page.reload();
    assert.match(await page.getByRole("alert").textContent(), says);
  });
}

/** Adds a policy, as the site that hosts the page might. */
async function underPolicy(page, policy) {
  await page.addInitScript((content) => {
    const observer = new MutationObserver(() => {
      if (!document.head) return;
      observer.disconnect();
      const meta = document.createElement("meta");
      document.head.append(Object.assign(meta, { httpEquiv: "Content-Security-Policy", content }));
    });
    observer.observe(document, { childList: true, subtree: true });
  }, policy);
  await page.reload();
}

const refusals = { expectedErrors: /Content Security Policy/ };

browserTest(
  "a policy that blocks WebAssembly gets a plain message",
  async (page) => {
    await underPolicy(page, "script-src 'unsafe-inline'");
    assert.match(await page.getByRole("alert").textContent(), /policy here blocks WebAssembly/);
  },
  refusals,
);

browserTest(
  "a policy that blocks workers gets a plain message",
  async (page) => {
    await underPolicy(page, "worker-src 'none'");
    await dropFiles(page, sprintsPath);
    assert.match(
      await page.getByRole("alert").textContent(),
      /policy here blocks the background worker/,
    );
  },
  refusals,
);
