import type { PlanResult, PlanScope, TeamBasis } from "../../../bindings/types/index.ts";
import type { Table } from "../answer.ts";
import { formatCount, formatDate, formatNumber, formatShare } from "../format.ts";
import { numeric, shareCell, tableOf } from "../table.ts";
import { isInSight } from "./rows.ts";

export const teamName = ({ team }: Pick<TeamBasis, "team">) => team ?? "Other teams";

export const roundedPace = (pace: number) => Number(pace.toPrecision(pace < 100 ? 2 : 3));

function formatBooked({ bookedUntil }: TeamBasis, result: PlanResult): string | undefined {
  if (!bookedUntil) return undefined;
  return isInSight(bookedUntil, result) ? formatDate(bookedUntil) : "over a year from now";
}

/** What stands at the head of a team's lane. */
export function describeTeam(team: TeamBasis, result: PlanResult): string {
  const booked = formatBooked(team, result);
  return [
    team.people > 0 && (team.people === 1 ? "1 person" : `${team.people} people`),
    `${formatCount(roundedPace(team.pace), result.unit)} a week`,
    `${formatShare(team.unplannedShare)} unplanned`,
    booked && `booked until ${booked}`,
  ]
    .filter(Boolean)
    .join(" · ");
}

export function teamsTable(result: PlanResult): Table {
  return tableOf("Teams", result.basis.teams, [
    ["Team", teamName],
    [numeric("People"), ({ people }) => people || null],
    [numeric(`Pace, in ${result.unit} a week`), ({ pace }) => formatNumber(roundedPace(pace))],
    [numeric("Unplanned"), ({ unplannedShare }) => shareCell(unplannedShare)],
    [numeric("Booked until, at even odds"), (team) => formatBooked(team, result) ?? null],
  ]);
}

/** In an order, the last row down to which every one is 85% likely by the deadline. */
export function lastThatFits(rows: PlanScope[]): PlanScope | undefined {
  const kept = rows.filter(({ excluded }) => !excluded);
  const firstMiss = kept.findIndex((row) => !fits(row));
  return firstMiss < 0 ? kept.at(-1) : kept[firstMiss - 1];
}

export const fits = ({ probability }: PlanScope) => (probability ?? 0) >= 0.85;
