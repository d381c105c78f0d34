import { effortLabels } from "../../present/effort/labels.ts";
import { OptionField } from "../ui/option-field.tsx";
import { FilterChips, PeriodChips, ProjectFields, seriesOpinions } from "./series-fields.tsx";
import type { Tab, TabProps } from "./tab.ts";

export const effortTab: Tab<"effort"> = {
  opinions: () => seriesOpinions("effort", effortLabels, "sac"),
  Beside,
};

function Beside(props: TabProps<"effort">) {
  const { typed, set, result } = props;
  const period = typed.period ?? "month";
  return (
    <>
      {result?.period !== null && (
        <PeriodChips
          value={period}
          shortest={result?.shortestPeriod}
          onChange={(period) => set({ period })}
        />
      )}
      <OptionField form={props} name="threshold" unit="hours" />
      <OptionField
        form={props}
        name="horizon"
        unit={result?.period === null ? "stages" : `${period}s`}
      />
      <FilterChips {...props} field="type" label="Type of work" having="withHours" />
      <ProjectFields {...props} anyReference="All the others" />
    </>
  );
}
