// Columns under headers that we do not know are found, or else named.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertClose, fixture, warningCodes } from "../support.mjs";
import { fieldOf, inspect, lines, messageOf, recordsOf } from "./support.mjs";

const DAYS = "2025-03-03,2025-03-05,2025-03-07,2025-03-10";

test("a status column is found beside a tracker's headers, even with nothing done", async () => {
  const csv = lines("Issue key,Workflow status", "A-1,In Progress", "A-2,To Do");
  assert.deepEqual(await fieldOf("state", csv), ["active", "open"]);
});

test("a status of words that we do not know is named", async () => {
  const csv = lines(
    "Key,Created,Fase state",
    ...["A", "B", "C"].map((key) => `${key},2025-03-03,Zzz`),
  );
  assert.match(messageOf(await inspect(csv), "unused-column"), /"Fase state" \(statuses\)/);
});

test("stage dates are read beside a status, in a plain list or a tracker's", async () => {
  for (const id of ["Key", "Issue key"]) {
    const csv = lines(`${id},Status,Backlog,Analysis,In Review,Released`, `A-1,Done,${DAYS}`);
    assertClose((await recordsOf(csv)).items, [
      { created: "2025-03-03", started: "2025-03-05", resolved: "2025-03-10" },
    ]);
  }
});

for (const [inward, outward] of [
  ["Lien de ticket entrant (Blocks)", "Lien de ticket sortant (Blocks)"],
  ["Link de item de entrada (Blocks)", "Link de item de saída (Blocks)"],
  ["Powiązanie przychodzące (Blokuje)", "Powiązanie wychodzące (Blokuje)"],
  ["Входящая связь задачи (Blocks)", "Исходящая связь задачи (Blocks)"],
  ["内向きの課題リンク（Blocks）", "外向きの課題リンク（Blocks）"],
]) {
  test(`"${inward}" and its opposite are blocking links`, async () => {
    const csv = lines(
      `Issue key,Status,${inward},${outward}`,
      "A-1,Open,,",
      "A-2,Open,A-1,A-3",
      "A-3,Open,,",
    );
    assert.deepEqual(await fieldOf("blockedBy", csv), [[], ["A-1"], ["A-2"]]);
  });
}

test("unused statuses, dates and links are named, until they are given a role", async () => {
  const csv = lines(
    "Key,Status,Column,Waits on,Created,Signed,Done,Demo",
    `A-1,Done,Done,,${DAYS}`,
    "A-2,Open,To Do,A-1,2025-03-04,,,",
  );
  assert.match(
    messageOf(await inspect(csv), "unused-column"),
    /"Column" \(statuses\), "Waits on" \(links\), "Signed" \(dates\) and "Demo" \(dates\)/,
  );
  const columns = { Column: "ignore", "Waits on": "blockedBy", Signed: "started", Demo: "ignore" };
  assert.deepEqual(warningCodes(await inspect(csv, { columns })), []);
});

test("of a tracker's own columns, only those that could matter are named", async () => {
  const header = [
    "Issue key,Status,Inward issue link (Relates),Inward issue link (Follows),Created",
    "Custom field (Actual start),Custom field (Go live),Resolved",
  ];
  const result = await inspect(lines(header.join(), `A-1,Done,A-2,A-3,${DAYS}`));
  assert.match(
    messageOf(result, "unused-column"),
    /use "Inward issue link \(Follows\)" \(links\) and "Custom field \(Actual start\)" \(dates\)\./,
  );
  assert.equal(messageOf(await inspect(fixture("exports/jira-cloud.csv")), "unused-column"), "");
});
