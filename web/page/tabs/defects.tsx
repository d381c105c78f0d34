import { defectsLabels } from "../../present/defects/labels.ts";
import { OptionField } from "../ui/option-field.tsx";
import { FilterChips, PeriodChips, ProjectFields, seriesOpinions } from "./series-fields.tsx";
import { fewerRunsIfLarge, type Tab, type TabProps } from "./tab.ts";

export const defectsTab: Tab<"defects"> = {
  draft: fewerRunsIfLarge,
  opinions: ({ result }) =>
    seriesOpinions(
      "defects",
      defectsLabels,
      "designReady plannedWeeks scaling sizeRatio scale breaks trainOn",
    ).filter(({ method }) => result?.usableMethods.some((usable) => usable === method)),
  Beside,
};

function Beside(props: TabProps<"defects">) {
  const { typed, set, result } = props;
  return (
    <>
      {result?.period !== null && (
        <PeriodChips value={typed.period ?? "week"} onChange={(period) => set({ period })} />
      )}
      <OptionField form={props} name="threshold" unit="defects" />
      <OptionField form={props} name="openBelow" />
      <OptionField
        form={props}
        name="horizon"
        unit={`${result?.period ?? "week"}s`}
        placeholder={result?.periods.length.toString()}
      />
      <FilterChips {...props} field="priority" label="Priority" having="bugs" />
      <ProjectFields {...props} anyReference="The one that fits best" />
    </>
  );
}
