/** The page's choices as a JSON file. The engine checks each value when it is next asked. */
import * as v from "valibot";
import type { Declarations, Shape } from "../../../bindings/options/declaration.ts";
import {
  commonOptions,
  declared,
  readingOptions,
  tidyOptions,
} from "../../../bindings/options/declared.ts";
import type { AnswerKind } from "../../present/answer.ts";
import { type Choices, isFact, type StoredChoices } from "../../present/choices.ts";
import type { Options } from "../../present/options.ts";
import {
  damagedOptionsFile,
  OPTIONS_FORMAT,
  OPTIONS_VERSION,
  parseOptionsFile,
} from "../../present/options-file.ts";

const MOST_BYTES = 2 ** 22;

/** What a control can show. Its range is the engine's to judge. */
function schemaOf(shape: Shape): v.GenericSchema {
  switch (shape.type) {
    case "any":
      return v.unknown();
    case "null":
      return v.null();
    case "switch":
      return v.boolean();
    case "number":
      return v.number();
    case "text":
      return v.union([v.string(), v.number()]);
    case "list":
    case "pair":
      return v.array(schemaOf(shape.of));
    case "map":
      return v.record(v.string(), schemaOf(shape.of));
    case "object":
      return schemaOfFields(shape.fields);
    case "either":
      return v.union(shape.of.map(schemaOf));
    default:
      return v.string();
  }
}

function schemaOfFields(fields: Declarations): v.GenericSchema {
  const entries = Object.entries(fields).map(([name, { shape, needed }]) => [
    name,
    needed ? schemaOf(shape) : v.nullish(schemaOf(shape)),
  ]);
  return v.looseObject(Object.fromEntries(entries));
}

function choicesIn(data: unknown, file: string): StoredChoices {
  const { reading, settings, options, scenarios, ...others } = parseOptionsFile(data, file);
  const checked = (given: Options, known: Declarations) => {
    const tidied = tidyOptions(known, given);
    const [issue] = v.safeParse(schemaOfFields(known), tidied, { abortEarly: true }).issues ?? [];
    if (issue) throw damagedOptionsFile(file, String(issue.path?.[0]?.key));
    return tidied;
  };
  const unknown = Object.keys(settings).find((name) => !(name in commonOptions || isFact(name)));
  if (unknown) throw damagedOptionsFile(file, unknown);
  const byKind = Object.entries(options).map(([kind, given]) => [
    kind,
    checked(given, declared[kind as AnswerKind]),
  ]);
  return {
    ...others,
    reading: checked(reading, readingOptions),
    settings: checked(settings, declared.plan),
    options: Object.fromEntries(byKind),
    scenarios: scenarios?.map((one) => ({ ...one, whatIfs: checked(one.whatIfs, declared.plan) })),
  };
}

export function writeOptionsFile(choices: Choices): string {
  const { reading, settings, options, scenarios, shown, commitments } = choices;
  const held = { reading, settings, options, scenarios, shown, commitments };
  return `${JSON.stringify({ format: OPTIONS_FORMAT, version: OPTIONS_VERSION, ...held }, null, 2)}\n`;
}

/** The choices in a file of options; undefined if the file is something else. */
export async function readOptionsFile(file: File): Promise<StoredChoices | undefined> {
  if (!file.name.toLowerCase().endsWith(".json") || file.size > MOST_BYTES) {
    return undefined;
  }
  const text = await file.text();
  if (!text.includes(`"${OPTIONS_FORMAT}"`)) {
    return undefined;
  }
  try {
    return choicesIn(JSON.parse(text), file.name);
  } catch (error) {
    throw error instanceof SyntaxError ? damagedOptionsFile(file.name, null) : error;
  }
}
