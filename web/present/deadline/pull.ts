/** How many stories each team should pull in, by the plan. */
import type { PlanOdds, TeamPull } from "../../../bindings/types/index.ts";
import type { KeyFigure, Table } from "../answer.ts";
import type { Chart, Layer } from "../charts/chart.ts";
import {
  capitalise,
  formatChance,
  formatCount,
  formatDate,
  formatList,
  formatNumber,
} from "../format.ts";
import { chanceCell, dateCell, numeric, tableOf } from "../table.ts";
import { confidenceName, confidences, sizeName } from "./words.ts";

const mostNamed = 3;

export const teamName = ({ team }: { team: string | null }) => team ?? "The others";

/** What is still open in the running sprint is not pulled in again. */
const toPull = ({ pull, inSprint }: TeamPull, level: 50 | 85 | 95) =>
  Math.max(0, pull[level] - inSprint);

/** "6 stories", or "6 stories for Checkout and 4 for Storefront". */
function countsOf(all: TeamPull[], level: 50 | 85, plural = "stories"): string {
  const teams = all.filter((team) => toPull(team, level) > 0);
  if (all.length === 1 || teams.length > mostNamed) {
    const total = teams.reduce((sum, team) => sum + toPull(team, level), 0);
    const across = teams.length > 1 ? ` across ${teams.length} teams` : "";
    return (plural ? formatCount(total, plural) : formatNumber(total)) + across;
  }
  return formatList(
    teams.map((team, index) => {
      const count = toPull(team, level);
      const noun = index === 0 && plural ? formatCount(count, plural) : formatNumber(count);
      return `${noun} for ${team.team ?? "the others"}`;
    }),
  );
}

/** `time` is such as "by Fri 15 Jan 2027". It is a sentence with no full stop. */
export function pullSentence({ teams }: PlanOdds, time: string): string {
  const [first] = teams;
  const isOneTime = teams.every(({ deadline }) => deadline === first?.deadline);
  const when = isOneTime ? time : "by the end of its own sprint";
  const carried = teams.reduce((sum, { inSprint }) => sum + inSprint, 0);
  if (teams.every((team) => toPull(team, 85) === 0)) {
    return carried > 0
      ? `Pull in nothing more: after those that are open now, no story is 85% sure ${when}`
      : `No story is 85% sure: the first is ${formatChance(Math.max(...teams.map(({ odds }) => odds[0] ?? 0)))} likely to finish ${when}`;
  }
  if (teams.length === 1 && first && first.pull[85] === first.stories && carried === 0) {
    const all =
      first.stories === 1 ? "the one story" : `all ${formatNumber(first.stories)} stories`;
    return `Pull in ${all}: ${formatChance(first.odds[first.stories - 1] ?? 0.85)} likely to finish ${when}`;
  }
  const each = teams.filter((team) => toPull(team, 85) > 0).length > 1 ? "each team is " : "";
  const also = carried > 0 ? ", with whatever is carried over," : "";
  return `Pull in ${countsOf(teams, 85, carried > 0 ? "more stories" : "stories")}: ${each}85% likely to finish${also} ${when}`;
}

/** The teams that `pullSentence` leaves out. */
export function noRoomSentence({ teams }: PlanOdds): string | false {
  const full = teams.filter((team) => toPull(team, 85) === 0).map(teamName);
  const who = full.length > mostNamed ? formatCount(full.length, "teams") : formatList(full);
  const isSome = full.length > 0 && full.length < teams.length;
  return isSome && `At those odds there is no room for more in ${who}.`;
}

export function stretchSentence({ teams }: PlanOdds): string | false {
  const isMore = teams.some((team) => toPull(team, 50) > Math.max(toPull(team, 85), 1));
  return isMore && `Even odds with ${countsOf(teams, 50, "")}.`;
}

export function pullFigures({ teams }: PlanOdds): KeyFigure[] {
  const [only] = teams;
  if (only && teams.length === 1) {
    return confidences.map((level) => ({
      label: level === 50 ? "Pull in, at even odds" : `Pull in, at ${level}%`,
      value: formatCount(toPull(only, level), "stories"),
    }));
  }
  return teams.slice(0, 2 * mostNamed).map((team) => ({
    label: `${teamName(team)}: pull in, at 85%`,
    value: formatCount(toPull(team, 85), "stories"),
    note: `${formatNumber(toPull(team, 50))} at even odds`,
  }));
}

export function pullTable({ teams }: PlanOdds): Table {
  const [only] = teams;
  if (only && teams.length === 1) {
    return tableOf("How many to pull in", confidences, [
      ["Confidence", confidenceName],
      [numeric("Stories that fit"), (level) => toPull(only, level)],
    ]);
  }
  return tableOf("How many to pull in", teams, [
    ["Team", teamName],
    ["Until", ({ deadline }) => dateCell(deadline)],
    [numeric("Open"), ({ stories }) => stories],
    [numeric("Even odds"), (team) => toPull(team, 50)],
    [numeric("85%"), (team) => toPull(team, 85)],
    [numeric("95%"), (team) => toPull(team, 95)],
  ]);
}

export function pullChart(plan: PlanOdds): Chart {
  const lines = plan.teams.slice(0, 2 * mostNamed).map(
    (team): Layer => ({
      mark: "line",
      name: plan.teams.length > 1 ? teamName(team) : "Odds",
      points: [[0, 1], ...team.odds.map((odds, index): [number, number] => [index + 1, odds])],
    }),
  );
  return {
    type: "layers",
    title: "The odds of getting through so many stories",
    description: `${capitalise(pullSentence(plan, `by ${formatDate(plan.deadline)}`))}.`,
    x: { type: "whole", label: "Stories from the top, with those under way" },
    y: { type: "share", domain: [0, 1] },
    layers: [...lines, { mark: "rule", axis: "y", at: 0.85, label: "85%", colour: "muted" }],
  };
}

export function storyState({ started, inSprint }: PlanOdds["backlog"][number]): string | null {
  return started ? "Started" : inSprint ? "In the sprint" : null;
}

/** One list for each team. The page shows them as lists to tick. */
export function storyTables({ teams, backlog }: PlanOdds, showTitles: boolean): Table[] {
  return teams.map((team) => {
    const stories = backlog.filter((story) => !story.excluded && story.team === team.team);
    const sureness = (index: number) => {
      const level = confidences.findLast((one) => index < team.pull[one]);
      return level ? confidenceName(level) : null;
    };
    const whose = teams.length > 1 ? `${teamName(team)}: the` : "The";
    return tableOf(`${whose} stories in order, each with all above it`, stories, [
      ["Story", ({ id }) => id],
      showTitles && stories.some(({ title }) => title) && ["Title", ({ title }) => title],
      stories.some(storyState) && ["State", storyState],
      [numeric("Size"), (story) => ({ text: sizeName(story), value: story.estimate })],
      stories.some(({ date85 }) => date85) && [numeric("85% by"), ({ date85 }) => dateCell(date85)],
      [numeric("Odds"), ({ probability }) => chanceCell(probability)],
      [numeric("Fits at"), (_, index) => sureness(index)],
    ]);
  });
}
