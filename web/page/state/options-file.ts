/** The page's choices as a JSON file. The engine checks each value when it is next asked. */
import type { Declarations, Shape } from "../../../bindings/options/declaration.ts";
import {
  commonOptions,
  declared,
  readingOptions,
  tidyOptions,
} from "../../../bindings/options/declared.ts";
import { answerKinds } from "../../present/answer.ts";
import {
  damagedOptionsFile,
  OPTIONS_FORMAT,
  OPTIONS_VERSION,
  parseOptionsFile,
} from "../../present/options-file.ts";
import type { Choices } from "./store.ts";

const MOST_BYTES = 2 ** 22;

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Whether a control can show the value. Its range is the engine's to judge. */
function hasShape(value: unknown, shape: Shape): boolean {
  switch (shape.type) {
    case "any":
      return true;
    case "null":
      return value === null;
    case "switch":
      return typeof value === "boolean";
    case "number":
      return typeof value === "number";
    case "list":
    case "pair":
      return Array.isArray(value) && value.every((one) => hasShape(one, shape.of));
    case "map":
      return isObject(value) && Object.values(value).every((one) => hasShape(one, shape.of));
    case "object":
      return isObject(value) && misshapen(value, shape.fields) === undefined;
    case "either":
      return shape.of.some((member) => hasShape(value, member));
    default:
      return typeof value === "string" || (shape.type === "text" && typeof value === "number");
  }
}

function misshapen(values: Record<string, unknown>, fields: Declarations): string | undefined {
  return Object.entries(fields).find(([name, { shape, needed }]) =>
    values[name] == null && !needed ? false : !hasShape(values[name], shape),
  )?.[0];
}

function choicesIn(data: unknown, file: string): Choices {
  const { reading, settings, options } = parseOptionsFile(data, file);
  const checked = (given: object, known: Declarations) => {
    const tidied = tidyOptions(known, given);
    const unknown = Object.keys(tidied).find((name) => !Object.hasOwn(known, name));
    const wrong = (known === commonOptions && unknown) || misshapen(tidied, known);
    if (wrong) throw damagedOptionsFile(file, wrong);
    return tidied;
  };
  const byKind = Object.entries(options).map(([name, given]) => {
    const kind = answerKinds.find((one) => one === name);
    if (!kind) throw damagedOptionsFile(file, `options.${name}`);
    return [kind, checked(given, declared[kind])];
  });
  return {
    reading: checked(reading, readingOptions),
    settings: checked(settings, commonOptions),
    options: Object.fromEntries(byKind),
  };
}

export function writeOptionsFile({ reading, settings, options }: Choices): string {
  const file = { format: OPTIONS_FORMAT, version: OPTIONS_VERSION, reading, settings, options };
  return `${JSON.stringify(file, null, 2)}\n`;
}

/** The choices in a file of options; undefined if the file is something else. */
export async function readOptionsFile(file: File): Promise<Choices | undefined> {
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
