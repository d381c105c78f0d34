import type { ComponentChildren, ComponentType } from "preact";
import { useState } from "preact/hooks";
import type { PlanOptions } from "../../../../bindings/types/index.ts";
import { formatCount } from "../../../present/format.ts";
import { CheckField, DateField, NumberField, PercentField, RangeField } from "../../ui/fields.tsx";
import { leavingOut, type Props } from "./changes.ts";
import { Dependencies, Ideas, People } from "./lists.tsx";

interface Topic {
  label: string;
  options: (keyof PlanOptions)[];
  Fields: ComponentType<Props>;
}

const topics: Topic[] = [
  { label: "A new epic", options: ["ideas"], Fields: Ideas },
  { label: "A dependency", options: ["dependencies"], Fields: Dependencies },
  { label: "People", options: ["people", "teamSize"], Fields: People },
  { label: "Scope", options: ["freezeOn", "doneAt", "scopeGrowth", "moveOut"], Fields: Scope },
  { label: "Pace", options: ["paceFactor", "pace", "focus"], Fields: Pace },
  { label: "Cost", options: ["costPerWeek"], Fields: Cost },
];

/** One line of topics, of which one unfolds at a time, so that the rows stay in view. */
export function WhatIfs({ children, ...props }: Props & { children: ComponentChildren }) {
  // With nothing delivered, there is no answer until the pace is guessed.
  const hasPace = props.inspect.counts.delivered > 0;
  const [opened, open] = useState(topics.find(({ Fields }) => !hasPace && Fields === Pace));
  return (
    <section class="plan-what-ifs">
      <div class="chips">
        <h3>What if…</h3>
        {topics.map((topic) => (
          <button
            key={topic.label}
            type="button"
            class={topic.options.some((name) => name in props.typed) ? "chip in-use" : "chip"}
            data-control={topic === opened ? undefined : topic.options.join(" ")}
            aria-expanded={topic === opened}
            onClick={() => open(topic === opened ? undefined : topic)}
          >
            {topic.label}
          </button>
        ))}
        <div class="actions">{children}</div>
      </div>
      {opened && (
        <div class="topic">
          <opened.Fields {...props} />
        </div>
      )}
    </section>
  );
}

function Scope({ typed, set, result }: Props) {
  const items = (typed.exclude ?? []).filter((id) => !result?.scopes.some((one) => one.id === id));
  return (
    <>
      <DateField
        name="freezeOn"
        label="Nothing is added after"
        value={typed.freezeOn}
        onChange={(freezeOn) => set({ freezeOn })}
      />
      <PercentField
        name="doneAt"
        label="Counts as done at"
        placeholder="100"
        min={1}
        max={100}
        value={typed.doneAt}
        onChange={(doneAt) => set({ doneAt })}
      />
      <CheckField
        name="scopeGrowth"
        label="Scopes keep growing"
        value={typed.scopeGrowth ?? true}
        onChange={(grows) => set({ scopeGrowth: grows ? undefined : false })}
      />
      <CheckField
        name="moveOut"
        label="Every item must be done"
        value={typed.moveOut === false}
        onChange={(strict) => set({ moveOut: strict ? false : undefined })}
      />
      {items.length > 0 && (
        <button type="button" onClick={() => set(leavingOut(typed, items, false))}>
          Put back {formatCount(items.length, "items")}
        </button>
      )}
    </>
  );
}

function Pace({ typed, set, result }: Props) {
  const { paceFactor, pace } = typed;
  const factor = typeof paceFactor === "object" ? paceFactor.factor : paceFactor;
  return (
    <>
      <PercentField
        name="paceFactor"
        label="Change of pace"
        placeholder="such as 20, or -30"
        min={-99}
        max={1000}
        value={factor === undefined ? undefined : Number((factor - 1).toFixed(10))}
        onChange={(rise) => set({ paceFactor: rise === undefined ? undefined : 1 + rise })}
      />
      <RangeField
        name="pace"
        label="A guess at the pace"
        unit="a week"
        placeholder="such as 4 to 8"
        min={0.01}
        value={pace && pace[0] === pace[1] ? pace[0] : pace}
        onChange={(guess) => set({ pace: typeof guess === "number" ? [guess, guess] : guess })}
      />
      {(typed.epicOrder ?? typed.versionOrder ?? typed.focus) && (
        <PercentField
          name="focus"
          label="Share for the ordered work"
          placeholder={result && String(Math.round(100 * (1 - result.basis.unplannedShare)))}
          min={1}
          max={100}
          value={typed.focus}
          onChange={(focus) => set({ focus })}
        />
      )}
    </>
  );
}

function Cost({ typed, set }: Props) {
  return (
    <NumberField
      name="costPerWeek"
      label="The whole team costs"
      unit="a week"
      hint="In any currency."
      min={1}
      value={typed.costPerWeek}
      onChange={(costPerWeek) => set({ costPerWeek })}
    />
  );
}
