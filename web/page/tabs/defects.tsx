import { boundsOf } from "../../../bindings/options/declared.ts";
import { defectsLabels } from "../../present/defects/labels.ts";
import { DateField, NumberField, ParsedField, SelectField } from "../ui/fields.tsx";
import type { Parsed } from "../ui/parse.ts";
import {
  FilterChips,
  methodChoices,
  PeriodChips,
  ProjectFields,
  ThresholdField,
} from "./series-fields.tsx";
import type { Tab, TabProps } from "./tab.ts";

type Props = TabProps<"defects">;

export const defectsTab: Tab<"defects"> = {
  methods: ({ result, typed }) =>
    methodChoices(defectsLabels).filter(({ value }) =>
      [typed.method, ...(result?.usableMethods ?? [])].some((usable) => usable === value),
    ),
  kept: ["filter", "period", "project"],
  Beside,
  WhatIfs,
  Working,
};

const isAutomatic = ({ typed }: Props) => (typed.method ?? "auto") === "auto";

function Beside(props: Props) {
  const { typed, set, result } = props;
  return (
    <>
      {isAutomatic(props) && result?.period !== null && (
        <PeriodChips value={typed.period ?? "week"} onChange={(period) => set({ period })} />
      )}
      <ThresholdField {...props} unit="defects" />
      {isAutomatic(props) && (
        <NumberField
          name="openBelow"
          label="When open bugs fall under"
          unit="bugs"
          min={1}
          max={1e6}
          whole
          value={typed.openBelow}
          onChange={(openBelow) => set({ openBelow })}
        />
      )}
      <FilterChips {...props} field="priority" label="Priority" having="bugs" />
      <FilterChips {...props} field="team" label="Team" having="bugs" />
      <ProjectFields {...props} anyReference="The one that fits best" />
    </>
  );
}

function WhatIfs({ typed, set, result }: Props) {
  return (
    <NumberField
      name="horizon"
      label="Look ahead"
      unit={`${result?.period ?? "week"}s`}
      placeholder={typed.horizon === undefined ? String(result?.periods.length ?? "") : undefined}
      {...boundsOf("defects", "horizon")}
      value={typed.horizon}
      onChange={(horizon) => set({ horizon })}
    />
  );
}

/** The published methods' settings. */
function Working(props: Props) {
  const hasReference = (props.result?.projects.length ?? 0) > 1;
  const hasPhases = hasReference || props.typed.method === "regression";
  return !hasPhases ? null : (
    <div class="fields model-settings">
      <DesignReadyField {...props} />
      {hasReference && <ReferenceFields {...props} />}
    </div>
  );
}

function DesignReadyField({ typed: { designReady }, set, result }: Props) {
  const field = {
    name: "designReady",
    onChange: (designReady?: string | number) => set({ designReady }),
  };
  return typeof result?.peakWeek === "number" ? (
    <NumberField
      {...field}
      label="Design is ready in week"
      min={0}
      max={1e6}
      whole
      value={typeof designReady === "number" ? designReady : undefined}
    />
  ) : (
    <DateField
      {...field}
      label="Design is ready on"
      value={typeof designReady === "string" ? designReady : undefined}
    />
  );
}

const ratio = { min: 0.001, max: 1000, unit: "times" };

function ReferenceFields({ typed, set }: Props) {
  return (
    <>
      <NumberField
        name="plannedWeeks"
        label="This project's length"
        unit="weeks"
        {...boundsOf("defects", "plannedWeeks")}
        value={typed.plannedWeeks}
        onChange={(plannedWeeks) => set({ plannedWeeks })}
      />
      <SelectField
        name="scaling"
        label="Scale its curve by"
        none="Ratio, piece by piece"
        choices={[{ value: "least-squares", label: "Least squares, with a stretch" }]}
        value={typed.scaling === "ratio" ? undefined : typed.scaling}
        onChange={(scaling) => set({ scaling })}
      />
      <NumberField
        {...ratio}
        name="sizeRatio"
        label="Size against the reference"
        hint="Used until this project's own weeks tell."
        value={typed.sizeRatio}
        onChange={(sizeRatio) => set({ sizeRatio })}
      />
      <NumberField
        {...ratio}
        name="scale"
        label="Or defects against it"
        value={typed.scale}
        onChange={(scale) => set({ scale })}
      />
      <ParsedField
        name="breaks"
        label="Cut its curve at blocks"
        placeholder="Found by itself"
        hint="Blocks are four weeks long. For example: 5, 9"
        parse={parseBreaks}
        format={(breaks) => breaks.join(", ")}
        value={typed.breaks}
        onChange={(breaks) => set({ breaks })}
      />
      <SelectField
        name="trainOn"
        label="Fit the regression on"
        none="This project"
        choices={[{ value: "reference", label: "The reference" }]}
        value={typed.trainOn === "own" ? undefined : typed.trainOn}
        onChange={(trainOn) => set({ trainOn })}
      />
    </>
  );
}

function parseBreaks(text: string): Parsed<number[]> {
  const blocks = text
    .split(/[,;\s]+/)
    .filter(Boolean)
    .map(Number);
  const areRising = blocks.every(
    (block, index) => Number.isInteger(block) && block > (blocks[index - 1] ?? 1),
  );
  return areRising
    ? { value: blocks.length > 0 ? blocks : undefined }
    : { problem: "Type whole numbers above 1, in rising order." };
}
