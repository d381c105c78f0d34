// Format, lint and type checks. --write applies the formatters, --quick leaves out clang-tidy,
// and --tidy runs only clang-tidy. Other arguments narrow the C++ to paths that start with them.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { includeCycles } from "./lib/include-cycles.mjs";
import { root, run, say } from "./lib/shell.mjs";
import { tidy } from "./lib/tidy.mjs";
import { ensureNodeModules, ensureToolchain } from "./lib/toolchain.mjs";

const { values: flags, positionals: paths } = parseArgs({
  options: { write: { type: "boolean" }, quick: { type: "boolean" }, tidy: { type: "boolean" } },
  allowPositionals: true,
});

const cppFiles = ["engine", "bindings", "fitting", "tests"]
  .flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true, encoding: "utf8" }).map((name) =>
      join(folder, name),
    ),
  )
  .filter((file) => /\.[ch]pp$/.test(file))
  .filter((file) => paths.length === 0 || paths.some((path) => file.startsWith(path)));

ensureNodeModules();
const toolchain = await ensureToolchain();
const fromNpm = (/** @type {string} */ name) => join(root, "node_modules", ".bin", name);

if (!flags.tidy) {
  say("clang-format");
  const mode = flags.write ? ["-i"] : ["--dry-run", "--Werror"];
  run(toolchain.program("clang-format"), [...mode, ...cppFiles]);
  say("Cycles among C++ files");
  const cycles = includeCycles(join(root, "engine"));
  if (cycles.length > 0) {
    console.error(cycles.map((cycle) => cycle.join(" -> ")).join("\n"));
    process.exit(1);
  }
  say("Biome");
  run(fromNpm("biome"), ["check", "--error-on-warnings", ...(flags.write ? ["--write"] : [])]);
  say("Tables of options");
  run(process.execPath, ["scripts/option-tables.mjs", ...(flags.write ? [] : ["--check"])]);
  say("tsc");
  run(fromNpm("tsc"), []);
}
if (!flags.quick) {
  say("clang-tidy. Files that were clean before are skipped.");
  const sources = cppFiles.filter((file) => file.endsWith(".cpp"));
  process.exitCode = (await tidy(toolchain, sources)) ? 0 : 1;
}
