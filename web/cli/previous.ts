/** --previous: the weekly refresh. */

import { alternativesTo } from "../../bindings/options/declared.ts";
import type { InspectResult, Warning } from "../../bindings/types/index.ts";
import type { AnswerKind } from "../present/answer.ts";
import { checkFileSize, readSavedFile } from "../present/sharing/file.ts";
import type { ReadItems } from "../present/sharing/holders.ts";
import { type Recovered, recover } from "../present/sharing/recover.ts";
import { agedOptions, carry, hasPassed, savedAsOf } from "../present/sharing/refresh.ts";
import { kinship } from "../present/sharing/same-project.ts";
import { filterEntries, mergeOptions, type Options, omit } from "../present/options.ts";
import { askedOptions, type Saved } from "../present/sharing/saved.ts";
import { numberedFields } from "../present/sharing/stand-ins.ts";
import { kebabCase } from "./arguments.ts";
import { readText } from "./files.ts";
import { warn } from "./streams.ts";
import { UsageError } from "./usage-error.ts";

export async function readPrevious(path: string): Promise<Saved> {
  return readSavedFile(await readText(path, (size) => checkFileSize(size, path)), path);
}

/** The value may have been renamed since, or merged into another, so it is never used unseen. */
function recoveredWarning({ column, value }: Recovered["values"][number]): Warning {
  const message = `The previous forecast hides its filter on ${column}. Its items have "${value}" there, so it is read as that.`;
  return { code: "filter-recovered", message };
}

/** The previous forecast as these files know it. Another project's has no history for them. */
export async function fittedTo(
  saved: Saved,
  marked: InspectResult,
  readItems: ReadItems,
): Promise<Saved> {
  if (kinship(saved, marked) !== "other") {
    const recovered = await recover(saved, marked, readItems);
    warn(recovered.values.map(recoveredWarning));
    return recovered.saved;
  }
  const message =
    "These files seem to be from another project than the previous forecast, so the two are not compared.";
  warn([{ code: "other-project", message }]);
  return { ...saved, answers: saved.answers.map((answer) => ({ ...answer, trend: [] })) };
}

export function checkIsNewer(saved: Saved, asOf: string | null): void {
  const before = savedAsOf(saved);
  if (before && asOf && asOf < before) {
    const message = `These files end on ${asOf}, before the previous forecast's ${before}.`;
    warn([{ code: "older-export", message }]);
  }
}

interface Refresh {
  kind: AnswerKind;
  given: Options;
  asOf: string | null;
}

/** A job cannot be asked again, and a value that has aged must not be used, or dropped, unseen. */
export function refreshedOptions(saved: Saved, { kind, given, asOf }: Refresh): Options {
  const answer = saved.answers.find((one) => one.kind === kind);
  const asked = answer ?? { kind, options: {}, filledIn: {}, trend: [] };
  const replaced = Object.keys(given).flatMap((name) => alternativesTo(kind, name));

  const [aged] = agedOptions(asked).filter(({ name }) => !replaced.includes(name));
  if (aged) {
    throw new UsageError(
      `The previous ${kind} forecast had --${kebabCase(aged.name)} ${JSON.stringify(aged.value)}, ` +
        `which has aged. Give it again, or drop it with {"${aged.name}": null} in --options.`,
    );
  }
  const givenAgain = [...filterEntries(given).map(([field]) => field), ...Object.keys(given)];
  const [lost] = numberedFields(saved, askedOptions(saved, asked)).filter(
    (field) => !givenAgain.some((name) => name.toLowerCase() === field.toLowerCase()),
  );
  if (lost) {
    const flag = lost === "people" ? "--people" : `--filter "${lost}=…"`;
    throw new UsageError(
      `The previous forecast does not hold the values chosen for ${lost}, which are private. ` +
        `Name them again with ${flag}.`,
    );
  }

  const kept = omit(
    carry(saved, askedOptions(saved, asked)),
    replaced.filter((name) => name !== "filter"),
  );
  if (!hasPassed(kept, asOf)) return mergeOptions(kept, given);
  warn([
    {
      code: "deadline-passed",
      message: `The saved target, ${kept.deadline}, has passed, and is left out.`,
    },
  ]);
  return mergeOptions(omit(kept, ["deadline"]), given);
}
