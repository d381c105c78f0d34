import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { forecast } from "../../../dist/index.js";
import { ask, assertClose, seededRandom, warningCodes } from "../support.mjs";
import { inspect, lines, messageOf } from "./support.mjs";

const random = seededRandom(1);
const file = "input-1.csv";

for (const [what, data, code] of [
  ["nothing", "", "empty-file"],
  ["blank lines", "\uFEFF\r\n \n", "empty-file"],
  ["bare commas", ",,,\n,,,", "empty-file"],
  ["prose", "Dear team,\nthe export is attached, I hope.\nThanks", "not-a-table"],
  ["JSON", '[\n {"key": "A-1", "status": "Done"}\n]', "not-a-table"],
  ["a sign-in page", "<!DOCTYPE html>\n<html><body>Log in</body></html>", "not-a-table"],
  ["a PDF", "%PDF-1.7\n1 0 obj", "not-a-table"],
  ["noise", Uint8Array.from({ length: 2000 }, () => random() * 256), "not-a-table"],
  ["rows with no header", "12\tOPEN\tCrash\tbug\t2025-04-05T10:00:00Z", "missing-header"],
]) {
  test(`${what} is refused with ${code}`, () => assert.rejects(inspect(data), { code, file }));
}

test("an unclosed quote is placed, whether or not a later quote seems to close it", async () => {
  const rows = ["Key,Title,Status", "A,a,Done", 'B,"Oops,Done'];
  const place = { code: "unclosed-quote", file, row: 3, column: "Title" };
  await assert.rejects(inspect(lines(...rows, "C,c,Done")), place);
  await assert.rejects(inspect(lines(...rows, 'C,"c, d",Done')), place);
});

test("a quote inside a cell is only a character", async () => {
  const { records } = await inspect(
    lines("Title\tStatus", 'A 5" disk\tDone', '"Pay" button\tOpen'),
  );
  assertClose(records.items, [{ title: 'A 5" disk' }, { title: '"Pay" button', state: "open" }]);
});

test("a bad cell costs only itself, and a shifted row only its row", async () => {
  const result = await inspect(
    lines(
      "Key,Title,Points,Created",
      "A,a,lots,1969-12-31",
      "B,Pay, fast,3,2025-01-02",
      "Generated on Monday by the tracker",
    ),
    { list: "skipped" },
  );
  assertClose(result.records.items, [{ id: "A", estimate: null, created: null }]);
  assertClose(result.rows, [{ row: 3 }, { row: 4 }]);
  assert.match(messageOf(result, "unreadable-date"), /row 2.*"Created"/);
  assert.match(messageOf(result, "cell-ignored"), /row 2.*"Points"/);
});

test("a million rows and ten thousand columns are the limits", async () => {
  const tooLarge = (data, message) =>
    assert.rejects(ask("inspect", data), { code: "too-large", message });
  await tooLarge(`velocity\n${"1\n".repeat(1_000_001)}`, /1,?000,?000 rows/);
  await tooLarge(`velocity${",x".repeat(10_000)}\n1`, /10,?000 columns/);
  assert.equal((await ask("inspect", `velocity${",x".repeat(9999)}\n1`)).sprintCount, 1);
});

test("a chain of 64 parents is the limit, and a cycle is a warning", async () => {
  const chain = (length) =>
    lines("Key,Status,Parent", ...Array.from({ length }, (_, i) => `K${i},Open,K${i + 1}`));
  assert.equal((await inspect(chain(65))).counts.open, 65);
  await assert.rejects(inspect(chain(66)), { code: "too-large" });
  const cycle = await inspect(`${chain(2)}\nK2,Open,K0`, { filter: { epic: ["none"] } });
  assert.deepEqual(warningCodes(cycle), ["parent-cycle"]);
});

const requests = new URL("../../fuzz/inputs/requests/", import.meta.url);

function parsedOr(text, otherwise) {
  try {
    return JSON.parse(text);
  } catch {
    return otherwise;
  }
}

for (const name of readdirSync(requests)) {
  test(`the fuzzer's request ${name} gets an answer or a coded error`, async () => {
    const [kind, corrections, asked, ...rest] = readFileSync(new URL(name, requests), "utf8").split(
      "\n",
    );
    const data = rest.join("\n");
    const input = data.startsWith("{")
      ? { records: parsedOr(data, {}) }
      : { files: [{ name, data }] };
    const options = { ...parsedOr(corrections, {}), ...parsedOr(asked, {}) };
    const code = await forecast({ kind, ...input, options }).then(
      () => "none",
      (error) => error.code,
    );
    assert.match(code, /^(?!internal$)[a-z-]+$/);
  });
}

test("a last row that was cut off is left out, and a whole one is not", async () => {
  const whole = ["A-1", "A-2", "A-3", "A-4"].map((key) => `${key},Done,Spring 2.10,Web`);
  const read = async (last, delimiter = ",") => {
    const text = lines("Key,Status,Version,Team", ...whole, last).replaceAll(",", delimiter);
    const result = await inspect(text);
    return [result.records.items.length, ...warningCodes(result)];
  };
  for (const cut of ["A-5,Done,Spri", "A-5,Done,Spring 2.10,We", "A-"]) {
    assert.deepEqual(await read(cut), [4, "maybe-cut-short"]);
  }
  assert.deepEqual(await read("A-5,Done,Spri", "\t"), [4, "maybe-cut-short"]);
  assert.deepEqual(await read("A-5,Done,Spring 2.1", "\t"), [5]);
  for (const last of ["A-5,Done,Spri\n", "A-5,Done,,Apps", "A-5,Done,,"]) {
    assert.deepEqual(await read(last), [5]);
  }
});
