import type {
  Kind,
  OptionsOf,
  Progress,
  ProjectRecords,
  ReadingOptions,
} from "../../../bindings/types/index.ts";

export interface SourceFile {
  name: string;
  data: Blob;
}

/** The user's files, or the records of a saved forecast. */
export type Source = { files: SourceFile[] } | { records: ProjectRecords };

/** A source, and how to read it. It is never changed, so its identity tells what a worker holds. */
export interface Dataset {
  source: Source;
  reading: ReadingOptions;
}

/** An error as plain data. */
export interface Problem {
  code: string;
  message: string;
  file?: string;
  row?: number;
  column?: string;
}

/** Bytes and not Blobs, which a worker in WebKit cannot read when the page was opened from disk. */
export type SentSource =
  { files: { name: string; data: ArrayBuffer }[] } | { records: ProjectRecords };

export type Request =
  | { type: "load"; dataset: Dataset }
  | { type: "ask"; kind: Kind; options: OptionsOf[Kind] }
  | { type: "describe" };

/** A request as the worker gets it. */
export type SentRequest =
  | Exclude<Request, { type: "load" }>
  | { type: "load"; source: SentSource; reading: ReadingOptions };

/** A request gets any number of `progress` replies, and then one of the others. */
export type Reply =
  | { type: "progress"; progress: Progress }
  | { type: "done"; result: unknown }
  | { type: "failed"; problem: Problem };

export const cancelled: Problem = { code: "cancelled", message: "Stopped." };

export function toProblem(error: unknown): Problem {
  const { code, message, file, row, column } = Object(error) as Partial<Problem>;
  if (typeof code === "string" && message) {
    // Safari gives every error a number `column`, its place in the script.
    return { code, message, file, row, column: typeof column === "string" ? column : undefined };
  }
  if (error instanceof RangeError && /memory|alloc/i.test(error.message)) {
    return { code: "out-of-memory", message: "Memory ran out. Close other tabs, or export less." };
  }
  return {
    code: "internal",
    message: `Something went wrong, which is our fault: ${message ?? error}`,
  };
}

/** Whether the same request may well work a second time. */
export function isPassing({ code }: Problem): boolean {
  return ["cancelled", "internal", "out-of-memory"].includes(code);
}
