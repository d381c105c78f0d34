import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { addDays, oracle, toCsv } from "../support.mjs";
import { workspace } from "./support.mjs";

const cli = fileURLToPath(new URL("../../../dist/cli.js", import.meta.url));

/** What the command prints for the article's stories, on one line. */
function print(flags) {
  const args = [cli, "deadline", "-", "--method", "convolution", ...flags.split(" ")];
  const input = oracle("deadline").histories.article;
  return execFileSync(process.execPath, args, { input, encoding: "utf8" }).replace(/\s+/g, " ");
}

test("the command prints the odds, several deadlines, the build-up and another mix", () => {
  const text = print("--counts 1=5,2=2 --days 1 --capacities 8,16,24 --build-up 5 --compare 2=4");
  assert.match(text, /12% likely to fit in 1 day/);
  assert.match(text, /12% in 1 day, 52% in 2 days and 85% in 3 days/);
  assert.match(text, /The first 5 stories: .*?, and 69% to fit/);
  assert.match(text, /The other mix .*?, and 10% to fit/);
});

test("it prints each assigned stream's odds, and never calls anything certain", () => {
  const text = print(
    "--backlog 1,1,1,1,1,2,2 --streams 2 --assign 0,0,0,0,0,1,1 --capacity 8 --capacities 0,800",
  );
  assert.match(text, /29% likely/);
  assert.match(text, /The streams alone: 69% and 42%/);
  assert.match(text, /under 0\.1% in 0 days and over 99\.9% in 100 days/);
});

test("it warns of what the odds by the pace rest on, beside odds from hours", (t) => {
  const stories = Array.from({ length: 40 }, (_, index) => ({
    id: `A-${index}`,
    created: "2025-01-06",
    status: index < 30 ? "Done" : "To Do",
    resolved: index < 30 ? addDays("2025-01-07", index % 18) : "",
    estimate: 1,
    actual_hours: index < 30 ? 2 + (index % 5) : "",
  }));
  const { run } = workspace(t, { "young.csv": toCsv(stories) });
  const { stdout, stderr } = run("deadline young.csv --days 5 --json");
  const { warnings, basis } = JSON.parse(stdout);
  assert.ok(
    basis === "hours" && warnings.some(({ message }) => /The history is only/.test(message)),
  );
  for (const { message } of warnings) assert.ok(stderr.includes(message), message);
});
