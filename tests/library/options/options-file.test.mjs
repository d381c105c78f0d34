import assert from "node:assert/strict";
import { test } from "node:test";
import { importSource } from "../present/source.mjs";
import { fixture } from "../support.mjs";

const { readOptionsFile } = await importSource("page/state/options-file.ts");

const open = (text) => readOptionsFile(new File([text], "options.json"));
const openWith = (parts) =>
  open(JSON.stringify({ format: "whenabouts-options", version: 1, ...parts }));

test("the page opens a file of version 1 whole", async () => {
  const text = fixture("saved/version-1-options.json");
  const { reading, settings, options } = JSON.parse(text);
  assert.deepEqual(await open(text), { reading, settings, options, scenarios: undefined });
});

test("the page takes lone values and nulls as the engine does", async () => {
  const risk = { chance: 0.3, low: 1, high: 2 };
  const { settings, options } = await openWith({
    settings: { filter: { team: "Web" }, seed: null },
    options: { release: { risks: risk, paceFactor: null } },
  });
  assert.deepEqual(settings, { filter: { team: ["Web"] } });
  assert.deepEqual(options, { release: { risks: [risk] } });
});

for (const [parts, message] of [
  [{ version: 3 }, /from a later release/],
  [{ settings: { holidays: [7] } }, /damaged.*"holidays"/],
  [{ options: { release: { risks: [{ chance: "high" }] } } }, /damaged.*"risks"/],
  [{ options: { weather: {} } }, /damaged.*"options.weather"/],
]) {
  test(`the page refuses ${JSON.stringify(parts)}`, () =>
    assert.rejects(openWith(parts), { code: "bad-option", message }));
}
