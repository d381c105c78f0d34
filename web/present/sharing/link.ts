/** A saved forecast in the fragment of an address, which a browser never sends to a server. */
import { questions } from "../answer.ts";
import { formatNumber } from "../format.ts";
import { inBrief, thinned } from "./brief.ts";
import { escapeMarkup } from "./escape.ts";
import { onlyShown } from "./only-shown.ts";
import { pack, unpack } from "./packing.ts";
import { MEGABYTE, SavedError } from "./problems.ts";
import { type Brief, parseSaved, type Saved, type SavedAnswer } from "./saved.ts";
import { showAnswer } from "./shown.ts";

/** Browsers take far more, but mail, chat and wiki editors cut long addresses short. */
export const LINK_CHARACTERS = 32_000;
/** What Notion takes. An answer gets this much, and one with many rows twice as much. */
const SHORT_LINK = 2000;
const UNPACKED_LIMIT = 4 * MEGABYTE;
const FEW_ROWS = 8;

/** `forecast` opens the whole page, and `embed` the compact view. */
export type LinkView = "forecast" | "embed";

function addressOf(page: string, saved: Saved, view: LinkView): string | null {
  let json = JSON.stringify(saved);
  if (new Blob([json]).size > UNPACKED_LIMIT) return null;
  let packed = pack(json);
  // Chat takes a last hyphen or underscore for punctuation, and leaves it out of the link.
  while (/[-_]$/.test(packed)) {
    json += " ";
    packed = pack(json);
  }
  const link = `${page.split("#")[0]}#${view}=${packed}`;
  return link.length > LINK_CHARACTERS ? null : link;
}

/** With every chart and table. Null where it would be too long. */
export function makeFullLink(page: string, saved: Saved): string | null {
  return addressOf(page, onlyShown(saved), "forecast");
}

type Briefed = SavedAnswer & { brief: Brief };
type Economy = (answer: Briefed) => Briefed;

const without =
  (part: keyof Brief): Economy =>
  (answer) => ({ ...answer, brief: { ...answer.brief, [part]: undefined } });

const thinnedTo =
  (most: number, { rowsToo = false } = {}): Economy =>
  (answer) => {
    const { chart } = answer.brief;
    if (!chart || (chart.type === "ranges") !== rowsToo) return answer;
    return { ...answer, brief: { ...answer.brief, chart: thinned(chart, most) } };
  };

/** What to leave out, step by step, until the link is short. */
const ECONOMIES: Economy[] = [
  thinnedTo(150),
  (answer) => ({ ...answer, trend: answer.trend.slice(-1) }),
  thinnedTo(50),
  without("table"),
  thinnedTo(25),
  (answer) => ({ ...answer, trend: answer.trend.map((point) => ({ ...point, rows: undefined })) }),
  without("warnings"),
  (answer) => ({ ...answer, brief: { ...answer.brief, moved: answer.brief.moved?.slice(0, 1) } }),
  thinnedTo(20, { rowsToo: true }),
];

function briefed(saved: Saved): Briefed[] {
  return saved.answers.flatMap((answer) => {
    const shown = showAnswer(saved, answer);
    if (!shown) return [];
    const { kind, options, filledIn } = answer;
    // A link has no room for a row's history, or for its tickets.
    const trend = answer.trend.map(({ rows, snapshot, ...point }, index, { length }) =>
      index < length - 1 ? point : { ...point, rows, snapshot: rows ? undefined : snapshot },
    );
    return { kind, options, filledIn, trend, brief: inBrief(shown) };
  });
}

const rowsOf = ({ chart }: Brief) => (chart?.type === "ranges" ? chart.rows.length : 0);

function shortest(page: string, saved: Saved, first: Briefed[], view: LinkView): string | null {
  const aim = first.reduce((sum, { brief }) => sum + (rowsOf(brief) > FEW_ROWS ? 2 : 1), 0);
  let answers = first;
  let link: string | null = null;
  for (const economy of ECONOMIES) {
    answers = answers.map(economy);
    link = addressOf(page, { ...saved, answers, records: undefined }, view);
    if (link && link.length <= Math.min(aim, 2) * SHORT_LINK) break;
  }
  return link;
}

/** Each headline with its chart, and what a refresh needs. Null where it would be too long. */
export function makeLink(page: string, saved: Saved): string | null {
  return shortest(page, saved, briefed(saved), "forecast");
}

export interface Embed {
  link: string;
  snippet: string;
}

/** One for each answer that fits. An embed is never refreshed, so it holds no choices. */
export function makeEmbeds(page: string, saved: Saved): Embed[] {
  const bare = { ...saved, corrections: {}, settings: {}, marks: undefined, holders: undefined };
  return briefed(saved).flatMap(({ kind, brief }) => {
    const shown = { ...brief, table: undefined, warnings: undefined };
    const answer = { kind, options: {}, filledIn: {}, trend: [], brief: shown };
    const link = shortest(page, bare, [answer], "embed");
    if (!link) return [];
    const packed = readLink(link).answers[0]?.brief ?? brief;
    const height = Math.max(560, 480 + 28 * rowsOf(packed));
    const snippet =
      `<iframe src="${escapeMarkup(link)}" title="${escapeMarkup(questions[kind])}" ` +
      `sandbox="allow-scripts" width="100%" height="${height}" style="border:0"></iframe>`;
    return { link, snippet };
  });
}

/** Where a link will not work. Undefined for a short one. */
export function lengthWarning(link: string): string | undefined {
  if (link.length <= SHORT_LINK) return undefined;
  const elsewhere = link.length > 2 * SHORT_LINK ? ", and chat and mail may cut it short" : "";
  return `At ${formatNumber(link.length)} characters, this link will not work in Notion${elsewhere}.`;
}

/** Null where the address carries no forecast. */
export function linkView(address: string): LinkView | null {
  const name = /#(forecast|embed)=/.exec(address)?.[1];
  return name === "forecast" || name === "embed" ? name : null;
}

/** What follows the packed text, such as a sentence's full stop, is no part of it. */
export function readLink(address: string): Saved {
  const packed = /#\w+=\s*([\w-]*)/.exec(address)?.[1] ?? "";
  if (packed.length > LINK_CHARACTERS) {
    const message = `This link is over the limit of ${LINK_CHARACTERS} characters. Ask for a file.`;
    throw new SavedError("too-large", message);
  }
  return parseSaved(unpack(packed, UNPACKED_LIMIT, "This link"), "This link");
}
