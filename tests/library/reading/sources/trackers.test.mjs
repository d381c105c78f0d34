import assert from "node:assert/strict";
import { test } from "node:test";
import { assertClose, fixture, warningCodes } from "../../support.mjs";
import { fieldOf, inspect, messageOf, recordsOf } from "../support.mjs";

const gh = fixture("documents/gh.json");
const trello = fixture("documents/trello.json");
const json = JSON.stringify;

test("gh's JSON gives reasons, types, milestones, parents and links", async () => {
  const result = await inspect(gh);
  assertClose(result.records.items, [
    { id: "2", state: "delivered", isBug: true, parent: "1", level: "story", assignee: "user1" },
    { id: "3", state: "dropped" },
    { id: "4", state: "open", versions: ["1.0"], blockedBy: ["2", "shop/api#3"] },
    { id: "1", level: "epic" },
  ]);
  assertClose(result.records.versions, [{ releaseDate: "2025-04-30", released: false }]);
  assert.deepEqual(warningCodes(result), []);
});

test("GitHub's REST API lists pull requests too, which are not work", async () => {
  const result = await inspect(fixture("documents/github-rest.json"));
  assertClose(result.records.items, [
    { id: "2", state: "delivered", isBug: true, parent: "1", resolved: "2025-03-14T09:00:00" },
    { id: "6", state: "dropped" },
  ]);
  assertClose(result.records.versions, [
    { name: "0.9", releaseDate: "2025-03-17", released: true },
  ]);
  assert.equal(result.counts.skipped, 1);
});

test("GitHub's pages, searches and GraphQL answers give the same records", async () => {
  const issues = JSON.parse(gh);
  const pages = [issues.slice(0, 2), issues.slice(2)];
  const nodes = issues.map((issue) => ({ ...issue, labels: { nodes: issue.labels } }));
  for (const data of [
    json(pages),
    json(pages[0]) + json(pages[1]),
    json({ total_count: 4, items: issues }),
    json({ data: { repository: { issues: { nodes, pageInfo: { hasNextPage: false } } } } }),
    `// Exported\n\`\`\`json\n${gh}\`\`\`\n`,
    String(gh).replaceAll(/"number": \d+/g, "$&.0"),
    Buffer.from(`\uFEFF${gh}`, "utf16le"),
  ]) {
    assert.deepEqual(await recordsOf(data), await recordsOf(gh));
  }
});

test("gh's fields are the user's choice, and its year 1 is no date", async () => {
  const issue = {
    state: "open",
    createdAt: "2025-03-03T09:00:00Z",
    closedAt: "0001-01-01T00:00:00Z",
  };
  const result = await inspect(json([issue]));
  assertClose(result.records.items, [{ state: "open", created: "2025-03-03T09:00:00" }]);
  assert.deepEqual(warningCodes(result), []);
});

test("exactly one page of GitHub's may be cut short", async () => {
  const [issue] = JSON.parse(gh);
  const page = Array.from({ length: 30 }, (_, number) => ({ ...issue, number }));
  assert.match(messageOf(await inspect(json(page)), "maybe-cut-short"), /exactly 30/);
});

test("GitLab's JSON gives iterations, duplicates and epics with numbers of their own", async () => {
  const { items, sprints, versions } = await recordsOf(fixture("documents/gitlab.json"));
  assertClose(items, [
    { id: "1", isBug: true, estimate: 3, hours: 7215 / 3600, parent: "&2", versions: ["1.0"] },
    { id: "2", state: "dropped", hours: null },
    { id: "3", level: "subtask", state: "open", due: "2025-04-18", labels: ["web"] },
    { id: "&2", level: "epic", due: "2025-05-30" },
  ]);
  assertClose(sprints, [{ start: "2025-03-03", end: "2025-03-16", velocity: 3 }]);
  assertClose(versions, [{ name: "1.0", releaseDate: "2025-04-30" }]);
});

test("a milestone's date that cannot be read is warned of", async () => {
  const result = await inspect(String(gh).replaceAll("2025-04-30T00:00:00Z", "03/04/2025"));
  assert.match(messageOf(result, "unreadable-date"), /versions or sprints/);
});

const byTitle = ({ items }) => Object.fromEntries(items.map((item) => [item.title, item]));

test("a Trello card is dated by its id and its moves", async () => {
  const records = await recordsOf(trello);
  assert.equal(records.items.length, 5);
  assertClose(byTitle(records), {
    Search: {
      state: "delivered",
      created: "2025-03-03T09:00:00",
      started: "2025-03-10T09:00:00",
      resolved: "2025-03-14T09:00:00",
      estimate: 5,
      isBug: true,
      assignee: "User 1",
    },
    Paging: { state: "open", due: "2025-04-18T09:00:00" },
    Themes: { state: "dropped", resolved: "2025-03-20T09:00:00" },
    Export: { state: "active", started: "2025-03-17T09:00:00" },
    Logo: { state: "delivered", resolved: "2025-03-18T09:00:00" },
  });
});

test("a list that is corrected to delivered dates its cards", async () => {
  const renamed = String(trello).replaceAll('"Done"', '"Harbour"');
  assert.match(messageOf(await inspect(renamed), "unknown-status"), /Harbour/);
  const records = await recordsOf(renamed, { states: { Harbour: "delivered" } });
  assert.equal(byTitle(records).Search.resolved, "2025-03-14T09:00:00");
});

test("Trello's last 1,000 actions are warned of, and date only what they can", async () => {
  const board = JSON.parse(trello);
  board.actions = Array(1000).fill({ type: "commentCard", date: "2025-03-22T09:00:00Z", data: {} });
  const [done] = board.cards;
  board.cards = [done, { ...done, id: "2", dateLastActivity: "2025-03-14T09:00:00Z" }];
  assert.deepEqual(await fieldOf("resolved", json(board)), [null, "2025-03-14T09:00:00"]);
  assert.match(messageOf(await inspect(json(board)), "history-cut-short"), /from 2025-03-22/);
});

test("cards that stand for a board, or mirror another, are not work", async () => {
  const board = JSON.parse(trello);
  board.cards.push(
    ...["board", "mirror"].map((cardRole) => ({ ...board.cards[0], id: cardRole, cardRole })),
  );
  assert.equal((await recordsOf(json(board))).items.length, 5);
});

test("half a character costs only itself", async () => {
  const titles = await fieldOf("title", String(gh).replace("Themes", "\\ud83d\\ude00 \\ud83d"));
  assert.equal(titles[1], "😀 \uFFFD");
});

test("an entry unlike the others is not left out in silence", async () => {
  const result = await inspect(json([...JSON.parse(gh), { title: "Stray" }]));
  assert.match(messageOf(result, "rows-skipped"), /1 entry/);
});

for (const [what, data, code, message] of [
  ["JSON that stops short", gh.subarray(0, 900), "not-a-table", /stops before its end/],
  [
    "damaged JSON",
    String(gh).replace('"Themes"', "Themes"),
    "not-a-table",
    /line \d+, near .*Themes/,
  ],
  ["an empty search", '{"issues":[],"isLast":true}', "not-a-table", /no issues.*token/],
  ["a search with no fields", '{"issues":[{"id":"1"}],"isLast":true}', "not-a-table", /fields/],
  [
    "a list of events",
    json([{ event: "closed", created_at: "2025-03-03", issue: JSON.parse(gh)[0] }]),
    "not-a-table",
    /events/,
  ],
  [
    "a list of comments",
    json([{ url: "https://example.com/o/r/issues/comments/1", created_at: "2025-03-03" }]),
    "not-a-table",
    /no issues/,
  ],
  ["a file of options", fixture("saved/version-1-options.json"), "not-a-table", /file of options/],
  // The fault at the end would be met first if the items were read before they were counted.
  [
    "JSON past the row limit",
    `{"value":[{"WorkItemId":1,"Title":"\\"["}${',{"a":{}}'.repeat(1e6)},?`,
    "too-large",
    /rows/,
  ],
  ["XML past the row limit", `<rss>${"<item></item>".repeat(1e6 + 1)}</x>`, "too-large", /rows/],
  [
    "another tracker's JSON",
    '[{"number":1,"createdAt":"2025-03-03","state":{"name":"Done"}}]',
    "not-a-table",
    /no issues/,
  ],
  ["a refusal", '{"message":"Not Found"}', "not-a-table", /refuses the request/],
  ["other XML", '<?xml version="1.0"?><project/>', "not-a-table", /not Jira's/],
  ["XML that stops short", fixture("documents/jira.xml").subarray(0, 2000), "not-a-table", /stops/],
  ["deep JSON", "[".repeat(100_000), "too-large", /nested/],
  ["deep XML", `<rss>${"<a>".repeat(100_000)}`, "too-large", /nested/],
  ["one endless item", `{"a":[${"0,".repeat(600_000)}0]}`, "too-large", /in one item/],
]) {
  test(`${what} is refused`, () => assert.rejects(inspect(data), { code, message }));
}
