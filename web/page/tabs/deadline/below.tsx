import { useState } from "preact/hooks";
import type { DeadlineResult } from "../../../../bindings/types/index.ts";
import { assigneesOf, leadingTotal, shownResult } from "../../../present/deadline/question.ts";
import { deadlinesTable, streamsTable } from "../../../present/deadline/tables.ts";
import {
  clockOf,
  confidences,
  describeMix,
  formatOdds,
  nameOfTotal,
  sizeTitle,
} from "../../../present/deadline/words.ts";
import { formatChance, formatCount } from "../../../present/format.ts";
import { DataTable } from "../../ui/data-table.tsx";
import { CheckField, MoreFields, Select } from "../../ui/fields.tsx";
import { type CutLine, TickList } from "../../ui/tick-list.tsx";
import type { TabProps } from "../tab.ts";
import { SizeCountsField } from "./size-counts.tsx";

type Props = TabProps<"deadline"> & { result: DeadlineResult };

const mostStreamsToChoose = 20;

export function Below(props: TabProps<"deadline">) {
  if (!props.result) {
    return null;
  }
  const result = shownResult(props.result, props);
  const context = { ...props, showTitles: true, showPeople: true };
  const [deadlines, streams] = [deadlinesTable(result, context), streamsTable(result, context)];
  if (result.backlogFrom === "any-stories") {
    return null;
  }
  return (
    <>
      <Stories {...props} result={result} />
      {deadlines && <DataTable table={deadlines} />}
      {streams && <DataTable table={streams} />}
      {result.stories > 0 && (
        <section class="fields deadline-tools">
          <h3>Look closer</h3>
          <BuildUp {...props} result={result} />
          <Assignment {...props} result={result} />
          <OtherMix {...props} result={result} />
        </section>
      )}
    </>
  );
}

function cutsOf({ storiesThatFit, backlog }: DeadlineResult): CutLine[] {
  if (!storiesThatFit) {
    return [];
  }
  const listed = backlog.filter(({ excluded }) => !excluded).length;
  return [...confidences]
    .reverse()
    .map((level) => ({
      after: storiesThatFit[level],
      label: level === 50 ? "Even odds to get this far" : `${level}% likely to get this far`,
      tone: ({ 50: "warn", 85: undefined, 95: "good" } as const)[level],
    }))
    .filter(({ after }) => after <= listed);
}

function Stories({ result, typed, set }: Props) {
  const rows = result.backlog.map((story) => {
    const reach =
      story.probability === null
        ? story.hours85 !== null && clockOf(result).format(story.hours85)
        : formatChance(story.probability);
    const size = result.backlogFrom === "open-items" && story.estimate !== null && sizeTitle(story);
    return {
      id: story.id,
      name: result.backlogFrom === "typed" ? sizeTitle(story) : story.id,
      title: story.title,
      detail: [size, reach].filter(Boolean).join(" · "),
    };
  });
  const unlisted = result.stories - result.backlog.filter(({ excluded }) => !excluded).length;
  const hasFigures = result.basis === "hours" || result.backlogFrom === "open-items";
  const figure = result.capacity === null ? "time, at 85%," : "chance";
  return (
    <div>
      <TickList
        label="The stories, in order"
        rows={rows}
        cuts={cutsOf(result)}
        unticked={typed.exclude ?? []}
        onChange={(exclude) => set({ exclude: exclude.length > 0 ? exclude : undefined })}
      />
      <p class="note">
        Untick a story to leave it out.
        {hasFigures && ` Each ${figure} is for that story and all above it.`}
        {unlisted > 0 && ` The odds also count the other ${formatCount(unlisted, "stories")}.`}
      </p>
    </div>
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
