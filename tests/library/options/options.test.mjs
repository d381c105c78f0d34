import assert from "node:assert/strict";
import { test } from "node:test";
import { workspace } from "../cli/support.mjs";
import { importSource } from "../present/source.mjs";
import { ask } from "../support.mjs";
import { smallExport } from "./support.mjs";

const { declared } = await importSource("../bindings/options/declared.ts");
const { read: _, generate: __, ...kinds } = declared;

const csv = smallExport();
const withoutHours = csv.replace(",hours", ",notes");
const quick = { trackRecord: false };
const ignored = ({ warnings }) =>
  warnings.filter(({ code }) => code === "option-ignored").map(({ message }) => message);

test("a result echoes its options, tidied and with their defaults", async () => {
  const risk = { chance: 0.3, low: 1, high: 2 };
  const given = { risks: risk, workdays: ["Monday", "mo"], pace: 5, paceFactor: null, ...quick };
  const { options } = await ask("release", csv, { ...given, filter: { type: "Bug", team: [] } });
  assert.deepEqual(options.risks, [risk]);
  assert.deepEqual(options.workdays, ["mon"]);
  assert.deepEqual(options.pace, [5, 5]);
  assert.deepEqual(options.filter, { type: ["Bug"] });
  assert.deepEqual([options.window, options.method, options.seed], [6, "auto", 1]);
  assert.equal("paceFactor" in options, false);
});

for (const kind of Object.keys(kinds)) {
  test(`${kind} gives the same result from its own echo, and ignores no default`, async () => {
    const result = await ask(kind, csv, quick);
    assert.deepEqual(ignored(result), []);
    assert.deepEqual(await ask(kind, csv, result.options), result);
  });
}

for (const [kind, data, options, message] of [
  ["release", csv, { method: "regression", order: "items" }, /method auto uses order/],
  ["release", csv, { mode: "published" }, /method regression uses mode/],
  ["release", csv, { remaining: 40, top: 3 }, /open items uses top/],
  ["release", csv, { exclude: ["S-60", "NOPE-1"] }, /"exclude" has 1 id .*NOPE-1/],
  ["deadline", csv, { exclude: "A secret title" }, /^[^A]*$/],
  ["deadline", withoutHours, { maxHours: 9, grid: 1 }, /from hours uses maxHours and grid/],
  [
    "epics",
    csv,
    { method: "bayes", mode: "global", patterns: false },
    /mode dynamic uses patterns/,
  ],
  ["defects", csv, { method: "mean", scale: 2 }, /reference's curve uses scale/],
  ["effort", csv, { sac: 1.2 }, /method gv uses sac/],
]) {
  test(`${kind} warns that it has no use for ${JSON.stringify(options)}`, async () => {
    const messages = ignored(await ask(kind, data, { ...quick, ...options }));
    assert.equal(messages.length, 1, messages.join());
    assert.match(messages[0], message);
  });
}

test("an id is found in any letter case", async () => {
  const [all, fewer] = await Promise.all(
    [[], ["s-60"]].map((exclude) => ask("release", csv, { exclude, ...quick })),
  );
  assert.equal(fewer.remaining, all.remaining - 1);
  assert.deepEqual(ignored(fewer), []);
});

test("a focus of 0 leaves next to no chance, in a release and a deadline alike", async () => {
  const options = { focus: 0, top: 5, ...quick };
  const release = await ask("release", withoutHours, { ...options, deadline: "2025-09-01" });
  const deadline = await ask("deadline", withoutHours, { ...options, deadline: "2025-09-01" });
  assert.ok(release.probability < 0.01);
  assert.equal(deadline.probability, release.probability);
});

test("the command takes options as loosely as the library does", (t) => {
  const { ok, write } = workspace(t, { "small.csv": csv });
  const release = (options, more = "") => {
    write("options.json", JSON.stringify({ ...quick, ...options }));
    return ok(`release small.csv --options options.json ${more}`);
  };
  const risk = { chance: 0.3, low: 1, high: 2 };
  assert.equal(release({ paceFactor: null, filter: null }), release({}));
  assert.equal(release({}, `--risks ${JSON.stringify(risk)}`), release({ risks: [risk] }));
  assert.equal(release({ workdays: "monday" }, "--csv"), release({ workdays: ["mon"] }, "--csv"));
});

test("a file of options from a later release says so", (t) => {
  const later = JSON.stringify({ format: "whenabouts-options", version: 3 });
  const { refuses } = workspace(t, { "later.json": later });
  refuses("release jira.csv --options later.json", /from a later release.*bad-option/);
});
