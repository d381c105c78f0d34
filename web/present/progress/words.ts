/** How the parts of a progress answer speak of ages and tickets. */
import type { ProgressResult, Ticket } from "../../../bindings/types/index.ts";
import { formatCount, formatList } from "../format.ts";

export function timeName({ clock }: ProgressResult): string {
  return clock === "started" ? "cycle time" : "lead time";
}

export function formatDays(days: number | null): string {
  return days === null ? "too long to say" : formatCount(days, "days");
}

/** Work that is flagged or on hold is listed too, though it may not have been started. */
export function inProgress({ active }: ProgressResult): Ticket[] {
  return active.filter(({ state }) => state === "active");
}

/** Why a ticket is blocked, in a few words. */
export function blockedWords({ hold, waitsFor, status }: Ticket): string {
  const held = {
    none: "",
    flag: "Flagged",
    status: status ?? "On hold",
    label: "Labelled as blocked",
  }[hold];
  const waits = waitsFor.length > 0 && `${held ? "waits" : "Waits"} for ${formatList(waitsFor)}`;
  return [held, waits].filter(Boolean).join("; ");
}

/** Older than 85% of the deliveries. */
export function isOld({ age }: Ticket, { deliveredIn }: ProgressResult): boolean {
  return (age ?? 0) > (deliveredIn?.percentiles[85] ?? Infinity);
}
