import { correctionsIn, filteredColumns } from "./corrections.ts";
import { toUtf8 } from "./encodings.ts";
import {
  callEngine,
  currentEngine,
  type Engine,
  type EngineProject,
  hasCrashed,
} from "./engine.ts";
import { badOption, WhenaboutsError } from "./errors.ts";
import type { FileBytes } from "./files.ts";
import { type AnyOptions, asOptions, toRequestJson } from "./request.ts";
import { checkSize } from "./size.ts";
import { zoneOffsets } from "./time-zone.ts";
import type { OnProgress } from "./types/common.ts";
import type {
  CallSettings,
  EngineInfo,
  Kind,
  OptionsOf,
  Project,
  ResultOf,
} from "./types/index.ts";

/** Files to read, or the JSON of records that were read before. */
export type Source = FileBytes[] | string;

/** The engine's copy of the records, and what it was made with. */
interface Loaded {
  engine: Engine;
  handle: EngineProject;
  readWith: string;
}

const reportingTo = (onProgress?: OnProgress) => (stage: string, share: number) =>
  onProgress?.({ stage, share });

function readInto(
  handle: EngineProject,
  source: Source,
  options: AnyOptions,
  onProgress?: OnProgress,
) {
  if (typeof source === "string") return callEngine(() => handle.restore(source));
  let size = 0;
  const add = (name: string, bytes: Uint8Array) => {
    checkSize(size + bytes.length);
    const room = handle.addFile(name, bytes.length);
    if (!room) {
      const message = "Memory ran out. Export fewer columns or a shorter period.";
      throw new WhenaboutsError("out-of-memory", message, { file: name });
    }
    room.set(bytes);
  };
  const fileFacts = source.map(({ name, bytes, ...facts }) => {
    add(name, bytes);
    const decoded = handle.keepIfUtf8() ? undefined : toUtf8(bytes, options.encoding);
    if (decoded) add(name, decoded.bytes);
    size += (decoded?.bytes ?? bytes).length;
    return { ...facts, encoding: decoded?.encoding };
  });
  const request = toRequestJson({ ...options, fileFacts });
  return callEngine(() => handle.read(request, reportingTo(onProgress)));
}

/** Keeps its source, so that it can read again after a correction or a crash. */
export class OpenProject implements Project {
  #source: Source | undefined;
  #loaded: Loaded | undefined;
  readonly #defaults: AnyOptions;

  constructor(source: Source, defaults: AnyOptions) {
    this.#source = source;
    this.#defaults = defaults;
  }

  async forecast<K extends Kind>(
    kind: K,
    options?: OptionsOf[K],
    settings?: CallSettings,
  ): Promise<ResultOf[K]> {
    if (typeof kind !== "string") throw badOption("kind", 'must be a name, such as "release"');
    const { onProgress: inOptions, ...asked } = { ...this.#defaults, ...asOptions(options) };
    const onProgress = settings?.onProgress ?? (inOptions as OnProgress | undefined);
    if (onProgress !== undefined && typeof onProgress !== "function") {
      throw badOption("onProgress", "must be a function");
    }
    const request = toRequestJson(asked);
    const handle = this.#handleFor(await currentEngine(), asked, onProgress);
    return callEngine(() => handle.answer(kind, request, reportingTo(onProgress)));
  }

  /** Reads the source now, so that bad input is found at once. */
  async read(onProgress?: OnProgress): Promise<void> {
    this.#handleFor(await currentEngine(), this.#defaults, onProgress);
  }

  close(): void {
    if (this.#loaded) release(this.#loaded);
    this.#loaded = undefined;
    this.#source = undefined;
  }

  #handleFor(engine: Engine, options: AnyOptions, onProgress?: OnProgress): EngineProject {
    if (this.#source === undefined) {
      throw new WhenaboutsError("closed", "This project was closed. Load its files again.");
    }
    const { filterFields } = callEngine<EngineInfo>(() => engine.describe());
    const keepColumns = filteredColumns(options, filterFields);
    const reading = {
      ...correctionsIn(options),
      ...(options.timeZone != null && { zoneOffsets: zoneOffsets(options.timeZone) }),
      ...(keepColumns.length > 0 && { keepColumns }),
    };
    const readWith = toRequestJson(reading);
    if (this.#loaded?.engine === engine && this.#loaded.readWith === readWith) {
      return this.#loaded.handle;
    }

    const fresh = { engine, handle: new engine.Project(), readWith };
    try {
      readInto(fresh.handle, this.#source, reading, onProgress);
    } catch (error) {
      release(fresh);
      throw error;
    }
    if (this.#loaded) release(this.#loaded);
    this.#loaded = fresh;
    return fresh.handle;
  }
}

function release({ engine, handle }: Loaded): void {
  if (!hasCrashed(engine)) handle.delete();
}
