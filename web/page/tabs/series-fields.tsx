/** The controls that the defects and effort tabs share. */
import type { InspectResult, SeriesOptions, StagePeriod } from "../../../bindings/types/index.ts";
import { unnamedFile } from "../../present/series/view.ts";
import type { Opinion } from "../answer/second-opinions.tsx";
import { Chips, type Choice, SelectField } from "../ui/fields.tsx";

export interface SeriesProps {
  typed: SeriesOptions;
  set: (change: SeriesOptions) => void;
  inspect: InspectResult;
  result?: { project: string; source: string; projects: { name: string }[] };
}

export function seriesOpinions(
  kind: "defects" | "effort",
  labels: Readonly<Record<string, string>>,
  settings: string,
): Opinion[] {
  return Object.entries(labels)
    .filter(([method]) => method !== "auto")
    .map(([method, label]) => ({ kind, method, label, about: {}, settings }));
}

const periods: Choice<StagePeriod>[] = [
  { value: "week", label: "Week" },
  { value: "month", label: "Month" },
  { value: "quarter", label: "Quarter" },
];

interface PeriodProps {
  value: StagePeriod;
  /** Shorter ones are not offered. */
  shortest?: StagePeriod | null;
  onChange: (period: StagePeriod) => void;
}

export function PeriodChips({ value, shortest, onChange }: PeriodProps) {
  const first = periods.findIndex((period) => period.value === (shortest ?? "week"));
  return (
    <Chips
      name="period"
      label="For a"
      choices={periods.slice(first)}
      selected={[value]}
      onToggle={(period) => onChange(period)}
    />
  );
}

const mostChips = 8;

interface FilterProps extends SeriesProps {
  field: "priority" | "type";
  label: string;
  /** A value with none of these could only end in an error. */
  having: "bugs" | "withHours";
}

/** One-click filters on a field, where the export has a choice of values in it. */
export function FilterChips(props: FilterProps) {
  const { typed, set, inspect, result, field, having } = props;
  const values = inspect.filters[field].values.filter((value) => value[having] > 0);
  if (values.length < 2 || result?.source === "table") {
    return null;
  }
  const { [field]: selected = [], ...otherFields } = typed.filter ?? {};

  function toggle(value: string, isOn: boolean) {
    const kept = isOn ? [...selected, value] : selected.filter((other) => other !== value);
    const filter = kept.length > 0 ? { ...otherFields, [field]: kept } : otherFields;
    set({ filter: Object.keys(filter).length > 0 ? filter : undefined });
  }

  // Priorities come in the order of their urgency.
  const ordered = field === "priority" ? values : [...values].sort((a, b) => b[having] - a[having]);
  const choices = ordered.slice(0, mostChips).map(({ value }) => ({ value, label: value }));
  return (
    <Chips
      name={field}
      label={props.label}
      choices={choices}
      selected={selected}
      onToggle={toggle}
    />
  );
}

/** Which project to forecast and which to learn from, where the files hold several. */
export function ProjectFields({
  typed,
  set,
  inspect,
  result,
  anyReference,
}: SeriesProps & { anyReference: string }) {
  if (!result || result.projects.length < 2) {
    return null;
  }
  const choices = result.projects.map(({ name }) => {
    const file = inspect.files[unnamedFile(name) ?? -1];
    return { value: name, label: file ? `${name} (${file.name})` : name };
  });
  const own = typed.project ?? result.project;
  return (
    <>
      <SelectField
        name="project"
        label="Project"
        choices={choices}
        value={own}
        onChange={(project) =>
          set({ project, reference: project === typed.reference ? undefined : typed.reference })
        }
      />
      <SelectField
        name="reference"
        label="Learn from"
        none={anyReference}
        choices={choices.filter(({ value }) => value !== own)}
        value={typed.reference}
        onChange={(reference) => set({ reference })}
      />
    </>
  );
}
