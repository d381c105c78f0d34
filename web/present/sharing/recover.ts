/** A refresh finds again, in the newer export, what a share left out. */
import type { InspectResult } from "../../../bindings/types/index.ts";
import type { Options } from "../options.ts";
import { type ChangeValue, mapFilters, renamedRows } from "./filters.ts";
import { filterOn, heldValue, type ReadItems } from "./holders.ts";
import { chosenOptions, everyOptions, type Saved } from "./saved.ts";
import { mapIdKeys, untitled } from "./stand-ins.ts";
import { mapTexts, roleOf } from "./texts.ts";

export interface Recovered {
  saved: Saved;
  /** The filters' values that were read from their items. */
  values: { column: string; value: string }[];
}

function mapOptions(saved: Saved, change: (options: Options) => Options): Saved {
  const answers = saved.answers.map((answer) => ({
    ...answer,
    options: change(answer.options),
    filledIn: change(answer.filledIn),
    trend: answer.trend.map((point) => ({ ...point, asked: change(point.asked) })),
  }));
  const scenarios = saved.scenarios?.map((one) => ({ ...one, whatIfs: change(one.whatIfs) }));
  return { ...saved, settings: change(saved.settings), answers, scenarios };
}

const byStandIn = (ids: string[]) => new Map(ids.map((id) => [untitled(id), id]));

function withIds(saved: Saved, names: Map<string, string>): Saved {
  const named = (id: string) => names.get(id) ?? id;
  const inData = <Data>(data: Data) =>
    mapTexts(data, (text, field) => (roleOf(text, field) === "id" ? named(text) : text));
  const answers = saved.answers.map((answer) => ({
    ...answer,
    trend: answer.trend.map((point) => ({
      ...point,
      rows: inData(point.rows),
      snapshot: inData(point.snapshot),
    })),
  }));
  const { chosen, notes } = saved.commitments ?? {};
  const commitments = saved.commitments && {
    ...saved.commitments,
    chosen: chosen?.map(named),
    notes:
      notes && Object.fromEntries(Object.entries(notes).map(([id, note]) => [named(id), note])),
  };
  return mapOptions({ ...saved, answers, commitments }, (options) =>
    mapIdKeys(inData(options), named),
  );
}

function withValue(saved: Saved, column: string, standIn: string, value: string): Saved {
  const change: ChangeValue = (field, one) => (field === column && one === standIn ? value : one);
  const renamed = withIds(saved, renamedRows(everyOptions(saved), change));
  return mapOptions(renamed, (options) => mapFilters(options, change));
}

/** A saved forecast's choices and history, with the names and values that this export has. */
export async function recover(
  { holders = [], ...saved }: Saved,
  { filters, files }: InspectResult,
  readItems: ReadItems,
): Promise<Recovered> {
  const scopes = [...filters.epic.values, ...filters.version.values].map(({ value }) => value);
  const named = withIds(saved, byStandIn(scopes));
  const columns = files.flatMap((file) => file.columns.map(({ name }) => name.toLowerCase()));
  const sought = holders.filter(({ column }) => columns.includes(column.toLowerCase()));
  const snapshots = named.answers.flatMap(({ trend }) => trend.map(({ snapshot }) => snapshot));
  const namesItems = /"Untitled [\da-f]{6}"/.test(
    JSON.stringify([chosenOptions(named), snapshots]),
  );
  if (sought.length === 0 && !namesItems) return { saved: named, values: [] };

  const items = await readItems(filterOn(sought));
  const ids = items.flatMap(({ id }) => id ?? []);
  const recovered: Recovered = { saved: withIds(named, byStandIn(ids)), values: [] };
  for (const holder of sought) {
    const value = heldValue(holder, items);
    if (value === undefined) continue;
    recovered.saved = withValue(recovered.saved, holder.column, holder.value, value);
    recovered.values.push({ column: holder.column, value });
  }
  return recovered;
}
