import { correctionsIn } from "../../bindings/corrections.ts";
import {
  type InspectResult,
  load,
  type Project,
  type Warning,
  WhenaboutsError,
} from "../../bindings/index.ts";
import { type AnswerKind, answerKinds } from "../present/answer.ts";
import { present } from "../present/index.ts";
import { answerAgainst } from "../present/sharing/comparing.ts";
import { findHolders, type ReadItems } from "../present/sharing/holders.ts";
import { type Finding, toSavedAnswer } from "../present/sharing/make.ts";
import { carry, earlierPoints, mergeCorrections } from "../present/sharing/refresh.ts";
import { MARKING, marksOf } from "../present/sharing/same-project.ts";
import { mergeOptions, type Options, omit } from "../present/options.ts";
import { type Saved, type SavedAnswer } from "../present/sharing/saved.ts";
import type { Arguments } from "./arguments.ts";
import { readInputs } from "./files.ts";
import { commonFlags } from "./option-flags.ts";
import { type GivenOptions, optionsFor, readOptions } from "./options.ts";
import { checkOutput, type Output, savesWork, writeOutput } from "./output.ts";
import { outputFlags } from "./output-flags.ts";
import { checkIsNewer, fittedTo, readPrevious, refreshedOptions } from "./previous.ts";
import { onProgress, warn } from "./streams.ts";
import { UsageError } from "./usage-error.ts";

interface Job {
  project: Project;
  given: GivenOptions;
  previous: Saved | undefined;
  corrections: Options;
  settings: Options;
  inspection: InspectResult;
}

function inspect(project: Project, { filter, asOf }: Options, records: boolean) {
  const options: Options = { filter, asOf, records };
  return project.forecast("inspect", options);
}

function settingsIn(options: Options): Options {
  const shared = Object.entries(options).filter(([name]) => name in commonFlags);
  return omit(Object.fromEntries(shared), ["trackRecord"]);
}

async function find(kind: AnswerKind, job: Job): Promise<Finding> {
  const { project, previous, inspection, settings } = job;
  const { asOf } = inspection;
  const given = omit(optionsFor(job.given, kind), Object.keys(job.corrections));
  const options = previous ? refreshedOptions(previous, { kind, given, asOf }) : given;
  const earlier = earlierPoints(previous, { kind, options, asOf });

  const found = await answerAgainst(earlier, { kind, options, asOf }, async (asked) => {
    const result = await project.forecast(kind, asked, { onProgress });
    const shows = { showTitles: true, showPeople: true };
    const context = { options: asked, typed: asked, inspect: inspection, ...shows };
    return { result, answer: present(result, context) };
  });
  const own = Object.entries(options).filter(
    ([name, value]) => value !== null && JSON.stringify(value) !== JSON.stringify(settings[name]),
  );
  return { ...found, options: omit(Object.fromEntries(own), ["trackRecord"]), filledIn: {} };
}

/** The previous forecast's other answers, refreshed. One that cannot be keeps its history. */
async function refreshOthers(asked: AnswerKind, job: Job): Promise<SavedAnswer[]> {
  const given = { general: {}, byKind: job.given.byKind, flags: job.settings };
  const others: SavedAnswer[] = [];
  for (const { kind, options, filledIn, trend } of job.previous?.answers ?? []) {
    if (kind === asked) continue;
    try {
      others.push(toSavedAnswer(await find(kind, { ...job, given })));
    } catch (error) {
      if (!(error instanceof WhenaboutsError || error instanceof UsageError)) throw error;
      const message = `The ${kind} forecast keeps its history, but is not shown. ${error.message}`;
      warn([{ code: "not-refreshed", message }]);
      others.push({ kind, options, filledIn, trend });
    }
  }
  return others;
}

/** A question may need an option that was not given. One that was given wrongly is a mistake. */
function lacksInput(error: unknown, given: Options): error is WhenaboutsError {
  if (!(error instanceof WhenaboutsError) || error.code === "internal") return false;
  const [, named = ""] = /^Option "([^".[]*)/.exec(error.message) ?? [];
  return error.code !== "bad-option" || !Object.hasOwn(given, named);
}

/** A question that the files turn out not to answer does not cost the others. */
async function findAll(job: Job): Promise<Finding[]> {
  const { previous, inspection } = job;
  if (previous) {
    const findings = [];
    for (const { kind } of previous.answers) findings.push(await find(kind, job));
    return findings;
  }
  const findings: Finding[] = [];
  const skipped: Warning[] = [];
  for (const kind of answerKinds) {
    const { answerable, reason } = inspection.questions[kind];
    const skip = (code: string, why: string | null) =>
      skipped.push({ code, message: `No ${kind} forecast. ${why}` });
    try {
      if (answerable) findings.push(await find(kind, job));
      else skip("question-skipped", reason);
    } catch (error) {
      if (!lacksInput(error, optionsFor(job.given, kind))) throw error;
      if (error.code !== "bad-option") skip(error.code, error.message);
      else skip("question-skipped", `${error.message} See whenabouts ${kind} --help.`);
    }
  }
  // With nothing to answer, the first question's own error says what the files lack.
  if (findings.length === 0) return [await find("release", job)];
  warn(skipped);
  return findings;
}

/** With no kind, it answers all that the files can, or all that the previous forecast did. */
export async function runForecast(
  kind: AnswerKind | undefined,
  { paths, values }: Arguments,
): Promise<void> {
  const output = values as Output;
  checkOutput(output, paths);
  const given = await readOptions(values, Object.keys(outputFlags));
  const saved = output.previous ? await readPrevious(output.previous) : undefined;

  const general = optionsFor(given);
  const corrections = mergeCorrections(saved?.corrections ?? {}, correctionsIn(general));

  const project = await load({ files: await readInputs(paths), options: corrections, onProgress });
  try {
    const needsMarks = saved || savesWork(output) || output.link;
    const marked = needsMarks ? await project.forecast("inspect", MARKING) : undefined;
    const readItems: ReadItems = async (filter) =>
      (await inspect(project, { filter }, true)).records?.items ?? [];
    const previous = saved && marked && (await fittedTo(saved, marked, readItems));
    const settings = mergeOptions(
      previous ? carry(previous, previous.settings) : {},
      settingsIn(general),
    );
    const inspection = await inspect(project, settings, Boolean(output.live));
    if (previous) checkIsNewer(previous, inspection.asOf);
    const job = { project, given, previous, corrections, settings, inspection };
    const findings = kind ? [await find(kind, job)] : await findAll(job);
    const others = kind && savesWork(output) ? await refreshOthers(kind, job) : [];
    const chosen = [settings, ...[...findings, ...others].map(({ options }) => options)];
    await writeOutput(output, {
      findings,
      isOne: Boolean(kind),
      others,
      marks: marked && marksOf(marked),
      holders: marked && (await findHolders(chosen, readItems)),
      inspect: inspection,
      corrections,
      settings,
      records: inspection.records,
    });
  } finally {
    project.close();
  }
}
