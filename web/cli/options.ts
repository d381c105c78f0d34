/** The library's options, from flags and from the file that --options names. */
import { checkSize } from "../../bindings/size.ts";
import type { AnswerKind } from "../present/answer.ts";
import { isOptionsFile, parseOptionsFile } from "../present/options-file.ts";
import { mergeOptions, type Options, omit } from "../present/options.ts";

import { readText } from "./files.ts";
import { UsageError } from "./usage-error.ts";

export interface GivenOptions {
  general: Options;
  byKind: Partial<Record<AnswerKind, Options>>;
  flags: Options;
}

async function readOptionsFile(path: string): Promise<Omit<GivenOptions, "flags">> {
  const text = await readText(path, checkSize);
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    throw new UsageError(`${path} is not JSON: ${(error as Error).message}.`);
  }
  if (isOptionsFile(data)) {
    const { reading, settings, options } = parseOptionsFile(data, path);
    return { general: { ...reading, ...settings }, byKind: options };
  }
  if (typeof data !== "object" || data === null || Array.isArray(data)) {
    throw new UsageError(`${path} must hold an object of options, such as {"remaining": 120}.`);
  }
  return { general: { ...data }, byKind: {} };
}

/** `notOptions` are the flags that only the command line knows. */
export async function readOptions(values: Options, notOptions: string[]): Promise<GivenOptions> {
  const path = values.options;
  const fromFile =
    typeof path === "string" ? await readOptionsFile(path) : { general: {}, byKind: {} };
  return { ...fromFile, flags: omit(values, ["options", ...notOptions]) };
}

export function optionsFor({ general, byKind, flags }: GivenOptions, kind?: AnswerKind): Options {
  return mergeOptions(general, (kind && byKind[kind]) ?? {}, flags);
}
