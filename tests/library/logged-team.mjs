import { firstMonday } from "./steady-team.mjs";
import { addDays, seededRandom } from "./support.mjs";

export const workflow = ["Build", "Review", "Acceptance"];
const CATEGORIES = { "To Do": "new", Done: "done" };

/**
 * Jira's JSON for stories that pass through the workflow, over 47 weeks. Some skip the review, and
 * some are sent back from it. `paths` has each story's statuses, with the days on which they began.
 */
export function loggedTeam(count, seed = 1) {
  const random = seededRandom(seed);
  const today = 7 * 47 - 3;
  const stamp = (day) => `${addDays(firstMonday, day)}T10:00:00.000+0000`;
  const paths = [];
  const issues = Array.from({ length: count }, (_, index) => {
    const created = Math.floor((index * today) / count);
    const [isSkipped, isSentBack] = [random() < 0.2, random() < 0.25];
    const review = isSkipped ? [] : isSentBack ? ["Review", "Build", "Review"] : ["Review"];
    let day = created;
    const path = ["Build", ...review, "Acceptance", "Done"]
      .map((status) => {
        day += 1 + Math.floor(8 * random() ** 2);
        return { status, day };
      })
      .filter((step) => step.day <= today);
    paths.push(path);
    const { status = "To Do", day: last } = path.at(-1) ?? {};
    const histories = path.map((step, at) => ({
      created: stamp(step.day),
      items: [
        { field: "status", fromString: path[at - 1]?.status ?? "To Do", toString: step.status },
      ],
    }));
    return {
      id: String(index + 1),
      key: `L-${index + 1}`,
      fields: {
        issuetype: { name: "Story" },
        status: { name: status, statusCategory: { key: CATEGORIES[status] ?? "indeterminate" } },
        created: stamp(created),
        resolutiondate: status === "Done" ? stamp(last) : null,
      },
      changelog: { total: histories.length, histories },
    };
  });
  return { data: JSON.stringify({ issues }), paths, today, asOf: addDays(firstMonday, today) };
}
