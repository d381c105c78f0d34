/**
 * What the build makes of each option's field in this folder. Its type gives its shape, its comment
 * its help, and the comment's tags the rest. docs/architecture.md lists the tags.
 */

export interface NumberShape {
  type: "number";
  least: number;
  most: number;
  whole: boolean;
  /** `least` itself is not allowed. */
  above: boolean;
}

export type Shape =
  | { type: "any" | "null" | "switch" | "text" | "date" | "weekday" }
  | NumberShape
  | { type: "choice"; choices: string[] }
  /** A lone value counts as a list of one. */
  | { type: "list"; of: Shape; most: number; distinct: boolean }
  /** A first and a last, in order. A lone value is both. */
  | { type: "pair"; of: Shape }
  | { type: "map"; of: Shape; most: number }
  /** An open one passes over fields that it does not know. */
  | { type: "object"; fields: Declarations; open: boolean }
  | { type: "either"; of: Shape[] };

/** The result has one of `values` at `path` or, if `negated`, none of them. */
export interface Test {
  path: string;
  values: string[];
  negated: boolean;
}

/** An option is used only where one of the tests passes. */
export interface Condition {
  tests: Test[];
  /** The situation, as in "Only the method auto uses it". */
  words: string;
}

export interface Declaration {
  shape: Shape;
  help: string;
  /** Whether every kind takes it, and if so whether it corrects the reading or changes the plan. */
  group: "own" | "common" | "reading" | "whatIf";
  /** A field of an object that cannot be left out. */
  needed: boolean;
  /** The engine fills it in. */
  default?: unknown;
  /** In words, a default that depends on the files or on other options. */
  otherwise?: string;
  only: Condition[];
  /** Options that make this one idle. */
  unless: string[];
  /** Options that say the same thing in another way, and so cannot be given with it. */
  insteadOf: string[];
  /** Its values are ids in the files. */
  ids: boolean;
  /** It has no flag and no row in the manual. */
  hidden: boolean;
  /** Stands for the flag's value in the help. */
  placeholder?: string;
  /** A value as the command line takes it. */
  example?: string;
}

export type Declarations = Record<string, Declaration>;
