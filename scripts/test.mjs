// Sets up, builds and runs every test.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { testEngine } from "./lib/engine-tests.mjs";
import { root, run, say } from "./lib/shell.mjs";
import { ensureToolchain } from "./lib/toolchain.mjs";

/**
 * Runs the `*.test.mjs` files under one folder of tests/.
 * @param {string} folder
 */
function testInNode(folder) {
  say(`Running the tests in tests/${folder}`);
  const files = readdirSync(join(root, "tests", folder), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".test.mjs"))
    .map((name) => join("tests", folder, name));
  const report = join(root, "build", `${folder}.tap`);
  const reporters = [
    ...["--test-reporter=spec", "--test-reporter-destination=stdout"],
    ...["--test-reporter=tap", `--test-reporter-destination=${report}`],
  ];
  // By default Node leaves a core idle, which on two cores doubles the time.
  const concurrency = `--test-concurrency=${availableParallelism()}`;
  const options = { cwd: root, stdio: /** @type {const} */ ("inherit") };
  const { status } = spawnSync(
    process.execPath,
    ["--test", concurrency, ...reporters, ...files],
    options,
  );

  const summary = readFileSync(report, "utf8");
  const count = (/** @type {string} */ name) =>
    Number(summary.match(new RegExp(`^# ${name} (\\d+)$`, "m"))?.[1] ?? 0);
  const failed = count("fail") + count("cancelled");
  return { passed: count("pass"), failed: status === 0 ? failed : Math.max(1, failed) };
}

run(process.execPath, ["scripts/build.mjs"]);
const tallies = [...testEngine(await ensureToolchain()), ...["library", "browser"].map(testInNode)];

const passed = tallies.reduce((total, tally) => total + tally.passed, 0);
const failed = tallies.reduce((total, tally) => total + tally.failed, 0);
console.log(`\n${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
