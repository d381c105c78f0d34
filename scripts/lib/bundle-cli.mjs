import { chmodSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { licencesFor } from "./licences.mjs";
import { root } from "./shell.mjs";

/**
 * Leaves the library out of the bundle, so that the package holds its engine once.
 * @type {import("esbuild").Plugin}
 */
const libraryBeside = {
  name: "library-beside",
  setup(bundler) {
    bundler.onResolve({ filter: /\/bindings\/index(\.[jt]s)?$/ }, () => ({
      path: "./index.js",
      external: true,
    }));
  },
};

/** Writes dist/cli.js, with every npm package that it uses inside. */
export async function bundleCli() {
  const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const outfile = join(root, "dist", "cli.js");
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: [join(root, "web", "cli", "main.ts")],
    outfile,
    bundle: true,
    minify: true,
    format: "esm",
    platform: "node",
    target: "node20",
    banner: { js: "#!/usr/bin/env node" },
    define: { PACKAGE_VERSION: JSON.stringify(version) },
    loader: { ".css": "text", ".wasm": "file", ".ttf": "file" },
    alias: { jszip: "./web/present/slide/zip.ts" },
    assetNames: "png/[name]",
    plugins: [libraryBeside],
    legalComments: "none",
    logLevel: "warning",
    metafile: true,
  });
  const inputs = Object.values(metafile.outputs).flatMap((output) => Object.keys(output.inputs));
  writeFileSync(join(root, "dist", "LICENCES-cli.txt"), licencesFor(inputs));
  chmodSync(outfile, 0o755);
}
