/** The library's options, from flags and from the file that --options names. */
import { declared } from "../../bindings/options/declared.ts";
import { checkSize } from "../../bindings/size.ts";
import type { AnswerKind } from "../present/answer.ts";
import { type StoredChoices, sharedOptions, whatIfsOf } from "../present/choices.ts";
import { mergeOptions, type Options, omit, pick, withSettings } from "../present/options.ts";
import { isOptionsFile, parseOptionsFile } from "../present/options-file.ts";
import { readText } from "./files.ts";
import { UsageError } from "./usage-error.ts";

export interface GivenOptions {
  /** From a file that the page saved. */
  choices: StoredChoices;
  /** From a file of plain options, and then from the flags. */
  direct: Options;
}

const NO_CHOICES: StoredChoices = { reading: {}, settings: {}, options: {} };

async function readOptionsFile(path: string): Promise<GivenOptions> {
  const text = await readText(path, checkSize);
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    throw new UsageError(`${path} is not JSON: ${(error as Error).message}.`);
  }
  if (isOptionsFile(data)) return { choices: parseOptionsFile(data, path), direct: {} };
  if (typeof data !== "object" || data === null || Array.isArray(data)) {
    throw new UsageError(`${path} must hold an object of options, such as {"remaining": 120}.`);
  }
  return { choices: NO_CHOICES, direct: { ...data } };
}

/** `notOptions` are the flags that only the command line knows. */
export async function readOptions(values: Options, notOptions: string[]): Promise<GivenOptions> {
  const path = values.options;
  const { choices, direct } =
    typeof path === "string" ? await readOptionsFile(path) : { choices: NO_CHOICES, direct: {} };
  return { choices, direct: mergeOptions(direct, omit(values, ["options", ...notOptions])) };
}

/** With no kind, only the options that every question takes, and those that were given directly. */
export function optionsFor({ choices, direct }: GivenOptions, kind?: AnswerKind): Options {
  const shared = sharedOptions(choices);
  // As on the page, a scenario's value takes the place of the plan's own.
  const replaced = kind === "plan" ? Object.keys(whatIfsOf(choices)) : [];
  const chosen = kind
    ? withSettings(kind, shared, omit(choices.options[kind] ?? {}, replaced))
    : pick(shared, (name) => name in declared.inspect);
  return mergeOptions(choices.reading, chosen, direct);
}
