import type { PlanDetail, PlanResult, PlanScope } from "../../../bindings/types/index.ts";
import type { Answer, KeyFigure, Mark, Section, Table } from "../answer.ts";
import type { Presenter } from "../context.ts";
import { formatBounds, formatCount, formatDate, formatList, formatSpan } from "../format.ts";
import { filterEntries } from "../options.ts";
import { numberCell, numeric, tableOf } from "../table.ts";
import { presentTrackRecord, type TrackRecordWords } from "../track-record.ts";
import { describeFit, describeScope, presentLead } from "./lead.ts";
import { formatAhead, presentLoneLead, wholeAmount } from "./lone-lead.ts";
import { otherFigures, rowCharts, ticketsTable } from "./one-row.ts";
import { asListed, dateAt, isInSight, loneRowOf, nameOf, reportedRows } from "./rows.ts";
import { formatCost } from "./says.ts";
import { teamsTable } from "./teams.ts";
import { answerRow, rowsTable, timelineChart } from "./timeline.ts";
import { describeWay, waysTitle } from "./ways.ts";
import { presentWhy } from "./why.ts";

/** A guess that counts for less than this no longer marks the answer. */
const mostlyLearned = 0.2;

type Body = Pick<
  Answer,
  "headline" | "subline" | "comparable" | "scope" | "figures" | "charts" | "tables" | "summary"
>;

export const presentPlan: Presenter<"plan"> = (given, { options, typed, commitments = {} }) => {
  const result = asListed(given);
  const { chosen, notes = {} } = commitments;
  const rows = reportedRows(result, { ...options, chosen });
  const lone = loneRowOf(result);
  // A date that the user asks about is the one row's target, if it has no other.
  const target = lone?.target ?? (typed.deadline ? result.deadline : null);
  const aimed = lone && { ...lone, target, onTime: lone.onTime ?? lone.probability };
  const isResized =
    result.basis.source === "items" && options.remaining !== undefined && Boolean(lone?.open);
  return {
    kind: result.kind,
    ...(aimed && result.detail
      ? loneBody(aimed, result.detail, result, options)
      : overviewBody(result, rows, notes)),
    asOf: result.asOf,
    mark: markOf(result),
    whatIfs: isResized
      ? [`the work left is ${formatBounds(options.remaining ?? 0)} ${result.unit}`]
      : [],
    movesFrom: result.since ? `Since ${formatDate(result.since)}` : undefined,
    rows: rows.map((row) => answerRow(row, result, notes[row.id])),
    trackRecord: presentTrackRecord(result.trackRecord, (question) =>
      replayWords(question, result),
    ),
    why: presentWhy(result, rows, options),
    warnings: result.warnings,
    working: [workingOf(result)],
  };
};

function markOf({ basis }: PlanResult): Mark | undefined {
  if (basis.work === "example") return "example";
  if (basis.source === "guess" || (basis.guessWeight ?? 0) > mostlyLearned) return "guess";
  return basis.rough ? "rough" : undefined;
}

function waysTables(result: PlanResult): Table[] {
  const { id, ways = [] } = result.detail ?? {};
  const row = result.scopes.find((one) => one.id === id);
  if (!row || ways.length === 0) return [];
  const said = ways.map((way) => describeWay(way, row, result));
  return [
    tableOf(waysTitle(ways), said, [
      ["Step", ({ action }) => action],
      ["Effect", ({ effect }) => effect],
    ]),
  ];
}

function overviewBody(result: PlanResult, rows: PlanScope[], notes: Record<string, string>): Body {
  const chart = timelineChart(result, rows);
  const fit = describeFit(result, rows);
  const summary = { ...rowsTable(result, rows, notes), note: fit && `${fit}.` };
  const teams = result.basis.teams.length > 1 ? [teamsTable(result)] : [];
  return {
    ...presentLead(result, rows),
    scope: describeScope(result),
    figures: totalFigures(result),
    charts: chart.rows.length > 0 ? [chart] : [],
    tables: [summary, ...waysTables(result), ...teams],
    summary,
  };
}

function loneBody(
  row: PlanScope,
  detail: PlanDetail,
  result: PlanResult,
  options: { filter?: object; remaining?: number | number[] },
): Body {
  const { unit } = result;
  const amounts = tableOf(`How many ${unit} get done`, detail.amounts, [
    ["In", formatAhead],
    [
      numeric("85% sure of at least"),
      ({ amount }) => numberCell(wholeAmount(amount.percentiles[15])),
    ],
    [numeric("Even odds"), ({ amount }) => numberCell(wholeAmount(amount.percentiles[50]))],
  ]);
  const chosen = filterEntries(options).map(
    ([field, values]) => `${field} ${formatList(values, "or")}`,
  );
  const name = row.id === "all" ? formatList(chosen) : nameOf(row);
  const left =
    row.remaining !== null && `${formatBounds(options.remaining ?? row.remaining)} ${unit} left`;
  const ways = waysTables(result);
  return {
    ...presentLoneLead(row, result),
    scope: [name, left].filter(Boolean).join(", ") || "The team's pace",
    figures: otherFigures(row, result),
    charts: rowCharts(row, detail, result),
    tables: [amounts, ...ways, ...(detail.items.length > 0 ? [ticketsTable(row, detail)] : [])],
    summary: ways[0] ?? amounts,
  };
}

function totalFigures(result: PlanResult): KeyFigure[] {
  const { total, deadline, unit } = result;
  const [all, most] = [dateAt(total.finishDate, 85), dateAt(total.mostDate, 85)];
  const amount = wholeAmount(total.amountBy?.percentiles[15]);
  const [label, date] = isInSight(all, result)
    ? ["All that is open today", all]
    : ["Four fifths of what is open", most];
  const figures = [
    isInSight(date, result) && { label, value: formatDate(date), note: "85% likely." },
    amount > 0 && {
      label: `Of today's work, done by ${formatDate(deadline)}`,
      value: formatCount(amount, unit),
      note: "85% sure of at least this.",
    },
    typeof total.cost?.percentiles[85] === "number" && {
      label: "Cost of all that is open",
      value: formatCost(total),
      note: "85% sure of at most this.",
    },
  ];
  return figures.filter((figure) => figure !== false);
}

function replayWords(
  { name, size, unit }: NonNullable<PlanResult["trackRecord"]>["question"],
  { basis, unit: workUnit }: PlanResult,
): TrackRecordWords {
  const inSprints = basis.source === "sprints";
  const rival = `repeating the pace of the last ${inSprints ? "sprints" : "30 days"}`;
  if (name === "time-for-amount") {
    const question = `How long will the next ${formatCount(size ?? 0, workUnit)} take?`;
    return { promise: "the 85% date", question, rival };
  }
  if (name === "listed-in-time" || name === "amount-in-time") {
    const which = name === "listed-in-time" ? "of the open items" : unit;
    const time = inSprints ? "sprint" : formatSpan(size ?? 0);
    return {
      promise: "the 85% amount",
      question: `How many ${which} will be done in the next ${time}?`,
      rival,
    };
  }
  const kind = name === "epic-finish" ? "epic" : "version";
  return {
    promise: `a past ${kind}'s 85% date`,
    question: `When will this ${kind} be done?`,
    rival,
    outcome: "Days to its end",
  };
}

function workingOf({ basis, seed, unit }: PlanResult): Section {
  const past = basis.history.map(({ end, velocity }, index): [string | number, number] => [
    end ?? index + 1,
    velocity,
  ]);
  const periods = `${basis.period}s`;
  const how =
    basis.work === "open-items"
      ? "Each run draws a pace, gives it to the open items as the team has done before, and adds and drops items on the way. Every row is read from those same runs."
      : `Each run draws a pace, lets it vary and drift, and counts the ${periods} until the work is done.`;
  return {
    title: "One simulated future, read many ways",
    paragraphs: [
      `The future was run ${formatCount(basis.runs, "times")}, from seed ${seed}. ${how}`,
    ],
    charts:
      past.length < 2
        ? []
        : [
            {
              type: "layers",
              title: `The ${periods} that the pace is learned from`,
              description: `The ${unit} done in each of ${past.length} ${periods}.`,
              x: { type: basis.history.every(({ end }) => end) ? "date" : "whole" },
              y: { type: "number", label: `${unit} a ${basis.period}` },
              layers: [
                { mark: "bars", name: "Done", colour: "muted", points: past },
                { mark: "rule", axis: "y", at: basis.pace, label: "Expected", colour: "accent" },
              ],
            },
          ],
  };
}
