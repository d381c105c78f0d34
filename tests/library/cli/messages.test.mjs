import assert from "node:assert/strict";
import { test } from "node:test";
import { workspace } from "./support.mjs";

test("epics with no dates are not said to be missing", (t) => {
  const csv = "Issue key,Issue Type,Status\nA-1,Epic,To Do\nA-2,Story,Done\n";
  assert.match(workspace(t, { "a.csv": csv }).ok("epics a.csv"), /No epic has dates/);
});

test("old deliveries are not said to be none", (t) => {
  const rows = [
    "Issue key,Issue Type,Status,Created,Resolved",
    "A-1,Story,Done,2025-01-06,2025-01-13",
    "A-2,Epic,To Do,2025-01-06,",
  ];
  const { run } = workspace(t, { "a.csv": rows.join("\n") });
  assert.match(
    run("plan a.csv --as-of 2027-06-01").stderr,
    /in the weeks that the pace is learned from/,
  );
});
