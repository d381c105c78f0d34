import { useEffect, useState } from "preact/hooks";
import type { PublicHolidays } from "../../../bindings/types/index.ts";
import { formatCount, formatDay } from "../../present/format.ts";
import { countryOf, placeCode, placeName } from "../../present/places.ts";
import { askEngine, describeEngine } from "../engine/client.ts";
import { changeSettings } from "../state/project.ts";
import { project, settings } from "../state/store.ts";
import { type Choice, SelectField } from "../ui/fields.tsx";

const byLabel = (a: Choice<string>, b: Choice<string>) => a.label.localeCompare(b.label, "en");

/** The country, its region, and the days that they take off. */
export function HolidaysField({ holidays }: { holidays: PublicHolidays | undefined }) {
  const countries = useCountries();
  const code = settings.value.country && placeCode(settings.value.country);
  const country = code && countryOf(code);
  const { regions = [], days = [] } = holidays ?? {};
  return (
    <>
      <SelectField
        name="country"
        label="Public holidays"
        none="None"
        choices={countries}
        value={country}
        onChange={(country) => changeSettings({ country })}
      />
      {country && regions.length > 0 && (
        <SelectField
          name="region"
          label="Region"
          none="None chosen"
          hint={code === country ? "A region may have days off of its own." : undefined}
          choices={regions.map(({ code, name }) => ({ value: code, label: name })).sort(byLabel)}
          value={code === country ? undefined : code}
          onChange={(region) => changeSettings({ country: region ?? country })}
        />
      )}
      {country && days.length > 0 && (
        <details class="holidays">
          <summary>{formatCount(days.length, "holidays")} in the year ahead</summary>
          <ul>
            {days.map(({ date, name }) => (
              <li key={date}>
                <span class="note">{formatDay(date)}</span> {name}
              </li>
            ))}
          </ul>
        </details>
      )}
    </>
  );
}

/** Those of the chosen country or region. The last ones stay until the engine has answered. */
export function usePublicHolidays(): PublicHolidays | undefined {
  const [holidays, setHolidays] = useState<PublicHolidays>();
  const { country, asOf, from } = settings.value;
  const dataset = project.value?.dataset;
  useEffect(() => {
    if (!country || !dataset) return setHolidays(undefined);
    const withdraw = new AbortController();
    const options = { country, asOf, from, limit: 0 };
    askEngine(dataset, { kind: "inspect", options }, { unwanted: withdraw.signal }).then(
      (inspect) => setHolidays(inspect.publicHolidays),
      // The answer beside it shows any problem.
      () => withdraw.signal.aborted || setHolidays(undefined),
    );
    return () => withdraw.abort();
  }, [country, asOf, from, dataset]);
  return holidays;
}

function useCountries(): Choice<string>[] {
  const [countries, setCountries] = useState<Choice<string>[]>([]);
  useEffect(() => {
    const ask = () =>
      describeEngine().then(({ countries }) =>
        setCountries(countries.map((value) => ({ value, label: placeName(value) })).sort(byLabel)),
      );
    // Cancel also withdraws this question.
    ask()
      .catch(ask)
      .catch(() => setCountries([]));
  }, []);
  return countries;
}
