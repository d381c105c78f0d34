// What the C++ build makes. scripts/lib/bundle-engine.mjs supplies both modules.

declare module "built:engine-binary" {
  const gzippedWasm: Uint8Array<ArrayBuffer>;
  export default gzippedWasm;
}

declare module "built:engine-glue" {
  export default function createEngine(settings: {
    instantiateWasm(
      imports: WebAssembly.Imports,
      receive: (instance: WebAssembly.Instance) => void,
    ): void;
  }): Promise<unknown>;
}

// The page quotes the manual.
declare module "*.md" {
  const text: string;
  export default text;
}

// scripts/declare-options.mjs writes this one.
declare module "*/build/options.json";
