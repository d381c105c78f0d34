/** The fields under each topic of the plan. */
import { useState } from "preact/hooks";
import type { Filter, PlanScope } from "../../../../bindings/types/index.ts";
import { capitalise, formatNumber } from "../../../present/format.ts";
import { wordsOf } from "../../../present/option-words.ts";
import { filterEntries, unlessEmpty } from "../../../present/options.ts";
import { rowFor } from "../../../present/plan/own-rows.ts";
import { nameOf } from "../../../present/plan/rows.ts";
import { changeCommitments } from "../../state/choose.ts";
import { openRow, work } from "../../state/store.ts";
import { Chips, DateField, PercentField, SelectField, TextField } from "../../ui/fields.tsx";
import { Adder, OptionField, OptionFields } from "../../ui/option-field.tsx";
import { addingIdea, type Props } from "./changes.ts";

const mostValuesOffered = 30;

function teamsOf({ result }: Props): Record<string, string> {
  const teams = (result?.basis.teams ?? []).flatMap(({ team }) => team ?? []);
  return Object.fromEntries(teams.map((team) => [team, team]));
}

function partsOf({ result }: Props): PlanScope[] {
  return (result?.scopes ?? []).filter(
    ({ kind, excluded }) => (kind === "epic" || kind === "version") && !excluded,
  );
}

/** Chooses the items that have one label, priority or type. */
function FilterField(
  props: Pick<Props, "inspect"> & {
    name: string;
    label: string;
    none: string;
    value?: Filter;
    onChange: (filter?: Filter) => void;
  },
) {
  const choices = (["label", "priority", "type"] as const).flatMap((field) =>
    props.inspect.filters[field].values
      .filter(({ toDo }) => toDo > 0)
      .slice(0, mostValuesOffered)
      .map(({ value }) => ({
        value: `${field}:${value}`,
        label: `${capitalise(field)}: ${value}`,
        filter: { [field]: [value] },
      })),
  );
  const [field, values] = filterEntries({ filter: props.value })[0] ?? [];
  const choose = (key?: string) =>
    props.onChange(choices.find(({ value }) => value === key)?.filter);
  return choices.length > 0 ? (
    <SelectField
      {...props}
      choices={choices}
      value={field && `${field}:${values?.[0]}`}
      onChange={choose}
    />
  ) : null;
}

export function People(props: Props) {
  const known = props.result?.basis.teamSize;
  return (
    <>
      <OptionField
        form={props}
        name="teamSize"
        placeholder={known ? formatNumber(known) : undefined}
        hint={known ? undefined : "It is needed, as the export names no one."}
      />
      <Adder
        form={props}
        name="people"
        fields={{ change: null, from: null, until: null, team: teamsOf(props) }}
        button="Add the change"
      />
    </>
  );
}

export function Pace(props: Props) {
  const { typed, set, result } = props;
  const { factor, from } =
    typeof typed.paceFactor === "object"
      ? typed.paceFactor
      : { factor: typed.paceFactor, from: undefined };
  // Retyping the change empties it for a moment, and that must not lose the date.
  const [day, setDay] = useState(from);
  const change = (factor?: number, from?: string) =>
    set({ paceFactor: factor !== undefined && from ? { factor, from } : factor });
  const usualFocus = result && formatNumber(100 * (1 - result.basis.unplannedShare), 0);
  return (
    <>
      <PercentField
        {...wordsOf("paceFactor")}
        name="paceFactor"
        min={-100}
        max={1000}
        value={factor === undefined ? undefined : Number((factor - 1).toFixed(10))}
        onChange={(rise) => change(rise === undefined ? undefined : 1 + rise, from ?? day)}
      />
      {factor !== undefined && (
        <DateField
          {...wordsOf("paceFactor.from")}
          name="paceFactor.from"
          value={from}
          onChange={(from) => {
            setDay(from);
            change(factor, from);
          }}
        />
      )}
      {result && result.basis.source !== "guess" && <OptionField form={props} name="pace" />}
      {(typed.epicOrder ?? typed.versionOrder ?? typed.focus) && (
        <OptionField form={props} name="focus" placeholder={usualFocus} />
      )}
      {(typed.epicOrder ?? typed.epicsAtOnce) && <OptionField form={props} name="epicsAtOnce" />}
    </>
  );
}

export function Scope(props: Props) {
  const { typed, set, inspect } = props;
  const hasParts = partsOf(props).length > 0;
  return (
    <>
      <OptionFields
        form={props}
        names={hasParts ? "freezeOn doneAt split scopeGrowth moveOut" : "split scopeGrowth"}
      />
      <FilterField
        inspect={inspect}
        name="mustHave"
        label="Must-haves, which are never cut"
        none="None"
        value={typed.mustHave}
        onChange={(mustHave) => set({ mustHave })}
      />
    </>
  );
}

export function NewEpic(props: Props) {
  const { typed, set, result } = props;
  const taken = result?.scopes.map(({ id }) => id) ?? [];
  return (
    <Adder
      form={props}
      name="ideas"
      fields={{ title: null, size: null, team: teamsOf(props) }}
      button="Add the epic"
      onAdd={(idea) => set(addingIdea(typed, idea, taken))}
    />
  );
}

export function Dependency(props: Props) {
  const rows = Object.fromEntries(partsOf(props).map((row) => [row.id, nameOf(row)]));
  return (
    <Adder
      form={props}
      name="dependencies"
      fields={{ id: rows, after: rows }}
      button="Add the dependency"
    />
  );
}

export function Risk(props: Props) {
  return (
    <Adder
      form={props}
      name="risks"
      fields={{ name: null, chance: null, low: null, high: null }}
      button="Add the risk"
    />
  );
}

export function OwnRow(props: Props) {
  const { typed, set, inspect } = props;
  const [filter, setFilter] = useState<Filter>();
  function add(amount: object) {
    const row = rowFor({ ...amount, ...(filter && { filter }) });
    set({ rows: [...(typed.rows ?? []).filter(({ id }) => id !== row.id), row] });
    openRow.value = row.id;
  }
  const fields =
    inspect.openLevels.story > 0 ? { top: null, remaining: null } : { remaining: null };
  return (
    <>
      <FilterField
        inspect={inspect}
        name="rows.filter"
        label="Only items with"
        none="Anything"
        value={filter}
        onChange={setFilter}
      />
      <Adder
        form={props}
        name="rows"
        fields={fields as Record<string, null>}
        button="Add the row"
        onAdd={add}
        mayBeEmpty={Boolean(filter)}
      />
    </>
  );
}

export function Launch(props: Props) {
  const { typed, set, result } = props;
  const [id, setId] = useState<string>();
  const [of, setOf] = useState<string[]>();
  const isTaken = result?.scopes.some((row) => row.id === id);
  function add() {
    if (id && of) set({ groups: [...(typed.groups ?? []), { id, of }] });
    setId(undefined);
    setOf(undefined);
  }
  return (
    <>
      <TextField
        name="groups"
        label="Its name"
        hint={isTaken ? "Another row has that name." : undefined}
        value={id}
        onChange={setId}
      />
      <Chips
        name="groups.of"
        label="It ends with the last of"
        choices={partsOf(props).map((row) => ({ value: row.id, label: nameOf(row) }))}
        selected={of ?? []}
        onToggle={(part, isOn) =>
          setOf((now = []) =>
            unlessEmpty(isOn ? [...now, part] : now.filter((other) => other !== part)),
          )
        }
      />
      <button type="button" disabled={!id || !of || isTaken} onClick={add}>
        Add the launch
      </button>
    </>
  );
}

export function Words() {
  const { title, comment } = work.value.commitments;
  return (
    <>
      <TextField
        name="title"
        label="Your title"
        value={title}
        onChange={(title) => changeCommitments({ title })}
      />
      <TextField
        name="comment"
        label="Your comment"
        hint="Both lead the report and the slide, if you tick them when sharing."
        value={comment}
        onChange={(comment) => changeCommitments({ comment })}
      />
    </>
  );
}
