import assert from "node:assert/strict";
import { describe, test } from "node:test";
import {
  datesOf,
  deliveries,
  endOfWeek,
  fortnights,
  openItems,
  release,
} from "./release-histories.mjs";
import { addDays, ask, assertClose, seededRandom, toCsv } from "./support.mjs";

const SEEDS = [1, 2, 3, 4, 5, 6];
const asOf = endOfWeek(20);

function assertNoSooner(later, sooner) {
  const earliest = datesOf(sooner);
  assert.ok(datesOf(later).every((date, i) => date >= earliest[i]));
}

function history(shape, seed) {
  const random = seededRandom(seed);
  if (shape === "sprints")
    return fortnights(Array.from({ length: 14 }, () => 5 + Math.floor(40 * random())));
  return [
    ...deliveries({ weeks: 28, weekly: 1 + 12 * random(), wait: 90, seed }),
    ...openItems(15),
  ];
}

for (const method of ["auto", "regression", "bootstrap"]) {
  for (const shape of ["sprints", "items"]) {
    describe(`${method} on ${shape}`, () => {
      const holds = (name, check) =>
        test(name, async () => {
          for (const seed of SEEDS) {
            const options = { method, asOf, seed, runs: 500, remaining: 20 * seed };
            await check(history(shape, seed), options, seededRandom(seed));
          }
        });

      holds("more work is never sooner", async (rows, options, random) => {
        const more = { ...options, remaining: options.remaining + 3 * random() };
        assertNoSooner(await release(rows, more), await release(rows, options));
      });

      holds("a future day off never helps", async (rows, options, random) => {
        const holidays = [addDays(asOf, 1 + Math.floor(30 * random()))];
        assertNoSooner(await release(rows, { ...options, holidays }), await release(rows, options));
      });

      holds("what happened after asOf changes nothing", async (rows, options) => {
        const known = rows
          .filter((row) => (row.created ?? row.end_date) <= asOf)
          .map((row) => (row.resolved > asOf ? { ...row, resolved: "" } : row));
        const asked = {
          ...options,
          trackRecord: true,
          ...(shape === "items" && { remaining: undefined }),
        };
        assert.deepEqual(await release(rows, asked), await release(known, asked));
      });

      holds("the order of rows changes nothing", async (rows, options, random) => {
        const shuffled = rows.map((row) => [random(), row]).sort(([a], [b]) => a - b);
        const result = await release(
          shuffled.map(([, row]) => row),
          options,
        );
        assert.deepEqual(result, await release(rows, options));
      });

      holds("a repeated file changes nothing", async (rows, options) => {
        const twice = await ask("release", [toCsv(rows), toCsv(rows)], options);
        assert.deepEqual(datesOf(twice), datesOf(await release(rows, options)));
      });

      holds("doubling every amount changes no date", async (rows, options) => {
        const sized = (size) =>
          rows.map((row) =>
            shape === "items"
              ? { ...row, estimate: size }
              : { ...row, velocity: size * row.velocity },
          );
        const inPoints = { ...options, unit: "points" };
        const doubled = await release(sized(2), { ...inPoints, remaining: 2 * options.remaining });
        assert.deepEqual(datesOf(doubled), datesOf(await release(sized(1), inPoints)));
      });

      holds("the track record leaves the forecast alone", async (rows, options) => {
        const replayed = await release(rows, { ...options, trackRecord: true });
        const plain = await release(rows, options);
        assert.deepEqual({ ...replayed, trackRecord: null, options: plain.options }, plain);
      });
    });
  }
}

describe("the release's track record", () => {
  const steady = deliveries({ weeks: 80, weekly: 8 });
  const recordOf = async (rows, options) =>
    (await release(rows, { asOf: endOfWeek(80), trackRecord: true, ...options })).trackRecord;

  test("each replay is what would have been said that day, and what then happened", async () => {
    const { question, replays } = await recordOf(steady, { remaining: 30 });
    assertClose(question, { name: "time-for-amount", unit: "days", size: 30 });
    const resolved = steady.map((row) => row.resolved).sort();
    for (const replay of replays.slice(0, 5)) {
      const known = steady.filter((row) => row.resolved <= replay.asOf);
      const then = await release(known, { asOf: replay.asOf, remaining: 30, runs: 1000 });
      assert.equal(addDays(replay.asOf, replay.p85), then.finishDate.percentiles[85]);
      assert.equal(addDays(replay.asOf, replay.actual), resolved[known.length + 29]);
    }
  });

  test("a question too long to replay eight times becomes two weeks' amount", async () => {
    const { question, independent, n } = await recordOf(steady, { remaining: 400 });
    assertClose(question, { name: "amount-in-time", size: 14, promisesAtLeast: true });
    assert.equal(independent, n);
  });

  test("work left unfinished past its 85% date counts as a miss", async () => {
    const record = await recordOf(steady, { remaining: 30, asOf: endOfWeek(100) });
    const unfinished = record.replays.filter((replay) => replay.unfinished);
    assert.ok(unfinished.length > 0);
    const met = record.replays.filter((one) => !one.unfinished && one.actual <= one.p85);
    assertClose(record.met[85], met.length / record.n);
  });

  test("a team that keeps slowing shows the bootstrap as optimistic", async () => {
    const slowing = fortnights(Array.from({ length: 40 }, (_, i) => 100 - 2 * i));
    const record = await recordOf(slowing, { method: "bootstrap", remaining: 120 });
    assert.equal(record.verdict, "optimistic");
  });

  test("a short history has too few replays, or none", async () => {
    assert.equal(
      (await recordOf(fortnights([9, 8, 9, 7, 9]), { remaining: 9 })).verdict,
      "too-few",
    );
    assert.equal(await recordOf(fortnights([9, 8]), { remaining: 9 }), null);
  });
});
