// Usage: declare-parameters.mjs FILE.json FILE.inc
// Checks the file of parameters, and writes a line for each that the engine includes.
import { readFileSync, writeFileSync } from "node:fs";
import * as v from "valibot";

const Parameter = v.pipe(
  v.strictObject({
    value: v.number(),
    unit: v.string(),
    by: v.picklist(["likelihood", "score", "judgement"]),
    most: v.optional(v.number()),
  }),
  v.check(({ value, most = value }) => value <= most, "Its value is above its most"),
  v.check(({ value, unit }) => value >= 0 || unit.startsWith("log"), "Only a log can be below 0"),
);
const ParameterFile = v.pipe(
  v.strictObject({
    parameters: v.record(v.string(), Parameter),
    switches: v.record(v.string(), v.record(v.string(), v.number())),
  }),
  v.check(
    ({ parameters, switches }) =>
      Object.values(switches).every((off) => Object.keys(off).every((name) => name in parameters)),
    "A switch names no parameter",
  ),
);

const [source = "", target = ""] = process.argv.slice(2);
try {
  const { parameters } = v.parse(ParameterFile, JSON.parse(readFileSync(source, "utf8")));
  const lines = Object.entries(parameters).map(
    ([name, { value }]) => `PARAMETER(${name}, ${value})\n`,
  );
  writeFileSync(target, lines.join(""));
} catch (error) {
  console.error(
    `${source} cannot be used. ${v.isValiError(error) ? v.summarize(error.issues) : error}`,
  );
  process.exitCode = 1;
}
