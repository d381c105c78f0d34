// Days are counted from 1970-01-01.
const DAY_MS = 86_400_000;

export const SPRINT_DAYS = 14;
/** Both samples end on this Friday, the last day of a sprint in the sheet. */
export const LAST_DAY = Date.UTC(2026, 11, 18) / DAY_MS;

/** @param {number} day */
export const dateOf = (day) => new Date(day * DAY_MS);

/** @param {number} day */
export const isoDay = (day) => dateOf(day).toISOString().slice(0, 10);

/** @param {number} day */
export const isWeekday = (day) => dateOf(day).getUTCDay() % 6 !== 0;

/**
 * The day itself if it is a Friday, else the next Friday.
 * @param {number} day
 */
export const fridayFrom = (day) => day + ((12 - dateOf(day).getUTCDay()) % 7);

/**
 * The Monday on which a run of sprints that ends on `LAST_DAY` begins.
 * @param {number} sprints
 */
export const firstDayOf = (sprints) => LAST_DAY + 3 - sprints * SPRINT_DAYS;
