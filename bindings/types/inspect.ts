export type ItemState = "open" | "active" | "delivered" | "dropped";
export type ItemLevel = "epic" | "story" | "subtask";
/** What a type of item counts as. A `bug` is at the level of a story. */
export type TypeMeaning = ItemLevel | "bug";
export type DateOrder = "day-first" | "month-first";

/** What one row of a file is. `predictors` is a side table for epics. */
export type TableShape =
  "items" | "sprints" | "defects" | "effort" | "panel" | "predictors" | "unknown";

/** What a column is read as. docs/exports.md describes each. */
export type ColumnRole =
  | "ignore"
  | "id"
  | "internalId"
  | "url"
  | "type"
  | "title"
  | "status"
  | "statusCategory"
  | "resolution"
  | "done"
  | "archived"
  | "flagged"
  | "pullRequest"
  | "estimate"
  | "created"
  | "started"
  | "resolved"
  | "canceled"
  | "statusChanged"
  | "updated"
  | "due"
  | "parent"
  | "blockedBy"
  | "blocks"
  | "sprint"
  | "sprintStart"
  | "sprintEnd"
  | "hours"
  | "minutes"
  | "seconds"
  | "milliseconds"
  | "workLog"
  | "team"
  | "assignee"
  | "priority"
  | "rank"
  | "version"
  | "label"
  | "velocity"
  | "lengthDays"
  | "scopeAdded"
  | "bugShare"
  | "teamSize"
  | "committed"
  | "storySizes"
  | "period"
  | "project"
  | "methodology"
  | "defects"
  | "planned"
  | "completed"
  | "plannedTest"
  | "completedTest"
  | "expert1"
  | "expert2"
  | "expert3"
  | "expertPlan"
  | "milestone"
  | "epicId"
  | "dsp"
  | "predictor";

/** Where a row ended up. Each row of a list of items is in exactly one group. */
export type RowGroup = ItemState | "repeated" | "skipped";

/** `rows` is the sum of the others. Empty rows, titles and the header are not rows. */
export interface RowCounts extends Record<RowGroup, number> {
  rows: number;
  /** Rows used from tables that are not lists of items, such as sprint sheets. */
  other: number;
}

export interface ColumnReading {
  name: string;
  role: ColumnRole;
  /** Its cells may be people's names or free text, as where an Epic column holds titles. */
  holdsNames: boolean;
}

/** A code page, in which older programs save text. */
export type Encoding =
  | "windows-1250"
  | "windows-1251"
  | "windows-1252"
  | "windows-1253"
  | "windows-1254"
  | "windows-1255"
  | "windows-1256"
  | "shift_jis"
  | "gbk"
  | "big5"
  | "euc-kr";

export interface FileReading {
  name: string;
  shape: TableShape;
  /** Such as `jira`, `azure-devops`, `linear`, `stage-dates` or `plain`. */
  dialect: string;
  /** For people: "Jira export", "Sprint sheet". */
  description: string;
  /** JSON and XML are read as the table that the CSV would be, whose row 2 is the first item. */
  format: "delimited" | "json" | "xml";
  encoding: "utf-8" | "utf-16" | "windows-1252" | Encoding;
  delimiter: string;
  headerRow: number;
  /** Null if no date depends on it. */
  dateOrder: DateOrder | null;
  /** Whether any time carries an offset, so that `timeZone` matters. */
  hasOffsets: boolean;
  columns: ColumnReading[];
  counts: RowCounts;
}

/** A status or a resolution, and what became of the items that have it. */
export interface StateReading {
  name: string;
  /** The state of most of its items; or the one given in option `states`. */
  state: ItemState;
  /** False if the word is in no table and was not corrected: worth a look. */
  known: boolean;
  count: number;
  counts: Record<ItemState, number>;
}

export interface TypeReading {
  /** Empty for items with no type. */
  name: string;
  level: ItemLevel;
  isBug: boolean;
  count: number;
}

export type FilterField =
  "team" | "version" | "label" | "type" | "epic" | "priority" | "sprint" | "assignee";

export interface FilterValue {
  value: string;
  /** An epic's title. */
  title?: string | null;
  /** For an epic: `value` is a name, not an id. */
  isName?: boolean;
  /** The items that have it. For an epic, those below it. */
  count: number;
  /** Those that are open or active, at the level of a story. */
  toDo: number;
  /** Those that are bugs with a created date. */
  bugs: number;
  /** Those with logged hours. */
  withHours: number;
}

export interface FilterChoices {
  /** How many different values there are. */
  total: number;
  /** Up to `limit` of them, those with the most to do first; priorities by urgency. */
  values: FilterValue[];
}

export interface QuestionReading {
  answerable: boolean;
  /** If not: the roles of the columns that would open it. */
  needs: ColumnRole[];
  /** If not: one sentence that says what to add. */
  reason: string | null;
}

export interface ListedRow {
  file: string | null;
  /** From 1, as a spreadsheet shows it. */
  row: number | null;
  id: string | null;
  title: string | null;
  /** Why it is in the group, such as `The resolution is "Duplicate"`. */
  reason: string;
}

/** A row with a cell that is probably a slip. */
export interface DoubtfulRow extends ListedRow {
  /** What to add to option `skipRows` to leave it out. */
  skip: string;
}

/** From a change log: an item joined or left an epic or a version. */
export interface MoveRecord {
  date: string;
  kind: "epic" | "version";
  /** The epic's id, or the version's name. */
  scope: string;
  joined: boolean;
}

export interface VersionRecord {
  name: string;
  /** Planned, unless it is `released`. */
  releaseDate: string | null;
  released: boolean;
}

export interface ItemRecord {
  id: string | null;
  type: string | null;
  title: string | null;
  state: ItemState;
  level: ItemLevel;
  isBug: boolean;
  estimate: number | null;
  /** The size in words, such as "M", where `estimate` stands for one. */
  sizeName: string | null;
  created: string | null;
  started: string | null;
  /** When it was delivered or dropped. */
  resolved: string | null;
  due: string | null;
  parent: string | null;
  sprints: string[];
  hours: number | null;
  workLogs: { date: string; hours: number }[];
  team: string | null;
  assignee: string | null;
  priority: string | null;
  /** The place in the backlog's order, from 0. */
  rank: number;
  blockedBy: string[];
  versions: string[];
  labels: string[];
  /** Cells of other columns, kept because a filter names them. */
  attributes: { column: string; value: string }[];
  /** Oldest first. */
  moves?: MoveRecord[];
  /** Null once it is finished. */
  status?: string | null;
  /** What says that it cannot be worked on. */
  hold?: "none" | "flag" | "status" | "label";
  /** Each status that it entered, oldest first, from a change log or from stage dates. */
  visits?: { date: string; status: string | null; state: ItemRecord["state"] }[];
}

export interface SprintRecord {
  id: string;
  start: string | null;
  end: string | null;
  lengthDays: number | null;
  /** Null for a sprint that has not finished. */
  velocity: number | null;
  scopeAdded: number | null;
  bugShare: number | null;
  teamSize: number | null;
  committed: number | null;
  storySizes: number[];
  /** Worked out from an export's items. */
  derived: boolean;
  /** A derived sprint's amounts count items, as too few of them have an estimate. */
  countsItems: boolean;
}

/** A row of a defect table or an effort table. It has a `date` or a `number`. */
export interface SeriesRecord {
  measure: "defects" | "hours";
  project: string | null;
  methodology: string | null;
  /** Which file it came from, from 0. */
  file: number;
  date: string | null;
  number: number | null;
  value: number | null;
  planned: number | null;
  completed: number | null;
  plannedTest: number | null;
  completedTest: number | null;
  designReady: boolean;
  /** Estimates made one, two and three weeks before. */
  expert: (number | null)[];
  expertPlan: number | null;
}

/** A row of a milestone panel or, with no `start`, of a side table of predictors. */
export interface PanelRecord {
  epicId: string;
  team: string | null;
  start: string | null;
  planned: string | null;
  actual: string | null;
  milestone: number | null;
  dsp: number | null;
  /** One for each of `predictorNames`. */
  predictors: (number | null)[];
}

/** All that the forecasts see. When given back, a null, false or empty field may be left out. */
export interface ProjectRecords {
  items: ItemRecord[];
  versions?: VersionRecord[];
  sprints: SprintRecord[];
  series: SeriesRecord[];
  panel: PanelRecord[];
  predictorNames: string[];
  /** The items' order comes from a rank column, not from priorities or the files' order. */
  ranked?: boolean;
  warnings: { code: string; message: string }[];
}

export interface Region {
  /** For option `country`, such as "AU-NSW". */
  code: string;
  name: string;
}

export interface PublicHolidays {
  /** The country's. */
  regions: Region[];
  /** Those in the year from `from`. */
  days: { date: string; name: string }[];
}

/** What was read. It names people, under `filters.assignee`, so it is not for sharing. */
export interface InspectResult {
  kind: "inspect";
  method: "reading";
  asOf: string | null;
  from: string | null;
  seed: number;
  /** The options as they were understood, with their defaults. */
  options: Record<string, unknown>;
  warnings: { code: string; message: string }[];
  /** The first file's; null for records that were given back. */
  dialect: string | null;
  files: FileReading[];
  /** Every role that a column can be given, with the shapes of table that use it. */
  roles: { role: ColumnRole; label: string; shapes: TableShape[] }[];
  counts: RowCounts;
  /** The items that pass option `filter`; null without one. */
  selected: Record<ItemState, number> | null;
  levels: Record<ItemLevel, number>;
  /** The same for the items that are open or active. */
  openLevels: Record<ItemLevel, number>;
  sprintCount: number;
  /** The first and last day on which anything happened. */
  span: { first: string; last: string } | null;
  statuses: StateReading[];
  resolutions: StateReading[];
  types: TypeReading[];
  filters: Record<FilterField, FilterChoices>;
  questions: Record<
    "plan" | "progress" | "release" | "deadline" | "epics" | "defects" | "effort",
    QuestionReading
  >;
  /** Up to `limit` rows that are worth a look. */
  doubts: DoubtfulRow[];
  /** Only with option `country`. */
  publicHolidays?: PublicHolidays;
  rows?: ListedRow[];
  records?: ProjectRecords;
}
