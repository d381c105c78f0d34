import { addDays } from "../../present/format.ts";

/** What was typed: a value, nothing (`undefined`), or what is wrong with it. */
export type Parsed<T> = { value: T | undefined } | { problem: string };

export interface Bounds {
  min?: number;
  max?: number;
  whole?: boolean;
}

export type NumberOrRange = number | [number, number];

/** Takes "1,200" as thousands, and "0,5" as a decimal comma. */
export function parseNumber(typed: string, { min, max, whole }: Bounds): Parsed<number> {
  const text = typed.trim().replace("−", "-");
  if (text === "") {
    return { value: undefined };
  }
  const grouped = /^-?[1-9]\d{0,2}([, ]\d{3})+(\.\d*)?$/.test(text);
  const plain = grouped ? text.replace(/[, ]/g, "") : text.replace(",", ".");
  const value = Number(plain);
  if (!/^[-+]?(\d+\.?\d*|\.\d+)$/.test(plain) || !Number.isFinite(value)) {
    return { problem: "Type a number." };
  }
  if (whole && !Number.isInteger(value)) {
    return { problem: "Type a whole number." };
  }
  if (min !== undefined && value < min) {
    return { problem: `The least is ${min}.` };
  }
  return max !== undefined && value > max ? { problem: `The most is ${max}.` } : { value };
}

/** "40", "40-60" or "40 to 60". */
export function parseRange(typed: string, bounds: Bounds): Parsed<NumberOrRange> {
  const [, first, second] = /^(.*\d)\s*(?:-|–|\.\.|to)\s*(.*)$/.exec(typed) ?? [];
  if (first === undefined || !second) {
    return parseNumber(first ?? typed, bounds);
  }
  const [low, high] = [parseNumber(first, bounds), parseNumber(second, bounds)];
  if ("problem" in low) {
    return low;
  }
  if ("problem" in high) {
    return high;
  }
  if (low.value === undefined || high.value === undefined || low.value > high.value) {
    return { problem: "Put the lower number first." };
  }
  return { value: [low.value, high.value] };
}

/** "5, 9", or "5 9". */
export function parseNumbers(typed: string, bounds: Bounds): Parsed<number[]> {
  const numbers: number[] = [];
  for (const word of typed.split(/[\s,;]+/)) {
    const parsed = parseNumber(word, bounds);
    if ("problem" in parsed) return parsed;
    if (parsed.value !== undefined) numbers.push(parsed.value);
  }
  return { value: numbers.length > 0 ? numbers : undefined };
}

/** A date field gives years such as 0020 while the year is still being typed. */
export function parseDate(typed: string): Parsed<string> {
  if (typed === "") {
    return { value: undefined };
  }
  const inRange = /^\d{4}-/.test(typed) && typed >= "1970" && typed < "2200";
  return inRange && addDays(typed, 0) === typed
    ? { value: typed }
    : { problem: "Give a date from 1970 to 2199." };
}
