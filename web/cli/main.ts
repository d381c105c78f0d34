import { WhenaboutsError } from "../../bindings/index.ts";
import { SavedError } from "../present/sharing/problems.ts";
import { parseArguments } from "./arguments.ts";
import { type Command, commands } from "./commands.ts";
import { fileError } from "./files.ts";
import { commandHelp, mainHelp } from "./help.ts";
import { print, tell } from "./streams.ts";
import { suggestion, UsageError } from "./usage-error.ts";

declare const PACKAGE_VERSION: string;

const FAULT = 1;
const BAD_INPUT = 2;

function commandNamed(name: string): Command {
  const command = commands.get(name);
  if (command) return command;
  const hint = /\.\w+$/.test(name) ? ` Try: whenabouts plan ${name}` : " See whenabouts --help.";
  throw new UsageError(
    `There is no command "${name}".${suggestion(name, [...commands.keys()])}${hint}`,
  );
}

async function run(args: string[]): Promise<void> {
  const flagWords = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
  const has = (...words: string[]) => words.some((word) => flagWords.includes(word));
  if (has("--version", "-v", "-V")) return print(PACKAGE_VERSION);

  const wantsHelp = has("--help", "-h") || args[0] === "help";
  const [name, ...rest] = args[0] === "help" ? args.slice(1) : args;
  if (wantsHelp && (!name || name.startsWith("-"))) return print(mainHelp());
  if (!name) {
    process.stderr.write(`${mainHelp()}\n`);
    process.exitCode = BAD_INPUT;
    return;
  }

  const command = commandNamed(name);
  if (wantsHelp) return print(commandHelp(name, command));

  const given = parseArguments(rest, Object.assign({}, ...Object.values(command.flags)), name);
  const canGuess = name === "plan" || name === "release";
  const isGuess = canGuess && ("pace" in given.values || "options" in given.values);
  if (command.takesFiles !== given.paths.length > 0 && !isGuess) {
    const rule = command.takesFiles
      ? `needs a file, or - for standard input${canGuess ? ", or a guessed --pace" : ""}`
      : "takes no file";
    throw new UsageError(`${name} ${rule}. For example: whenabouts ${name} ${command.example}`);
  }
  await command.run(given);
}

function explain({ code, message, file, row, column }: Omit<WhenaboutsError, "name">): string {
  const place = [file, row && `row ${row}`, column && `column "${column}"`].filter(Boolean);
  return `${place.length > 0 ? `${place.join(", ")}: ` : ""}${message} (${code})`;
}

function fail(error: unknown): void {
  const isCoded = error instanceof WhenaboutsError || error instanceof SavedError;
  const message = error instanceof Error ? error.message : String(error);
  tell(`whenabouts: ${isCoded ? explain(error) : message}`);
  const isInput = error instanceof UsageError || (isCoded && error.code !== "internal");
  process.exitCode = isInput ? BAD_INPUT : FAULT;
}

process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // A reader such as `head` has had enough.
  if (error.code !== "EPIPE") fail(fileError("write", "the standard output", error));
});
// With nowhere to say it, a warning that cannot be written must not cost the answer.
process.stderr.on("error", () => {});

run(process.argv.slice(2)).catch(fail);
