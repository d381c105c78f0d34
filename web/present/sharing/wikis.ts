/** The markup of each kind of wiki. */
import type { Table } from "../answer.ts";
import { cellText, columnLabel, isNumeric } from "../table.ts";
import type { Markup } from "./blocks.ts";
import { escapeDokuWiki, escapeMarkdown, escapeMediaWiki, plainLine } from "./escape.ts";

/** The headings, and then the rows. */
function textsOf({ columns, rows }: Table, toText: (text: string) => string): string[][] {
  return [columns.map(columnLabel), ...rows.map((row) => row.map(cellText))].map((texts) =>
    texts.map(toText),
  );
}

/** These wikis keep their uploads in one place, whatever folder they came from. */
const fileName = (path: string) => path.split(/[\\/]/).at(-1);

const markdown: Markup = {
  heading: (text) => `## ${escapeMarkdown(text)}`,
  strong: (text) => `**${escapeMarkdown(text)}**`,
  paragraph: escapeMarkdown,
  table(table) {
    const [head = [], ...body] = textsOf(table, escapeMarkdown);
    const rule = table.columns.map((column) => (isNumeric(column) ? "---:" : "---"));
    return [head, rule, ...body].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
  },
  image(title, path) {
    const address = encodeURI(path.replaceAll("\\", "/")).replace(/[()]/g, "\\$&");
    return `![${escapeMarkdown(title)}](${address})`;
  },
  list: (items) => items.map((text) => `- ${escapeMarkdown(text)}`).join("\n"),
};

const mediawiki: Markup = {
  heading: (text) => `== ${escapeMediaWiki(text)} ==`,
  strong: (text) => `'''${escapeMediaWiki(text)}'''`,
  paragraph: escapeMediaWiki,
  table(table) {
    const [head = [], ...body] = textsOf(table, escapeMediaWiki);
    const cell = (text: string, index: number) =>
      isNumeric(table.columns[index]) ? `style="text-align:right" | ${text}` : text;
    const rows = body.map((cells) => `|-\n| ${cells.map(cell).join(" || ")}`);
    return ['{| class="wikitable"', `! ${head.join(" !! ")}`, ...rows, "|}"].join("\n");
  },
  image: (title, path) => `[[File:${fileName(path)}|800px|alt=${escapeMediaWiki(title)}]]`,
  list: (items) => items.map((text) => `* ${escapeMediaWiki(text)}`).join("\n"),
};

const dokuwiki: Markup = {
  // A heading takes no markup, so it has no escapes either.
  heading: (text) => `===== ${plainLine(text).replace(/={2,}/g, "=")} =====`,
  strong: (text) => `**${escapeDokuWiki(text)}**`,
  paragraph: escapeDokuWiki,
  table(table) {
    // Two spaces before a text push it to the right.
    const cell = (text: string, index: number) =>
      isNumeric(table.columns[index]) ? `  ${text} ` : ` ${text} `;
    return textsOf(table, escapeDokuWiki)
      .map((cells, row) => ["", ...cells.map(cell), ""].join(row === 0 ? "^" : "|"))
      .join("\n");
  },
  image: (title, path) => `{{${fileName(path)}?800|${title.replace(/[{}|\p{Cc}]/gu, " ")}}}`,
  list: (items) => items.map((text) => `  * ${escapeDokuWiki(text)}`).join("\n"),
};

export const wikis = { markdown, mediawiki, dokuwiki };
