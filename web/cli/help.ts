import { type Flag, kebabCase } from "./arguments.ts";
import { type Command, commands } from "./commands.ts";
import { wrap } from "./layout.ts";

const HELP_COLUMN = 28;

function entry(name: string, text: string): string {
  const lead = `  ${name}  `.padEnd(HELP_COLUMN);
  return wrap(text, lead, " ".repeat(HELP_COLUMN));
}

function flagEntry([name, { shape, help }]: [string, Flag]): string {
  return entry([`--${kebabCase(name)}`, shape.placeholder].filter(Boolean).join(" "), help);
}

export function mainHelp(): string {
  return [
    "When will it be done? Forecasts from your tracker's export, with odds that hold.",
    "",
    "Usage: whenabouts COMMAND [FILE...] [FLAGS]",
    "",
    ...[...commands].map(([name, { summary }]) => `  ${name.padEnd(10)}${summary}`),
    "",
    "Examples:",
    "  whenabouts plan jira.csv",
    "  whenabouts plan jira.csv --previous status.html --report status.html --slide status.pptx",
    '  whenabouts release jira.csv --filter "version=2.0" --report forecast.html',
    "  whenabouts generate | whenabouts release - --remaining 120 --json",
    "",
    "A FILE is CSV, TSV, .xlsx, JSON or XML; - is standard input. Nothing leaves this machine.",
    "The exit status is 0 for an answer, and 2 for bad input or usage.",
    "",
    "whenabouts COMMAND --help lists a command's flags. --version prints the version.",
  ].join("\n");
}

export function commandHelp(
  name: string,
  { summary, takesFiles, example, flags }: Command,
): string {
  const groups = Object.entries(flags).map(([heading, group]) =>
    [`${heading}:`, ...Object.entries(group).map(flagEntry)].join("\n"),
  );
  const usage = [name, takesFiles && "FILE...", groups.length > 0 && "[FLAGS]"].filter(Boolean);
  return [
    summary,
    `Usage: whenabouts ${usage.join(" ")}\n  e.g. whenabouts ${name} ${example}`,
    ...groups,
    ...(takesFiles
      ? ["A DATE is YYYY-MM-DD. --no-NAME turns off a flag that takes no value."]
      : []),
  ].join("\n\n");
}
