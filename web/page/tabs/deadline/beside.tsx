import { useState } from "preact/hooks";
import { boundsOf } from "../../../../bindings/options/declared.ts";
import type { DeadlineOptions, InspectResult } from "../../../../bindings/types/index.ts";
import { formatNumber } from "../../../present/format.ts";
import { hasOpenStories } from "../../state/defaults.ts";
import { Chips, DateField, FieldRow, MoreFields, NumberField } from "../../ui/fields.tsx";
import type { TabProps } from "../tab.ts";
import { SizeCountsField } from "./size-counts.tsx";

type Props = TabProps<"deadline">;

const scopeFields = ["version", "sprint", "epic"] as const;
const scopesOfEachField = 2;

/** These name places in one backlog, so they go when it changes. */
const noPlaces = { assign: undefined, exclude: undefined, buildUp: undefined };
const noTime = { days: undefined, capacity: undefined, deadline: undefined };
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
  const { typed, set, result } = props;
  const hours = result?.basis === "hours" ? result : undefined;
  const setTime = (time: DeadlineOptions) => set({ ...noTime, ...time });
  const shown = (value: number | null | undefined) => (value ? formatNumber(value) : undefined);
  return (
    <>
      <FieldRow>
        <NumberField
          name="days"
          label="Working days"
          {...boundsOf("deadline", "days")}
          placeholder={shown(
            result?.byPlan?.workingDays ?? (hours?.capacity && hours.capacity / hours.hoursPerDay),
          )}
          value={typed.days}
          onChange={(days) => setTime({ days })}
        />
        {result?.basis !== "pace" && (
          <NumberField
            name="capacity"
            label="Or hours each"
            {...boundsOf("deadline", "capacity")}
            placeholder={shown(hours?.capacity)}
            value={typed.capacity}
            onChange={(capacity) => setTime({ capacity })}
          />
        )}
      </FieldRow>
      {result?.asOf !== null && (
        <DateField
          name="deadline"
          label="Or a last day"
          value={typed.deadline}
          onChange={(deadline) => setTime({ deadline })}
        />
      )}
      {(typed.sprintEnd || result?.sprints.some(({ source }) => source !== "dates")) && (
        <DateField
          name="sprintEnd"
          label="The running sprint ends on"
          value={typed.sprintEnd}
          onChange={(sprintEnd) => set({ sprintEnd })}
        />
      )}
    </>
  );
}

function ScopeFields({ typed, set, inspect }: Props) {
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
      <NumberField
        name="top"
        label="Only the first"
        unit="stories"
        placeholder="All"
        whole
        min={1}
        max={100_000}
        value={typed.top}
        onChange={(top) => set({ assign: undefined, buildUp: undefined, top })}
      />
    </>
  );
}
