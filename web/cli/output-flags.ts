/** The flags that say what to print and write. They are no options of the library. */
import { onOff, text } from "./shapes.ts";

export const jsonFlag = { json: { shape: onOff, help: "Print the result alone, as JSON." } };

export const outputFlags = {
  ...jsonFlag,
  markdown: { shape: onOff, help: "Print the answer as Markdown, for a wiki." },
  mermaid: { shape: onOff, help: "Print the headline and a Mermaid chart, as Markdown." },
  azureDevops: { shape: onOff, help: "Print the same as --mermaid, for a wiki of Azure DevOps." },
  mediawiki: { shape: onOff, help: "Print the answer as MediaWiki's text." },
  dokuwiki: { shape: onOff, help: "Print the answer as DokuWiki's text." },
  table: { shape: onOff, help: "Print the headline and table as HTML, for Confluence." },
  csv: { shape: onOff, help: "Print the answer's numbers as CSV." },
  status: { shape: onOff, help: "Print a few lines of status, for a chat." },
  link: {
    shape: text("URL"),
    help: "Print a short link to the answer, on the page hosted at URL.",
  },
  fullLink: { shape: onOff, help: "Put every chart and table in that link, which makes it long." },
  embed: { shape: text("URL"), help: "Print an iframe of the answer, on the page hosted at URL." },
  slide: { shape: text("FILE"), help: "Write one slide, as a .pptx, .svg or .png file." },
  report: { shape: text("FILE"), help: "Write an HTML report, with results only." },
  live: { shape: text("FILE"), help: "Write a live copy: the page, with the data inside." },
  save: { shape: text("FILE"), help: "Write the saved forecast as JSON, with results only." },
  charts: { shape: text("FOLDER"), help: "Write each chart there as a picture." },
  chartFormat: {
    shape: text("svg|png"),
    help: "Default svg, or png with --mediawiki or --dokuwiki.",
  },
  titles: { shape: onOff, help: "Keep the titles of items in what is shared. Default off." },
  names: {
    shape: onOff,
    help: "Keep people's names, and all filters' values, in what is shared. Default off.",
  },
  notes: {
    shape: onOff,
    help: "Keep the rows' notes in what is shared. Default off, unless --note is given or --previous holds notes.",
  },
  showColumn: {
    shape: { placeholder: "NAME", read: (words: string[]) => words },
    help: "Keep the values that --filter gives for this column in what is shared.",
  },
  previous: {
    shape: text("FILE"),
    help: "Refresh this report or saved forecast: keep its scope and corrections, and say what has changed.",
  },
  force: {
    shape: onOff,
    help: "Refresh it even if the export seems cut short, or from another project.",
  },
};
