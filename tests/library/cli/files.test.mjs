import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { closeSync, existsSync, linkSync, openSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { sprints, workspace } from "./support.mjs";

const ask = "--remaining 100 --no-track-record";
const BEING_READ = /is one of the files being read/;

function opened(t, path, mode) {
  const descriptor = openSync(path, mode);
  t.after(() => closeSync(descriptor));
  return descriptor;
}

test("no output replaces a file that was read, under any of its names", (t) => {
  const { folder, read, refuses } = workspace(t, { "o.json": "{}", "release-1.svg": sprints });
  symlinkSync("sprints.csv", join(folder, "soft.csv"));
  linkSync(join(folder, "sprints.csv"), join(folder, "hard.csv"));
  refuses(`release sprints.csv ${ask} --report soft.csv`, BEING_READ);
  refuses(`release sprints.csv ${ask} --live hard.csv`, BEING_READ);
  refuses(`release sprints.csv ${ask} --options o.json --save ./o.json`, BEING_READ);
  refuses(`release release-1.svg ${ask} --charts .`, BEING_READ);
  refuses(`release sprints.csv ${ask} --report a.html --live ./a.html`, /a name of their own/);
  assert.deepEqual(["sprints.csv", "o.json", "release-1.svg"].map(read), [sprints, "{}", sprints]);
});

test("no output replaces the file that standard input comes from", (t) => {
  const { folder, read, run } = workspace(t);
  const stdio = [opened(t, join(folder, "sprints.csv"), "r"), "pipe", "pipe"];
  const { status, stderr } = run(`release - ${ask} --report sprints.csv`, [], { stdio });
  assert.equal(status, 2);
  assert.match(stderr, BEING_READ);
  assert.equal(read("sprints.csv"), sprints);
});

test("a full disk is no fault of ours", { skip: !existsSync("/dev/full") }, (t) => {
  const { run, refuses } = workspace(t);
  refuses(`release sprints.csv ${ask} --report /dev/full`, /the disk is full/);
  const { status, stderr } = run("generate", [], {
    stdio: ["ignore", opened(t, "/dev/full", "w"), "pipe"],
  });
  assert.equal(status, 2);
  assert.match(stderr, /^whenabouts: Cannot write the standard output: the disk is full\.\n$/);
});

test("a status in two categories is shown with both its states", (t) => {
  const rows = ["A-1,Handed over,Done", "A-2,Handed over,Done", "B-1,Handed over,In Progress"];
  const { ok } = workspace(t, {
    "two.csv": ["Issue key,Status,Status Category", ...rows].join("\n"),
  });
  assert.match(ok("inspect two.csv"), /Handed over +delivered +2\n +Handed over +active +1\n/);
});

test("the draft of a run that was killed is removed, and a running one's is left", (t) => {
  const { pid } = spawnSync(process.execPath, ["--version"]);
  const drafts = [`r.html.${process.pid}.tmp`, `other.html.${pid}.tmp`];
  const files = [...drafts, `r.html.${pid}.tmp`].map((name) => [name, "half"]);
  const { ok, folder } = workspace(t, Object.fromEntries(files));
  ok(`release sprints.csv ${ask} --report r.html`);
  assert.deepEqual(
    readdirSync(folder)
      .filter((name) => name.endsWith(".tmp"))
      .sort(),
    drafts.sort(),
  );
});

test("wide characters keep a table's columns in line", (t) => {
  const { ok } = workspace(t, {
    "a.csv": "Issue key,Status,Status Category\nA-1,対応済み,Done\nA-2,Finished,Done",
  });
  const [wide, plain] = ["対応済み", "Finished"].map((name) =>
    ok("inspect a.csv")
      .split("\n")
      .find((line) => line.trim().startsWith(name)),
  );
  assert.equal(wide.replace("対応済み", "Finished"), plain);
});
