// Usage: npm run score FOLDER [MECHANISM... | NAME=VALUE... | each], and npm run fit FOLDER.
import { spawnSync } from "node:child_process";
import { join, resolve } from "node:path";
import { compile, configure } from "./lib/engine.mjs";
import { root, run } from "./lib/shell.mjs";
import { ensureToolchain } from "./lib/toolchain.mjs";

const [task = "", trackers, ...mechanisms] = process.argv.slice(2);
if (!trackers) {
  console.error(`Name a folder of trackers: npm run ${task} FOLDER`);
  process.exit(2);
}

const toolchain = await ensureToolchain();
const folder = configure(toolchain, "fitting", ["-DWHENABOUTS_FITTING=ON"]);
compile(toolchain, folder, ["fitter"]);

const parameters = join(root, "engine", "parameters.json");
const given = resolve(process.env.INIT_CWD ?? ".", trackers);
const fitter = join(folder, "fitting", "fitter");
const { status } = spawnSync(fitter, [parameters, task, given, ...mechanisms], {
  stdio: "inherit",
});
if (status === 0 && task === "fit") {
  run(join(root, "node_modules", ".bin", "biome"), ["format", "--write", parameters]);
}
process.exitCode = status ?? 1;
