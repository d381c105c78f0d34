// Runs the manual's commands against a mock of each tracker, on loopback.
import assert from "node:assert/strict";
import { execFile, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { test } from "node:test";
import { promisify } from "node:util";
import { workspace } from "./cli/support.mjs";
import { inspect, recordsOf } from "./reading/support.mjs";
import { fixture, warningCodes } from "./support.mjs";

const manual = readFileSync(new URL("../../docs/export-steps.md", import.meta.url), "utf8");
const sections = manual.matchAll(/^### (.+?)\n.+?```text\n(.+?)\n```/gms);
const commands = new Map([...sections].map(([, tracker, command]) => [tracker, command]));
const hasTools = ["curl", "jq"].every((name) => !spawnSync(name, ["--version"]).error);
const skip = !hasTools && process.env.CI !== "true" && "These need curl and jq.";

const document = (name) => JSON.parse(fixture(`documents/${name}.json`));
const basic = (pair) => `Basic ${btoa(pair)}`;

/** Serves a fixture's nodes one a page, and only the fields that the query names. */
function graphQl(name, path) {
  return ({ body: { query, variables } }) => {
    assert.equal(query.split("{").length, query.split("}").length);
    assert.deepEqual(
      Object.keys(variables).sort(),
      [...query.matchAll(/\$(\w+):/g)].map(([, variable]) => variable).sort(),
    );
    const page = document(name);
    const list = path.reduce((outer, key) => outer[key], page.data);
    const at = Number(variables.after?.slice("after ".length) ?? 0);
    list.pageInfo = { hasNextPage: at + 1 < list.nodes.length, endCursor: `after ${at + 1}` };
    list.nodes = [list.nodes[at]];
    return JSON.parse(JSON.stringify(page, ["data", ...query.match(/\w+/g)]));
  };
}

function jiraCloud({ url, body }) {
  const [list, whole] = url.pathname.endsWith("/search/jql")
    ? ["issues", document("jira-cloud")]
    : ["issueChangeLogs", document("jira-change-logs")];
  const isAsked = ({ issueId }) => !issueId || body.issueIdsOrKeys.includes(issueId);
  const entries = whole[list].filter(isAsked);
  const at = Number(body.nextPageToken ?? 0);
  const more = at + 1 < entries.length;
  return {
    [list]: [entries[at]],
    ...(more && { nextPageToken: String(at + 1) }),
    ...(list === "issues" && { names: whole.names, isLast: !more }),
  };
}

function jiraDataCenter({ url }) {
  const { issues, ...page } = document("jira-data-center");
  const at = Number(url.searchParams.get("startAt")) / 100;
  return { ...page, issues: issues.slice(at, at + 1) };
}

function azure({ url }) {
  assert.match(url.searchParams.get("$expand"), /^Iteration\(.*\),Area\(.*\),Links\(.*\)$/);
  const { value, ...page } = document("azure-analytics");
  const at = Number(url.searchParams.get("$skiptoken"));
  url.searchParams.set("$skiptoken", at + 1);
  return { ...page, value: [value[at]], ...(at + 1 < value.length && { "@odata.nextLink": url }) };
}

const MOCKS = [
  ["Jira Cloud", basic("me@example.com:secret"), jiraCloud, ["jira-cloud", "jira-change-logs"]],
  ["Jira Data Center", "Bearer secret", jiraDataCenter, ["jira-data-center"]],
  ["Azure DevOps Analytics", basic(":secret"), azure, ["azure-analytics"]],
  ["Linear's API", "secret", graphQl("linear", ["issues"]), ["linear"]],
  [
    "GitHub Projects",
    "Bearer secret",
    graphQl("github-project", ["repositoryOwner", "projectV2", "items"]),
    ["github-project"],
  ],
  [
    "GitLab's work items",
    "Bearer secret",
    graphQl("gitlab-work-items", ["group", "workItems"]),
    ["gitlab-work-items"],
  ],
];

/** `statusOf` is given each request's number, from 1. Gives the file that the command wrote. */
async function runAgainstMock(t, [tracker, authorization, answer], statusOf) {
  let requests = 0;
  const server = createServer(async (request, response) => {
    const body = JSON.parse((await text(request)) || "{}");
    const status = request.headers.authorization === authorization ? statusOf(++requests) : 401;
    const url = new URL(request.url, `http://${request.headers.host}`);
    response.writeHead(status, { "Retry-After": "1" });
    response.end(JSON.stringify(status === 200 ? answer({ url, body }) : { message: "No" }));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  t.after(() => server.close());

  const SITE = `http://127.0.0.1:${server.address().port}`;
  const command = commands.get(tracker).replaceAll(/https?:\/\/[\w.]+/g, SITE);
  const settings = { EMAIL: "me@example.com", TOKEN: "secret", OWNER: "shop", NUMBER: "1" };
  const cwd = workspace(t).folder;
  const before = readdirSync(cwd);
  const env = { PATH: process.env.PATH, SITE, GROUP: "shop", ...settings };
  // A loop ends with the status of its last test.
  await promisify(execFile)("sh", ["-c", `${command}\ntrue`], { cwd, env, timeout: 60_000 });
  const written = readdirSync(cwd).filter((name) => !before.includes(name));
  assert.equal(written.length, 1);
  return readFileSync(join(cwd, written[0]));
}

test("every command with curl has a mock", () => {
  const withCurl = [...commands].filter(([, command]) => command.includes("curl "));
  assert.deepEqual(
    withCurl.map(([tracker]) => tracker),
    MOCKS.map(([tracker]) => tracker),
  );
});

for (const mock of MOCKS) {
  const [tracker, , , fixtures] = mock;

  test(`the command for ${tracker} fetches every page, through a 429`, { skip }, async (t) => {
    const file = await runAgainstMock(t, mock, (request) => (request === 2 ? 429 : 200));
    const whole = await recordsOf(fixtures.map((name) => fixture(`documents/${name}.json`)));
    assert.deepEqual(await recordsOf(file), whole);
  });

  test(`the file says so if ${tracker} stops answering`, { skip }, async (t) => {
    const file = await runAgainstMock(t, mock, (request) => (request === 1 ? 200 : 403));
    assert.ok(warningCodes(await inspect(file)).includes("maybe-cut-short"));
  });
}
