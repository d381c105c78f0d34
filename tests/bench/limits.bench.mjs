// Each trial runs in a process of its own, so that its peak memory can be told and its time capped.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { engineInfo } from "../../dist/index.js";
import { epicPanel } from "../library/epic-panel.mjs";
import { ask, sample } from "../library/support.mjs";
import { bigExport } from "./big-export.mjs";
import { report } from "./support.mjs";

const MEGABYTE = 2 ** 20;
const jira = () => sample("synthetic-jira-export.csv");
const itemRows = (count) => `Created,Done\n${"2026-01-05,2026-03-02\n".repeat(count)}`;
const numbered = (count, write) => Array.from({ length: count }, (_, index) => write(index));
const issuesXml = (count) =>
  `<rss><channel>${numbered(count, (id) => `<item><key>A-${id}</key><status>Done</status></item>`).join("")}</channel></rss>`;

function issuesJson(count, fields = 1) {
  const issue = (id) => ({
    key: `A-${id}`,
    fields: { status: "Done", [`customfield_${id % fields}`]: "x" },
  });
  return JSON.stringify({ issues: numbered(count, issue) });
}

/** A refusal takes one copy of the input, and little more. */
const refusal = { code: "too-large", seconds: 0.5, megabytes: 100 };

const trials = [
  { what: "a 100 MB export", make: () => bigExport(100_000), megabytes: 300 },
  { what: "a 250 MB export", make: () => bigExport(250_000), megabytes: 750 },
  { what: "one byte over 256 MB", make: () => Buffer.alloc(256 * MEGABYTE + 1, "a"), ...refusal },
  { what: "1,000,000 rows", kind: "release", make: () => itemRows(1e6), megabytes: 250 },
  { what: "1,000,001 rows", make: () => itemRows(1e6 + 1), ...refusal },
  { what: "1,000,001 issues in JSON", make: () => issuesJson(1e6 + 1), ...refusal },
  { what: "1,000,001 issues in XML", make: () => issuesXml(1e6 + 1), ...refusal },
  {
    what: "50,000 issues with 9,000 sparse fields",
    make: () => issuesJson(50_000, 9000),
    megabytes: 100,
  },
  { what: "10,001 columns", make: () => `velocity${",x".repeat(1e4)}\n1`, ...refusal },
  {
    what: "40,000 epics",
    kind: "epics",
    make: () => epicPanel({ epics: 40_000 }),
    options: { method: "bayes" },
    seconds: 60,
  },
  {
    what: "the most runs, on work that never ends",
    kind: "release",
    make: jira,
    options: { remaining: 1e12, runs: 1e6, deadline: "2199-12-31", sensitivity: true },
    seconds: 60,
  },
  {
    what: "the most draws",
    kind: "epics",
    make: jira,
    options: { method: "bayes", fit: "nuts", draws: 20_000, compare: true },
    seconds: 60,
  },
];

async function measure({ kind = "inspect", options }, path) {
  await engineInfo();
  const data = readFileSync(path);
  const before = process.memoryUsage.rss();
  const began = performance.now();
  const code = await ask(kind, data, options).then(
    () => undefined,
    (error) => error.code,
  );
  const seconds = (performance.now() - began) / 1000;
  return { code, seconds, megabytes: (process.resourceUsage().maxRSS * 1024 - before) / MEGABYTE };
}

function runApart(index, path) {
  const { what, make, code, seconds = 10, megabytes = 1024 } = trials[index];
  writeFileSync(path, make());
  const args = [fileURLToPath(import.meta.url), index, path];
  const { stdout } = spawnSync(process.execPath, args, { encoding: "utf8", timeout: 120_000 });
  const got = JSON.parse(stdout || '{"code": "no reply", "seconds": 120, "megabytes": 0}');
  report(
    `limits: ${what} gives ${got.code ?? "an answer"}`,
    `${got.seconds.toFixed(2)} s, ${Math.round(got.megabytes)} MB`,
    `aim: under ${seconds} s and ${megabytes} MB`,
    got.code === code && got.seconds < seconds && got.megabytes < megabytes,
  );
}

const [index, path] = process.argv.slice(2);
if (path) {
  console.log(JSON.stringify(await measure(trials[index], path)));
} else {
  const folder = mkdtempSync(join(tmpdir(), "whenabouts-"));
  for (const index of trials.keys()) runApart(index, join(folder, "input.csv"));
  rmSync(folder, { recursive: true });
}
