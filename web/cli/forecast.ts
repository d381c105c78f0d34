import { correctionsIn } from "../../bindings/corrections.ts";
import {
  type InspectResult,
  load,
  type Project,
  type Warning,
  WhenaboutsError,
} from "../../bindings/index.ts";
import { type AnswerKind, answerKinds } from "../present/answer.ts";
import { type Commitments, mergeCorrections, sharedOptions } from "../present/choices.ts";
import { planTrendOf } from "../present/gather.ts";
import { present } from "../present/index.ts";
import { isSame, mergeOptions, type Options, omit, pick, unlessEmpty } from "../present/options.ts";
import { inquire } from "../present/sharing/comparing.ts";
import { checkLiveCopySize } from "../present/sharing/file.ts";
import { filterOnColumns } from "../present/sharing/filters.ts";
import { historyOnly, trendOf } from "../present/sharing/history.ts";
import { findHolders, type ReadItems } from "../present/sharing/holders.ts";
import { type Finding, toSavedAnswer } from "../present/sharing/make.ts";
import { carry, wasShown } from "../present/sharing/refresh.ts";
import { identityOf, readMarks } from "../present/sharing/same-project.ts";
import { askedOptions, type Saved, type SavedAnswer } from "../present/sharing/saved.ts";
import type { Arguments } from "./arguments.ts";
import { commitmentsFrom, statusFlags, warnOfUnknownRows } from "./commitments.ts";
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
  commitments: Commitments;
  inspection: InspectResult;
}

function inspect(project: Project, { filter, asOf }: Options, records: boolean) {
  const options: Options = { filter, asOf, records };
  return project.forecast("inspect", options);
}

const withoutNulls = (options: Options) => pick(options, (name) => options[name] != null);

/** What every question is asked with. The page keeps its facts and what-ifs there too. */
function settingsFor({ choices, direct }: GivenOptions, previous: Saved | undefined): Options {
  const stored = mergeOptions(
    previous ? carry(previous, previous.settings) : {},
    sharedOptions(choices),
  );
  const given = pick(direct, (name) => name in commonFlags || name in stored);
  return withoutNulls(omit(mergeOptions(stored, given), ["trackRecord"]));
}

function find(kind: AnswerKind, job: Job): Promise<Finding> {
  const { project, previous, inspection, settings, commitments } = job;
  const { asOf } = inspection;
  const given = omit(optionsFor(job.given, kind), Object.keys(job.corrections));
  const { chosen, filledIn } = previous
    ? refreshedOptions(previous, { kind, given, asOf })
    : { chosen: given, filledIn: {} };
  const { trackRecord, previous: snapshot } = chosen;
  // A saved --since gives way to a baseline.
  if (commitments.baseline && !("since" in given)) chosen.since = null;
  const options = withoutNulls(pick(chosen, (name) => !isSame(chosen[name], settings[name])));
  const all = askedOptions({ settings }, { kind, options, filledIn });
  const context = { options: all, typed: chosen, inspect: inspection, commitments };
  return inquire({
    kind,
    settings,
    options,
    filledIn,
    trend: kind === "plan" ? planTrendOf(previous) : trendOf(previous, kind),
    asOf,
    baseline: commitments.baseline,
    ask: (asked) =>
      project.forecast(
        kind,
        { ...withoutNulls({ trackRecord, previous: snapshot }), ...asked },
        { onProgress },
      ),
    present: (result, earlier) =>
      present(result, { ...context, earlier, showTitles: true, showPeople: true }),
  });
}

/** The previous forecast's other answers, refreshed. One that cannot be keeps its history. */
async function refreshOthers(findings: Finding[], job: Job): Promise<SavedAnswer[]> {
  const { previous, given, settings } = job;
  const direct = pick(
    given.direct,
    (name) => name in commonFlags && name in { ...settings, trackRecord: null },
  );
  const others: SavedAnswer[] = [];
  for (const answer of previous?.answers ?? []) {
    if (findings.some(({ kind }) => kind === answer.kind)) continue;
    try {
      const isWanted = previous && wasShown(previous, answer);
      const found = isWanted && (await find(answer.kind, { ...job, given: { ...given, direct } }));
      others.push(found ? toSavedAnswer(found) : historyOnly(answer));
    } catch (error) {
      if (!(error instanceof WhenaboutsError || error instanceof UsageError)) throw error;
      const message = `The ${answer.kind} forecast keeps its history, but is not shown. ${error.message}`;
      warn([{ code: "not-refreshed", message }]);
      others.push(historyOnly(answer));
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
    for (const answer of previous.answers) {
      if (wasShown(previous, answer)) findings.push(await find(answer.kind, job));
    }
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
  const given = await readOptions(values, Object.keys({ ...outputFlags, ...statusFlags }));
  const saved = output.previous ? await readPrevious(output.previous) : undefined;

  const corrections = mergeCorrections(saved?.corrections ?? {}, correctionsIn(optionsFor(given)));

  const project = await load({ files: await readInputs(paths), options: corrections, onProgress });
  try {
    if (output.live) checkLiveCopySize(await inspect(project, {}, false));
    const needsMarks = saved || savesWork(output) || output.link;
    const marked = needsMarks
      ? await readMarks((asked) => project.forecast("inspect", asked))
      : undefined;
    const readItems: ReadItems = async (filter) =>
      (await inspect(project, { filter }, true)).records?.items ?? [];
    const previous = saved && marked && (await fittedTo(saved, marked, readItems, output.force));
    const settings = settingsFor(given, previous);
    const commitments = commitmentsFrom(values, previous?.commitments, given.choices.commitments);
    const inspection = await inspect(project, settings, false);
    if (previous) checkIsNewer(previous, inspection.asOf);

    const job = { project, given, previous, corrections, settings, commitments, inspection };
    const findings = kind ? [await find(kind, job)] : await findAll(job);
    const others = savesWork(output) ? await refreshOthers(findings, job) : [];
    warnOfUnknownRows(
      values,
      findings.map(({ answer }) => answer),
    );

    // The scenarios that are not shown stay private, unless they were shared before.
    const { scenarios: listed, shown = previous?.shown } = given.choices;
    const added = (listed ?? []).filter(({ name }) => output.live || name === shown);
    const scenarios = [
      ...(previous?.scenarios ?? []).filter(({ name }) => !added.some((one) => one.name === name)),
      ...added,
    ];
    const chosen = [settings, ...[...findings, ...others].map(({ options }) => options)];
    await writeOutput(
      { notes: Boolean(values.note ?? previous?.shows.notes), ...output },
      {
        findings,
        isOne: Boolean(kind),
        others,
        ...(marked && { ...identityOf(marked), holders: await findHolders(chosen, readItems) }),
        inspect: inspection,
        corrections,
        settings,
        scenarios: unlessEmpty(scenarios),
        shown,
        commitments: unlessEmpty(commitments),
        records: output.live
          ? (await inspect(project, { ...settings, filter: filterOnColumns(chosen) }, true)).records
          : undefined,
      },
    );
  } finally {
    project.close();
  }
}
