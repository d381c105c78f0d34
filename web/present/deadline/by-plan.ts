/** The answer from the plan: the running sprint, how many to pull in, or the odds of a chosen list. */
import type { DeadlineResult, PlanOdds } from "../../../bindings/types/index.ts";
import type { Answer, Reason, Table } from "../answer.ts";
import type { Chart } from "../charts/chart.ts";
import type { PresentContext } from "../context.ts";
import {
  formatChance,
  formatCount,
  formatDate,
  formatDay,
  formatNumber,
  formatShare,
  formatSpan,
  uncapitalise,
} from "../format.ts";
import { dateCell, tableOf } from "../table.ts";
import { presentTrackRecord } from "../track-record.ts";
import {
  noRoomSentence,
  pullChart,
  pullFigures,
  pullSentence,
  pullTable,
  storyTables,
  stretchSentence,
  teamName,
} from "./pull.ts";
import { asksHowMany, hasOwnTime, isExample } from "./question.ts";
import {
  sprintCharts,
  sprintFigure,
  sprintLead,
  sprintReasons,
  sprintsTable,
  sprintTable,
} from "./running-sprint.ts";
import { backlogReason, timeReasons, unbrokenRun } from "./why.ts";
import { confidenceName, confidences, scopeOf } from "./words.ts";

type Context = PresentContext<"deadline">;
type Sentences = (string | false | undefined)[];

/** What one question adds to the answer. */
interface Part extends Pick<Answer, "headline" | "comparable" | "figures" | "charts" | "summary"> {
  sentences: Sentences;
}

/** "by Fri 15 Jan 2027", or "in 10 days" where that is how the time was given. */
function timeOf(plan: PlanOdds, { options }: Context): string {
  const isCounted = (options.days ?? options.capacity) !== undefined;
  return isCounted
    ? `in ${formatCount(plan.workingDays, "days")}`
    : `by ${formatDay(plan.deadline)}`;
}

function howManyPart(result: DeadlineResult, plan: PlanOdds, context: Context): Part {
  const { stories, backlogFrom } = result;
  const all = stories === 1 ? "it is" : `all ${formatNumber(stories)} are`;
  // The plan does not take the stories first, so its odds for the same work differ.
  const isWithinReach = plan.storiesThatFit[50] === stories || plan.probability >= 0.01;
  const rest: Sentences =
    backlogFrom === "any-stories"
      ? ["Leave room in that for work under way, and for whatever turns up."]
      : [
          plan.backlog.some(({ started }) => started) && "Those under way come first, and count.",
          isWithinReach &&
            `If the team goes on choosing as it has, as in the plan, ${all} ${formatChance(plan.probability)} likely.`,
        ];
  const value = plan.teams.reduce((sum, { pull }) => sum + pull[85], 0);
  return {
    headline: pullSentence(plan, timeOf(plan, context)),
    sentences: [noRoomSentence(plan), stretchSentence(plan), ...rest],
    comparable: { label: "stories that fit at 85%", value, unit: "stories", better: "higher" },
    figures: pullFigures(plan),
    charts: [pullChart(plan)],
    summary: pullTable(plan),
  };
}

function fitPart(result: DeadlineResult, plan: PlanOdds, context: Context): Part {
  const { finishDate, probability, deadline, teams } = plan;
  const by = (level: 50 | 85) => {
    const date = finishDate.percentiles[level];
    return date && `${confidenceName(level)} by ${formatDate(date, result.asOf)}.`;
  };
  const safe = teams.length === 1 ? plan.storiesThatFit[85] : 0;
  const dates = [by(50) ?? "They have no date in sight.", by(85) ?? undefined];
  const chart: Chart = {
    type: "distribution",
    title: "When the stories could all be done",
    description: dates.filter(Boolean).join(" "),
    x: { type: "date" },
    distribution: finishDate,
    limit: {
      value: deadline,
      label: `${formatDate(deadline, deadline)}: ${formatChance(probability)}`,
    },
  };
  return {
    headline: `${formatChance(probability)} likely to fit ${timeOf(plan, context)}`,
    sentences: [
      ...dates,
      safe > 0 && safe < result.stories && `To be 85% sure in time, pull in ${formatNumber(safe)}.`,
    ],
    comparable: { label: "odds of fitting", value: probability, unit: "share", better: "higher" },
    figures: pullFigures(plan),
    charts: [...(finishDate.percentiles[50] ? [chart] : []), pullChart(plan)],
    summary: tableOf(`All ${formatCount(result.stories, "stories")}`, confidences, [
      ["Confidence", confidenceName],
      ["Done by", (level) => dateCell(finishDate.percentiles[level])],
    ]),
  };
}

function paceReason({ teams }: PlanOdds): Reason {
  const sentences = teams.slice(0, 3).map((team) => {
    const weekly = formatCount(Number(team.itemsPerWeek.toPrecision(2)), "items");
    const share = team.share ?? 1;
    const rest =
      share < 0.995 ? `, and work that turns up takes about ${formatShare(1 - share)} of that` : "";
    return `${teams.length > 1 ? teamName(team) : "The team"} ${team.team || teams.length === 1 ? "does" : "do"} about ${weekly} a week${rest}.`;
  });
  return { text: sentences.join(" "), control: "focus" };
}

function sizeReason({ basis, history }: DeadlineResult): Reason {
  const counting = "This counts stories, whatever their size.";
  if (basis === "hours") {
    return {
      text: `${counting} Give people or hours to see them by their sizes too.`,
      control: "recentTeam",
    };
  }
  const logged = history.hoursFrom === "logged" ? history.stories + history.removed : 0;
  const have = logged === 0 ? "none" : `only ${formatNumber(logged)}`;
  return {
    text: `${counting} Of the ${formatCount(history.delivered, "delivered stories")}, ${have} had logged hours.`,
  };
}

const noSprint: Reason = {
  text:
    "No sprint is under way in this export. To see whether one will finish, export the column " +
    "Sprint while it runs, with the sprint's dates if you can.",
};

export function planAnswer(result: DeadlineResult, plan: PlanOdds, context: Context) {
  const { sprints, asOf, backlogFrom } = result;
  const howMany = asksHowMany(result, context);
  const next = (howMany ? howManyPart : fitPart)(result, plan, context);
  const running = sprintLead(sprints, asOf);
  const leads = running && !hasOwnTime(context);
  // With the running sprint chosen by a filter, nothing is left to pull in.
  const isOnlyRunning = leads && plan.teams.every(({ stories, inSprint }) => stories === inSprint);
  const lead: Part = leads
    ? {
        ...running,
        sentences: [
          ...running.sentences,
          !isOnlyRunning && `For the next sprint, ${uncapitalise(next.headline)}.`,
          !isOnlyRunning && howMany && noRoomSentence(plan),
        ],
        figures: [...sprints.slice(0, 6).map(sprintFigure), ...(isOnlyRunning ? [] : next.figures)],
        charts: [...sprintCharts(sprints), ...(isOnlyRunning ? [] : next.charts)],
        summary: sprintsTable(sprints),
      }
    : { ...next, sentences: [...next.sentences, running && `${running.headline}.`] };
  const tables: Table[] = [
    ...(leads ? sprints.map((sprint) => sprintTable(sprint, context.showTitles)) : []),
    ...(backlogFrom === "open-items" && !isOnlyRunning
      ? storyTables(plan, context.showTitles)
      : []),
  ];
  const planning = [
    backlogReason(result, context),
    ...timeReasons(result, plan.deadline, context),
    ...(plan.storiesThatFit[95] < result.stories ? [unbrokenRun] : []),
  ];
  const isPlain =
    howMany && Object.keys(context.options.filter ?? {}).every((field) => field === "team");
  const record = context.options.trackRecord === false ? undefined : plan.trackRecord;
  return {
    ...lead,
    scope: scopeOf(result, context, "at the team's pace"),
    mark: isExample(context) ? ("example" as const) : plan.rough ? ("rough" as const) : undefined,
    tables,
    trackRecord: presentTrackRecord(record, ({ name, size }) => ({
      promise: "the number to pull in",
      question: `How many ${name === "amount-in-time" ? "stories" : "of the open stories"} will be done in the next ${formatSpan(size ?? 0)}?`,
      rival: "repeating the latest totals",
    })),
    why: [
      ...(running ? sprintReasons(sprints) : []),
      ...(isOnlyRunning ? [] : planning),
      paceReason(plan),
      sizeReason(result),
      ...(!running && isPlain && backlogFrom === "open-items" ? [noSprint] : []),
    ],
  };
}
