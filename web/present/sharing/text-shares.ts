/** Each way to share answers as text. The page copies these, and the command line prints them. */
import { type Images, toWikiText } from "./blocks.ts";
import { toCsv } from "./csv.ts";
import { FENCES, toMermaid } from "./mermaid.ts";
import { toRichText } from "./rich-text.ts";
import type { Shown } from "./shown.ts";
import { statusText } from "./status.ts";
import { wikis } from "./wikis.ts";

type TextShare = (answers: Shown[], imagesOf?: (shown: Shown) => Images) => string;

const forWiki =
  (wiki: keyof typeof wikis): TextShare =>
  (answers, imagesOf) =>
    answers.map((shown) => toWikiText(shown, wikis[wiki], imagesOf?.(shown))).join("\n");

export const textShares = {
  markdown: forWiki("markdown"),
  mermaid: (answers) => answers.map((shown) => toMermaid(shown)).join("\n"),
  azureDevops: (answers) => answers.map((shown) => toMermaid(shown, FENCES.azureDevops)).join("\n"),
  mediawiki: forWiki("mediawiki"),
  dokuwiki: forWiki("dokuwiki"),
  table: toRichText,
  csv: toCsv,
  status: statusText,
} satisfies Record<string, TextShare>;
