import { declared } from "../../bindings/options/declared.ts";
import { type AnswerKind, answerKinds, questions } from "../present/answer.ts";
import type { Arguments, Flags } from "./arguments.ts";
import { statusFlags } from "./commitments.ts";
import { runForecast } from "./forecast.ts";
import { commonFlags, flagsOf } from "./option-flags.ts";
import { jsonFlag, outputFlags } from "./output-flags.ts";
import { text } from "./shapes.ts";
import { runGenerate, runInspect, runPage } from "./tools.ts";

export interface Command {
  summary: string;
  takesFiles: boolean;
  /** What follows the command's name. */
  example: string;
  /** By the heading that they have in the help. */
  flags: Record<string, Flags>;
  run(given: Arguments): Promise<void>;
}

const optionsFlag = {
  options: { shape: text("FILE"), help: "Read options from a JSON file. A flag overrides it." },
};

const sharedFlags = {
  "Scope and calendar": { ...commonFlags, ...optionsFlag },
  "Corrections to the reading": flagsOf(declared.inspect, "reading"),
};

const EXAMPLES: Record<string, string> = {
  plan: "jira.csv --baseline week --slide status.pptx",
  release: "jira.csv --remaining 120",
  deadline: "jira.csv --backlog 1,1,2 --capacity 16",
  epics: "jira.csv --filter team=Web",
  defects: "jira.csv --horizon 6",
  effort: "jira.csv --period month",
};

function forecastCommand(kind: AnswerKind): Command {
  // The option `previous` comes from the file that --previous names.
  const { previous: _, ...own } = flagsOf(declared[kind], "own");
  return {
    summary: questions[kind],
    takesFiles: true,
    example: EXAMPLES[kind] ?? "jira.csv",
    flags: {
      "The question": own,
      "What-ifs": flagsOf(declared[kind], "whatIf"),
      ...sharedFlags,
      "The status": statusFlags,
      Output: outputFlags,
    },
    run: (given) => runForecast(kind, given),
  };
}

export const commands = new Map(
  Object.entries<Command>({
    ...Object.fromEntries(answerKinds.map((kind) => [kind, forecastCommand(kind)])),
    all: {
      summary: "Every question that the files can answer",
      takesFiles: true,
      example: "jira.csv --report forecast.html",
      flags: { ...sharedFlags, "The status": statusFlags, Output: outputFlags },
      run: (given) => runForecast(undefined, given),
    },
    inspect: {
      summary: "What was read: columns, statuses, counts and filters",
      takesFiles: true,
      example: "jira.csv --list dropped",
      flags: {
        "What to show": { ...flagsOf(declared.inspect, "own"), ...jsonFlag },
        ...sharedFlags,
      },
      run: runInspect,
    },
    generate: {
      summary: "Print a synthetic sprint sheet",
      takesFiles: false,
      example: "--sprints 24 > sprints.csv",
      flags: { "The history": { ...flagsOf(declared.generate, "own"), ...optionsFlag } },
      run: runGenerate,
    },
    page: {
      summary: "Print the whole page, as one HTML file",
      takesFiles: false,
      example: "> whenabouts.html",
      flags: {},
      run: runPage,
    },
  }),
);
