import assert from "node:assert/strict";
import { test } from "node:test";
import { fieldOf, lines, recordsOf } from "./support.mjs";

const teamsOf = async (data, options) => [...new Set(await fieldOf("team", data, options))];

const jira = (header, ...cells) =>
  lines(`Issue key,Status,${header}`, ...cells.map((cell, index) => `A-${index},Done,${cell}`));

test("several projects are teams, by name where the file has it", async () => {
  assert.deepEqual(await teamsOf(jira("Project key", "KITE", "ELM")), ["KITE", "ELM"]);
  const named = jira("Project key,Project name,Team Name", "KITE,Kite,", "ELM,Elm,");
  assert.deepEqual(await teamsOf(named), ["Kite", "Elm"]);
  assert.deepEqual(await teamsOf(jira("Projektschlüssel", "KITE", "ELM")), ["KITE", "ELM"]);
  const issue = (key) => ({ key: `${key}-1`, fields: { project: { key } } });
  assert.deepEqual(await teamsOf(JSON.stringify([issue("KITE"), issue("ELM")])), ["KITE", "ELM"]);
});

test("one project, a team column, a correction and bare prefixes make no teams of projects", async () => {
  assert.deepEqual(await teamsOf(jira("Project key", "KITE", "KITE")), [null]);
  assert.deepEqual(await teamsOf(jira("Project key,Team", "KITE,Web", "ELM,Web")), ["Web"]);
  const ignored = { columns: { "Project key": "ignore" } };
  assert.deepEqual(await teamsOf(jira("Project key", "KITE", "ELM"), ignored), [null]);
  assert.deepEqual(await teamsOf(lines("Key,Status", "KITE-1,Done", "ELM-1,Done")), [null]);
});

/** Each folder delivers an item in each of its months. The other paths hold an open item each. */
function azure(monthsByFolder, openPaths = [], areaOf = () => "App") {
  const closed = Object.entries(monthsByFolder).flatMap(([folder, months]) =>
    months.map((month) => `Closed,2025-0${month}-10,${areaOf(folder)},App\\${folder}\\S${month}`),
  );
  const rows = [...closed, ...openPaths.map((path) => `New,,App,${path}`)];
  return lines(
    "ID,State,Closed Date,Area Path,Iteration Path",
    ...rows.map((row, index) => `${index},${row}`),
  );
}

test("iteration folders that deliver side by side are teams, at any depth", async () => {
  const sideBySide = azure({ Otter: [1, 2, 3, 4], Heron: [1, 2, 3, 4] }, ["App\\Otter", "App"]);
  assert.deepEqual((await fieldOf("team", sideBySide)).slice(6), ["Heron", "Heron", "Otter", null]);
  const { sprints } = await recordsOf(sideBySide);
  assert.deepEqual(
    sprints.map(({ id }) => id),
    ["S1", "S2", "S3", "S4"],
  );
  const underYears = azure({ "2025\\Team 1": [1, 2, 3, 4], "2025\\Team 2": [2, 2, 3, 5] });
  assert.deepEqual(await teamsOf(underYears), ["Team 1", "Team 2"]);
});

test("folders that follow each other are no teams, and areas that differ come first", async () => {
  assert.deepEqual(await teamsOf(azure({ Alpha: [1, 2, 3, 5], Beta: [4, 6, 7, 8] })), ["App"]);
  const byArea = azure({ Otter: [1, 2, 3, 4], Heron: [1, 2, 3, 4] }, [], (name) => `App\\${name}`);
  assert.deepEqual(await teamsOf(byArea), ["App\\Otter", "App\\Heron"]);
});
