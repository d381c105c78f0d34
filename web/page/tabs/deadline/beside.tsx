import { useState } from "preact/hooks";
import { formatNumber } from "../../../present/format.ts";
import { hasOpenStories } from "../../state/defaults.ts";
import { Chips, FieldRow, MoreFields } from "../../ui/fields.tsx";
import { OptionField } from "../../ui/option-field.tsx";
import type { TabProps } from "../tab.ts";
import { SizeCountsField } from "./size-counts.tsx";

type Props = TabProps<"deadline">;

const scopeFields = ["version", "sprint", "epic"] as const;
const scopesOfEachField = 2;

/** These name places in one backlog, so they go when it changes. */
const noPlaces = { assign: undefined, exclude: undefined, buildUp: undefined };
const noScope = { backlog: undefined, top: undefined, filter: undefined };

/** The time that there is, and the stories that must fit in it. */
export function Beside(props: Props) {
  const { typed, set, inspect, result } = props;
  const [wasTyped] = useState(typed.counts !== undefined);
  const counts = (
    <SizeCountsField
      name="counts"
      label="How many stories of each size"
      value={typed.counts}
      onChange={(counts) => set({ ...noPlaces, ...noScope, counts })}
      result={result}
    />
  );
  const isOpen = hasOpenStories(inspect);
  return (
    <>
      <TimeFields {...props} />
      {isOpen && !typed.counts && <ScopeFields {...props} />}
      {isOpen ? (
        <MoreFields label="Or type the stories" open={wasTyped}>
          {counts}
        </MoreFields>
      ) : (
        counts
      )}
    </>
  );
}

function TimeFields(props: Props) {
  const { typed, result } = props;
  const hours = result?.basis === "hours" ? result : undefined;
  const shown = (value: number | null | undefined) => (value ? formatNumber(value) : undefined);
  const days =
    result?.byPlan?.workingDays ?? (hours?.capacity && hours.capacity / hours.hoursPerDay);
  const lacksEnd = result?.sprints.some(({ source }) => source !== "dates");
  return (
    <>
      <FieldRow>
        <OptionField form={props} name="days" placeholder={shown(days)} />
        {result?.basis !== "pace" && (
          <OptionField form={props} name="capacity" placeholder={shown(hours?.capacity)} />
        )}
      </FieldRow>
      {result?.asOf !== null && <OptionField form={props} name="deadline" label="Or a last day" />}
      {(typed.sprintEnd || lacksEnd) && <OptionField form={props} name="sprintEnd" />}
    </>
  );
}

function ScopeFields(props: Props) {
  const { typed, set, inspect } = props;
  const scopes = scopeFields.flatMap((field) =>
    inspect.filters[field].values
      .filter(({ toDo }) => toDo > 1)
      .slice(0, scopesOfEachField)
      .map(({ value, title, toDo }) => ({
        value: `${field}:${value}`,
        label: title ?? value,
        note: formatNumber(toDo),
        filter: { [field]: [value] },
        isChosen: typed.filter?.[field]?.includes(value),
      })),
  );
  function choose(key: string, chosen: boolean) {
    const scope = chosen ? scopes.find(({ value }) => value === key)?.filter : undefined;
    set({ ...noPlaces, filter: scope });
  }
  return (
    <>
      {scopes.length > 0 && (
        <Chips
          name="filter"
          label="Which stories"
          choices={scopes}
          selected={scopes.filter(({ isChosen }) => isChosen).map(({ value }) => value)}
          onToggle={choose}
        />
      )}
      <OptionField form={props} name="top" clears={["assign", "buildUp"]} />
    </>
  );
}
