import type { Chart } from "./charts/chart.ts";

/** The questions, in the order of the page's tabs. */
export const questions = {
  plan: "What lands when?",
  release: "When will it be done?",
  deadline: "Will this sprint finish, and what fits?",
  epics: "Which epics will be late?",
  progress: "What is stuck?",
  defects: "How many defects are coming?",
  effort: "How much effort is next?",
} as const;

export type AnswerKind = keyof typeof questions;

export const answerKinds = Object.keys(questions) as AnswerKind[];

/**
 * A result in words, charts and tables. It is plain JSON, and the same for every kind, so the page,
 * the report, the embed and the terminal need no code of their own for any kind.
 */
export interface Answer {
  kind: AnswerKind;
  /** The user's own, which stand above the headline. */
  title?: string;
  comment?: string;
  /** One sentence with no full stop: "85% likely by Fri 14 Mar 2025". */
  headline: string;
  /** "Even odds by 21 Feb. 95% by 4 Apr." */
  subline?: string;
  /** What was forecast, and its size: "Version 2.0, 48 open items". The date is added to it. */
  scope: string;
  /** The date of the data, or null if it has none. */
  asOf: string | null;
  mark?: Mark;
  /** The figure by which two answers to one question are compared. */
  comparable?: Comparable;
  /** What the rows' moves are measured from: "Since 11 Dec 2026". */
  movesFrom?: string;
  /** The rows of a plan that are reported on. */
  rows?: AnswerRow[];
  /** What it supposes. `present` fills this in, and every share says it beside the headline. */
  whatIfs?: string[];
  figures: KeyFigure[];
  /** The first is drawn large, beside the what-ifs. */
  charts: Chart[];
  tables: Table[];
  /** Absent until the replays have been asked for. */
  trackRecord?: TrackRecordView;
  why: Reason[];
  warnings: { code: string; message: string }[];
  /** Folded away, for the analyst. */
  working: Section[];
  /** A few rows, for the terminal. */
  summary: Table;
}

/** `rough`: little history. `guess`: a typed pace. `example`: a made-up amount, never shared. */
export type Mark = "rough" | "guess" | "example";

export interface Comparable {
  /** "85% date", "odds of fitting". */
  label: string;
  /** A `YYYY-MM-DD` date, or a number. */
  value: string | number;
  /** For a number: "share" (0 to 1), or a plural noun such as "sprints". */
  unit?: string;
  better: "lower" | "higher";
  /** A date that moves by no more days than this has not changed. */
  noise?: number;
}

export interface AnswerRow {
  /** The version's or epic's own id, which stays the same from one export to the next. */
  id: string;
  label: string;
  date50?: string;
  date85?: string;
  onTime?: number;
  /** The days by which its even-odds date could be off by chance. */
  noise?: number;
  /** "On track", with "92% likely by 29 Jan". Absent with no target. */
  status?: { text: string; odds: string; tone: Tone };
  /** Its two dates, in a sentence. */
  dates: string;
  move?: { text: string; tone?: Tone };
  /** Why it moved or, if it did not, what else matters most. */
  reason?: string;
  note?: string;
}

export type Tone = "good" | "warn" | "bad";

export interface KeyFigure {
  label: string;
  value: string;
  note?: string;
  tone?: Tone;
}

export interface Reason {
  text: string;
  /** The option that changes it, such as "focus". The page links to the field of that name. */
  control?: string;
}

export interface Section {
  title: string;
  paragraphs?: string[];
  figures?: KeyFigure[];
  charts?: Chart[];
  tables?: Table[];
}

export interface Table {
  title?: string;
  /** The first column names each row. */
  columns: Column[];
  rows: Cell[][];
  note?: string;
}

/** A plain string is a column of text. */
export type Column = string | { label: string; numeric: true };

/** `value` is what sorts, and what goes in a CSV, where it differs from the text. */
export type Cell =
  string | number | null | { text: string; value?: string | number | null; tone?: Tone };

export interface TrackRecordView {
  verdict: "holds" | "optimistic" | "cautious" | "too-few";
  sentence: string;
  /** A few words, to stand under the headline. */
  brief?: string;
  detail?: string;
  chart?: Chart;
}

export function canShare(answer: Answer): boolean {
  return answer.mark !== "example";
}
