import type {
  ColumnRole,
  DateOrder,
  Encoding,
  ItemState,
  RowGroup,
  TypeMeaning,
} from "../types/inspect.ts";

/** Corrections to the reading. Names match whatever their letter case, accents and spacing. */
export interface ReadingOptions {
  /**
   * A column's role, by its name, or `#3` for the third.
   * @most 10,000
   * @placeholder NAME=ROLE
   * @example "Done on=resolved"
   */
  columns?: Record<string, ColumnRole>;
  /**
   * The state of a status or resolution. If a word is both, write `status:Done` or
   * `resolution:Done` to mean only one.
   * @most 10,000
   * @placeholder STATUS=STATE
   */
  states?: Record<string, ItemState>;
  /**
   * What a type counts as. `*` stands for every type not named.
   * @most 10,000
   * @placeholder TYPE=LEVEL
   */
  types?: Record<string, TypeMeaning>;
  /**
   * How to read a date such as 03/04/2025.
   * @otherwise detected
   */
  dateOrder?: DateOrder;
  /**
   * An IANA zone such as Europe/Berlin, for times that carry an offset.
   * @otherwise UTC
   * @placeholder ZONE
   */
  timeZone?: string;
  /**
   * The code page of any file that is not Unicode.
   * @otherwise detected
   */
  encoding?: Encoding;
  /**
   * Rows to leave out: a row's number, `FILE:ROW`, or an item's key.
   * @placeholder ROW,...
   */
  skipRows?: (number | string)[];
}

export interface InspectOptions {
  /** List the rows of this group, each with its reason. */
  list?: RowGroup;
  /**
   * How many rows of the list to pass over.
   * @whole 0 to 1,000,000
   * @default 0
   */
  offset?: number;
  /**
   * The most rows, and the most values in each other list.
   * @whole 0 to 1,000,000
   * @default 200
   */
  limit?: number;
  /**
   * Add every record to the JSON.
   * @default false
   */
  records?: boolean;
  /**
   * A project's default method is passed over here.
   * @hidden
   */
  method?: unknown;
}
