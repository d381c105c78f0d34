/** --previous: the weekly refresh. */

import { alternativesTo } from "../../bindings/options/declared.ts";
import type { Warning } from "../../bindings/types/index.ts";
import type { AnswerKind } from "../present/answer.ts";
import { mergeOptions, type Options, omit, withSettings } from "../present/options.ts";
import { checkFileSize, readSavedFile } from "../present/sharing/file.ts";
import { allFilterEntries } from "../present/sharing/filters.ts";
import { lastDay } from "../present/sharing/history.ts";
import type { ReadItems } from "../present/sharing/holders.ts";
import { type Recovered, recover } from "../present/sharing/recover.ts";
import { agedOptions, carry, hasPassed } from "../present/sharing/refresh.ts";
import { type Marked, whyRefused } from "../present/sharing/same-project.ts";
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

/** The previous forecast as these files know it. Files that would spoil its history are refused. */
export async function fittedTo(
  saved: Saved,
  marked: Marked,
  readItems: ReadItems,
  isForced = false,
): Promise<Saved> {
  const refusal = whyRefused(saved, marked);
  if (refusal && !isForced) {
    const message = `This export ${refusal.cause}, so nothing was written. Check it, or add --force to go on.`;
    throw new UsageError(`${message} (${refusal.code})`);
  }
  if (refusal) warn([{ code: refusal.code, message: `This export ${refusal.cause}.` }]);
  const recovered = await recover(saved, marked.inspect, readItems);
  warn(recovered.values.map(recoveredWarning));
  return recovered.saved;
}

export function checkIsNewer({ answers }: Saved, asOf: string | null): void {
  const before = lastDay(answers.flatMap(({ trend }) => trend));
  if (asOf && asOf < before) {
    const message = `These files end on ${asOf}, before the previous forecast's ${before}. The later forecasts are kept.`;
    warn([{ code: "older-export", message }]);
  }
}

interface Refresh {
  kind: AnswerKind;
  given: Options;
  asOf: string | null;
}

/** A job cannot be asked again, and a value that has aged must not be used, or dropped, unseen. */
export function refreshedOptions(saved: Saved, { kind, given, asOf }: Refresh) {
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
  const givenAgain = [...allFilterEntries(given).map(([field]) => field), ...Object.keys(given)];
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

  const overridden = replaced.filter((name) => name !== "filter");
  const kept = omit(carry(saved, withSettings(kind, saved.settings, asked.options)), overridden);
  if (hasPassed(kept, asOf) && !("deadline" in given)) {
    const message = `The saved target, ${kept.deadline}, has passed, and is left out.`;
    warn([{ code: "deadline-passed", message }]);
  }
  const current = (options: Options) => omit(options, hasPassed(options, asOf) ? ["deadline"] : []);
  const unwanted = [...overridden, "trackRecord", ...Object.keys(omit(given, ["filter"]))];
  return {
    chosen: mergeOptions(current(kept), given),
    filledIn: current(omit(carry(saved, asked.filledIn), unwanted)),
  };
}
