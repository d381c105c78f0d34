/** One scenario against another, row by row. */
import type { Answer } from "../answer.ts";
import { rowMovements } from "../compare.ts";
import { formatChance, formatDate } from "../format.ts";
import { dateCell, numeric, tableOf } from "../table.ts";
import { describeWhatIfs } from "../what-ifs.ts";
import { type Moved, moveWords } from "./movement.ts";
import type { Saved, TrendPoint } from "./saved.ts";

type Other = Pick<TrendPoint, "rows" | "figure" | "asked">;

/** The answer, with each row's move measured from the other scenario. */
export function withMovesFrom(answer: Answer, { rows = [] }: Other, name = ""): Answer {
  const moves = rowMovements(rows, answer);
  return {
    ...answer,
    movesFrom: `Against “${name}”`,
    rows: answer.rows?.map((row) => ({ ...row, move: moves.get(row.id) })),
  };
}

type Names = Pick<Saved, "shown" | "against">;

export const comparisonTitle = ({ shown, against }: Names) => `“${shown}” against “${against}”`;

export function presentComparison(answer: Answer, other: Other, { shown, against }: Names): Moved {
  const { rows = [], comparable, whatIfs = [] } = withMovesFrom(answer, other);
  const before = new Map(other.rows?.map((row) => [row.id, row]));
  const names = new Map(rows.map(({ id, label }) => [id, label]));
  const supposes = (name = "", list: string[] = []) =>
    `“${name}” ${list.length > 0 ? `supposes that ${list.join("; ")}` : "has no what-ifs"}.`;
  const hasOdds = rows.some(({ onTime }) => onTime !== undefined);
  const table = tableOf("Even-odds dates, and the odds of each target", rows, [
    ["Name", ({ label }) => label],
    [numeric(against ?? ""), ({ id }) => dateCell(before.get(id)?.date50)],
    [numeric(shown ?? ""), ({ date50 }) => ({ text: formatDate(date50), value: date50 ?? null })],
    ["Difference", ({ move }) => move ?? null],
    hasOdds && [
      numeric("Odds"),
      ({ id, onTime }) =>
        onTime === undefined
          ? null
          : `from ${formatChance(before.get(id)?.onTime)} to ${formatChance(onTime)}`,
    ],
  ]);
  return {
    title: comparisonTitle({ shown, against }),
    paragraphs: [
      `${supposes(shown, whatIfs)} ${supposes(against, describeWhatIfs(other.asked, names))}`,
      ...(comparable
        ? [`From the second to the first, ${moveWords(other.figure, comparable)}.`]
        : []),
    ],
    tables: rows.length > 1 ? [table] : [],
  };
}
