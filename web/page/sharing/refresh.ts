/** An export meets a saved forecast, or the open work. Neither's history or choices are lost. */
import type { ReadingOptions } from "../../../bindings/types/index.ts";
import { canShare } from "../../present/answer.ts";
import { type Choices, mergeChoices } from "../../present/choices.ts";
import { formatDate } from "../../present/format.ts";
import { gather, rowOfRelease } from "../../present/gather.ts";
import { historyOnly, withHistory } from "../../present/sharing/history.ts";
import { type Finding, keepWhole } from "../../present/sharing/make.ts";
import { recover } from "../../present/sharing/recover.ts";
import { agedOptions, carry, savedAsOf } from "../../present/sharing/refresh.ts";
import { kinship, type Marked, whyRefused } from "../../present/sharing/same-project.ts";
import { askedOptions, chosenOptions, type Saved } from "../../present/sharing/saved.ts";
import { numberedFields } from "../../present/sharing/stand-ins.ts";
import { type SourceFile, toProblem } from "../engine/protocol.ts";
import { questionFor } from "../state/answers.ts";
import { openAfresh, sourceOf } from "../state/files.ts";
import { reportProblem } from "../state/problem.ts";
import { questionOf } from "../state/project.ts";
import { replaceWork, sourceName } from "../state/replace.ts";
import { type AppState, currentState, project, tabKinds, tabOf } from "../state/store.ts";
import { find, itemsOf, marksIn, readIdentity, trendFor, workOf } from "./findings.ts";

/** How the page opens a saved forecast. The engine checks each option when it is next asked. */
export function stateOf(saved: Saved): Choices & Pick<AppState, "tab" | "openRow"> {
  const { corrections: reading, answers, shows } = saved;
  const options = Object.fromEntries(answers.map(({ kind, options }) => [kind, options]));
  const [first] = answers;
  const openRow =
    first?.kind === "release" ? rowOfRelease(askedOptions(saved, first))?.id : undefined;
  const choices = gather({ ...saved, reading, options, shows }, first?.kind);
  return { ...choices, tab: tabOf(first?.kind), openRow };
}

const look = (files: SourceFile[], reading: ReadingOptions) =>
  marksIn({ source: sourceOf(files), reading });

/** Corrections may name columns that only their own project has. */
async function lookAsSaved(files: SourceFile[], { corrections }: Saved): Promise<Marked> {
  try {
    return await look(files, corrections);
  } catch (error) {
    if (toProblem(error).code !== "bad-option") throw error;
    return look(files, { dateOrder: (corrections as ReadingOptions).dateOrder });
  }
}

/** The open work as a saved forecast. Each tab in use adds today's answer to its past ones. */
async function openWorkAsSaved(state: AppState): Promise<Saved> {
  const inspect = project.value?.inspect;
  const findings: Finding[] = [];
  for (const tab of tabKinds) {
    const kind = inspect && questionOf(tab, inspect);
    const isInUse =
      kind &&
      (tab === state.tab || tab === "plan" || state.options[kind] || trendFor(kind).length > 0);
    if (!isInUse || !inspect.questions[kind].answerable) continue;
    const finding = await find(questionFor(kind, inspect), { trackRecord: false }).catch(
      () => undefined,
    );
    if (finding && canShare(finding.answer)) findings.push(finding);
  }
  const { settings, scenarios, options } = state;
  const saved = keepWhole(workOf(findings, { ...(await readIdentity()), settings, scenarios }));
  // An answer has only the options that it was asked with, and none of a second opinion's.
  const answers = withHistory(
    [{ kind: "plan", options: {}, filledIn: {}, trend: [] }],
    saved.answers,
  ).map((answer) => ({ ...answer, options: options[answer.kind] ?? {} }));
  // A live copy's people are still numbered.
  const shows = "records" in state.source && state.origin ? state.origin.shows : saved.shows;
  return { ...saved, answers, shows };
}

/** One saved forecast's choices and history, as they stand for the new files. */
async function carried(saved: Saved, files: SourceFile[], marked: Marked) {
  const readItems = itemsOf({ source: sourceOf(files), reading: saved.corrections });
  // Files that the corrections do not fit are reported when they are opened.
  const { saved: named } = await recover(saved, marked.inspect, (filter) =>
    readItems(filter).catch(() => []),
  );
  const state = stateOf(named);
  const aged = tabKinds.flatMap((kind) =>
    agedOptions({ kind, options: state.options[kind] ?? {} }),
  );
  const options = Object.entries(state.options).map(([kind, own]) => [kind, carry(named, own)]);
  return {
    state: {
      ...state,
      settings: carry(named, state.settings),
      options: Object.fromEntries(options),
    },
    origin: { ...named, answers: named.answers.map(historyOnly), records: undefined },
    aged,
    lostFields: chosenOptions(named).flatMap((chosen) => numberedFields(named, chosen)),
  };
}

/** The first of `sources` has the last word on any choice. `open` is the work that is kept open. */
async function refresh(sources: Saved[], files: SourceFile[], marked: Marked, open?: AppState) {
  const all = [];
  for (const saved of sources) all.push(await carried(saved, files, marked));
  const [first, second] = all;
  if (!first) return false;
  const since = formatDate(savedAsOf(sources.at(-1) ?? first.origin) ?? first.origin.savedOn);
  const choices = second
    ? mergeChoices(first.state, second.state, `The forecast of ${since}`)
    : first.state;
  const { rememberedAs, tab = first.state.tab, openRow = first.state.openRow, copy } = open ?? {};
  const state: AppState = {
    ...choices,
    shows: open ? (open.shows ?? second?.state.shows) : choices.shows,
    ...{ rememberedAs, tab, openRow, copy },
    source: sourceOf(files),
    // What was sent to others stands, where the open work has another forecast of the same day.
    origin: second
      ? { ...second.origin, answers: withHistory(second.origin.answers, first.origin.answers) }
      : first.origin,
    unsettled: {
      aged: [...(open?.unsettled?.aged ?? []), ...all.flatMap(({ aged }) => aged)].filter(
        (one, index, aged) =>
          aged.findLastIndex(({ kind, name }) => kind === one.kind && name === one.name) === index,
      ),
      lostFields: [...new Set(all.flatMap(({ lostFields }) => lostFields))],
    },
  };
  const note = `Refreshed the forecast of ${since} with ${sourceName({ files })}.`;
  return replaceWork(state, { note, isUnsaved: true });
}

/** Refreshes, unless the files are another project's or are cut short. Then it asks. */
function refreshOrAsk(
  saved: Saved,
  files: SourceFile[],
  marked: Marked,
  goOn: () => Promise<unknown>,
) {
  const name = sourceName({ files });
  const refusal = whyRefused(saved, marked);
  if (!refusal) return goOn();
  const waysOn = [
    { label: "Open it on its own", act: () => openAfresh(files) },
    { label: "Refresh anyway", act: goOn },
  ];
  const message = `${name} ${refusal.cause}, so nothing was changed.`;
  return reportProblem({ code: refusal.code, message }, { waysOn });
}

/** An export and a saved forecast, dropped together. Open work of the same project stays too. */
export async function refreshWith(saved: Saved, files: SourceFile[]): Promise<unknown> {
  let marked: Marked;
  try {
    marked = await lookAsSaved(files, saved);
  } catch (error) {
    const retry = (reading: ReadingOptions) =>
      refreshWith({ ...saved, corrections: { ...reading } }, files);
    return reportProblem(error, { attempt: { reading: saved.corrections, retry } });
  }
  const open = currentState();
  const isOpenKin = open && kinship({ ...(await readIdentity()), answers: [] }, marked) === "same";
  return refreshOrAsk(saved, files, marked, async () =>
    isOpenKin
      ? refresh([await openWorkAsSaved(open), saved], files, marked, open)
      : refresh([saved], files, marked),
  );
}

/** Where the export came first, and then an older forecast of it. False if it is no such thing. */
export async function refreshOpenExport(saved: Saved): Promise<boolean> {
  const [open, opened, then] = [currentState(), project.value, savedAsOf(saved)];
  const asOf = opened?.inspect.asOf;
  if (!open || !("files" in open.source) || !asOf || !then || asOf <= then) return false;

  const marked = await marksIn(opened.dataset);
  // A live copy has data of its own, which is opened unless it is surely this project's.
  const kin = kinship(saved, marked);
  if (kin === "other" || (kin === "unknown" && saved.records)) return false;
  await refresh([await openWorkAsSaved(open), saved], open.source.files, marked, open);
  return true;
}

/** Any export of the open project refreshes it. Work with no past gives way to any other. */
export async function takeExport(files: SourceFile[]): Promise<unknown> {
  const open = currentState();
  if (!open) return openAfresh(files);

  const hasPast = Boolean(open.origin ?? open.rememberedAs);
  const marked = await look(files, open.reading).catch(() =>
    look(files, {}).catch(() => undefined),
  );
  if (!marked) return openAfresh(files);
  const kin = kinship({ ...(await readIdentity()), answers: [] }, marked);
  if (kin !== "same" && !hasPast) return openAfresh(files);
  const saved = await openWorkAsSaved(open);
  return refreshOrAsk(saved, files, marked, () => refresh([saved], files, marked, open));
}
