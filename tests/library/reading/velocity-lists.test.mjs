import assert from "node:assert/strict";
import { test } from "node:test";
import { assertClose } from "../support.mjs";
import { inspect, messageOf, recordsOf } from "./support.mjs";

const velocitiesOf = async (text) => (await recordsOf(text)).sprints.map((one) => one.velocity);

for (const text of [
  "21\n18\n25\n",
  "- 21\r\n- 18\r\n- 25",
  "21\n18\n25\n64",
  "21\n18\n25\n64\n21.3",
  "Sprint,Velocity\nS1,21\nS2,18\nS3,25\n,64",
  "n/a\n21\n-\n18\nN/A\n25",
  "21, n/a, 18, 25",
  "S1\tn/a\nS2\t21\nS3\t18\nS4\t25",
  "21\t18\t25",
  "21 18 25",
  "21,18,25",
  "21; 18; 25",
  "21, 18, 25",
  "[21, 18, 25]",
  "21, 18 and 25.",
  "Velocity\t21\t18\t25",
  "Last 3 sprints: 21, 18, 25",
  "Velocity\n21, 18, 25",
  "Sprint 1\t21\nSprint 2\t18\nSprint 3\t25\nSprint 4\t",
  "Sprint 3\t25\nSprint 2\t18\nSprint 1\t21",
  "Sprint 1: 21\nSprint 2: 18\nSprint 3: 25\nTotal: 64",
  "Sprint 1 - 21 pts\nSprint 2 - 18 pts\nSprint 3 - 25 pts",
  "Sprint Velocity\nSprint 1 21\nSprint 2 18\nSprint 3 25",
  "Ash,21\nBirch,18\nCedar,25",
  "7,21\n8,18\n9,25",
  "1. 21\n2. 18\n3. 25",
  "S1: 21, S2: 18, S3: 25",
  "Sprint\tS1\tS2\tS3\nCommitted\t30\t30\t30\nCompleted\t21\t18\t25",
  "\tS3\tS2\tS1\nVelocity\t25\t18\t21",
  "```\nSprint,1,2,3\nVelocity,21,18,25\n```",
  "Sprint,1,2,3\nVelocity,21,18,25",
  "Sprint 1\tSprint 2\tSprint 3\n21\t18\t25",
  "\tS1\tS2\tS3\nWeb team\t21\t18\t25",
]) {
  test(`${JSON.stringify(text)} is three velocities`, async () =>
    assert.deepEqual(await velocitiesOf(text), [21, 18, 25]));
}

test("a sum is told of, and a named sprint is never taken for one", async () => {
  assert.match(messageOf(await inspect("21\n18\n25\n64"), "rows-skipped"), /sum/);
  assert.deepEqual(await velocitiesOf("a: 2\nb: 3\nc: 4\nd: 9"), [2, 3, 4, 9]);
  assert.deepEqual(await velocitiesOf("0\n0\n5\n5"), [0, 0, 5, 5]);
});

test("a comma may be a decimal mark", async () => {
  for (const text of ["21,5\n18,5", "21,5 18,5", "21,5;18,5", "S1\t21,5\nS2\t18,5"]) {
    assert.deepEqual(await velocitiesOf(text), [21.5, 18.5]);
  }
  assert.deepEqual(await velocitiesOf("21,5\n22\n23,5"), [21.5, 22, 23.5]);
});

test("a sideways table keeps its other rows", async () => {
  const { sprints } = await recordsOf(
    "Sprint;a;b\nStart;2025-01-06;2025-01-20\nEnd;2025-01-17;2025-01-31\nVelocity;21;18",
  );
  assertClose(sprints, [
    { id: "a", start: "2025-01-06" },
    { id: "b", velocity: 18 },
  ]);
});

test("numbers with no header are said to be taken as velocities", async () =>
  assert.match(messageOf(await inspect("21\n18"), "guessed-columns"), /velocities.*oldest first/));

for (const text of [
  "21",
  "S1\t30\t21\nS2\t30\t18",
  "30\t21\n34\t18\n28\t25",
  "Sprint 1\nSprint 2",
  "see you at 10",
]) {
  test(`${JSON.stringify(text)} is refused, not guessed at`, () =>
    assert.rejects(inspect(text), { code: /^(missing-header|not-a-table)$/ }));
}
