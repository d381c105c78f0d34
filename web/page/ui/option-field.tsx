/** A control for any option. Its declaration gives its kind, its limits and its default. */
import { useState } from "preact/hooks";
import type { Declaration, Shape } from "../../../bindings/options/declaration.ts";
import { boundsOfShape, declared } from "../../../bindings/options/declared.ts";
import type { Kind } from "../../../bindings/types/index.ts";
import { capitalise } from "../../present/format.ts";
import { type OptionWords, wordsOf } from "../../present/option-words.ts";
import { changed, type Options } from "../../present/options.ts";
import {
  CheckField,
  Chips,
  DateField,
  NumberField,
  ParsedField,
  PercentField,
  RangeField,
  SelectField,
  TextField,
} from "./fields.tsx";
import { parseNumbers } from "./parse.ts";

interface ControlProps extends Partial<OptionWords> {
  name: string;
  declaration: Pick<Declaration, "shape" | "default" | "otherwise">;
  value: unknown;
  onChange: (value: unknown) => void;
  onEnter?: () => void;
}

const membersOf = (shape: Shape) => (shape.type === "either" ? shape.of : [shape]);

function choicesOf(shape: Shape, names: OptionWords["choices"]) {
  const values = shape.type === "choice" ? shape.choices : Object.keys(names ?? {});
  return values.map((value) => ({ value, label: names?.[value] ?? capitalise(value) }));
}

export function Control({ declaration, ...given }: ControlProps) {
  const usual = declaration.default;
  const words = { placeholder: usual?.toString(), ...wordsOf(given.name) };
  const props = { ...words, ...changed(given, {}), value: given.value as never };
  const { onChange } = props;
  const members = membersOf(declaration.shape);
  const [shape = declaration.shape] = members;

  if (members.some(({ type }) => type === "pair")) {
    const asPair = (range?: number | number[]) =>
      typeof range === "number" && shape.type === "pair" ? [range, range] : range;
    return (
      <RangeField
        {...props}
        {...boundsOfShape(shape)}
        onChange={(range) => onChange(asPair(range))}
      />
    );
  }
  switch (shape.type) {
    case "switch": {
      const isOn = usual ?? declaration.otherwise?.startsWith("on") ?? false;
      const toggle = (ticked: boolean) => onChange(ticked === isOn ? undefined : ticked);
      return <CheckField {...props} value={props.value ?? isOn} onChange={toggle} />;
    }
    case "number": {
      const { min, max, whole } = boundsOfShape(shape);
      return props.unit === "%" ? (
        <PercentField {...props} min={100 * min} max={100 * max} />
      ) : (
        <NumberField {...props} min={min} max={max} whole={whole} />
      );
    }
    case "date":
      return <DateField {...props} />;
    case "list":
      return <ListControl {...props} of={shape.of} />;
    default:
      return shape.type === "choice" || props.choices ? (
        <SelectField
          {...props}
          choices={choicesOf(shape, props.choices)}
          none={usual ? undefined : (props.placeholder ?? "Whichever suits")}
          value={props.value ?? usual}
          onChange={(choice) => onChange(choice === usual ? undefined : choice)}
        />
      ) : (
        <TextField {...props} />
      );
  }
}

function ListControl(props: Omit<ControlProps, "declaration"> & OptionWords & { of: Shape }) {
  const { of, onChange } = props;
  const list = (props.value ?? []) as never[];
  if (of.type === "number") {
    const parse = (text: string) => parseNumbers(text, boundsOfShape(of));
    return <ParsedField {...props} value={list} parse={parse} format={(all) => all.join(", ")} />;
  }
  const toggle = (choice: string, isOn: boolean) =>
    onChange(isOn ? [...list, choice] : list.filter((other) => other !== choice));
  return (
    <Chips {...props} choices={choicesOf(of, props.choices)} selected={list} onToggle={toggle} />
  );
}

export interface Form {
  kind: Kind;
  typed: object;
  set: (change: never) => void;
}

interface FieldProps extends Partial<OptionWords> {
  form: Form;
  name: string;
  /** Options that make no sense once this one changes. */
  clears?: string[];
}

/** Nothing, for an option that the kind does not take. */
export function OptionField({ form, clears = [], ...props }: FieldProps) {
  const { name } = props;
  const declaration = declared[form.kind][name];
  const onChange = (value: unknown) => {
    const all = declared[form.kind];
    const rivals = Object.keys(all).filter((other) => all[other]?.insteadOf?.includes(name));
    const replaced = [...clears, ...rivals, ...(declaration?.insteadOf ?? [])].map((other) => [
      other,
      undefined,
    ]);
    form.set({ ...Object.fromEntries(replaced), [name]: value } as never);
  };
  const value = (form.typed as Options)[name];
  return declaration ? <Control {...props} {...{ declaration, value, onChange }} /> : null;
}

export function OptionFields({ form, names }: { form: Form; names: string }) {
  return (
    <>
      {names.split(" ").map((name) => (
        <OptionField key={name} form={form} name={name} />
      ))}
    </>
  );
}

interface AdderProps {
  form: Form;
  /** An option that is a list of objects. */
  name: string;
  /** The fields to offer, each with its choices if it has any. One with too few is left out. */
  fields: Record<string, OptionWords["choices"] | null>;
  button: string;
  /** By default, the entry goes at the end of the list. */
  onAdd?: (entry: Options) => void;
  /** Another control has already said enough. */
  mayBeEmpty?: boolean;
}

/** Fields for one more entry of a list. Nothing counts until the button is pressed. */
export function Adder({ form, name, fields, button, onAdd, mayBeEmpty }: AdderProps) {
  const [draft, setDraft] = useState<Options>({});
  const { shape } = declared[form.kind][name] ?? {};
  const entry =
    shape?.type === "list" ? membersOf(shape.of).find(({ type }) => type === "object") : undefined;
  const declarations = entry?.type === "object" ? entry.fields : {};
  const offered = Object.entries(fields).filter(
    ([, choices]) => !choices || Object.keys(choices).length > 1,
  );
  const isWhole =
    (mayBeEmpty || Object.keys(draft).length > 0) &&
    offered.every(([field]) => field in draft || !declarations[field]?.needed);

  function add() {
    if (!isWhole) return;
    const list = ((form.typed as Options)[name] ?? []) as object[];
    onAdd ? onAdd(draft) : form.set({ [name]: [...list, draft] } as never);
    setDraft({});
  }
  return (
    <>
      {offered.map(([field, choices]) => {
        const declaration = declarations[field];
        const onChange = (value: unknown) => setDraft((now) => changed(now, { [field]: value }));
        const props = { name: `${name}.${field}`, value: draft[field], onChange, onEnter: add };
        return (
          declaration && (
            <Control
              key={field}
              {...props}
              declaration={declaration}
              choices={choices ?? undefined}
            />
          )
        );
      })}
      <button type="button" disabled={!isWhole} onClick={add}>
        {button}
      </button>
    </>
  );
}
