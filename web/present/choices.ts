/** All that a user can choose about a project. A file of options and a remembered project hold it. */
import * as v from "valibot";
import { declared } from "../../bindings/options/declared.ts";
import { type AnswerKind, answerKinds } from "./answer.ts";
import { isSame, Options, pick } from "./options.ts";
import { isWhatIf } from "./what-ifs.ts";

export const PLAN_OF_RECORD = "Plan of record";

/** Facts about the team. Every question takes them, and they hold in every scenario. */
const FACTS = [
  "pace",
  "teamSize",
  "byTeam",
  "keepBulkCloses",
  "closed",
  "mustHave",
  "unit",
  "level",
];

export const isFact = (name: string) => FACTS.includes(name);
export const isPlanWhatIf = (name: string) =>
  name in declared.plan && isWhatIf(name) && !isFact(name);

const Scenario = v.object({ name: v.string(), whatIfs: Options });

/** What the weekly status is made of, beside the forecast. */
export const Commitments = v.object({
  /** The rows that are reported on. Without it, those are the live ones. */
  chosen: v.optional(v.array(v.string())),
  /** The user has chosen rows or declined to, and is not asked again. */
  wasAsked: v.optional(v.boolean()),
  title: v.optional(v.string()),
  comment: v.optional(v.string()),
  notes: v.optional(v.record(v.string(), v.string())),
  /** What moves are measured from. By default it is the last saved forecast. */
  baseline: v.optional(v.union([v.picklist(["week", "month"]), v.pipe(v.string(), v.isoDate())])),
});

/** What may be shared, of all that is private. */
export const Shows = v.object({
  titles: v.boolean(),
  people: v.boolean(),
  notes: v.optional(v.boolean()),
  columns: v.optional(v.array(v.string())),
});

export const scenarioEntries = {
  /** The first is the plan of record. */
  scenarios: v.optional(v.array(Scenario)),
  /** The names of the one that is shown, and of one that it is compared with. */
  shown: v.optional(v.string()),
  against: v.optional(v.string()),
  commitments: v.optional(Commitments),
};

export const StoredChoices = v.object({
  reading: v.optional(Options, {}),
  settings: v.optional(Options, {}),
  options: v.optional(v.record(v.picklist(answerKinds), Options), {}),
  ...scenarioEntries,
  shows: v.optional(Shows),
});

export type Scenario = v.InferOutput<typeof Scenario>;
export type Commitments = v.InferOutput<typeof Commitments>;
export type Shows = v.InferOutput<typeof Shows>;
export type StoredChoices = v.InferOutput<typeof StoredChoices>;

export interface Choices extends StoredChoices {
  scenarios: Scenario[];
  shown: string;
  commitments: Commitments;
}

export const noChoices: Choices = {
  reading: {},
  settings: {},
  options: {},
  scenarios: [{ name: PLAN_OF_RECORD, whatIfs: {} }],
  shown: PLAN_OF_RECORD,
  commitments: {},
};

export function whatIfsOf({ scenarios = [], shown }: StoredChoices, name = shown): Options {
  return scenarios.find((one) => one.name === name)?.whatIfs ?? {};
}

/** What every question is asked with, under one scenario. */
export function sharedOptions(choices: StoredChoices, scenario = choices.shown): Options {
  return { ...choices.settings, ...whatIfsOf(choices, scenario) };
}

export function freeName(wanted: string, scenarios: Scenario[]): string {
  const taken = new Set(scenarios.map(({ name }) => name));
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${wanted} ${number}`;
  return name;
}

/** Those whose what-ifs are already there, under any name, are not added again. */
export function withScenarios(scenarios: Scenario[], more: Scenario[]): Scenario[] {
  const all = [...scenarios];
  for (const { name, whatIfs } of more) {
    if (!all.some((one) => isSame(one.whatIfs, whatIfs))) {
      all.push({ name: freeName(name, all), whatIfs });
    }
  }
  return all;
}

/** Two sets of choices about one project. Where both have chosen the first wins, or both are kept. */
export function mergeChoices(first: Choices, second: Choices, secondName: string): Choices {
  const options = answerKinds.flatMap((kind): [AnswerKind, Options][] => {
    const [own, other] = [first.options[kind], second.options[kind]];
    const targets = own?.targets && other?.targets && { ...other.targets, ...own.targets };
    return own || other ? [[kind, { ...other, ...own, ...(targets ? { targets } : {}) }]] : [];
  });
  const others = second.scenarios.map((one) =>
    one.name === PLAN_OF_RECORD ? { ...one, name: secondName } : one,
  );
  const isUntouched = isSame(first.scenarios, noChoices.scenarios);
  const { scenarios, shown, against } = isUntouched
    ? second
    : { ...first, scenarios: withScenarios(first.scenarios, others) };
  const notes = { ...second.commitments.notes, ...first.commitments.notes };
  return {
    reading: mergeCorrections(second.reading, first.reading),
    settings: { ...second.settings, ...first.settings },
    options: Object.fromEntries(options),
    scenarios,
    shown,
    against,
    commitments: { ...second.commitments, ...first.commitments, notes },
    shows: first.shows ?? second.shows,
  };
}

/** Saved corrections hold unless the same column, status or type is corrected anew. */
export function mergeCorrections(saved: Options, given: Options): Options {
  const merged = { ...saved, ...given };
  for (const name of ["columns", "states", "types"]) {
    if (saved[name] && given[name]) merged[name] = { ...saved[name], ...given[name] };
  }
  return merged;
}

export const planWhatIfsIn = (options: Options) => pick(options, isPlanWhatIf);
