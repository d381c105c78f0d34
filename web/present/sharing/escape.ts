/** Text from a user's file, made to stay text wherever it is written. */

/** Control codes, which a terminal obeys. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\ufffe\uffff]/gu;

/** Without the marks that reorder the text around them, such as a date that follows a name. */
export const inReadingOrder = (text: string) =>
  text.replace(/[\u202a-\u202e\u2066-\u2069]/g, "\ufffd");

/** An invisible joiner keeps "@everyone" and Slack's "<!channel>" from calling anybody. */
export const withoutMentions = (text: string) => text.replace(/@(?=\w)|<(?=[!@#])/g, "$&\u2060");

/** One line with nothing in it that moves a cursor, or that XML forbids. */
export function plainLine(text: string): string {
  return inReadingOrder(text)
    .replace(/[\t\n\r\u2028\u2029]+/g, " ")
    .replace(UNPRINTABLE, "\ufffd");
}

/** For HTML and XML alike, between tags or in a quoted attribute. */
export function escapeMarkup(text: string): string {
  return plainLine(text).replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

/**
 * Safe in a paragraph, a list item, a heading or a table cell. Gitea makes a link of "[[" even when
 * it is escaped, so an invisible joiner parts the two.
 */
export function escapeMarkdown(text: string): string {
  return withoutMentions(plainLine(text))
    .trim()
    .replace(/[\\`*_[\]|~$#{}]/g, "\\$&")
    .replaceAll("&", "&amp;")
    .replace(/\[(?=\\\[)/g, "[&#8288;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replace(/^[-+=](?=[-=\s]|$)/, "\\$&")
    .replace(/^(\d+)([.)])(?=\s|$)/, "$1\\$2");
}

/** MediaWiki reads no markup in a character's number. A colon before text could start a link. */
export function escapeMediaWiki(text: string): string {
  return plainLine(text)
    .trim()
    .replace(/[[\]{}|<>&'~_=!]|:(?=\S)|^[-*#:;]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

/** DokuWiki has no escape for one character, only ways to fence text off. */
export function escapeDokuWiki(text: string): string {
  const line = plainLine(text).trim();
  const isPlain = /^(?:[\p{L}\d ]|[,.:;%](?![^ ,.])|(?<=\w)-(?=\w))*$/u.test(line);
  if (isPlain && !/FIXME|DELETEME|LOL|\dx\d|\.\./i.test(line)) return line;
  return `<nowiki>${line.replace(/<\/nowiki>/gi, "</nowiki>%%$&%%<nowiki>")}</nowiki>`;
}

const PLAIN_NUMBER = /^[-+]?\d[\d,]*(\.\d+)?(e[-+]?\d+)?%?$/i;

/** A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first. */
export function guardFormula(text: string): string {
  return /^\s*[-+=@]/.test(text) && !PLAIN_NUMBER.test(text) ? `'${text}` : text;
}

export function csvCell(text: string): string {
  const cell = guardFormula(plainLine(text));
  return /[",;]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
}

/** JSON that cannot end the script element it sits in, nor drive a terminal. */
export function inertJson(value: unknown, indent?: number): string {
  return JSON.stringify(value, null, indent).replace(
    /[<\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g,
    (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
