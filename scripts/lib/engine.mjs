import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { root, run, say } from "./shell.mjs";
import { ensureNodeModules } from "./toolchain.mjs";

/** @typedef {import("./toolchain.mjs").Toolchain} Toolchain */

const JOBS = process.env.CMAKE_BUILD_PARALLEL_LEVEL ?? String(availableParallelism());

/**
 * Configures build/NAME, unless it already has these settings.
 * @param {Toolchain} toolchain
 * @param {"wasm" | "native" | "fuzz" | "tidy" | "fitting"} name
 * @param {string[]} [settings]
 * @returns {string} The build folder.
 */
export function configure({ prefix, program, env }, name, settings = []) {
  // The engine is built with the options' declarations, which take TypeScript to read.
  ensureNodeModules();
  const folder = join(root, "build", name);
  const cmake =
    name === "wasm"
      ? [program("emcmake"), program("cmake")]
      : [program("cmake"), `-DCMAKE_CXX_COMPILER=${program("clang++")}`];
  const args = [
    ...cmake.slice(1),
    ...["-S", root, "-B", folder, "-G", "Ninja", "--log-level=WARNING"],
    `-DWHENABOUTS_PREFIX=${prefix}`,
    `-DCMAKE_CXX_COMPILER_LAUNCHER=${program("ccache")}`,
    ...(name === "fuzz" ? ["-DWHENABOUTS_FUZZ=ON"] : []),
    ...settings,
  ];
  const marker = join(folder, "settings.txt");
  if (!existsSync(marker) || readFileSync(marker, "utf8") !== args.join("\n")) {
    run(String(cmake[0]), args, { env });
    writeFileSync(marker, args.join("\n"));
  }
  return folder;
}

/**
 * @param {Toolchain} toolchain
 * @param {string} folder
 * @param {string[]} targets
 */
export function compile({ program, env }, folder, targets) {
  run(program("ninja"), ["-C", folder, "-j", JOBS, "-k", "5", ...targets], { env });
}

/**
 * Writes build/wasm/bindings/engine.{mjs,wasm}.
 * @param {Toolchain} toolchain
 * @param {{quick: boolean}} options
 */
export function buildWasm(toolchain, { quick }) {
  say("Compiling the engine to WebAssembly. The first time, this takes several minutes.");
  const folder = configure(toolchain, "wasm", [`-DWHENABOUTS_QUICK_LINK=${quick ? "ON" : "OFF"}`]);
  compile(toolchain, folder, ["engine"]);
}
