/** Numbers and dates as text, the same in every locale and time zone. */

const months = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
export const weekdays = ["Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat"];
export const millisecondsPerDay = 86_400_000;

/** Stands for a missing value. */
export const blank = "–";

/** Days since 1970 of a `YYYY-MM-DD` date. A time after it is ignored. */
export function dayNumber(date: string): number {
  return Date.parse(`${date.slice(0, 10)}T00:00:00Z`) / millisecondsPerDay;
}

export function dateOfDay(day: number): string {
  return new Date(Math.round(day) * millisecondsPerDay).toISOString().slice(0, 10);
}

export function addDays(date: string, days: number): string {
  return dateOfDay(dayNumber(date) + days);
}

export function daysBetween(from: string, to: string): number {
  return dayNumber(to) - dayNumber(from);
}

/** "14 Mar 2025". The year is left out when it is that of `near`. */
export function formatDate(date: string | null | undefined, near?: string | null): string {
  if (!date) {
    return blank;
  }
  const year = date.slice(0, 4);
  const dayAndMonth = `${Number(date.slice(8, 10))} ${monthName(date)}`;
  return near?.startsWith(year) ? dayAndMonth : `${dayAndMonth} ${year}`;
}

/** "Fri 14 Mar 2025". */
export function formatDay(date: string): string {
  const weekday = new Date(dayNumber(date) * millisecondsPerDay).getUTCDay();
  return `${weekdays[weekday]} ${formatDate(date)}`;
}

/** "Mar 2025". */
export function formatMonth(date: string): string {
  return `${monthName(date)} ${date.slice(0, 4)}`;
}

export function monthName(date: string): string {
  return months[Number(date.slice(5, 7)) - 1] ?? blank;
}

/** Never rounded up to a level that is promised: 49.7% is a probable miss, and 84.7% is not 85%. */
function wholePercent(chance: number): number {
  const percent = Math.round(chance * 100);
  const fallsShort = [50, 85, 95].includes(percent) && chance < percent / 100 - 1e-9;
  return fallsShort ? percent - 1 : percent;
}

/** A chance as a whole percentage. Nothing ahead is certain, so the ends are "<1%" and ">99%". */
export function formatChance(chance: number | null | undefined): string {
  if (!isNumber(chance)) {
    return blank;
  }
  const percent = wholePercent(chance);
  if (percent < 1) {
    return "<1%";
  }
  return percent > 99 ? ">99%" : `${percent}%`;
}

/** A measured share, which may be 0% or 100%. For odds, use `formatChance`. */
export function formatShare(share: number | null | undefined): string {
  return isNumber(share) ? `${formatNumber(share * 100, 0)}%` : blank;
}

/** "1,204", "12.5", "0.034": about three figures, or exactly `decimals` places. */
export function formatNumber(value: number | null | undefined, decimals?: number): string {
  if (!isNumber(value)) {
    return blank;
  }
  const size = Math.abs(value);
  const fixed = size.toFixed(decimals ?? naturalDecimals(size));
  const [whole = "", fraction = ""] = fixed.split(".");
  const kept = decimals === undefined ? fraction.replace(/0+$/, "") : fraction;
  const sign = value < 0 && Number(fixed) > 0 ? "-" : "";
  return sign + whole.replace(/\B(?=(\d{3})+$)/g, ",") + (kept ? `.${kept}` : "");
}

function naturalDecimals(size: number): number {
  if (size >= 100 || size === 0) {
    return 0;
  }
  if (size >= 10) {
    return 1;
  }
  return size >= 0.1 ? 2 : Math.min(6, 1 - Math.floor(Math.log10(size)));
}

/** "1 item", "1,204 items", "1 story". The noun is given in the plural. */
export function formatCount(value: number, plural: string): string {
  const number = formatNumber(value);
  return `${number} ${number === "1" ? singular(plural) : plural}`;
}

function singular(plural: string): string {
  return plural.replace(/ies$/, "y").replace(/s$/, "");
}

/** "40", or "40 to 60". */
export function formatBounds(bounds: number | readonly number[]): string {
  return [...new Set([bounds].flat())].map((bound) => formatNumber(bound)).join(" to ");
}

/** A length of time in the unit that reads best: "3 days", "5 weeks", "14 months". */
export function formatSpan(days: number): string {
  if (days < 21) {
    return formatCount(Math.round(days), "days");
  }
  if (days < 140) {
    return formatCount(Math.round(days / 7), "weeks");
  }
  if (days < 730) {
    return formatCount(Math.round(days / 30.44), "months");
  }
  return formatCount(Math.round(days / 365.25), "years");
}

/** "a, b and c". */
export function formatList(words: readonly string[], joiner = "and"): string {
  if (words.length < 2) {
    return words.join("");
  }
  return `${words.slice(0, -1).join(", ")} ${joiner} ${words.at(-1)}`;
}

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function uncapitalise(text: string): string {
  return text.charAt(0).toLowerCase() + text.slice(1);
}

export function shorten(text: string, most: number): string {
  const letters = [...text];
  return letters.length > most ? `${letters.slice(0, most - 1).join("")}…` : text;
}

function isNumber(value: unknown): value is number {
  return Number.isFinite(value);
}

/** The engine's messages say "on 2025-03-14". A date in quotes, or given as a pattern, is kept. */
export function withSpokenDates(message: string): string {
  const inSentence = /(?<=\b(?:on|from|to|after|starts) )\d{4}-\d\d-\d\d(?![\w"])/g;
  return message.replace(inSentence, (date) => formatDate(date));
}
