import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";

const text = readFileSync("engine/parameters.json", "utf8");

function declare(t, contents) {
  const folder = mkdtempSync(join(tmpdir(), "parameters-"));
  t.after(() => rmSync(folder, { recursive: true }));
  const [source, target] = ["parameters.json", "parameters.inc"].map((name) => join(folder, name));
  if (contents !== undefined) writeFileSync(source, contents);
  const script = "scripts/declare-parameters.mjs";
  const { status, stderr } = spawnSync(process.execPath, [script, source, target]);
  return {
    status,
    said: String(stderr),
    lines: existsSync(target) && readFileSync(target, "utf8"),
  };
}

test("the build takes each parameter from the file", (t) => {
  const { value } = JSON.parse(text).parameters.newWorkShare;
  assert.ok(declare(t, text).lines.includes(`PARAMETER(newWorkShare, ${value})`));
});

for (const [fault, contents] of Object.entries({
  missing: undefined,
  "cut short": text.slice(0, 500),
  "with a word for a number": text.replace(/"value": [\d.]+/, '"value": "many"'),
  "with a negative half-life": text.replace(/"value": [\d.]+/, '"value": -1'),
  "with a switch for no parameter": text.replace('"newWorkShare": 0 }', '"luck": 0 }'),
})) {
  test(`a file of parameters that is ${fault} fails the build`, (t) => {
    const { status, said, lines } = declare(t, contents);
    assert.deepEqual([status, lines], [1, false]);
    assert.match(said, /parameters\.json cannot be used/);
  });
}
