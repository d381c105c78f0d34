// Opens slides in LibreOffice, and checks where it sets their words. The pictures go to build/slides.
// It needs a build, and Debian's libreoffice-impress, poppler-utils and fonts-liberation.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { epicId, manyEpics, readPptx } from "../library/cli/slides.mjs";
import { root, workspace } from "../library/cli/support.mjs";

const pictures = join(root, "build", "slides");
const long = (times) => "We have asked Payments for help. ".repeat(times);
const everyRow = Array.from({ length: 15 }, (_, index) => [
  "--note",
  `${epicId(index)}=${long(index)}`,
]);

const slides = {
  sample: ["plan jira.csv --titles --baseline week"],
  chosen: [
    "plan jira.csv --titles --baseline month --chosen SHOP-715",
    ["--title", "R&D <status>", "--comment", long(2), "--note", `SHOP-715=${long(1)}`],
  ],
  fullest: [
    "plan many.csv --titles --baseline week --pace-factor 1.1",
    ["--title", long(9), "--comment", long(20), ...everyRow.flat()],
  ],
  release: ["release sprints.csv --remaining 120 --title Release"],
};

function wordsIn(pdf) {
  const boxes = execFileSync("pdftotext", ["-bbox", pdf, "-"], { encoding: "utf8" });
  assert.deepEqual(
    boxes.match(/<page .*?>/g).map((page) => page.match(/\d+(?=\.)/g)),
    [["960", "540"]],
  );
  return [...boxes.matchAll(/xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)</g)].map(
    (found) => {
      const [left, top, right, bottom] = found.slice(1, 5).map(Number);
      return { left, top, right, bottom, text: found[5] };
    },
  );
}

/** A word's box is taller than its letters, so those of two lines in a row touch. */
const overlap = (a, b) =>
  Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
  Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > (a.bottom - a.top) / 3;

for (const [name, [command, words]] of Object.entries(slides)) {
  test(`the slide "${name}" is one 16:9 page, on which every word has room`, (t) => {
    const { ok, folder } = workspace(t, {
      "many.csv": manyEpics(15, (index) => long(1 + (index % 4))),
    });
    ok(`${command} --slide slide.pptx`, words);
    const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
    execFileSync("soffice", [profile, "--headless", "--convert-to", "pdf", "slide.pptx"], {
      cwd: folder,
      stdio: "ignore",
    });
    const pdf = join(folder, "slide.pdf");
    mkdirSync(pictures, { recursive: true });
    execFileSync("pdftoppm", ["-png", "-r", "96", "-singlefile", pdf, join(pictures, name)]);

    const set = wordsIn(pdf);
    for (const [index, word] of set.entries()) {
      assert.ok(
        word.left > 30 && word.right < 930 && word.top > 10 && word.bottom < 535,
        word.text,
      );
      assert.equal(
        set.slice(0, index).find((other) => overlap(word, other))?.text,
        undefined,
        word.text,
      );
    }
    const shown = set.map(({ text }) => text).join(" ");
    for (const [first] of readPptx(folder, "slide.pptx").table)
      assert.ok(shown.includes(first.split(" ")[0]), first);
  });
}
