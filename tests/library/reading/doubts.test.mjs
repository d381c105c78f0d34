import assert from "node:assert/strict";
import { test } from "node:test";
import { ask, assertClose, sample, warningCodes } from "../support.mjs";
import { inspect, lines, messageOf } from "./support.mjs";

const HEADER = "Key,Created,Resolved,Hours";
const dayOf = (number) => new Date(Date.UTC(2026, 0, 1 + number)).toISOString().slice(0, 10);
const STEADY = Array.from(
  { length: 40 },
  (_, i) => `A-${i},${dayOf(3 * i)},${dayOf(3 * i + 5)},${4 + (i % 9)}`,
);
const LAST_DAY = dayOf(3 * 39 + 5);
const withRow = (row, options) => inspect(lines(HEADER, ...STEADY, row), options);

test("the sample has no row in doubt", async () =>
  assert.deepEqual((await ask("inspect", sample("synthetic-jira-export.csv"))).doubts, []));

for (const [what, row] of [
  ["late", "B-1,2027-04-18,,"],
  ["early", "B-1,2006-04-18,,"],
]) {
  test(`a lone ${what} date is named and left empty, and its item stays`, async () => {
    const result = await withRow(row);
    assertClose(result, { asOf: LAST_DAY, span: { first: dayOf(0) }, counts: { open: 1 } });
    assertClose(result.doubts, [{ row: 42, id: "B-1", skip: "B-1" }]);
    assert.match(messageOf(result, "lone-date"), /row 42.*created date/);
  });
}

test("a slip of a month does not move the data's date", async () => {
  const daily = Array.from({ length: 60 }, (_, i) => `A-${i},${dayOf(i)},${dayOf(i + 1)},`);
  const result = await inspect(lines(HEADER, ...daily, `B-1,${dayOf(50)},${dayOf(90)},`));
  assertClose(result, { asOf: dayOf(60), doubts: [{ id: "B-1" }] });
});

test("a late date stands if others are near it, or the tracker's own stamp bears it out", async () => {
  const later = Array.from({ length: 4 }, (_, i) => `B-${i},2027-04-1${i},,`);
  assert.equal((await withRow(later.join("\n"))).asOf, "2027-04-13");
  const updated = lines(`${HEADER},Updated`, ...STEADY, "B-1,2027-04-18,,,2027-04-18");
  assertClose(await inspect(updated), { asOf: "2027-04-18", doubts: [] });
});

test("a late date stands if its row is due later still, or among a few epics", async () => {
  const due = lines(`${HEADER},Due`, ...STEADY, "B-1,2027-04-18,,,2027-05-18");
  assertClose(await inspect(due), { asOf: "2027-04-18", doubts: [] });
  const epics = lines(`${HEADER},Type`, ...STEADY, "B-1,2026-02-01,2027-04-18,,Epic");
  assertClose(await inspect(epics), { asOf: "2027-04-18", doubts: [] });
});

test("an item finished before it was created is named, and so are swapped columns", async () => {
  const { doubts } = await withRow("B-1,2026-03-10,2026-02-10,");
  assert.match(doubts[0].reason, /finished on 2026-02-10, before it was created on 2026-03-10/);
  const swapped = await inspect(lines("Key,Resolved,Created,Hours", ...STEADY));
  assert.match(messageOf(swapped, "finished-before-created"), /40 rows.*swapped/);
});

for (const [what, text, skip] of [
  ["story", lines(HEADER, ...STEADY, "B-1,2026-02-01,2026-02-03,1000000"), "B-1"],
  ["velocity", "Velocity\n21\n1e15\n18", "input-1.csv:3"],
  ["velocity with one nought too many", "21\n18\n250\n22", "input-1.csv:3"],
  ["month", "month,hours\n1,90\n2,120\n3,80\n4,11000", "input-1.csv:5"],
]) {
  test(`a huge ${what} is named, and can be left out`, async () => {
    const result = await inspect(text);
    assert.ok(warningCodes(result).includes("huge-value"));
    assertClose(result.doubts, [{ skip }]);
    assertClose(await inspect(text, { skipRows: [skip] }), { doubts: [], counts: { skipped: 1 } });
  });
}

test("a sprint with a slip in its year is skipped, and does not set the data's date", async () => {
  const sprints = [0, 14, 28, 42].map((day) => `${dayOf(day)},${dayOf(day + 13)},20`);
  for (const slip of ["2026-02-26,2027-03-11,20", "2027-02-26,2027-03-11,20"]) {
    const result = await inspect(lines("Start,End,Velocity", ...sprints, slip));
    assertClose(result, { asOf: dayOf(55), counts: { skipped: 1 } });
    assert.match(messageOf(result, "lone-date"), /row 6/);
  }
});

test("rows are left out by number, by file and number, or by key, and never in silence", async () => {
  const files = [
    lines("Key,Status", "A-1,Open", "A-2,Open"),
    lines("Key,Status", "3,Open", "4,Open"),
  ];
  const left = async (...skipRows) =>
    (await inspect(files, { skipRows })).records.items.map((item) => item.id);
  assert.deepEqual(await left(3), ["A-1", "3", "4"]);
  assert.deepEqual(await left("A-1", "input-2.csv:2"), ["A-2", "4"]);
  assert.deepEqual(await left("#2:3"), ["A-1", "A-2", "3"]);
  const result = await inspect(files, { skipRows: [2, "A-9"] });
  assert.deepEqual(warningCodes(result), ["rows-skipped", "unused-correction"]);
});
