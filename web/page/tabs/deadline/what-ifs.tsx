import {
  assigneesOf,
  hoursOptions,
  leadingPlan,
  plansInHours,
} from "../../../present/deadline/question.ts";
import { formatNumber } from "../../../present/format.ts";
import { CheckField, FieldRow, MoreFields, ParsedField, SelectField } from "../../ui/fields.tsx";
import { OptionField } from "../../ui/option-field.tsx";
import { type Parsed, parseNumber } from "../../ui/parse.ts";
import type { TabProps } from "../tab.ts";

type Props = TabProps<"deadline">;

const mostStreamsWithPeople = 12;
const noHours = Object.fromEntries(hoursOptions.map((name) => [name, undefined]));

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
          {!isFromPace && <OptionField form={props} name="maxHours" />}
        </MoreFields>
      )}
    </>
  );
}

function FocusField(props: Props) {
  const share = props.result?.byPlan?.teams[0]?.share ?? 1;
  const placeholder = formatNumber(100 * share, 0);
  return (
    <OptionField form={props} name="focus" label="Share of the team's pace" {...{ placeholder }} />
  );
}

function TeamFields(props: Props) {
  const { people = 1, hoursPerDay = 8 } = inHours(props.result)?.recentTeam ?? {};
  const clears = ["assign", "assignees"];
  return (
    <FieldRow>
      <OptionField form={props} name="streams" placeholder={String(people)} clears={clears} />
      <OptionField form={props} name="hoursPerDay" placeholder={String(hoursPerDay)} />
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
    set({ assignees: chosen.some(Boolean) ? chosen : undefined });
  }
  return (
    <MoreFields label="Use a person's own history">
      {people.map((person, stream) => (
        <SelectField
          key={stream}
          name="assignees"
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
