// Each command and share as a nightly job runs it: a new process, with the track record.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { cliPath, jira } from "../library/cli/support.mjs";
import { bigExport } from "./big-export.mjs";
import { fastest, reportTime } from "./support.mjs";

const commands = [
  "plan --save last.json",
  "plan --previous last.json --report report.html --slide status.pptx",
  "release",
  "epics",
  "deadline",
  "progress",
  "defects",
  "effort",
];
const inputs = [
  { size: "1,000 items", data: jira, most: 3000 },
  { size: "10,000 items", data: bigExport(10_000), most: 10_000 },
];

const cwd = mkdtempSync(join(tmpdir(), "whenabouts-"));
for (const { size, data, most } of inputs) {
  writeFileSync(join(cwd, "export.csv"), data);
  for (const command of commands) {
    const words = [cliPath, ...command.split(" "), "export.csv"];
    const run = () => execFileSync(process.execPath, words, { cwd, stdio: "pipe" });
    reportTime(`${size}: ${command}`, await fastest(2, run), most);
  }
}
rmSync(cwd, { recursive: true });
