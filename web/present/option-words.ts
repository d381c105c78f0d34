/** What each option is called wherever a user meets it: on its control, in a message, in a share. */
import { capitalise, formatDate } from "./format.ts";

export interface OptionWords {
  label: string;
  /** Shown at the end of its field. With "%", the value is a share. */
  unit?: string;
  hint?: string;
  placeholder?: string;
  /** The names of its choices, where they are not the choices themselves. */
  choices?: Record<string, string>;
}

/** A field of an entry in a list goes by both names, as in "people.from". */
const WORDS: Record<string, string | OptionWords> = {
  asOf: "Use the data up to",
  from: { label: "Work ahead starts on", hint: "By default, the day after the data ends." },
  seed: { label: "Random seed", hint: "The same seed always gives the same numbers." },
  holidays: "Days off",
  country: "Public holidays",
  workdays: "Working week",

  remaining: { label: "Work left", hint: "A number, or a range such as 40 to 60." },
  totalScope: { label: "The whole release, done or not", hint: "In place of the work left." },
  deadline: "What fits by",
  closed: "Shipped or given up",
  mustHave: "Must-haves",
  unit: "Count the work in",
  level: { label: "Count", choices: { story: "Stories", subtask: "Sub-tasks" } },
  source: {
    label: "Learn the pace from",
    choices: { items: "Finished items", sprints: "Sprints", guess: "The guess alone" },
  },
  lastSprints: { label: "Learn from only the last", unit: "weeks or sprints", placeholder: "all" },
  keepBulkCloses: "Count clean-up days in the pace",
  byTeam: { label: "Each team does its own items", hint: "Otherwise anyone can take any item." },
  costPerWeek: { label: "The whole team costs", unit: "a week", hint: "In any currency." },
  pace: {
    label: "A guess at the pace",
    unit: "a week",
    placeholder: "such as 4 to 8",
    hint: "It counts for less, the more history there is.",
  },
  paceFactor: { label: "Change of pace", placeholder: "such as 20, or -30" },
  "paceFactor.from": { label: "The pace changes from", hint: "If empty, at once." },
  focus: { label: "Share for the ordered work", unit: "%" },
  epicsAtOnce: { label: "Epics at once in each team", placeholder: "1" },
  freezeOn: "Nothing is added after",
  doneAt: { label: "Counts as done at", unit: "%", placeholder: "100" },
  scopeGrowth: "New items keep being added",
  moveOut: { label: "The last items may be moved out", hint: "Untick for every item done." },
  split: { label: "Each story splits into", unit: "stories", placeholder: "such as 1 to 1.5" },
  sizes: { label: "Stories in the end", placeholder: "such as 8 to 15" },
  teamSize: "People today",
  "people.change": { label: "Join or leave", placeholder: "such as 2, or -1" },
  "people.from": { label: "From", hint: "If empty, at once." },
  "people.until": { label: "Until", hint: "For leave, or a loan." },
  "people.team": { label: "Team", placeholder: "All" },
  "ideas.title": "Its name",
  "ideas.size": {
    label: "Its stories",
    placeholder: "such as 8 to 15",
    hint: "If empty, like your finished epics.",
  },
  "ideas.team": { label: "Team", placeholder: "Any" },
  "dependencies.id": { label: "This", placeholder: "Choose" },
  "dependencies.after": { label: "waits for", placeholder: "Choose" },
  "risks.name": "What might happen",
  "risks.chance": { label: "Its chance", unit: "%" },
  "risks.low": "Least extra work",
  "risks.high": "Most extra work",
  "rows.top": { label: "The top of the backlog", unit: "items" },
  "rows.remaining": { label: "Or any amount of work", placeholder: "such as 40, or 40 to 60" },

  days: "Working days",
  capacity: "Or hours a person",
  sprintEnd: "The running sprint ends on",
  top: { label: "Only the first", unit: "stories", placeholder: "All" },
  streams: "People or pairs",
  hoursPerDay: "Hours a day",
  maxHours: { label: "Leave out past stories over", unit: "hours" },

  find: "Find a ticket by its id",
  threshold: "Odds of more than",
  horizon: "Look ahead",
  openBelow: { label: "When open bugs fall under", unit: "bugs" },

  runs: "Runs",
  window: { label: "Rolling window", unit: "sprints" },
  sensitivity: "Test sensitivity",
  predictors: "Predictors",
  mode: {
    label: "Mode",
    choices: {
      published: "As published",
      dynamic: "Dynamic: all milestones",
      iterative: "Iterative: learns from the first",
      global: "Global: only ever the first",
    },
  },
  fit: { label: "Fit", choices: { fast: "Fast, with NUTS if needed", nuts: "Always NUTS" } },
  draws: "Posterior draws",
  sprintDays: { label: "Length of a sprint", unit: "days" },
  patterns: { label: "Use delay patterns", hint: "In dynamic mode, from 20 finished epics." },
  compare: { label: "Compare with rival models", hint: "It can take a minute." },
  trimOutliers: {
    label: "Leave out the worst past overruns",
    hint: "Only if they cannot happen again: it hides the worst risk.",
  },
  sac: {
    label: "Correction of the grey models' bias",
    unit: "times",
    hint: "By default, it is learned from the other projects.",
  },
  designReady: "Design is ready",
  plannedWeeks: { label: "This project's length", unit: "weeks" },
  scaling: {
    label: "Scale its curve by",
    choices: { ratio: "Ratio, piece by piece", "least-squares": "Least squares, with a stretch" },
  },
  sizeRatio: { label: "Size against the reference", unit: "times" },
  scale: { label: "Or defects against it", unit: "times" },
  breaks: { label: "Cut its curve at blocks", hint: "Blocks are four weeks long, as in: 5, 9" },
  trainOn: {
    label: "Fit the regression on",
    choices: { own: "This project", reference: "The reference" },
  },
};

/** One with no words of its own goes by its name: "epicOrder" is "Epic order". */
export function wordsOf(name: string): OptionWords {
  const words = WORDS[name] ?? capitalise(name.replace(/[A-Z]/g, " $&").toLowerCase());
  return typeof words === "string" ? { label: words } : words;
}

export function valueInWords(value: unknown): string {
  if (Array.isArray(value)) return value.map(valueInWords).join(", ");
  if (typeof value === "string") return /^\d{4}-\d\d-\d\d$/.test(value) ? formatDate(value) : value;
  if (typeof value === "boolean") return value ? "on" : "off";
  if (typeof value !== "object" || value === null) return String(value ?? "none");
  return Object.entries(value)
    .map(([name, inner]) => `${name}: ${valueInWords(inner)}`)
    .join("; ");
}
