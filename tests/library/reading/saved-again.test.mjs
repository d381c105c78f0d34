// The same table, as other programs and people would save it, must give the same records.
import assert from "node:assert/strict";
import { test } from "node:test";
import { warningCodes } from "../support.mjs";
import { fieldOf, inspect, lines, recordsOf } from "./support.mjs";

const ROWS = [
  ["Key", "Title", "Points", "Created", "Done"],
  ["A-1", 'Café, "to go"; now', "2.5", "2025-03-04", "2025-03-25"],
  ["A-2", "Two\nlines – €5", "", "2025-03-05", ""],
];
const quote = (cell) => `"${cell.replaceAll('"', '""')}"`;
const write = (rows, delimiter = ",", end = "\n") =>
  rows.map((row) => row.map((c) => (/[",;\n]/.test(c) ? quote(c) : c)).join(delimiter)).join(end);
const CLEAN = write(ROWS);
const withDates = (spell) =>
  write(ROWS.map((row) => row.map((cell) => cell.replace(/^(\d{4})-(\d\d)-(\d\d)$/, spell))));

const VARIANTS = {
  "a byte order mark": `\uFEFF${CLEAN}`,
  "Windows line ends": `${write(ROWS, ",", "\r\n")}\r\n`,
  "old Mac line ends": write(ROWS, ",", "\r"),
  "semicolons and decimal commas": write(ROWS, ";").replace("2.5", "2,5"),
  tabs: write(ROWS, "\t"),
  bars: write(ROWS, "|"),
  "a sep= line": `sep=;\r\n${write(ROWS, ";")}`,
  "spaces after commas": write(ROWS, ", "),
  "every cell quoted": ROWS.map((row) => row.map(quote).join()).join("\n"),
  "UTF-16": Buffer.from(`\uFEFF${write(ROWS, "\t")}`, "utf16le"),
  "big-endian UTF-16 with no mark": Buffer.from(CLEAN, "utf16le").swap16(),
  "Windows-1252": Buffer.from(CLEAN.replace("–", "\x96").replace("€", "\x80"), "latin1"),
  "shouted headers": write([ROWS[0].map((name) => ` ${name.toUpperCase()} `), ...ROWS.slice(1)]),
  "titles above the header": `Status report\nTeam,Web\nExported,2025-04-01\n\n${CLEAN}`,
  "empty rows and columns": `${write(
    ROWS.map((row) => ["", ...row, ""]),
    ",",
    "\n,,,,,,\n\n",
  )}\n,,`,
  "short rows": CLEAN.replace(/,$/, ""),
  "a total row": `${CLEAN}\nTotal,,2.5,,`,
  "n/a for empty cells": `${CLEAN}n/a`,
  "day-first dates": withDates("$3/$2/$1"),
  "month-first dates": withDates("$2/$3/$1"),
  "dotted dates": withDates("$3.$2.$1"),
  "named months": withDates("March $3, $1"),
  "compact dates": withDates("$1$2$3"),
  "serial days": withDates((iso) => Date.parse(iso) / 864e5 + 25569),
};

for (const [name, data] of Object.entries(VARIANTS)) {
  test(`${name} change nothing`, async () => {
    const records = await recordsOf(data);
    const warnings = records.warnings.filter(({ code }) => code !== "guessed-encoding");
    assert.deepEqual({ ...records, warnings }, await recordsOf(CLEAN));
    assert.deepEqual(
      records.items.map((item) => item.title),
      [ROWS[1][1], ROWS[2][1]],
    );
  });
}

test("one column of decimal commas is not split in two", async () => {
  const { sprints } = await recordsOf("Velocity\n31,5\n28\n30,25");
  assert.deepEqual(
    sprints.map((sprint) => sprint.velocity),
    [31.5, 28, 30.25],
  );
});

test("1,250 is settled by the file's other numbers, or else comes with a warning", async () => {
  const read = async (...cells) => {
    const result = await inspect(
      lines("Sprint;Velocity", ...cells.map((cell, i) => `${i};${cell}`)),
    );
    return [result.records.sprints[0].velocity, ...warningCodes(result)];
  };
  assert.deepEqual(await read("1,250", "3,5"), [1.25]);
  assert.deepEqual(await read("1,250", "3.5"), [1250]);
  assert.deepEqual(await read("1.250", "3,5"), [1250]);
  assert.deepEqual(await read("1,250", "3"), [1.25, "ambiguous-number"]);
});

test("dates that prove both orders are an error that quotes one of each", async () => {
  const csv = lines("Key,Created", "A,25/03/2025", "B,03/26/2025");
  const message = /"25\/03\/2025" in row 2.*"03\/26\/2025" in row 3/;
  await assert.rejects(inspect(csv), { code: "ambiguous-dates", message });
});

test("an ambiguous file takes its order from the option, or from another part of the export", async () => {
  const part = lines("Key,Created", "A,03/04/2025");
  await assert.rejects(inspect(part), { code: "ambiguous-dates", row: 2, column: "Created" });
  assert.deepEqual(await fieldOf("created", part, { dateOrder: "month-first" }), ["2025-03-04"]);
  const both = [part, lines("Key,Created", "B,25/03/2025")];
  assert.deepEqual(await fieldOf("created", both), ["2025-04-03", "2025-03-25"]);
});

test("timeZone places only the times that carry an offset, to the second of a clock change", async () => {
  const times = ["2025-03-30T00:59:59Z", "2025-03-30T01:00:00Z", "2025-07-01T18:30:00-05:00"];
  const csv = lines("Created", ...times, "2025-07-01 23:30");
  assert.deepEqual(await fieldOf("created", csv, { timeZone: "Europe/Berlin" }), [
    "2025-03-30T01:59:59",
    "2025-03-30T03:00:00",
    "2025-07-02T01:30:00",
    "2025-07-01T23:30:00",
  ]);
  assert.equal((await fieldOf("created", csv))[2], "2025-07-01T23:30:00");
  await assert.rejects(inspect(csv, { timeZone: "Mars" }), { code: "bad-option", message: /Mars/ });
});
