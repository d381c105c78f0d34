/** A remembered project as it is stored. docs/privacy.md describes it. */
import * as v from "valibot";
import { declared } from "../../../bindings/options/declared.ts";
import type { ProjectRecords } from "../../../bindings/types/index.ts";
import { answerKinds } from "../../present/answer.ts";
import { noChoices, StoredChoices, withScenarios } from "../../present/choices.ts";
import { gather } from "../../present/gather.ts";
import { isSame, mergeOptions, type Options, pick } from "../../present/options.ts";
import { today } from "../../present/sharing/make.ts";
import { SavedError } from "../../present/sharing/problems.ts";
import { parseSaved } from "../../present/sharing/saved.ts";
import type { Source } from "../engine/protocol.ts";
import { sourceName } from "../state/replace.ts";
import { type AppState, tabOf } from "../state/store.ts";

const FORMAT = "whenabouts-remembered";
const VERSION = 2;

const Group = v.record(v.string(), v.unknown());
const Kind = v.picklist(answerKinds);

/** Every version has these, so that any can be listed and forgotten. */
const Head = v.object({
  format: v.literal(FORMAT),
  version: v.number(),
  name: v.string(),
  savedOn: v.string(),
  savedAt: v.number(),
  /** Changes with the data, which is stored apart and written only then. */
  dataStamp: v.string(),
  /** Changes with each write, by which a tab knows that another has written since. */
  revision: v.optional(v.string()),
  copy: v.optional(v.string()),
});

/** The engine checks each option when it is next asked. */
const Work = v.object({
  ...StoredChoices.entries,
  tab: v.optional(Kind),
  openRow: v.optional(v.string()),
  copy: v.optional(v.string()),
  origin: v.optional(Group),
  unsettled: v.optional(
    v.object({
      aged: v.array(
        v.object({ kind: Kind, name: v.string(), label: v.string(), value: v.unknown() }),
      ),
      lostFields: v.array(v.string()),
      unit: v.optional(v.boolean()),
    }),
  ),
});

/** In version 1, a scenario was a copy of all that one tab had been asked with. */
const Pinned = v.object({
  version: v.literal(1),
  ...v.omit(Work, ["scenarios"]).entries,
  scenarios: v.array(v.object({ kind: Kind, name: v.string(), choices: StoredChoices })),
});

function upgraded(stored: unknown): unknown {
  if (!v.is(Pinned, stored)) return stored;
  const { scenarios: pins, ...work } = v.parse(Pinned, stored);
  const { scenarios, shown, ...choices } = gather(work, work.tab);
  const asScenario = ({ kind, name, choices: pinned }: (typeof pins)[number]) => {
    const asked = mergeOptions(pinned.settings, pinned.options[kind] ?? {});
    const now: Options = { ...choices.settings, ...choices.options.plan };
    const isOwn = (option: string) =>
      option in declared.plan && option !== "filter" && !isSame(asked[option], now[option]);
    return { name: name || "Pinned", whatIfs: pick(asked, isOwn) };
  };
  const pinned = pins.map(asScenario);
  const all = withScenarios(scenarios, pinned);
  const against = all.find(
    ({ name }) => name !== shown && pinned.some((one) => one.name === name),
  )?.name;
  const aged = work.unsettled?.aged.map((one) => ({ ...one, kind: tabOf(one.kind) }));
  return {
    ...work,
    ...choices,
    scenarios: all,
    shown,
    against,
    unsettled: work.unsettled && { ...work.unsettled, aged },
  };
}

/** Bytes, and not a Blob, which Safari cannot always store. */
const Data = v.union([
  v.object({ files: v.array(v.object({ name: v.string(), bytes: v.instance(ArrayBuffer) })) }),
  v.object({ records: Group }),
]);

export type Head = v.InferOutput<typeof Head>;

export function writeWork(
  { source, rememberedAs, ...work }: AppState,
  stamps: Pick<Head, "dataStamp" | "revision">,
) {
  const head = { format: FORMAT, version: VERSION, name: sourceName(source), ...stamps };
  const when = { savedOn: today(), savedAt: Date.now() };
  return JSON.parse(JSON.stringify({ ...head, ...when, ...work }));
}

export async function writeData(source: Source): Promise<v.InferOutput<typeof Data>> {
  if ("records" in source) return { records: { ...source.records } };
  const files = source.files.map(async ({ name, data }) => ({
    name,
    bytes: await data.arrayBuffer(),
  }));
  return { files: await Promise.all(files) };
}

export const readHead = (stored: unknown) =>
  v.is(Head, stored) ? v.parse(Head, stored) : undefined;

export function readState(storedWork: unknown, storedData: unknown): AppState {
  const { name = "This project", version = 0 } = readHead(storedWork) ?? {};
  if (version > VERSION) {
    const message = `${name} was remembered by a newer Whenabouts. Open it with that version.`;
    throw new SavedError("newer-save", message);
  }
  const current = upgraded(storedWork);
  if (!v.is(Work, current) || !v.is(Data, storedData)) {
    const message = `What was remembered of ${name} is damaged. Forget it, and open its export again.`;
    throw new SavedError("damaged-save", message);
  }
  const { origin, tab, ...work } = v.parse(Work, current);
  const source =
    "files" in storedData
      ? { files: storedData.files.map(({ name, bytes }) => ({ name, data: new Blob([bytes]) })) }
      : { records: storedData.records as unknown as ProjectRecords };
  const past = origin && parseSaved(JSON.stringify(origin), name);
  return { ...noChoices, ...work, source, origin: past, tab: tabOf(tab) } as AppState;
}
