import { boundsOf } from "../../../../bindings/options/declared.ts";
import {
  assigneesOf,
  hoursOptions,
  leadingPlan,
  plansInHours,
} from "../../../present/deadline/question.ts";
import { formatNumber } from "../../../present/format.ts";
import {
  CheckField,
  FieldRow,
  MoreFields,
  NumberField,
  ParsedField,
  PercentField,
  SelectField,
} from "../../ui/fields.tsx";
import { type Parsed, parseNumber } from "../../ui/parse.ts";
import type { TabProps } from "../tab.ts";

type Props = TabProps<"deadline">;

const mostStreamsWithPeople = 12;
const noHours = Object.fromEntries([...hoursOptions, "people"].map((name) => [name, undefined]));

const inHours = (result: Props["result"]) => (result?.basis === "hours" ? result : undefined);

export function WhatIfs(props: Props) {
  const { typed, set, result } = props;
  const plan = result && leadingPlan(result);
  const hasHours = result?.basis !== "pace";
  const isFromPace = plan && !(hasHours && plansInHours(typed));
  return (
    <>
      {plan && <FocusField {...props} />}
      {plan && hasHours && (
        <CheckField
          name="recentTeam"
          label="Also answer in hours and people"
          value={!isFromPace}
          onChange={(ticked) => set(ticked ? { recentTeam: true } : noHours)}
        />
      )}
      {hasHours && <TeamFields {...props} />}
      {!isFromPace && <PeopleFields {...props} />}
      {hasHours && (
        <MoreFields label="More">
          <DeadlinesField {...props} />
          {!isFromPace && (
            <NumberField
              name="maxHours"
              label="Leave out past stories over"
              unit="hours"
              {...boundsOf("deadline", "maxHours")}
              value={typed.maxHours}
              onChange={(maxHours) => set({ maxHours })}
            />
          )}
        </MoreFields>
      )}
    </>
  );
}

function FocusField({ typed, set, result }: Props) {
  const share = result?.byPlan?.teams[0]?.share ?? 1;
  return (
    <PercentField
      name="focus"
      label="Share of the team's pace"
      min={1}
      max={100}
      placeholder={formatNumber(100 * share, 0)}
      value={typed.focus}
      onChange={(focus) => set({ focus })}
    />
  );
}

function TeamFields({ typed, set, result }: Props) {
  const recent = inHours(result)?.recentTeam;
  return (
    <FieldRow>
      <NumberField
        name="streams"
        label="People or pairs"
        {...boundsOf("deadline", "streams")}
        placeholder={String(recent?.people ?? 1)}
        value={typed.streams}
        onChange={(streams) =>
          set({ streams, assign: undefined, people: typed.people?.slice(0, streams) })
        }
      />
      <NumberField
        name="hoursPerDay"
        label="Hours a day"
        {...boundsOf("deadline", "hoursPerDay")}
        placeholder={String(recent?.hoursPerDay ?? 8)}
        value={typed.hoursPerDay}
        onChange={(hoursPerDay) => set({ hoursPerDay })}
      />
    </FieldRow>
  );
}

function PeopleFields({ typed, set, inspect, result }: Props) {
  const choices = inspect.filters.assignee.values
    .filter(({ count, toDo }) => count > toDo)
    .map(({ value }) => ({ value, label: value }))
    .sort((first, second) => (first.label < second.label ? -1 : 1));
  if (choices.length === 0) {
    return null;
  }
  const length = Math.min(typed.streams ?? inHours(result)?.streams ?? 1, mostStreamsWithPeople);
  const people = Array.from({ length }, (_, stream) => assigneesOf(typed)[stream] ?? null);
  function choose(stream: number, person: string | undefined) {
    const chosen = people.map((other, index) => (index === stream ? (person ?? null) : other));
    set({ people: chosen.some(Boolean) ? chosen : undefined });
  }
  return (
    <MoreFields label="Use a person's own history">
      {people.map((person, stream) => (
        <SelectField
          key={stream}
          name="people"
          label={`Stream ${stream + 1}`}
          none="The whole team's"
          choices={choices}
          value={person}
          onChange={(chosen) => choose(stream, chosen)}
        />
      ))}
    </MoreFields>
  );
}

/** Days as typed, such as "1, 2, 3", to capacities in hours. */
function parseDeadlines(text: string, hoursPerDay: number): Parsed<number[]> {
  const capacities: number[] = [];
  for (const word of text.split(/[\s,;]+/)) {
    const days = parseNumber(word, { min: 0, max: 50_000 });
    if ("problem" in days) {
      return days;
    }
    if (days.value !== undefined) {
      capacities.push(days.value * hoursPerDay);
    }
  }
  return { value: capacities.length > 0 ? capacities : undefined };
}

function DeadlinesField({ typed, set, result }: Props) {
  const hoursPerDay = inHours(result)?.hoursPerDay ?? 8;
  const inDays = (hours: number) => Number((hours / hoursPerDay).toFixed(2));
  return (
    <ParsedField
      name="capacities"
      label="Deadlines side by side"
      unit="days"
      placeholder="1, 2, 3"
      parse={(text) => parseDeadlines(text, hoursPerDay)}
      format={(capacities) => capacities.map(inDays).join(", ")}
      value={typed.capacities}
      onChange={(capacities) => set({ capacities })}
    />
  );
}
