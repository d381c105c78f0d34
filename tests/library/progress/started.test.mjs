import assert from "node:assert/strict";
import { test } from "node:test";
import { workday } from "../sprint-team.mjs";
import { ask, seededRandom, toCsv } from "../support.mjs";

const today = 250;
const longestDays = 20;

/** Half of what is created is never started, and the rest is started in bursts and always finished. */
function kanbanRows(seed) {
  const random = seededRandom(seed);
  const date = (day) => (day <= today ? workday(day) : "");
  return Array.from({ length: 400 }, (_, index) => {
    const created = Math.floor((index * today) / 400);
    const started = random() < 0.5 ? 15 * Math.ceil((created + 30 * random()) / 15) + 7 : Infinity;
    const resolved = started + 1 + Math.floor(longestDays * random() ** 2);
    return {
      id: `K-${index}`,
      status: resolved <= today ? "Done" : started <= today ? "In Progress" : "To Do",
      created: date(created),
      started: date(started),
      resolved: date(resolved),
    };
  });
}

test("in a team that finishes what it starts, started work is not dated like its stale backlog", async () => {
  for (const seed of [1, 2, 3]) {
    const options = { asOf: workday(today), trackRecord: false };
    const { active } = await ask("progress", toCsv(kanbanRows(seed)), options);
    const dates = active.map(({ date85 }) => date85 ?? "never").sort();
    const typical = dates[Math.floor(dates.length / 2)];
    assert.ok(typical <= workday(today + 3 * longestDays), `seed ${seed}: ${typical}`);
  }
});
