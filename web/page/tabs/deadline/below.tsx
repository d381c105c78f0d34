import { useState } from "preact/hooks";
import type { DeadlineFromHours } from "../../../../bindings/types/index.ts";
import {
  assigneesOf,
  leadingPlan,
  leadingTotal,
  plansInHours,
} from "../../../present/deadline/question.ts";
import { sprintName, sprintTable } from "../../../present/deadline/running-sprint.ts";
import { deadlinesTable, streamsTable } from "../../../present/deadline/tables.ts";
import {
  clockOf,
  describeMix,
  formatOdds,
  nameOfTotal,
  sizeTitle,
} from "../../../present/deadline/words.ts";
import { DataTable } from "../../ui/data-table.tsx";
import { CheckField, MoreFields, Select } from "../../ui/fields.tsx";
import type { TabProps } from "../tab.ts";
import { SizeCountsField } from "./size-counts.tsx";
import { PlannedStories, StoriesInHours } from "./stories.tsx";

type Props = TabProps<"deadline"> & { result: DeadlineFromHours };

const mostStreamsToChoose = 20;

export function Below(props: TabProps<"deadline">) {
  const { result, typed } = props;
  if (!result || result.backlogFrom === "any-stories") {
    return null;
  }
  const plan = leadingPlan(result);
  const inHours = result.basis === "hours" && (!plan || plansInHours(typed));
  return (
    <>
      {result.sprints.map((sprint) => (
        <DataTable key={sprintName(sprint)} table={sprintTable(sprint, true)} />
      ))}
      {plan && <PlannedStories {...props} plan={plan} />}
      {inHours && !plan && <StoriesInHours {...props} result={result} />}
      {inHours && <HoursTools {...props} result={result} />}
    </>
  );
}

function HoursTools(props: Props) {
  const { result } = props;
  const context = { ...props, showTitles: true, showPeople: true };
  const [deadlines, streams] = [deadlinesTable(result, context), streamsTable(result, context)];
  return (
    <>
      {deadlines && <DataTable table={deadlines} />}
      {streams && <DataTable table={streams} />}
      {result.stories > 0 && (
        <section class="fields deadline-tools">
          <h3>Look closer</h3>
          <BuildUp {...props} />
          <Assignment {...props} />
          <OtherMix {...props} />
        </section>
      )}
    </>
  );
}

function BuildUp({ result, typed, set }: Props) {
  if (result.stories < 2) {
    return null;
  }
  const total = result.buildUp ?? result.pulled ?? result;
  const time = clockOf(result).format(total.hours.percentiles[85]);
  const odds =
    total.probability === null ? "" : ` Odds of fitting: ${formatOdds(total.probability)}.`;
  return (
    <div class="field" data-control="buildUp">
      <label for="build-up">Build up, story by story</label>
      <input
        id="build-up"
        type="range"
        min={1}
        max={result.stories}
        value={typed.buildUp ?? total.stories}
        onInput={(event) => set({ buildUp: event.currentTarget.valueAsNumber })}
      />
      <output for="build-up" class="note">
        {nameOfTotal(total, result)}, at 85%: {time}.{odds}
      </output>
    </div>
  );
}

function Assignment({ result, typed, set }: Props) {
  const { backlog, streams } = result;
  const isWhole = backlog.filter(({ excluded }) => !excluded).length === result.stories;
  if (streams < 2 || streams > mostStreamsToChoose || !isWhole) {
    return null;
  }
  const { assign } = typed;
  const choices = Array.from({ length: streams }, (_, stream) => ({
    value: String(stream),
    label: assigneesOf(typed)[stream] ?? `Stream ${stream + 1}`,
  }));
  const inTurn = backlog.map((_, index) => index % streams);
  const move = (story: number, stream: number) =>
    set({ assign: assign?.map((other, index) => (index === story ? stream : other)) });
  return (
    <>
      <CheckField
        name="assign"
        label="Give each story its own person or pair"
        value={assign !== undefined}
        onChange={(ticked) => set({ assign: ticked ? inTurn : undefined })}
      />
      {assign && (
        <ol class="assignment">
          {backlog.map((story, index) => (
            <li key={story.id}>
              <Select
                label={`Stream of ${story.id}`}
                choices={choices}
                value={String(assign[index])}
                onChange={(stream) => move(index, Number(stream))}
              />
              <span>
                {story.id} {story.title ?? sizeTitle(story)}
              </span>
            </li>
          ))}
        </ol>
      )}
    </>
  );
}

function OtherMix({ result, typed, options, set }: Props) {
  const [wasTyped] = useState(typed.compare !== undefined);
  const own = leadingTotal(result, { options, typed });
  const other = result.comparison;
  return (
    <MoreFields label="Compare with another mix" open={wasTyped}>
      <p class="note">
        This mix is {describeMix(own)}.{other && ` The other is ${describeMix(other)}.`}
      </p>
      <SizeCountsField
        name="compare"
        label="The other mix's stories of each size"
        value={typed.compare}
        onChange={(compare) => set({ compare })}
        result={result}
      />
    </MoreFields>
  );
}
