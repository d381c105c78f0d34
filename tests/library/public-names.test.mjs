// Programs depend on the names that the manual shows, so renaming or removing one breaks them.
// tests/library/cli/flags.test.mjs does the same for the options and their flags.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import * as library from "../../dist/index.js";
import { root } from "../../scripts/lib/shell.mjs";
import { typeErrorsIn } from "./declarations.mjs";
import { ask, fixture, sample } from "./support.mjs";

const promised = JSON.parse(fixture("public-names.json"));

function textOf(folder, pattern) {
  return readdirSync(join(root, folder), { recursive: true })
    .filter((name) => pattern.test(name))
    .map((name) => readFileSync(join(root, folder, name), "utf8"))
    .join("\n");
}

test("the library exports these values", () => {
  assert.deepEqual(Object.keys(library).sort(), promised.exports);
});

test("each result still has the fields that the manual shows", () => {
  const lines = [
    'import type { ResultOf } from "./index.js";',
    "type Each<T> = T extends (infer Entry)[] ? Entry : NonNullable<T>;",
  ];
  for (const [kind, paths] of Object.entries(promised.results)) {
    for (const path of paths.split(" ")) {
      const type = path
        .split(".")
        .reduce((outer, field) => `Each<${outer}["${field}"]>`, `ResultOf["${kind}"]`);
      lines.push(`export type Field${lines.length} = ${type};`);
    }
  }
  assert.deepEqual(typeErrorsIn(lines.join("\n")), []);
});

test("each code is still raised, and is in the manual", () => {
  const source = ["engine", "bindings", "web"].map((at) => textOf(at, /\.([ch]pp|tsx?)$/)).join();
  const manual = textOf("docs", /\.md$/);
  const isKept = (code) => source.includes(`"${code}"`) && manual.includes(`\`${code}\``);
  assert.deepEqual(
    promised.codes.filter((code) => !isKept(code)),
    [],
  );
});

test("real results have the declared fields, and no others", async () => {
  const jira = sample("synthetic-jira-export.csv");
  const sprints = sample("synthetic-sprints.csv");
  const questions = [
    ["inspect", jira, { list: "dropped", limit: 3 }],
    ["inspect", fixture("exports/jira-cloud.csv"), { records: true }],
    [
      "plan",
      jira,
      { since: "2026-11-20", detail: "Shop 3.0", targets: { "Shop 3.0": "2027-05-10" } },
    ],
    ["plan", sprints, { remaining: 300, targets: { all: "2027-04-01" } }],
    ["release", jira, { deadline: "2027-03-01", order: "epics" }],
    ["release", sprints, { method: "regression", remaining: 300, sensitivity: true }],
    ["deadline", jira, { top: 8, days: 10, compare: { 1: 5 } }],
    ["epics", jira, {}],
    ["epics", jira, { method: "bayes", compare: true }],
    ["defects", jira, { threshold: 4 }],
    ["defects", jira, { method: "regression" }],
    ["progress", jira, { find: "SHOP-900" }],
    ["effort", jira, { method: "gv" }],
  ];
  const lines = ['import type { ResultOf } from "./index.js";'];
  for (const [kind, data, options] of questions) {
    const result = JSON.stringify(await ask(kind, data, options));
    lines.push(`(${result}) satisfies ResultOf["${kind}"];`);
  }
  assert.deepEqual(typeErrorsIn(lines.join("\n")), []);
});
