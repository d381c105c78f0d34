import { type Answer, type AnswerRow, questions } from "../answer.ts";
import { capitalise, formatCount } from "../format.ts";
import { sentences } from "../plan/says.ts";
import { leadLines, ownLines } from "./blocks.ts";
import { plainLine, withoutMentions } from "./escape.ts";
import type { Shown } from "./shown.ts";

const MOST_ROWS = 12;

function rowLine({ label, status, dates, move, reason, note }: AnswerRow): string {
  const said = sentences(
    status && `${status.text}: ${status.odds}`,
    dates,
    move && capitalise(move.text),
    reason,
  );
  return `- ${label}: ${said} ${note ?? ""}`.trim();
}

function rowLines({ rows = [] }: Answer): string[] {
  const more = rows.length - MOST_ROWS;
  const lines = rows.slice(0, MOST_ROWS).map(rowLine);
  if (rows.length < 2) return [];
  return more > 0 ? [...lines, `- ${formatCount(more, "more rows")} are in the report.`] : lines;
}

function statusOf({ answer, moved }: Shown): string {
  const lines = [
    ...ownLines(answer),
    `${questions[answer.kind]} ${answer.headline}.`,
    ...leadLines(answer),
    ...rowLines(answer),
    ...(moved?.paragraphs ?? []),
    ...(moved?.effects ?? []).map((effect) => `- ${effect}`),
  ];
  return withoutMentions(lines.map(plainLine).join("\n"));
}

/** A few lines for each answer, to paste into a chat or a mail. */
export function statusText(answers: Shown[]): string {
  return answers.map(statusOf).join("\n\n");
}
