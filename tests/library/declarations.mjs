// Reads dist/index.d.ts with the compiler that users will read it with.
import { join } from "node:path";
import ts from "typescript";
import { root } from "../../scripts/lib/shell.mjs";

/** What the compiler says of a module that lies beside the declarations. */
export function typeErrorsIn(source) {
  const path = join(root, "dist", "program.ts");
  const options = {
    strict: true,
    types: [],
    lib: ["lib.es2022.d.ts"],
    module: ts.ModuleKind.NodeNext,
    noEmit: true,
  };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => (name === path ? source : readFile(name));
  return ts
    .getPreEmitDiagnostics(ts.createProgram([path], options, host))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n").slice(-400));
}
