/** The flags that turn a forecast into a weekly status. They are no options of the library. */
import * as v from "valibot";
import type { Answer } from "../present/answer.ts";
import { Commitments } from "../present/choices.ts";
import { addDays, dayNumber } from "../present/format.ts";
import { changed } from "../present/options.ts";
import { list, pairs, text } from "./shapes.ts";
import { warn } from "./streams.ts";
import { UsageError } from "./usage-error.ts";

export const statusFlags = {
  title: { shape: text("TEXT"), help: "Your own title for the slide, the report or the text." },
  comment: { shape: text("TEXT"), help: "Your own comment, which stands under the title." },
  chosen: {
    shape: list(text("ID")),
    help: "The rows of the plan that you report on. A row with a target ahead is always shown.",
  },
  note: {
    shape: { ...pairs(text("TEXT")), placeholder: "ID=TEXT" },
    help: "A note beside one row of the plan. ID= with no text removes it.",
  },
  baseline: {
    shape: text("WHEN"),
    help: "What moves are measured from: last, week, month or a DATE. Default: last, which is the latest forecast in --previous.",
  },
};

interface Flags extends Pick<Commitments, "title" | "comment" | "chosen"> {
  note?: Record<string, string>;
  baseline?: string;
}

function checkedBaseline(word: string): Commitments["baseline"] {
  if (word === "last") return undefined;
  const isDay = Number.isFinite(dayNumber(word)) && addDays(word, 0) === word;
  if (isDay || word === "week" || word === "month") return word;
  throw new UsageError(
    `--baseline takes last, week, month or a date such as 2027-01-31, not "${word}".`,
  );
}

/** The flags win over `stored`, and a later one of those over an earlier one. */
export function commitmentsFrom(flags: Flags, ...stored: (Commitments | undefined)[]): Commitments {
  const { note, baseline, ...others } = flags;
  const kept: Commitments = Object.assign({}, ...stored.map((one) => changed({}, one ?? {})));
  const notes = Object.entries<string>(Object.assign({}, ...stored.map((one) => one?.notes), note));
  if (!v.is(Commitments, { notes: note })) throw new UsageError("--note takes ID=TEXT.");
  return changed(kept, {
    ...changed(
      {},
      { title: others.title, comment: others.comment, chosen: others.chosen?.map(String) },
    ),
    ...(baseline ? { baseline: checkedBaseline(baseline) } : {}),
    notes: notes.length > 0 ? Object.fromEntries(notes.filter(([, said]) => said)) : undefined,
  });
}

/** A row may have ended since a nightly job was written, so that is no error. */
export function warnOfUnknownRows({ chosen = [], note = {} }: Flags, answers: Answer[]): void {
  const shown = new Set(answers.flatMap(({ rows = [] }) => rows.map(({ id }) => id)));
  const unknown = [...new Set([...chosen.map(String), ...Object.keys(note)])].filter(
    (id) => !shown.has(id),
  );
  const named = unknown
    .slice(0, 5)
    .map((id) => `"${id}"`)
    .join(", ");
  const message = `The plan shows no row with the id ${named}, which --chosen or --note names.`;
  if (unknown.length > 0) warn([{ code: "option-ignored", message }]);
}
