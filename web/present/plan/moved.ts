/** What has changed in a plan since its baseline. */
import type { PlanResult, PlanScope } from "../../../bindings/types/index.ts";
import type { Answer, Table } from "../answer.ts";
import { formatCount, formatDate, formatList } from "../format.ts";
import type { TrendPoint } from "../sharing/saved.ts";
import { numeric, tableOf } from "../table.ts";
import { type Cause, describeCause, moveOf, signedDays } from "./change.ts";
import { dateAt, isInSight, nameOf } from "./rows.ts";
import { someNames } from "./says.ts";

const mostNamed = 6;

function causeColumns(result: PlanResult): Parameters<typeof tableOf<Cause>>[2] {
  const isOfItems = ({ cause }: Cause) => !["waits", "freed"].includes(cause);
  return [
    ["What happened", (fact) => describeCause(fact, result)],
    [
      numeric("Effect"),
      ({ days }) => ({ text: days === 0 ? "none" : signedDays(days), value: days }),
    ],
    ["Tickets", (fact) => (isOfItems(fact) ? someNames(fact.ids, mostNamed) : "")],
  ];
}

const causesOf = ({ change }: PlanScope): Cause[] =>
  (change?.causes ?? []).filter(({ days, ids }) => days !== 0 || ids.length > 0);

export function causesTable(row: PlanScope, result: PlanResult): Table {
  return tableOf(`Since ${formatDate(result.since)}`, causesOf(row), causeColumns(result));
}

export function describeMove(row: PlanScope, result: PlanResult): string | undefined {
  const move = moveOf(row, result);
  const [then, now] = [row.change?.from ?? null, dateAt(row.finishDate, 50)];
  if (!move || !row.change) return move && "it is new";
  if (!move.tone) return "its even-odds date has not changed";
  const isDated =
    then && now && (row.open === 0 || (isInSight(then, result) && isInSight(now, result)));
  return isDated
    ? `its even-odds date went from ${formatDate(then)} to ${formatDate(now)}, ${move.text}`
    : `it is ${move.text}`;
}

function describeMoves(rows: PlanScope[], result: PlanResult): string {
  const counted = (tone: string, words: string) => {
    const count = rows.filter((row) => moveOf(row, result)?.tone === tone).length;
    return count > 0 ? [`${formatCount(count, "rows")} ${count > 1 ? "are" : "is"} ${words}`] : [];
  };
  return (
    formatList([...counted("bad", "later"), ...counted("good", "sooner")]) ||
    "no even-odds date has changed"
  );
}

function describeEnded(
  { ended, since }: PlanResult,
  answer: Answer,
  earlier: TrendPoint[],
): string[] {
  // Where rows were chosen, only those are news.
  const followed = earlier.at(-1)?.rows?.map(({ id }) => id);
  const news = ended.filter(
    ({ id, on }) => since && on > since && (followed?.includes(id) ?? answer.rows),
  );
  const said = news
    .slice(0, mostNamed)
    .map(
      (row) => `${nameOf(row)} was ${row.dropped ? "given up" : "done"} on ${formatDate(row.on)}.`,
    );
  const more = news.length - said.length;
  return news.length > 0
    ? [[...said, ...(more > 0 ? [`${more} more have ended.`] : [])].join(" ")]
    : [];
}

/** A saved 85% date is decided once its row has ended, or its day has passed. */
function describeScore({ ended, scopes, asOf }: PlanResult, earlier: TrendPoint[]): string[] {
  const ends = new Map(ended.filter(({ dropped }) => !dropped).map(({ id, on }) => [id, on]));
  const open = new Set(scopes.map(({ id }) => id));
  const outcomes = earlier.flatMap(({ asOf: then, rows = [] }) =>
    rows.flatMap(({ id, date85 }) => {
      const end = open.has(id) ? undefined : ends.get(id);
      if (date85 && end && end > then) return end <= date85;
      return date85 && open.has(id) && asOf && date85 < asOf ? false : [];
    }),
  );
  const met = outcomes.filter(Boolean).length;
  const sentence = `Of the 85% dates in your saved forecasts, ${outcomes.length} can now be checked, and ${met || "none"} ${met > 1 ? "were" : "was"} met.`;
  return outcomes.length > 0 ? [sentence] : [];
}

export function presentPlanMoves(result: PlanResult, answer: Answer, earlier: TrendPoint[]) {
  const reported = new Set(answer.rows?.map(({ id }) => id));
  const rows = result.scopes.filter(({ id }) => reported.has(id));
  const [lone] = rows.length === 1 ? rows : [];
  const facts = rows
    .filter((row) => lone || moveOf(row, result)?.tone)
    .flatMap((row) => causesOf(row).map((fact) => ({ ...fact, name: nameOf(row) })));
  const table = tableOf("Why the even-odds dates moved", facts, [
    !lone && ["Row", ({ name }) => name],
    ...causeColumns(result),
  ]);
  const moves = (lone && describeMove(lone, result)) || describeMoves(rows, result);
  return {
    paragraphs: [
      `Since ${formatDate(result.since)}, ${moves}.`,
      ...describeEnded(result, answer, earlier),
      ...describeScore(result, earlier),
    ],
    tables: facts.length > 0 ? [table] : [],
    effects: lone
      ? facts.map((fact) => `${describeCause(fact, result)} (${signedDays(fact.days)})`)
      : [],
  };
}
