/**
 * Labelled controls. `onChange` is called as one types, with a valid value or, for an empty field,
 * with `undefined`. `name` is the option's, so that a reason under "Why" can link to the field.
 */
import type { ComponentChildren } from "preact";
import { useId, useRef, useState } from "preact/hooks";
import {
  type Bounds,
  type NumberOrRange,
  type Parsed,
  parseDate,
  parseNumber,
  parseRange,
} from "./parse.ts";
import { startTyping, stopTyping } from "./typing.ts";

export interface FieldProps<T> {
  name: string;
  label: string;
  value: T | null | undefined;
  onChange: (value: T | undefined) => void;
  hint?: string;
}

interface TypedProps<T> extends FieldProps<T> {
  /** What an empty field stands for. */
  placeholder?: string;
  /** Shown inside the field, at its end: "items", "%". */
  unit?: string;
  /** Leaves the label to screen readers, where a column's heading says the same. */
  bare?: boolean;
  onEnter?: () => void;
  onLeave?: () => void;
}

export interface Choice<T extends string> {
  value: T;
  label: string;
}

interface ParsedFieldProps<T> extends TypedProps<T> {
  parse: (text: string) => Parsed<T>;
  format: (value: T) => string;
  type?: "text" | "date";
  inputMode?: "decimal";
}

/** A field for a value with a syntax of its own. What was typed stays, even when it is wrong. */
export function ParsedField<T>(props: ParsedFieldProps<T>) {
  const { name, label, value, hint, unit, parse, format, onChange } = props;
  const id = useId();
  const show = (one: T | null | undefined) =>
    one === undefined || one === null ? "" : format(one);
  // A draft lasts as long as the value that it led to, so a change from elsewhere replaces it.
  const [draft, setDraft] = useState<{ text: string; shown: string; problem?: string }>();
  // An emptied field stays empty until it is left, or a default would come back under the fingers.
  const current = draft?.shown === show(value) || draft?.text === "" ? draft : undefined;

  // A wrong entry counts for nothing: "150" must not leave the 15 that was typed on the way.
  const valueAtStart = useRef(value);
  function begin() {
    valueAtStart.current = value;
    startTyping();
  }

  function end() {
    stopTyping();
    setDraft((now) => (now?.text === "" ? undefined : now));
    props.onLeave?.();
  }

  function handleKey(event: KeyboardEvent) {
    if (event.key === "Enter") {
      event.preventDefault();
      begin();
      props.onEnter?.();
    }
  }

  function handleInput(text: string) {
    const parsed = parse(text);
    if ("problem" in parsed) {
      const kept = valueAtStart.current ?? undefined;
      setDraft({ text, shown: show(kept), problem: `${parsed.problem} This is not used.` });
      if (show(kept) !== show(value)) {
        onChange(kept);
      }
    } else {
      setDraft({ text, shown: show(parsed.value) });
      onChange(parsed.value);
    }
  }

  const note = current?.problem ?? hint;
  return (
    <div class="field" data-control={name}>
      <label for={id} class={props.bare ? "unseen" : undefined}>
        {label}
      </label>
      <div class="entry">
        <input
          id={id}
          name={name}
          type={(props.type ?? "text") as "text"}
          inputMode={props.inputMode}
          autocomplete="off"
          spellcheck={false}
          placeholder={props.placeholder}
          value={current?.text ?? show(value)}
          aria-invalid={Boolean(current?.problem)}
          aria-describedby={`${id}-unit ${id}-note`}
          onFocus={begin}
          onBlur={end}
          onKeyDown={handleKey}
          onInput={(event) => handleInput(event.currentTarget.value)}
        />
        <span id={`${id}-unit`}>{unit}</span>
      </div>
      <p id={`${id}-note`} class={current?.problem ? "note bad" : "note"}>
        {note}
      </p>
    </div>
  );
}

export function NumberField(props: TypedProps<number> & Bounds) {
  const parse = (text: string) => parseNumber(text, props);
  // A phone's keypad of digits has no minus.
  const inputMode = props.min !== undefined && props.min >= 0 ? "decimal" : undefined;
  return <ParsedField {...props} parse={parse} format={String} inputMode={inputMode} />;
}

/** The value is a share, and is typed as a percentage. So are the bounds. */
export function PercentField(props: TypedProps<number> & Bounds) {
  const { value, onChange } = props;
  return (
    <NumberField
      unit="%"
      {...props}
      value={typeof value === "number" ? Number((100 * value).toPrecision(12)) : undefined}
      onChange={(percent) => onChange(percent === undefined ? undefined : percent / 100)}
    />
  );
}

/** A number, or a range such as "40 to 60". */
export function RangeField(props: TypedProps<NumberOrRange> & Bounds) {
  const format = (value: NumberOrRange) => [...new Set([value].flat())].join(" to ");
  return <ParsedField {...props} parse={(text) => parseRange(text, props)} format={format} />;
}

export function DateField(props: TypedProps<string>) {
  return <ParsedField {...props} type="date" parse={parseDate} format={String} />;
}

export function TextField(props: TypedProps<string>) {
  const parse = (text: string) => ({ value: text.trim() || undefined });
  return <ParsedField {...props} parse={parse} format={String} />;
}

interface SelectProps<T extends string> extends FieldProps<T> {
  choices: readonly Choice<T>[];
  /** Adds a first choice, with this label, that stands for `undefined`. */
  none?: string;
}

export function SelectField<T extends string>(props: SelectProps<T>) {
  const id = useId();
  return (
    <div class="field" data-control={props.name}>
      <label for={id}>{props.label}</label>
      <Select {...props} id={id} label={undefined} />
      <p class="note">{props.hint}</p>
    </div>
  );
}

/** A select with no visible label, as in a table's cell. */
export function Select<T extends string>(
  props: Omit<SelectProps<T>, "name" | "label"> & { id?: string; name?: string; label?: string },
) {
  const { choices, none, onChange } = props;
  return (
    <select
      id={props.id}
      name={props.name}
      aria-label={props.label}
      value={props.value ?? (none ? "" : choices[0]?.value)}
      onChange={({ currentTarget }) =>
        onChange(choices.find(({ value }) => value === currentTarget.value)?.value)
      }
    >
      {none && <option value="">{none}</option>}
      {choices.map(({ value, label }) => (
        <option key={value} value={value}>
          {label}
        </option>
      ))}
    </select>
  );
}

export function CheckField(
  props: Omit<FieldProps<boolean>, "onChange"> & { onChange: (ticked: boolean) => void },
) {
  return (
    <div class="field" data-control={props.name}>
      <label class="check">
        <input
          type="checkbox"
          name={props.name}
          checked={Boolean(props.value)}
          onChange={(event) => props.onChange(event.currentTarget.checked)}
        />
        {props.label}
      </label>
      <p class="note">{props.hint}</p>
    </div>
  );
}

interface ChipsProps<T extends string> {
  name: string;
  label: string;
  /** `note` is a quiet addition, such as a count. */
  choices: readonly (Choice<T> & { note?: string })[];
  selected: readonly T[];
  onToggle: (value: T, selected: boolean) => void;
}

/** One-click choices, such as scopes. */
export function Chips<T extends string>({
  name,
  label,
  choices,
  selected,
  onToggle,
}: ChipsProps<T>) {
  return (
    <fieldset class="field" data-control={name}>
      <legend>{label}</legend>
      <div class="chips">
        {choices.map(({ value, label, note }) => (
          <button
            key={value}
            type="button"
            class="chip"
            aria-pressed={selected.includes(value)}
            onClick={() => onToggle(value, !selected.includes(value))}
          >
            <span>{label}</span> {note && <small>{note}</small>}
          </button>
        ))}
      </div>
    </fieldset>
  );
}

/** Fields side by side. */
export function FieldRow({ children }: { children: ComponentChildren }) {
  return <div class="field-row">{children}</div>;
}

/** Fields that few people need, folded away. A link from "Why" unfolds them. */
export function MoreFields(props: { label: string; open?: boolean; children: ComponentChildren }) {
  return (
    <details class="more" open={props.open}>
      <summary>{props.label}</summary>
      <div class="fields">{props.children}</div>
    </details>
  );
}
