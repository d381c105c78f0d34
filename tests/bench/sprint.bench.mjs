// The figures of "The sprint under way" in docs/accuracy.md. The tests use other seeds.
import { meanOf, replaySprints } from "../library/sprint-team.mjs";
import { report } from "./support.mjs";

const percent = (share) => `${Math.round(100 * share)}%`;
const all = [];
for (const [name, load] of Object.entries({ light: 0.6, full: 1, overfull: 1.4 })) {
  const replays = [];
  for (let seed = 101; seed <= 120; seed++) {
    replays.push(
      ...(await replaySprints({ seed, load, people: 3 + (seed % 6), bugsADay: 0.15 * (seed % 4) })),
    );
  }
  all.push(...replays);
  const fields = ["met85", "beat85", "met50", "said", "finished"];
  const [met85, beat85, met50, said, finished] = fields.map((field) => meanOf(replays, field));
  const what = `sprint, ${name}: even odds met ${percent(met50)}; finishing said ${percent(said)}, happened ${percent(finished)}; 85% amount beaten ${percent(beat85)}, and met`;
  report(what, percent(met85), "80% to 92%", met85 >= 0.8 && met85 <= 0.92);
}
for (const [low, high] of [
  [0, 0.1],
  [0.1, 0.35],
  [0.35, 0.65],
  [0.65, 1.01],
]) {
  const some = all.filter(({ said }) => said >= low && said < high);
  const [said, finished] = [meanOf(some, "said"), meanOf(some, "finished")];
  report(
    `sprint: ${some.length} said to finish at about ${percent(said)}`,
    percent(finished),
    "within 10 points",
    Math.abs(said - finished) <= 0.1,
  );
}
