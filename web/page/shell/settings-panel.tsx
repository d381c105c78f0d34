import { declared } from "../../../bindings/options/declared.ts";
import type { InspectResult, Region, Weekday } from "../../../bindings/types/index.ts";
import { capitalise, formatCount, formatDate } from "../../present/format.ts";
import { placeName } from "../../present/places.ts";
import { writeOptionsFile } from "../state/options-file.ts";
import { changeSettings } from "../state/project.ts";
import { currentState, type Settings, settings } from "../state/store.ts";
import { savedAs } from "../state/undo.ts";
import { download } from "../ui/download.ts";
import { Chips } from "../ui/fields.tsx";
import { FileButton } from "../ui/file-button.tsx";
import { OptionField } from "../ui/option-field.tsx";
import { DaysOffField } from "./days-off-field.tsx";
import { HolidaysField, usePublicHolidays } from "./holidays-field.tsx";
import { receiveFiles } from "./receive-files.ts";

const week: Weekday[] = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"];
const usualWeek = week.slice(0, 5);
const usualSeed = declared.inspect.seed?.default;

/** The options that all the questions share. */
export function SettingsPanel({ inspect }: { inspect: InspectResult }) {
  const { holidays, workdays = usualWeek, asOf } = settings.value;
  const form = { kind: "inspect", typed: settings.value, set: changeSettings } as const;
  const publicHolidays = usePublicHolidays();

  function toggleDay(day: Weekday, worked: boolean) {
    const days = week.filter((one) => (one === day ? worked : workdays.includes(one)));
    if (days.length > 0) {
      changeSettings({ workdays: days.join() === usualWeek.join() ? undefined : days });
    }
  }

  return (
    <details class="strip">
      <summary>
        <strong>Calendar</strong> <span>{summarise(settings.value, publicHolidays?.regions)}</span>
      </summary>
      <div class="strip-body settings">
        <div class="fields">
          <Chips
            name="workdays"
            label="Working week"
            choices={week.map((value) => ({ value, label: capitalise(value) }))}
            selected={workdays}
            onToggle={toggleDay}
          />
          <HolidaysField holidays={publicHolidays} />
          <DaysOffField value={holidays} onChange={(holidays) => changeSettings({ holidays })} />
        </div>
        <div class="fields">
          <OptionField
            form={form}
            name="asOf"
            hint={
              asOf || !inspect.asOf
                ? "Nothing later is seen."
                : `By default its last day, ${formatDate(inspect.asOf)}.`
            }
          />
          <OptionField form={form} name="from" />
        </div>
        <div class="fields">
          <OptionField form={form} name="seed" />
          <OptionsFile />
        </div>
      </div>
    </details>
  );
}

function OptionsFile() {
  function save() {
    const state = currentState();
    if (state) {
      download("whenabouts-options.json", writeOptionsFile(state), "application/json");
      // The file holds no past forecasts.
      if (!state.origin) savedAs.value = state;
    }
  }
  return (
    <fieldset class="field">
      <legend>All settings, corrections and what-ifs</legend>
      <div class="actions">
        <button type="button" onClick={save}>
          Save options
        </button>
        <FileButton accept=".json" onFiles={receiveFiles}>
          Load options
        </FileButton>
      </div>
      <p class="note">A small JSON file, with no rows of your data.</p>
    </fieldset>
  );
}

function summarise(
  { workdays, country, holidays = [], asOf, from, seed }: Settings,
  regions?: Region[],
): string {
  const parts = [
    workdays ? workdays.map(capitalise).join(" ") : "Mon to Fri",
    country && `holidays of ${placeName(country, regions)}`,
    holidays.length > 0 && formatCount(holidays.length, "breaks"),
    asOf && `data to ${formatDate(asOf)}`,
    from && `from ${formatDate(from)}`,
    seed !== undefined && seed !== usualSeed && `seed ${seed}`,
  ];
  return parts.filter(Boolean).join(", ");
}
