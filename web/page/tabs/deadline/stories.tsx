/** The stories as lists to tick, with their cut lines. */
import type {
  DeadlineFromHours,
  ListedStory,
  PlanOdds,
  StoriesThatFit,
} from "../../../../bindings/types/index.ts";
import { storyState, teamName } from "../../../present/deadline/pull.ts";
import { clockOf, confidences, sizeTitle } from "../../../present/deadline/words.ts";
import { formatChance, formatCount, formatDay } from "../../../present/format.ts";
import { type CutLine, TickList } from "../../ui/tick-list.tsx";
import type { TabProps } from "../tab.ts";

type Props = TabProps<"deadline">;

interface ListProps<Story> extends Props {
  label: string;
  stories: Story[];
  fitting: StoriesThatFit | null | undefined;
  detailsOf: (story: Story) => (string | false | null)[];
}

function cutsOf(fitting: StoriesThatFit, listed: number): CutLine[] {
  return confidences
    .toReversed()
    .map((level) => ({
      after: fitting[level],
      label: level === 50 ? "Even odds to get this far" : `${level}% likely to get this far`,
      tone: ({ 50: "warn", 85: undefined, 95: "good" } as const)[level],
    }))
    .filter(({ after }) => after <= listed);
}

function StoryList<Story extends ListedStory>(props: ListProps<Story>) {
  const { label, stories, fitting, detailsOf, typed, set, result } = props;
  const isTyped = result?.backlogFrom === "typed";
  const rows = stories.map((story) => {
    const size = !isTyped && story.estimate !== null && sizeTitle(story);
    const odds = story.probability !== null && formatChance(story.probability);
    return {
      id: story.id,
      name: isTyped ? sizeTitle(story) : story.id,
      title: story.title,
      detail: [...detailsOf(story), size, odds].filter(Boolean).join(" · "),
    };
  });
  const isOwn = (id: string) => stories.some((story) => story.id === id);
  function untick(ids: string[]) {
    const exclude = [...(typed.exclude ?? []).filter((id) => !isOwn(id)), ...ids];
    set({ exclude: exclude.length > 0 ? exclude : undefined });
  }
  return (
    <TickList
      label={label}
      rows={rows}
      cuts={fitting ? cutsOf(fitting, stories.filter(({ excluded }) => !excluded).length) : []}
      unticked={typed.exclude?.filter(isOwn) ?? []}
      onChange={untick}
    />
  );
}

function Note({ result, listed }: Props & { listed: ListedStory[] }) {
  const unlisted = (result?.stories ?? 0) - listed.filter(({ excluded }) => !excluded).length;
  return (
    <p class="note">
      Untick a story to leave it out. Each figure is for that story and all above it.
      {unlisted > 0 && ` The odds also count the other ${formatCount(unlisted, "stories")}.`}
    </p>
  );
}

export function PlannedStories({ plan, ...props }: Props & { plan: PlanOdds }) {
  const teams = [...new Set([...plan.teams, ...plan.backlog].map(({ team }) => team))];
  const isOneDay = plan.teams.every(({ deadline }) => deadline === plan.deadline);
  return (
    <div>
      <p>
        The odds below are for{" "}
        {isOneDay ? formatDay(plan.deadline) : "the end of each team's sprint"}. They suppose that
        the stories are taken in this order, with whatever blocks them done first.
      </p>
      {teams.map((team) => (
        <StoryList
          {...props}
          key={team}
          label={teams.length > 1 ? `${teamName({ team })}, in order` : "The stories, in order"}
          stories={plan.backlog.filter((story) => story.team === team)}
          fitting={plan.teams.find((own) => own.team === team)?.pull}
          detailsOf={(story) => [storyState(story)]}
        />
      ))}
      <Note {...props} listed={plan.backlog} />
    </div>
  );
}

export function StoriesInHours(props: Props & { result: DeadlineFromHours }) {
  const { result } = props;
  return (
    <div>
      <StoryList
        {...props}
        label="The stories, in order"
        stories={result.backlog}
        fitting={result.storiesThatFit}
        detailsOf={({ started, probability, hours85 }) => [
          started && "Started",
          probability === null && hours85 !== null && clockOf(result).format(hours85),
        ]}
      />
      <Note {...props} listed={result.backlog} />
    </div>
  );
}
