/** Fields that stand beside the headline for some files, and among the what-ifs for others. */
import { formatNumber } from "../../../present/format.ts";
import { hasScope } from "../../../present/release/situation.ts";
import { formatBounds } from "../../../present/release/words.ts";
import { CheckField, Chips, RangeField } from "../../ui/fields.tsx";
import { isAuto, type Props, unitOf } from "./props.ts";

export function WorkLeft(props: Props) {
  const { typed, set, result } = props;
  const amount = result?.basis.work === "typed" ? null : result?.remaining;
  const isScope = hasScope(props.options);
  const prefix = result?.basis.work === "example" ? "such as " : "";
  return (
    <RangeField
      name="remaining"
      label="Work left"
      unit={unitOf(props)}
      hint={
        isScope
          ? "Another number, or a range such as 40 to 60, resizes it."
          : "A number, or a range such as 40 to 60."
      }
      placeholder={typeof amount === "number" ? prefix + formatNumber(amount) : undefined}
      min={0}
      value={typed.remaining}
      onChange={(remaining) =>
        set({ remaining, totalScope: undefined, ...(!isScope && { top: undefined }) })
      }
    />
  );
}

/** Today's list waits behind new work, and any work does not. So the two have different dates. */
export function ListOrAny({ typed, set, result, options }: Props) {
  if (hasScope(options) || !result?.basis.items?.open || result.basis.source === "sprints") {
    return null;
  }
  const isAny = typed.remaining !== undefined || typed.totalScope !== undefined;
  const size = Math.max(1, Math.round(result.remaining ?? 0));
  const choices = [
    { value: "list", label: "Today’s list" },
    { value: "any", label: `Any ${formatBounds(typed.remaining ?? size)} ${result.unit}` },
  ];
  function choose(value: string) {
    const remaining = value === "any" ? (typed.remaining ?? size) : undefined;
    set({ remaining, totalScope: undefined, top: undefined, exclude: undefined });
  }
  return (
    <div class="release-either">
      <Chips
        name="listOrAny"
        label="What has to be done?"
        choices={choices}
        selected={[isAny ? "any" : "list"]}
        onToggle={choose}
      />
      <p class="note">
        {isAny
          ? "Whatever the team finishes counts, new work too."
          : "Only these items count, while new work keeps arriving."}
      </p>
    </div>
  );
}

export function PaceGuess(props: Props) {
  const { typed, set } = props;
  const [low, high] = typed.pace ?? [];
  return (
    <RangeField
      name="pace"
      label="Guessed pace"
      unit={`${unitOf(props)} a week`}
      hint="A range such as 3 to 8. It counts for less, the more history there is."
      min={0}
      value={low === high ? low : typed.pace}
      onChange={(pace) => set({ pace: typeof pace === "number" ? [pace, pace] : pace })}
    />
  );
}

export function Growth(props: Props) {
  const { typed, set, result, options } = props;
  const fromSprints = result?.basis.source === "sprints";
  if (!fromSprints && !isAuto(props)) {
    return null;
  }
  const byDefault = fromSprints ? result.basis.growth !== null : hasScope(options);
  return (
    <>
      <CheckField
        name="scopeGrowth"
        label={fromSprints ? "Unplanned work keeps coming" : "The scope keeps growing as it has"}
        hint={!fromSprints && (typed.scopeGrowth ?? byDefault) ? "Untick to freeze it." : undefined}
        value={typed.scopeGrowth ?? byDefault}
        onChange={(scopeGrowth) => set({ scopeGrowth })}
      />
      {!fromSprints && hasScope(options) && (
        <CheckField
          name="moveOut"
          label="Every item must be done"
          value={typed.moveOut === false}
          onChange={(strict) => set({ moveOut: strict ? false : undefined })}
        />
      )}
    </>
  );
}
