/** What a forecast prints, and the files that it writes. */
import { extname, resolve } from "node:path";
import { parseHTML } from "linkedom";
import { canShare } from "../present/answer.ts";
import { withSettings } from "../present/options.ts";
import { reportHtml } from "../present/report/report.ts";
import { inertJson } from "../present/sharing/escape.ts";
import { carrierHtml } from "../present/sharing/file.ts";
import {
  LINK_CHARACTERS,
  lengthWarning,
  makeEmbeds,
  makeFullLink,
  makeLink,
  pageAddress,
} from "../present/sharing/link.ts";
import { type Finding, makeSaved, toSavedAnswer, type Work } from "../present/sharing/make.ts";
import { presentMovement } from "../present/sharing/movement.ts";
import { SavedError } from "../present/sharing/problems.ts";
import type { Saved, SavedAnswer } from "../present/sharing/saved.ts";
import { type Shown, showSaved } from "../present/sharing/shown.ts";
import { textShares } from "../present/sharing/text-shares.ts";
import { slideOf } from "../present/slide/index.ts";
import type { Slide } from "../present/slide/layout.ts";
import { slideSvg } from "../present/slide/picture.ts";
import { slidePptx } from "../present/slide/pptx.ts";
import { kebabCase } from "./arguments.ts";
import { CHART_FORMATS, type ChartFolder, chartFiles, writeCharts } from "./chart-files.ts";
import { readPage, refuseToOverwrite, writeWhole } from "./files.ts";
import { answerText } from "./layout.ts";
import { toPng } from "./png.ts";
import { print, warn } from "./streams.ts";
import { UsageError } from "./usage-error.ts";

type TextShare = keyof typeof textShares;
type Switch = TextShare | "json" | "fullLink" | "titles" | "names" | "notes" | "force";
type Valued = (typeof WRITTEN)[number] | "link" | "embed" | "chartFormat" | "previous";
export type Output = Partial<
  Record<Switch, boolean> & Record<Valued, string> & { showColumn: string[]; options: string }
>;

const TEXT_SHARES = Object.keys(textShares) as TextShare[];
const PRINTED_SHARES = [...TEXT_SHARES, "link", "embed"] as const;
const WRITTEN = ["slide", "report", "live", "save", "charts"] as const;

const SLIDE_FORMATS: Record<string, (slide: Slide) => string | Promise<Uint8Array>> = {
  ".pptx": slidePptx,
  ".svg": slideSvg,
  ".png": (slide) => toPng(slideSvg(slide)),
};

function slideFormat(path: string) {
  const format = SLIDE_FORMATS[extname(path).toLowerCase()];
  if (!format) throw new UsageError(`--slide writes a .pptx, .svg or .png file, not "${path}".`);
  return format;
}

function checkedAddress(typed: string): string {
  const address = pageAddress(typed);
  if (address) return address;
  throw new UsageError(
    `"${typed}" is not the address of a page, such as https://example.com/whenabouts.html.`,
  );
}

interface Found extends Omit<Work, "answers"> {
  findings: Finding[];
  /** One question was asked, and not `all`. */
  isOne: boolean;
  /** The previous forecast's other answers, which a file keeps. */
  others: SavedAnswer[];
}

/** Whether it writes something that a later run could refresh. */
export const savesWork = (output: Output) => Boolean(output.report ?? output.live ?? output.save);

/** Finds a mistake before the work is done. */
export function checkOutput(output: Output, inputs: string[]): void {
  const printed = (["json", ...PRINTED_SHARES] as const).filter((name) => output[name]);
  if (printed.length > 1) {
    throw new UsageError(
      `--${printed.slice(0, 2).map(kebabCase).join(" and --")} both print the answer. Choose one.`,
    );
  }
  const written = WRITTEN.flatMap((name) => output[name] ?? []);
  if (
    written.includes("-") ||
    new Set(written.map((path) => resolve(path))).size < written.length
  ) {
    throw new UsageError(
      "--slide, --report, --live, --save and --charts each need a name of their own.",
    );
  }
  const address = output.link ?? output.embed;
  if (address) checkedAddress(address);
  if (output.slide) slideFormat(output.slide);
  if (output.chartFormat && !CHART_FORMATS.includes(output.chartFormat)) {
    throw new UsageError(`--chart-format takes svg or png, not "${output.chartFormat}".`);
  }
  if (output.chartFormat && !output.charts) {
    throw new UsageError("--chart-format needs --charts, with the folder to write to.");
  }
  refuseToOverwrite([...inputs, ...(output.options ? [output.options] : [])], written);
}

function chartFolder({
  charts,
  chartFormat,
  mediawiki,
  dokuwiki,
}: Output): ChartFolder | undefined {
  // Neither wiki takes an SVG, unless it has been told to.
  const format = chartFormat ?? (mediawiki || dokuwiki ? "png" : "svg");
  return charts ? { path: charts, format } : undefined;
}

function checked(link: string | null | undefined): string {
  if (!link) {
    const message = `The link would be over ${LINK_CHARACTERS} characters. Share a file, with --report.`;
    throw new SavedError("too-large", message);
  }
  const message = lengthWarning(link);
  if (message) warn([{ code: "long-link", message }]);
  return link;
}

function printedShare(output: Output, saved: Saved): string | undefined {
  const form = TEXT_SHARES.find((name) => output[name]);
  if (form) {
    const folder = chartFolder(output);
    const imagesOf = (shown: Shown) =>
      new Map(
        (folder ? chartFiles(shown, folder) : []).map(({ chart, path }) => [chart.title, path]),
      );
    return textShares[form](showSaved(saved), imagesOf);
  }
  if (output.link)
    return checked((output.fullLink ? makeFullLink : makeLink)(checkedAddress(output.link), saved));
  if (!output.embed) return undefined;
  const embeds = makeEmbeds(checkedAddress(output.embed), saved);
  for (const index of saved.answers.keys()) checked(embeds[index]?.link);
  return embeds.map(({ snippet }) => snippet).join("\n");
}

async function liveCopy(saved: Saved): Promise<string> {
  return (await readPage()).replace("<body>", () => `<body>\n${carrierHtml(saved)}`);
}

/** Writes the files, and gives what is to be printed if that is a share too. */
async function share(output: Output, found: Found): Promise<string | undefined> {
  if (!found.findings.every(({ answer }) => canShare(answer))) {
    throw new UsageError("An example amount is never shared. Give the work left with --remaining.");
  }
  const { findings, isOne, others, ...work } = found;
  const shows = {
    titles: Boolean(output.titles),
    people: Boolean(output.names),
    notes: output.notes || undefined,
    columns: output.showColumn,
  };
  const whole = makeSaved({ ...work, answers: [...findings.map(toSavedAnswer), ...others] }, shows);
  const saved = { ...whole, records: undefined };
  const asked = { ...saved, answers: saved.answers.slice(0, findings.length) };
  const printed = printedShare(output, asked);

  // Nothing is written unless the slide can be.
  const slide = output.slide && (await slideFormat(output.slide)(slideOf(asked)));

  const { document } = parseHTML("<!doctype html><html><body></body></html>");
  if (output.live) await writeWhole(output.live, await liveCopy(whole));
  if (output.slide && slide) await writeWhole(output.slide, slide);
  if (output.report) await writeWhole(output.report, reportHtml(saved, document));
  if (output.save) await writeWhole(output.save, `${inertJson(saved, 2)}\n`);
  const folder = chartFolder(output);
  if (folder) {
    for (const shown of showSaved(asked)) await writeCharts(shown, folder, document);
  }
  return printed;
}

function ownView({ findings, isOne, settings, commitments }: Found, asJson = false): string {
  if (asJson) {
    const byKind = Object.fromEntries(findings.map(({ result }) => [result.kind, result]));
    return inertJson(isOne ? findings[0]?.result : byKind, 2);
  }
  return findings
    .map((finding, index) => {
      const asked = withSettings(finding.kind, settings, finding.options);
      const { title, comment } = (index === 0 && commitments) || {};
      const moved = presentMovement(finding, asked, commitments);
      return answerText({ answer: { ...finding.answer, title, comment }, moved });
    })
    .join("\n\n\n");
}

export async function writeOutput(output: Output, found: Found): Promise<void> {
  const isShared = [...PRINTED_SHARES, ...WRITTEN].some((name) => output[name]);
  const printed = isShared ? await share(output, found) : undefined;
  warn(found.findings.flatMap(({ result }) => result.warnings));
  print(printed ?? ownView(found, output.json));
}
