// The recipes for DokuWiki in docs/sharing.md, on Debian's package.
import assert from "node:assert/strict";
import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { browserTest } from "../browser/support/index.mjs";
import { freePort, startServer } from "../browser/support/servers.mjs";
import {
  assertShowsRelease,
  assertTitlesStayText,
  commandLine,
  headlineOf,
  host,
  hostedPage,
  RELEASE,
  temporaryFolder,
} from "./support.mjs";

const DATA = "attic cache index locks log media media_attic media_meta meta pages tmp";
const folder = temporaryFolder("dokuwiki");
const address = `127.0.0.1:${await freePort()}`;
const wiki = `http://${address}`;

for (const name of DATA.split(" ")) mkdirSync(join(folder, "data", name), { recursive: true });
cpSync("/etc/dokuwiki", join(folder, "conf"), {
  recursive: true,
  filter: (path) => !/auth\.php|\/local\.php/.test(path),
});
// An open wiki. Only the embed needs `htmlok`, which from 2023 is a plugin and no longer a setting.
writeFileSync(
  join(folder, "conf", "local.php"),
  `<?php $conf['savedir'] = '${folder}/data'; $conf['useacl'] = 0; $conf['htmlok'] = 1;
$conf['dnslookups'] = 0; $conf['license'] = '';`,
);
writeFileSync(join(folder, "first.php"), `<?php define('DOKU_MAIN_CONF', '${folder}/conf/');`);
await startServer(
  "php",
  ["-d", `auto_prepend_file=${folder}/first.php`, "-S", address, "-t", "/usr/share/dokuwiki"],
  { url: `${wiki}/doku.php` },
);

// Only the first of the charts is uploaded.
const options = { url: null, origins: [wiki, host], expectedErrors: /status of 404/ };
const wikiTest = (name, body) => browserTest(`DokuWiki: ${name}`, body, options);

async function writePage(page, id, text) {
  await page.goto(`${wiki}/doku.php?id=${id}&do=edit`);
  await page.locator("#wiki__text").fill(text);
  await page.locator("#edbtn__save").click();
  await page.locator(".mode_show").waitFor();
  return page.locator(".page.group");
}

wikiTest("its text and an uploaded PNG show the headline and the chart", async (page) => {
  const text = commandLine.ok(`${RELEASE} --dokuwiki --charts charts`);
  await page.goto(`${wiki}/lib/exe/mediamanager.php`);
  await page
    .locator("input[type=file]")
    .setInputFiles(join(commandLine.folder, "charts/release-1.png"));
  await page.locator("#mediamanager__upload_button").click();
  await page.locator(".qq-upload-success").waitFor();

  await assertShowsRelease(await writePage(page, "forecast", text));
});

wikiTest("a hostile title stays text", async (page) => {
  const text = commandLine.ok("epics hostile.csv --titles --dokuwiki");
  await assertTitlesStayText(await writePage(page, "epics", text));
});

wikiTest("an embed shows the headline and the chart", async (page) => {
  const snippet = commandLine.ok(`${RELEASE} --embed ${hostedPage}`);
  const frame = (await writePage(page, "embed", `<HTML>${snippet}</HTML>`)).frameLocator("iframe");
  assert.equal(await frame.getByTestId("headline").textContent(), headlineOf(RELEASE));
  await frame.locator("svg[role=img]").waitFor();
});
