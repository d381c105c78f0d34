import assert from "node:assert/strict";
import { test } from "node:test";
import { strToU8, zipSync } from "fflate";
import { assertClose } from "../support.mjs";
import { fieldOf, inspect, messageOf, recordsOf, workbook } from "./support.mjs";

const HEADER = ["Key", "Title", "Points", "Created", "Done"];

test("cells are placed by reference, with shared text, formulas and dates", async () => {
  const rows = [
    ["Our backlog"],
    [],
    HEADER,
    ["A-1", { shared: 0 }, { formula: "1+2", value: 3 }, { date: 45306.5 }, { date: 45310 }],
    ["A-2", null, null, 45307],
  ];
  const result = await inspect(workbook({ Items: rows }, { shared: ['Pay, "fast" &amp; é'] }));
  assertClose(result.records.items, [
    {
      title: 'Pay, "fast" & é',
      estimate: 3,
      created: "2024-01-15T12:00:00",
      resolved: "2024-01-19",
    },
    { id: "A-2", title: null, estimate: null, created: "2024-01-16", state: "open" },
  ]);
  assert.equal(result.files[0].headerRow, 3);
});

test("a 1904 workbook's days are right, whether or not they are formatted as dates", async () => {
  const rows = [HEADER, ["A-1", null, null, { date: 43844 }, 43848]];
  const { items } = await recordsOf(workbook({ Items: rows }, { from1904: true }));
  assertClose(items, [{ created: "2024-01-15", resolved: "2024-01-19" }]);
});

test("a length of time is hours", async () => {
  const rows = [
    ["Estimate", "Actual hours"],
    [1, { date: 1.5 / 24 }],
    [2, { date: 30 / 24 }],
  ];
  assert.deepEqual(await fieldOf("hours", workbook({ Stories: rows })), [1.5, 30]);
});

test("a cover sheet is passed over, and the sheet that was read is named", async () => {
  const sprints = [
    ["Sprint", "Velocity"],
    [1, 20],
    [2, 25],
    [3, 22],
  ];
  const result = await inspect(workbook({ About: [["Team report"]], Sprints: sprints }));
  assert.equal(result.files[0].name, "input-1.csv [Sprints]");
  assert.equal(result.sprintCount, 3);
});

const item = (key, done = null) => [key, "Cart", 1, "2025-03-03", done];

test("every sheet of items is read, and a later one has the last word", async () => {
  const result = await inspect(
    workbook({
      Notes: [["Remember"], ["Check the totals"]],
      Spring: [HEADER, item("A-1", "2025-03-10"), item("A-2")],
      Summer: [HEADER, item("A-2", "2025-06-10"), item("A-3")],
      Backlog: [HEADER.slice(0, 4), item("A-4").slice(0, 4)],
    }),
  );
  assertClose(result.counts, { delivered: 2, open: 2, repeated: 1 });
  assert.equal(result.files.length, 3);
  assert.equal(messageOf(result, "rows-skipped"), "");
});

test("a view with fewer columns takes nothing from the full sheet", async () => {
  const view = [
    ["Key", "Status"],
    ["A-1", "Done"],
  ];
  const book = workbook({ All: [HEADER, item("A-1", "2025-03-10")], View: view });
  assert.deepEqual(await fieldOf("resolved", book), ["2025-03-10"]);
});

test("a pivot table and another team's sprints are named, and not counted", async () => {
  const pivot = [
    ["Status", "Count"],
    ["Done", 1],
  ];
  const items = await inspect(workbook({ All: [HEADER, item("A-1")], Pivot: pivot }));
  assert.equal(items.counts.rows, 1);
  assert.match(messageOf(items, "rows-skipped"), /\[Pivot\]/);

  const sheet = (...names) => [["Sprint", "Velocity"], ...names.map((name) => [name, 20])];
  const sprints = await inspect(
    workbook({ Web: sheet("S1", "S2"), Later: sheet("S3", "S4"), Apps: sheet("S1", "S2") }),
  );
  assert.equal(sprints.sprintCount, 4);
  assert.match(messageOf(sprints, "rows-skipped"), /\[Apps\]/);
});

test("a workbook that unpacks to over 64 MB is refused", async () => {
  const bomb = zipSync({ "xl/worksheets/sheet1.xml": new Uint8Array(65 * 2 ** 20) }, { level: 1 });
  await assert.rejects(inspect(bomb), { code: "too-large", message: /64 MB/ });
});

test("one value in the far corner of a sheet is refused, not padded out", async () => {
  const corner = '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>';
  await assert.rejects(inspect(workbook({ Wide: corner })), { code: "too-large" });
});

test("other archives, damaged workbooks and empty ones get their own errors", async () => {
  const whole = workbook({ Items: [HEADER] });
  for (const bytes of [zipSync({ "a.csv": strToU8("a,b") }), whole.slice(0, whole.length / 2)]) {
    await assert.rejects(inspect(bytes), { code: "not-a-table", file: "input-1.csv" });
  }
  await assert.rejects(inspect(workbook({ Blank: [] })), { code: "empty-file" });
});
