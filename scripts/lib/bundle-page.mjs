import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { enginePlugin } from "./bundle-engine.mjs";
import { licencesFor } from "./licences.mjs";
import { root } from "./shell.mjs";

/**
 * @param {string} entry A file under web/page.
 * @param {import("esbuild").BuildOptions} [options]
 */
async function bundle(entry, options = {}) {
  const { outputFiles, metafile } = await build({
    ...options,
    absWorkingDir: root,
    entryPoints: [join(root, "web", "page", entry)],
    bundle: true,
    minify: true,
    legalComments: "none",
    logLevel: "warning",
    write: false,
    metafile: true,
  });
  const inputs = Object.values(metafile.outputs).flatMap((output) => Object.keys(output.inputs));
  return { text: outputFiles[0]?.text ?? "", inputs };
}

/**
 * Gives the page its worker's script as a string.
 * @param {string} script
 * @returns {import("esbuild").Plugin}
 */
function workerPlugin(script) {
  return {
    name: "worker",
    setup(build) {
      build.onResolve({ filter: /^built:worker$/ }, ({ path }) => ({ path, namespace: "worker" }));
      build.onLoad({ filter: /./, namespace: "worker" }, () => ({
        contents: script,
        loader: "text",
      }));
    },
  };
}

/**
 * The samples go in compressed, which makes them a sixth of the size.
 * @type {import("esbuild").Plugin}
 */
const samplesPlugin = {
  name: "samples",
  setup(build) {
    build.onLoad({ filter: /\.csv$/ }, ({ path }) => ({
      contents: gzipSync(readFileSync(path), { level: 9 }),
      loader: "binary",
    }));
  },
};

/**
 * Only this very script may run, and nothing may be fetched or sent.
 * @param {string} script
 */
function policyFor(script) {
  const hash = createHash("sha256").update(script).digest("base64");
  return [
    "default-src 'none'",
    `script-src 'sha256-${hash}' 'wasm-unsafe-eval'`,
    "worker-src blob:",
    "connect-src 'none'",
    "style-src 'unsafe-inline'",
    "img-src blob: data:",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
}

/** @param {string} text */
const escapeHtml = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

/** Writes dist/index.html: the whole page in one file. */
export async function bundlePage() {
  const scripts = /** @type {const} */ ({ format: "iife", target: "es2022" });
  const worker = await bundle("engine/worker.ts", { ...scripts, plugins: [enginePlugin] });
  const styles = await bundle("styles/index.css");
  const app = await bundle("main.tsx", {
    ...scripts,
    loader: { ".css": "text", ".svg": "dataurl" },
    alias: { jszip: "./web/present/slide/zip.ts" },
    plugins: [workerPlugin(worker.text), samplesPlugin],
  });
  // After "<!--", HTML can miss the end of a script. esbuild escapes "</script" itself.
  const script = app.text.replaceAll("<!--", "\\x3c!--");
  const icon = readFileSync(join(root, "public", "icon.svg")).toString("base64");
  const licences = licencesFor([...worker.inputs, ...app.inputs]);

  // web/page/page-html.ts copies the parts of the head that are marked `data-shipped`.
  const html = `<!doctype html>
<html lang="en">
<head>
<meta data-shipped charset="utf-8">
<meta data-shipped http-equiv="Content-Security-Policy" content="${policyFor(script)}">
<meta data-shipped name="viewport" content="width=device-width, initial-scale=1">
<meta data-shipped name="referrer" content="no-referrer">
<title data-shipped>Whenabouts</title>
<link data-shipped rel="icon" href="data:image/svg+xml;base64,${icon}">
<style data-shipped id="styles">${styles.text}</style>
</head>
<body>
<div id="root"></div>
<noscript><p>Whenabouts forecasts inside your browser, so it needs JavaScript.</p></noscript>
<template id="licences">${escapeHtml(licences)}</template>
<script id="app">${script}</script>
</body>
</html>
`;
  writeFileSync(join(root, "dist", "index.html"), html);
  writeFileSync(join(root, "dist", "LICENCES.txt"), licences);
}
