/** A value is shared only if its role is known to be safe, or the user has ticked it. */
import type { ColumnRole, InspectResult } from "../../../bindings/types/index.ts";
import type { Commitments, Shows } from "../choices.ts";
import { isObject, type Options } from "../options.ts";
import { allFilterEntries, mapFilters, renamedRows } from "./filters.ts";
import {
  everyOptions,
  type Holders,
  type Saved,
  type SavedAnswer,
  type Standing,
  type TrendPoint,
} from "./saved.ts";
import { isNumbered, mapIdKeys, numbering, untitled } from "./stand-ins.ts";
import { isKey, mapTexts, roleOf } from "./texts.ts";

/** A filter's own fields that are safe, and the roles of the columns that are. */
const SAFE: ColumnRole[] = [
  "team",
  "version",
  "label",
  "type",
  "priority",
  "sprint",
  "status",
  "statusCategory",
  "resolution",
  "estimate",
];
const ID_FIELDS = ["epic", "id"];

const isAmong = (names: readonly string[], name: string) =>
  names.some((one) => one.toLowerCase() === name.toLowerCase());

function isSafeColumn(name: string, inspect?: InspectResult): boolean {
  const columns = (inspect?.files ?? [])
    .flatMap((file) => file.columns)
    .filter((column) => isAmong([column.name], name));
  return columns.length > 0 && columns.every(({ role }) => SAFE.includes(role));
}

/** The columns that filters name, and that could hold anything. The user may tick each. */
export function privateColumns(allOptions: Options[], inspect?: InspectResult): string[] {
  const fields = allOptions.flatMap(allFilterEntries).map(([field]) => field);
  return [...new Set(fields)].filter(
    (field) =>
      !isAmong([...SAFE, ...ID_FIELDS, "assignee"], field) && !isSafeColumn(field, inspect),
  );
}

/** The ids that are no item's or epic's: those of versions, labels, sprints and the user's ideas. */
function safeIds(saved: Saved, inspect?: InspectResult): Set<unknown> {
  const { answers, records } = saved;
  const safe = new Set<unknown>(inspect?.filters.version.values.map(({ value }) => value)).add(
    "all",
  );
  mapTexts([records, answers.map(({ result }) => result)], (text, field, holder) => {
    const isScopeKind = field === "kind" || field === "field";
    if (isScopeKind && isAmong(SAFE, text)) safe.add(holder.id ?? holder.scope ?? holder.value);
    if (field === "versions") safe.add(text);
  });
  const lists = [
    ...everyOptions(saved).flatMap(({ ideas, rows, groups }) => [ideas, rows, groups]),
    ...answers.map(({ result }) => result?.kind === "release" && result.history),
  ];
  for (const { id } of [records?.sprints, ...lists].flat().filter(isObject)) safe.add(id);
  return safe;
}

/** Puts stand-ins in the place of private values, the same ones throughout a share. */
class Screen {
  readonly #shows: Shows;
  readonly #safeIds: Set<unknown>;
  readonly #inspect: InspectResult | undefined;
  readonly #numberPerson = numbering("Person");
  readonly #numberValue = numbering("Value");
  #rowIds = new Map<string, string>();
  /** Warnings may quote any of these. */
  readonly #hidden = new Map<string, string>();

  constructor(saved: Saved, inspect?: InspectResult) {
    this.#shows = saved.shows;
    this.#inspect = inspect;
    this.#safeIds = safeIds(saved, inspect);
    for (const { value } of inspect?.filters.epic.values ?? []) this.#id(value);
    this.#rowIds = renamedRows(everyOptions(saved), (field, value) => this.#filtered(field, value));
  }

  /** The user typed or picked these, so a text of no known role stays. */
  options(options: Options): Options {
    return mapFilters(
      options,
      (field, value) => this.#filtered(field, value),
      (rest) =>
        mapIdKeys(
          mapTexts(rest, (text, field) => this.#text(text, field, text) ?? undefined),
          (id) => this.#id(id),
        ),
    );
  }

  /** Warnings come last, when all that they could quote has been met. */
  data<Data>(data: Data): Data {
    const screened = mapTexts(data, (text, field, { column }) =>
      field === "value" && typeof column === "string"
        ? this.#cell(column, text)
        : this.#text(text, field, null),
    );
    return mapTexts(screened, (text, field) =>
      roleOf(text, field) === "message" ? this.#message(text) : text,
    );
  }

  /** A figure's label may name the item that it dates. */
  standing({ figure, date85 }: Standing): Standing {
    return { figure: figure && { ...figure, label: this.#message(figure.label) }, date85 };
  }

  /** The title and the comment were written to be shared. A note may not have been. */
  commitments({ chosen, notes = {}, ...others }: Commitments): Commitments {
    const byId = Object.entries(notes).map(([id, note]) => [this.#id(id), note]);
    return {
      ...others,
      chosen: chosen?.map((id) => this.#id(id)),
      notes: this.#shows.notes ? Object.fromEntries(byId) : undefined,
    };
  }

  /** Only a value that is hidden needs them. */
  holders(all: Holders[]): Holders[] | undefined {
    const hidden = all
      .map((one) => ({ ...one, value: this.#cell(one.column, one.value) }))
      .filter(({ value }) => isNumbered(value));
    return hidden.length > 0 ? hidden : undefined;
  }

  #text(text: string, field: string, ifUnknown: string | null): string | null {
    switch (roleOf(text, field)) {
      case "id":
        return this.#id(text);
      case "title":
        return this.#shows.titles ? text : null;
      case "person":
        return this.#person(text);
      case "unknown":
        return ifUnknown;
      default:
        return text;
    }
  }

  #id(id: string): string {
    const ofRow = this.#rowIds.get(id);
    if (ofRow) return ofRow;
    const isSafe = this.#shows.titles || isKey(id) || this.#safeIds.has(id);
    return isSafe ? id : this.#hide(id, untitled);
  }

  #person(name: string): string {
    return this.#shows.people ? name : this.#hide(name, this.#numberPerson);
  }

  #filtered(field: string, value: string): string {
    if (isAmong(SAFE, field)) return value;
    if (isAmong(ID_FIELDS, field)) return this.#id(value);
    return isAmong(["assignee"], field) ? this.#person(value) : this.#cell(field, value);
  }

  #cell(column: string, value: string): string {
    const { people, columns = [] } = this.#shows;
    const isSafe = people || isAmong(columns, column) || isSafeColumn(column, this.#inspect);
    return isSafe ? value : this.#hide(value, this.#numberValue);
  }

  #hide(text: string, standIn: (text: string) => string): string {
    if (text === "") return text;
    const replacement = standIn(text);
    this.#hidden.set(text, replacement);
    return replacement;
  }

  #message(message: string): string {
    // A file's folders can name its owner.
    const plain = message.replace(/"[^"]*[\\/]([^"\\/]+\.[a-z]{2,4})"/gi, '"$1"');
    const quoted = [...this.#hidden.keys()]
      .filter((text) => plain.includes(text))
      .sort((a, b) => b.length - a.length)
      .map((text) => text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&"));
    if (quoted.length === 0) return plain;
    const whole = new RegExp(`(?<![\\p{L}\\d])(?:${quoted.join("|")})(?![\\p{L}\\d])`, "gu");
    return plain.replace(whole, (text) => this.#hidden.get(text) ?? "");
  }
}

/** What `saved.shows` allows of it. `inspect` tells the roles of the columns that filters name. */
export function withoutPrivate(saved: Saved, inspect?: InspectResult): Saved {
  const screen = new Screen(saved, inspect);
  const settings = screen.options(saved.settings);
  const screenPoint = (point: TrendPoint): TrendPoint => ({
    asOf: point.asOf,
    ...screen.standing(point),
    rows: screen.data(point.rows),
    snapshot: screen.data(point.snapshot),
    asked: screen.options(point.asked),
  });
  const screenAnswer = (answer: SavedAnswer): SavedAnswer => ({
    ...answer,
    options: screen.options(answer.options),
    filledIn: screen.options(answer.filledIn),
    result: screen.data(answer.result),
    unchanged: answer.unchanged && screen.standing(answer.unchanged),
    against: answer.against && screenPoint(answer.against),
    trend: answer.trend.map(screenPoint),
  });
  return {
    ...saved,
    settings,
    answers: saved.answers.map(screenAnswer),
    scenarios: saved.scenarios?.map((one) => ({ ...one, whatIfs: screen.options(one.whatIfs) })),
    commitments: saved.commitments && screen.commitments(saved.commitments),
    holders: screen.holders(saved.holders ?? []),
    records: screen.data(saved.records),
  };
}
