/** The file of options that the page saves, and that the page and the command line both read. */
import * as v from "valibot";
import { WhenaboutsError } from "../../bindings/errors.ts";
import { StoredChoices } from "./choices.ts";

export const OPTIONS_FORMAT = "whenabouts-options";
export const OPTIONS_VERSION = 2;

const Envelope = v.object({ format: v.literal(OPTIONS_FORMAT), version: v.optional(v.unknown()) });
/** Version 2 added the scenarios and the commitments. */
const OptionsFile = v.object({ version: v.picklist([1, 2]), ...StoredChoices.entries });

export const isOptionsFile = (data: unknown) => v.is(Envelope, data);

export function damagedOptionsFile(file: string, path: string | null): WhenaboutsError {
  const cause = path ? `its "${path}" is missing or wrong` : "it is cut short, or is not JSON";
  return new WhenaboutsError("bad-option", `This file of options is damaged: ${cause}.`, { file });
}

export function parseOptionsFile(data: unknown, file: string): StoredChoices {
  const version = v.is(Envelope, data) ? data.version : undefined;
  if (typeof version === "number" && version > OPTIONS_VERSION) {
    const message =
      `This file of options is from a later release of Whenabouts (version ${version}; this one ` +
      `reads up to ${OPTIONS_VERSION}). Open it with the newer release.`;
    throw new WhenaboutsError("bad-option", message, { file });
  }
  const checked = v.safeParse(OptionsFile, data, { abortEarly: true });
  if (!checked.success) throw damagedOptionsFile(file, v.getDotPath(checked.issues[0]));
  const { version: _, ...choices } = checked.output;
  return choices;
}
