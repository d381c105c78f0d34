/// <reference path="./built.d.ts" />
import gzippedWasm from "built:engine-binary";
import createEngine from "built:engine-glue";
import { type Place, WhenaboutsError } from "./errors.ts";

/** JSON text: `{result}` or `{error}`. */
type Reply = string;
type ProgressCallback = (stage: string, share: number) => void;

/** What bindings/embind.cpp exports. */
export interface EngineProject {
  addFile(name: string, size: number): Uint8Array | null;
  keepIfUtf8(): boolean;
  read(options: string, onProgress: ProgressCallback): Reply;
  restore(records: string): Reply;
  answer(kind: string, options: string, onProgress: ProgressCallback): Reply;
  delete(): void;
}

export interface Engine {
  Project: new () => EngineProject;
  generate(options: string): Reply;
  describe(): Reply;
}

let compiled: Promise<WebAssembly.Module> | undefined;
let running: Promise<Engine> | undefined;
let sound: Engine | undefined;

async function compile(): Promise<WebAssembly.Module> {
  // Not a Blob, which a worker in WebKit cannot read when the page was opened from disk.
  const unzipped = new Response(gzippedWasm).body?.pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compile(await new Response(unzipped).arrayBuffer());
}

async function start(): Promise<Engine> {
  try {
    compiled ??= compile();
    const module = await compiled;
    sound = await new Promise<Engine>((resolve, reject) => {
      createEngine({
        instantiateWasm: (imports, receive) => {
          WebAssembly.instantiate(module, imports).then(receive, reject);
        },
      }).then((engine) => resolve(engine as Engine), reject);
    });
    return sound;
  } catch (cause) {
    const need = "Whenabouts needs WebAssembly with SIMD, which is missing or blocked here";
    throw new WhenaboutsError("unsupported", `${need} (${String(cause)}).`);
  }
}

/** The engine that all projects share. It starts on first use, and again after a crash. */
export function currentEngine(): Promise<Engine> {
  running ??= start();
  return running;
}

/** A crashed engine is dropped whole, so nothing in it needs to be freed. */
export function hasCrashed(engine: Engine): boolean {
  return engine !== sound;
}

/** Makes one call into the engine, and gives its result or throws its error. */
export function callEngine<Result>(call: () => Reply): Result {
  let reply: Reply;
  try {
    reply = call();
  } catch (cause) {
    // The call was cut short, so the engine's memory cannot be trusted.
    running = undefined;
    sound = undefined;
    if (!(cause instanceof WebAssembly.RuntimeError)) throw cause;
    throw new WhenaboutsError("internal", `The engine crashed, which is our fault: ${cause}`);
  }
  const { result, error } = JSON.parse(reply) as {
    result: Result;
    error?: Place & { code: string; message: string };
  };
  if (error) throw new WhenaboutsError(error.code, error.message, error);
  return result;
}
