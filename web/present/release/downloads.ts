/** The working as files, at full precision and under the result's own field names. */
import type { ReleaseResult } from "../../../bindings/types/index.ts";
import { csvCell } from "../sharing/escape.ts";
import { metricsOf } from "./metrics.ts";

type Values = readonly (string | number | null)[];

function columnsToCsv(columns: Record<string, Values | null | undefined>): string {
  const present = Object.entries(columns).filter(([, values]) => values);
  const rows = (present[0]?.[1] ?? []).map((_, row) => present.map(([, values]) => values?.[row]));
  return [present.map(([name]) => name), ...rows]
    .map((cells) => `${cells.map((cell) => csvCell(String(cell ?? ""))).join()}\r\n`)
    .join("");
}

export function modelJson({ method, unit, asOf, basis, model, comparison }: ReleaseResult): string {
  return JSON.stringify({ method, unit, asOf, basis, model, comparison }, null, 2);
}

export function metricsCsv(result: ReleaseResult): string {
  const { history } = result;
  const facts = ["id", "start", "end", "velocity", "scopeAdded"] as const;
  return columnsToCsv(
    Object.fromEntries([
      ...facts.map((name) => [name, history.map((period) => period[name])]),
      ...metricsOf(result).map((name) => [name, result.metrics?.[name]]),
    ]),
  );
}

/** A run that is unfinished at the horizon has only its number. */
export function runsCsv({ samples }: ReleaseResult): string {
  return columnsToCsv({
    run: samples?.sprints.map((_, index) => index + 1),
    sprints: samples?.sprints,
    workingDays: samples?.workingDays,
    finishDate: samples?.finishDate,
  });
}
