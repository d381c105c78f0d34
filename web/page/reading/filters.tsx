import type { FilterField, FilterValue, InspectResult } from "../../../bindings/types/index.ts";
import { capitalise, formatCount, formatNumber, shorten } from "../../present/format.ts";
import { changeSharedFilter } from "../state/choose.ts";
import { settings } from "../state/store.ts";
import { SelectField } from "../ui/fields.tsx";

const fields: FilterField[] = ["team", "version", "label", "type", "epic", "priority"];

/** Narrows every question to some of the items. */
export function Filters({ inspect }: { inspect: InspectResult }) {
  const filter = settings.value.filter ?? {};
  const offered = fields.filter((field) => inspect.filters[field].total > 0);
  const chosen = Object.entries(filter).flatMap(([field, values]) =>
    values.map((value) => ({ field, value })),
  );
  if (offered.length === 0 && chosen.length === 0) {
    return null;
  }

  const passing = Object.values(inspect.selected ?? {}).reduce((total, count) => total + count, 0);
  return (
    <section>
      <h2>Filter every question</h2>
      <div class="filters">
        {offered.map((field) => {
          const accepted = filter[field] ?? [];
          const others = inspect.filters[field].values.filter(
            ({ value }) => !accepted.includes(value),
          );
          return (
            <SelectField
              key={field}
              name={`filter.${field}`}
              label={capitalise(field)}
              none={accepted.length > 0 ? "Add another" : "All"}
              choices={others.map(choiceOf)}
              value={undefined}
              onChange={(value) => value && changeSharedFilter(field, [...accepted, value])}
            />
          );
        })}
      </div>
      {chosen.length > 0 && (
        <div class="chips">
          {chosen.map(({ field, value }) => (
            <button
              key={`${field} ${value}`}
              type="button"
              class="chip"
              aria-label={`Remove the filter ${field}: ${value}`}
              onClick={() =>
                changeSharedFilter(field, filter[field]?.filter((other) => other !== value) ?? [])
              }
            >
              <span>
                {field}: {value}
              </span>{" "}
              <small aria-hidden="true">✕</small>
            </button>
          ))}
          <span class="note">{formatCount(passing, "items")} left in</span>
        </div>
      )}
    </section>
  );
}

function choiceOf({ value, title, count }: FilterValue) {
  return {
    value,
    label: `${shorten([value, title].filter(Boolean).join(" "), 50)} (${formatNumber(count)})`,
  };
}
