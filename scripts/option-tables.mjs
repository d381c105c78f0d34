// Writes the manual's tables of options from their declarations. A table stands under a line such as
// `<!-- options: plan -->`.
// With --check it only says which pages are out of date.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { readDeclarations } from "./lib/declarations.mjs";
import { importTypeScript } from "./lib/import-typescript.mjs";
import { manualPages } from "./lib/manual.mjs";
import { root } from "./lib/shell.mjs";

/** @type {typeof import("../bindings/options/words.ts")} */
const { defaultWords, meaningWords } = await importTypeScript("bindings/options/words.ts");
const declarations = readDeclarations();

/** @param {string} name A kind, `generate`, `common`, `reading` or `whatIf`. */
function optionsOf(name) {
  const isGroup = ["common", "reading", "whatIf"].includes(name);
  const options = declarations[isGroup ? "plan" : name];
  if (!options) throw new Error(`No options are declared for "${name}".`);
  return Object.entries(options).filter(
    ([, option]) => option.group === (isGroup ? name : "own") && !option.hidden,
  );
}

/** @param {string} name */
function tableOf(name) {
  const rows = optionsOf(name).map(([key, option]) => [
    `\`${key}\``,
    defaultWords(option) ?? "",
    meaningWords(option),
  ]);
  return [["Option", "Default", "Meaning"], ["---", "---", "---"], ...rows]
    .map((cells) => `| ${cells.join(" | ")} |\n`.replace("|  |", "| |"))
    .join("");
}

for (const { name: page, text } of manualPages()) {
  const fresh = text.replace(
    /^(<!-- options: (\w+) -->\n)(?:\|.*\n)*/gm,
    (_, marker, name) => marker + tableOf(name),
  );
  if (fresh === text) continue;
  if (process.argv.includes("--check")) {
    console.error(`${page} has an outdated table of options. Run npm run format.`);
    process.exitCode = 1;
  } else {
    writeFileSync(join(root, page), fresh);
  }
}
