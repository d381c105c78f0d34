import { execFile } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { compile, configure } from "./engine.mjs";
import { root, run } from "./shell.mjs";
import { cacheFolder, digest, ensurePrefix, TIDY } from "./toolchain.mjs";

/** @typedef {import("./toolchain.mjs").Toolchain} Toolchain */

const cleanFolder = join(cacheFolder, "tidy");

/**
 * The text of a file and of every project header that it reaches.
 * @param {string} path
 * @param {Set<string>} [seen]
 * @returns {string}
 */
function withHeaders(path, seen = new Set()) {
  if (seen.has(path)) return "";
  seen.add(path);
  const text = readFileSync(path, "utf8");
  const folders = [dirname(path), root, join(root, "engine"), join(root, "tests", "engine")];
  const headers = (text.match(/(?<=#include ")[^"]+/g) ?? [])
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .filter(existsSync);
  return text + headers.map((header) => withHeaders(header, seen)).join("");
}

/**
 * The flags of files that the native build does not compile.
 * @param {Toolchain} toolchain
 * @param {string} file
 */
function flagsOutsideBuild({ prefix, program }, file) {
  const engine = `-I${join(root, "engine")}`;
  const libraries = `-idirafter${join(prefix, "include")}`;
  if (file.startsWith("tests/fuzz/")) {
    // The rest is taken from the nearest file that is compiled.
    const flags = [engine, libraries, "-DCHECK_INPUT=checkCsv"];
    return flags.map((flag) => `--extra-arg=${flag}`);
  }
  if (!file.startsWith("bindings/")) return [];
  const sysroot = join(dirname(realpathSync(program("emcc"))), "cache", "sysroot");
  return [
    ...["--", "-std=c++23", engine, "--target=wasm32-unknown-emscripten"],
    "-pthread", // As natively, so that the same rules on statics hold for the engine's headers.
    ...[`--sysroot=${sysroot}`, `-idirafter${join(sysroot, "include", "compat")}`, libraries],
  ];
}

/**
 * Runs clang-tidy on each file that has changed since it was last found clean.
 * @param {Toolchain} toolchain
 * @param {string[]} files
 * @returns {Promise<boolean>} Whether all are clean.
 */
export async function tidy(toolchain, files) {
  const linter = join(await ensurePrefix("linter", TIDY), "bin", "clang-tidy");
  // clang-tidy cannot read another version's precompiled headers, which would also hide a missing one.
  const folder = configure(toolchain, "tidy", ["-DWHENABOUTS_PRECOMPILE=OFF"]);
  compile(toolchain, folder, ["holiday_table", "declared_options", "parameters"]);
  // Emscripten unpacks its headers when it is first used.
  run(toolchain.program("embuilder"), ["build", "sysroot"], { env: toolchain.env });
  mkdirSync(cleanFolder, { recursive: true });
  const settings = [".clang-tidy", "tests/.clang-tidy", "environment.yml"]
    .map((name) => readFileSync(join(root, name), "utf8"))
    .concat(TIDY)
    .join();

  const queue = [...files];
  let clean = true;
  async function work() {
    for (let file = queue.shift(); file; file = queue.shift()) {
      const marker = join(cleanFolder, digest(settings + file + withHeaders(join(root, file))));
      if (existsSync(marker)) continue;
      console.error(`[${files.length - queue.length}/${files.length}] ${file}`);
      const args = ["--quiet", "-p", folder, file, ...flagsOutsideBuild(toolchain, file)];
      const options = { cwd: root, env: toolchain.env, maxBuffer: 2 ** 26 };
      await promisify(execFile)(linter, args, options).then(
        () => writeFileSync(marker, ""),
        (failure) => {
          console.error(failure.stdout || failure.message);
          clean = false;
        },
      );
    }
  }
  const jobs = Number(process.env.CMAKE_BUILD_PARALLEL_LEVEL ?? availableParallelism());
  await Promise.all(Array.from({ length: jobs }, work));
  return clean;
}
