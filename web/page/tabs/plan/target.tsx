import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { PlanScope } from "../../../../bindings/types/index.ts";
import { formatDate } from "../../../present/format.ts";
import { withEntry } from "../../../present/options.ts";
import { nameOf } from "../../../present/plan/rows.ts";
import { DateField } from "../../ui/fields.tsx";
import type { Props } from "./changes.ts";

type TargetProps = Pick<Props, "typed" | "set"> & { row: PlanScope };

const targetOf = ({ row, typed }: TargetProps) => typed.targets?.[row.id] ?? row.target;

export function Target(
  props: TargetProps & { label?: string; onEnter?: () => void; onLeave?: () => void },
) {
  const { row, typed, set, label, onEnter, onLeave } = props;
  return (
    <DateField
      {...{ onEnter, onLeave }}
      bare={Boolean(label)}
      name="targets"
      label={label ?? "Target date"}
      value={targetOf(props)}
      onChange={(date) => set({ targets: withEntry(typed.targets, row.id, date) })}
    />
  );
}

/** Reads as a date, and turns into a field: hundreds of date fields are slow, and hard to scan. */
export function TargetCell(props: TargetProps) {
  const [mode, setMode] = useState<"editing" | "entered">();
  const holder = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (mode) holder.current?.querySelector<HTMLElement>("input, button")?.focus();
  }, [mode]);

  const target = targetOf(props);
  const label = `Target of ${nameOf(props.row)}`;
  const text = target ? formatDate(target) : "Set a target";
  return (
    <div ref={holder}>
      {mode === "editing" ? (
        <Target
          {...props}
          label={label}
          onEnter={() => setMode("entered")}
          onLeave={() => setMode((now) => (now === "editing" ? undefined : now))}
        />
      ) : (
        <button
          type="button"
          class={target ? "editable" : "editable unset"}
          aria-label={`${label}: ${text}`}
          onClick={() => setMode("editing")}
        >
          {text}
        </button>
      )}
    </div>
  );
}
