// Two invented teams build a web shop, one working day at a time.
import { firstDayOf, fridayFrom, isWeekday, LAST_DAY } from "./days.mjs";
import { BUGS, CHORES, EPICS, INITIATIVE, LABELS, STORIES, SUBTASKS } from "./words.mjs";

/**
 * @typedef {import("./dice.mjs").Dice} Dice
 *
 * @typedef {object} Issue
 * @property {number} number
 * @property {"Initiative" | "Epic" | "Story" | "Bug" | "Task" | "Sub-task"} type
 * @property {string} title
 * @property {string} team
 * @property {string} priority
 * @property {number} created
 * @property {number} hoursLeft
 * @property {{day: number, hours: number}[]} work
 * @property {number} [points]
 * @property {number} [started]
 * @property {number} [resolved]
 * @property {number} [due]
 * @property {boolean} [dropped]
 * @property {boolean} [flagged]
 * @property {boolean} [isNextUp] It is in the running sprint, and not yet started.
 * @property {string} [assignee]
 * @property {string} [label]
 * @property {string} [version]
 * @property {Issue} [parent]
 * @property {Issue} [blocker]
 *
 * @typedef {{name: string, speed: number, task?: Issue}} Person
 * @typedef {{name: keyof typeof EPICS, people: Person[], energy: number}} Team
 * @typedef {{dice: Dice, issues: Issue[], today: number}} Shop
 */

export const FIRST_DAY = firstDayOf(43);
const EPICS_UNDER_WAY = 2;
const EPICS_PLANNED = 2;
const STORIES_NEXT_UP = 3;
const PLANNED_DAYS_PER_STORY = 4.7;

/** @param {Issue} issue */
const isOpen = (issue) => issue.resolved === undefined;
/** @param {Issue} issue */
const isStarted = (issue) => issue.started !== undefined;
/** @param {Issue} issue */
const isBlocked = ({ blocker }) => blocker !== undefined && isOpen(blocker);
/** @type {(shop: Shop, parent: Issue) => Issue[]} */
const childrenOf = (shop, parent) => shop.issues.filter((issue) => issue.parent === parent);
/** @type {(shop: Shop, team: Team) => Issue[]} */
const epicsOf = (shop, team) =>
  shop.issues.filter((issue) => issue.type === "Epic" && issue.team === team.name);

/** @type {(shop: Shop, fields: Pick<Issue, "type" | "title" | "team"> & Partial<Issue>) => Issue} */
function create({ issues, today }, fields) {
  const number = issues.length + 1;
  const issue = { number, priority: "Medium", created: today, hoursLeft: 0, work: [], ...fields };
  issues.push(issue);
  return issue;
}

/**
 * Large stories take more hours a point, and vary more.
 * @type {(dice: Dice, sizes: number[]) => {points: number, hoursLeft: number}}
 */
function sized(dice, sizes) {
  const points = dice.pick(sizes);
  return { points, hoursLeft: 3.2 * points ** 1.08 * dice.factor(0.35 + 0.03 * points) };
}

/** @type {(shop: Shop, epic: Issue) => void} */
function addStory(shop, epic) {
  const { dice } = shop;
  const used = new Set(childrenOf(shop, epic).map((story) => story.title));
  const titles = STORIES.map((story) => `${epic.title}: ${story}`).filter((t) => !used.has(t));
  if (titles.length === 0) return;
  const others = shop.issues.filter((issue) => issue.type === "Story" && isOpen(issue));
  const blockers = others.filter((story) => story.parent && isStarted(story.parent));
  create(shop, {
    type: "Story",
    title: dice.pick(titles.slice(0, 5)),
    team: epic.team,
    parent: epic,
    ...sized(dice, [1, 1, 2, 2, 2, 3, 3, 3, 5, 5, 8]),
    ...(dice.chance(0.5) && { label: dice.pick(LABELS) }),
    ...(dice.chance(0.08) && blockers.length > 0 && { blocker: dice.pick(blockers) }),
  });
}

/**
 * A new epic is only a title, and may wait for one of the other team's.
 * @type {(shop: Shop, team: Team) => void}
 */
function proposeEpic(shop, team) {
  const { dice } = shop;
  const own = epicsOf(shop, team);
  const title = EPICS[team.name][own.length];
  if (!title || own.filter(isOpen).length >= EPICS_UNDER_WAY + EPICS_PLANNED) return;
  const theirs = shop.issues.filter((it) => it.type === "Epic" && isOpen(it) && !own.includes(it));
  const blocker = dice.chance(0.25) && theirs.filter(isStarted).at(-1);
  create(shop, { type: "Epic", title, team: team.name, ...(blocker && { blocker }) });
}

/** @type {(shop: Shop, team: Team) => void} */
function planEpics(shop, team) {
  const { dice, today } = shop;
  proposeEpic(shop, team);
  const open = epicsOf(shop, team).filter(isOpen);
  open.forEach((epic, place) => {
    const isNear = place <= EPICS_UNDER_WAY || dice.chance(0.03);
    if (isNear && childrenOf(shop, epic).length === 0) {
      for (let left = dice.between(9, 17); left > 0; left--) addStory(shop, epic);
    }
  });
  const ready = open.filter((epic) => !isBlocked(epic) && childrenOf(shop, epic).length > 0);
  const inHand = [...ready.filter(isStarted), ...ready.filter((epic) => !isStarted(epic))];
  for (const epic of inHand.slice(0, EPICS_UNDER_WAY)) {
    const stories = childrenOf(shop, epic);
    if (!isStarted(epic)) {
      const days = PLANNED_DAYS_PER_STORY * stories.length * dice.factor(0.15);
      Object.assign(epic, { started: today, due: fridayFrom(today + Math.round(days)) });
    } else if (!stories.some(isOpen)) {
      epic.resolved = today;
    } else if (dice.chance(0.06)) {
      addStory(shop, epic);
    }
  }
}

/**
 * Each epic that ships brings a wave of bugs, which fades over a few weeks.
 * @type {(shop: Shop, team: Team) => void}
 */
function takeInRequests(shop, team) {
  const { dice, today } = shop;
  for (const epic of epicsOf(shop, team).filter(isStarted)) {
    const wave = epic.resolved ? 0.3 * Math.exp((epic.resolved - today) / 14) : 0.04;
    if (dice.chance(wave)) {
      const priority = dice.pick(["Highest", "High", "High", "Medium", "Medium", "Medium", "Low"]);
      const title = `${epic.title}: ${dice.pick(BUGS)}`;
      create(shop, { type: "Bug", title, team: team.name, priority, ...sized(dice, [1, 1, 2, 3]) });
    }
  }
  if (dice.chance(0.06)) {
    const chore = { title: dice.pick(CHORES), team: team.name, label: "tech-debt" };
    create(shop, { type: "Task", ...chore, ...sized(dice, [1, 2, 3]) });
  }
}

/** @type {(shop: Shop, team: Team) => Issue | undefined} */
function nextTask({ dice, issues }, team) {
  const waiting = issues.filter((it) => it.team === team.name && isOpen(it) && !isStarted(it));
  const ready = waiting.filter((issue) => !isBlocked(issue));
  const urgent = ready.find((issue) => issue.priority.startsWith("High"));
  const stories = ready.filter((it) => it.type === "Story" && it.parent && isStarted(it.parent));
  const upkeep = ready.filter((issue) => issue.type === "Bug" || issue.type === "Task");
  const choices = upkeep.length > 0 && dice.chance(0.24) ? upkeep.slice(0, 6) : stories;
  return urgent ?? dice.pick(choices) ?? upkeep[0];
}

/** @type {(shop: Shop, team: Team, person: Person) => void} */
function pickUp(shop, team, person) {
  const { dice, today } = shop;
  const task = nextTask(shop, team);
  if (!task) return;
  if (dice.chance(0.045)) {
    Object.assign(task, { resolved: today, dropped: true });
    return;
  }
  const begun = { started: today, assignee: person.name };
  person.task = Object.assign(task, begun, { hoursLeft: task.hoursLeft / person.speed });
  for (const title of task.points === 8 && dice.chance(0.35) ? SUBTASKS : []) {
    create(shop, { type: "Sub-task", title, team: team.name, parent: task, ...begun });
  }
}

/** @type {(shop: Shop, team: Team, person: Person) => void} */
function workADay(shop, team, person) {
  if (shop.dice.chance(0.12)) return;
  if (!person.task) pickUp(shop, team, person);
  const { task } = person;
  if (!task) return;
  const available = 4.3 * Math.exp(team.energy) * shop.dice.factor(0.3);
  const hours = Math.max(0.5, Math.round(2 * Math.min(available, task.hoursLeft, 8)) / 2);
  task.work.push({ day: shop.today, hours });
  task.hoursLeft -= hours;
  if (task.hoursLeft < 0.5) {
    for (const issue of [task, ...childrenOf(shop, task)]) issue.resolved = shop.today;
    delete person.task;
  }
}

/**
 * A finished epic or urgent bug belongs to the release of its quarter. Of the open epics, those
 * under way make up the next release, and the rest the one after, with hopeful due dates.
 * @param {Shop} shop
 */
function planReleases(shop) {
  const planned = shop.issues.filter((issue) => issue.type === "Epic" && !isStarted(issue));
  planned.forEach((epic, place) => {
    epic.due = fridayFrom(LAST_DAY + 77 + 14 * place);
  });
  const past = ["1.0", "1.1", "1.2", "2.0", "2.1", "2.2"];
  for (const issue of shop.issues) {
    const { resolved = LAST_DAY } = issue;
    const quarter = Math.floor((resolved - FIRST_DAY) / 91);
    if (issue.parent) issue.version = issue.parent.version ?? "";
    else if (planned.includes(issue)) issue.version = "3.0";
    else if (issue.type === "Epic" || issue.priority.startsWith("High")) {
      issue.version = past[quarter] ?? "2.3";
    }
  }
}

/**
 * What a lead has set up by the last day: an initiative, a sprint's stories, and a flag.
 * @type {(shop: Shop, teams: Team[]) => void}
 */
function setUpToday(shop, teams) {
  const epics = shop.issues.filter(
    (it) => it.type === "Epic" && INITIATIVE.epics.includes(it.title),
  );
  const created = Math.min(...epics.map((epic) => epic.created));
  const { title } = INITIATIVE;
  const parent = create(shop, { type: "Initiative", title, team: "", created, started: created });
  for (const epic of epics) epic.parent = parent;

  const stories = shop.issues.filter((issue) => issue.type === "Story" && isOpen(issue));
  for (const team of teams) {
    const ready = stories.filter((it) => it.team === team.name && !isStarted(it) && !isBlocked(it));
    for (const story of ready.slice(0, STORIES_NEXT_UP)) story.isNextUp = true;
  }
  const [oldest] = stories.filter(isStarted).sort((a, b) => Number(a.started) - Number(b.started));
  if (oldest) oldest.flagged = true;
}

/** @type {(dice: Dice) => Issue[]} */
export function simulateShop(dice) {
  const people = [1.1, 0.9, 1, 1.2, 1, 0.85].map((speed, i) => ({
    name: `Person ${i + 1}`,
    speed,
  }));
  /** @type {Team[]} */
  const teams = [
    { name: "Checkout", people: people.slice(0, 3), energy: 0 },
    { name: "Storefront", people: people.slice(3), energy: 0 },
  ];
  /** @type {Shop} */
  const shop = { dice, issues: [], today: FIRST_DAY };
  for (; shop.today <= LAST_DAY; shop.today++) {
    for (const team of isWeekday(shop.today) ? teams : []) {
      team.energy = 0.96 * team.energy + 0.06 * dice.normal();
      planEpics(shop, team);
      takeInRequests(shop, team);
      for (const person of team.people) workADay(shop, team, person);
    }
  }
  planReleases(shop);
  setUpToday(shop, teams);
  return shop.issues;
}
