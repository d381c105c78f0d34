import { firstMonday } from "./steady-team.mjs";
import { addDays, ask, seededRandom, toCsv } from "./support.mjs";

const DAYS_PER_SPRINT = 10;
const MEAN_DAYS_OF_WORK = 3;
const BACKLOG = 50;

/** The date of a working day, counted from 0. */
export const workday = (day) =>
  addDays(firstMonday, 7 * Math.floor(day / 5) + (((day % 5) + 5) % 5));

/**
 * A made-up team that works in sprints of two weeks. Each person takes the sprint's next story, and
 * urgent bugs go first. A sprint is filled to about `load` times what the team can do, with what was
 * carried over. Whoever finds it empty pulls a story in. It shares nothing with the engine's model.
 */
export function sprintTeam({ seed = 1, sprints = 20, people = 4, load = 1, bugsADay = 0.2 } = {}) {
  const random = seededRandom(seed);
  const wait = () => -Math.log(1 - random());
  const items = [];
  const make = (type, created) => {
    const work = ((wait() + wait()) / 2) * (type === "Bug" ? 1 : MEAN_DAYS_OF_WORK);
    items.push({ id: `T-${items.length + 1}`, type, created, work, joins: [] });
    return items.at(-1);
  };
  const usual = (DAYS_PER_SPRINT * (people - bugsADay)) / MEAN_DAYS_OF_WORK;
  const backlog = [];
  const inHand = Array(people).fill(undefined);
  let board = [];
  let energy = 1;
  for (let day = 0; day < sprints * DAYS_PER_SPRINT; day++) {
    const sprint = Math.floor(day / DAYS_PER_SPRINT);
    const join = (item) => {
      item.joins.push({ sprint, day });
      return item;
    };
    while (backlog.length < BACKLOG && (day === 0 || random() < 0.8)) {
      backlog.splice(Math.floor((1 - random() ** 2) * (backlog.length + 1)), 0, make("Story", day));
    }
    if (day % DAYS_PER_SPRINT === 0) {
      energy = 0.75 + 0.5 * random();
      const carried = [...inHand.filter(Boolean), ...board].map(join).length;
      const room = Math.round(usual * load * (0.8 + 0.4 * random())) - carried;
      board = [...board, ...backlog.splice(0, Math.max(0, room)).map(join)];
    }
    for (let time = wait(); time < bugsADay; time += wait()) board.unshift(join(make("Bug", day)));
    for (let person = 0; person < people; person++) {
      for (let left = energy; left > 0; ) {
        inHand[person] ??= board.shift() ?? join(backlog.shift() ?? make("Story", day));
        const item = inHand[person];
        item.started ??= day;
        [item.work, left] = [item.work - left, left - item.work];
        if (item.work <= 0) [item.resolved, inHand[person]] = [day, undefined];
      }
    }
  }

  /** The rows of an export at the end of a working day. */
  function rowsOn(today, { dated = true, prefix = "" } = {}) {
    const date = (day) => (day <= today ? workday(day) : "");
    return items
      .filter(({ created }) => created <= today)
      .map(({ id, type, created, started, resolved, joins }) => {
        const sprint = joins.findLast(({ day }) => day <= today)?.sprint;
        const dayOfSprint = (day) =>
          sprint === undefined ? "" : workday(sprint * DAYS_PER_SPRINT + day);
        return {
          id: prefix + id,
          type,
          status: resolved <= today ? "Done" : started <= today ? "In Progress" : "To Do",
          created: date(created),
          started: date(started),
          resolved: date(resolved),
          sprint: sprint === undefined ? "" : `${prefix}Sprint ${sprint + 1}`,
          ...(dated && { "sprint start": dayOfSprint(0), "sprint end": dayOfSprint(9) }),
        };
      });
  }

  /** Of the stories that are open in the sprint on a day, how many there are and get done in it. */
  function outcomeAfter(today) {
    const end = (Math.floor(today / DAYS_PER_SPRINT) + 1) * DAYS_PER_SPRINT - 1;
    const open = items.filter(
      ({ joins, resolved }) => joins[0]?.day <= today && !(resolved <= today),
    );
    const done = open.filter(({ resolved }) => resolved <= end);
    return { open: open.length, done: done.length, end: workday(end) };
  }

  return { rowsOn, outcomeAfter };
}

/** One forecast in the middle of each sprint after the eighth, from that day's export, and its outcome. */
export async function replaySprints(settings) {
  const { sprints = 20, seed, dated } = settings;
  const team = sprintTeam(settings);
  const replays = [];
  for (let sprint = 8; sprint < sprints; sprint++) {
    const day = sprint * DAYS_PER_SPRINT + 1 + ((sprint + seed) % 6);
    const options = { asOf: workday(day), runs: 400, trackRecord: false };
    const [forecast] = (await ask("progress", toCsv(team.rowsOn(day, { dated })), options)).sprints;
    const { open, done, end } = team.outcomeAfter(day);
    replays.push({
      isFound: forecast?.end === end && forecast.open === open,
      met85: done >= forecast?.amount?.percentiles[15],
      beat85: done > forecast?.amount?.percentiles[15],
      met50: done >= forecast?.amount?.percentiles[50],
      said: forecast?.probability,
      finished: done === open,
    });
  }
  return replays;
}

export const meanOf = (replays, field) =>
  replays.reduce((sum, replay) => sum + Number(replay[field]), 0) / replays.length;
