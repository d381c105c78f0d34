/** Tells another export of a project from another project's, and from one that is cut short. */
import type {
  FilterField,
  InspectResult,
  ListedRow,
  OptionsOf,
} from "../../../bindings/types/index.ts";
import { formatCount, formatNumber } from "../format.ts";
import { filterEntries } from "../options.ts";
import type { Saved, SavedAnswer } from "./saved.ts";
import { isNumbered, isUntitled } from "./stand-ins.ts";
import { checksum } from "./texts.ts";

const MARKS = 4;
const ROWS_A_PAGE = 20_000;
/** One sprint's velocity may well be another team's too, but hardly three in a row. */
const SPRINTS_A_MARK = 3;
/** An export of the last year loses its oldest items, but gains about as many. */
const LEAST_SHARE_KEPT = 0.85;
const FEW_ITEMS = 20;

/** An export, with a checksum of each thing that any later export of the project has too. */
export interface Marked {
  inspect: InspectResult;
  marks: Set<string>;
}

export type Identity = Pick<Saved, "marks" | "size">;

/** Every GitHub project has an item 12, so a bare number needs its title. */
export function markOf({ id, title }: Pick<ListedRow, "id" | "title">): string {
  return checksum(id && /[a-z]/i.test(id) ? id : `${id} ${title}`);
}

export const sizeOf = ({ levels }: InspectResult) => levels.epic + levels.story + levels.subtask;

export async function readMarks(
  examine: (options: OptionsOf["inspect"]) => Promise<InspectResult>,
): Promise<Marked> {
  const marks = new Set<string>();
  const inspect = await examine({});
  for (let offset = 0; offset < inspect.counts.delivered; offset += ROWS_A_PAGE) {
    const { rows = [] } = await examine({ list: "delivered", offset, limit: ROWS_A_PAGE });
    for (const row of rows) if (row.id) marks.add(markOf(row));
  }
  if (sizeOf(inspect) === 0 && inspect.sprintCount > 0) {
    const sprints = (await examine({ records: true })).records?.sprints ?? [];
    for (let end = SPRINTS_A_MARK; end <= sprints.length; end++) {
      const run = sprints.slice(end - SPRINTS_A_MARK, end);
      marks.add(checksum(run.map((sprint) => `${sprint.end} ${sprint.velocity}`).join()));
    }
  }
  return { inspect, marks };
}

export function identityOf({ inspect, marks }: Marked): Identity {
  return { marks: [...marks].sort().slice(0, MARKS), size: sizeOf(inspect) };
}

/** Where there are no marks to go by: the export lacks the saved scope, or all that was asked. */
function lacksSaved({ answers }: Pick<Saved, "answers">, inspect: InspectResult): boolean {
  const lacks = ({ kind, options, result }: SavedAnswer) => {
    const wasSheet = result?.kind === "release" && result.basis?.source === "sprints";
    const isScopeGone = filterEntries(options).some(([field, values]) => {
      const known = inspect.filters[field as FilterField]?.values.map(({ value }) =>
        value.toLowerCase(),
      );
      const named = values.filter((value) => !isNumbered(value) && !isUntitled(value));
      return known && named.length > 0 && !named.some((one) => known.includes(one.toLowerCase()));
    });
    const hasNoSheet = wasSheet && !options.source && inspect.counts.other === 0;
    return !inspect.questions[kind].answerable || isScopeGone || hasNoSheet;
  };
  return answers.length > 0 && answers.every(lacks);
}

/** `unknown` where either has nothing to mark, or the forecast was saved with no marks. */
export function kinship(
  saved: Pick<Saved, "marks" | "answers">,
  { inspect, marks: found }: Marked,
): "same" | "other" | "unknown" {
  const { marks = [] } = saved;
  if (marks.length > 0 && (found.size > 0 || inspect.counts.other > 0)) {
    return marks.some((mark) => found.has(mark)) ? "same" : "other";
  }
  return lacksSaved(saved, inspect) ? "other" : "unknown";
}

function whyCutShort({ size: before = 0 }: Identity, { inspect }: Marked): string | false {
  const now = sizeOf(inspect);
  const breaksOff = inspect.warnings.some(({ code }) => code === "maybe-cut-short");
  return (
    before >= FEW_ITEMS &&
    now < (breaksOff ? 1 : LEAST_SHARE_KEPT) * before &&
    `it has ${formatCount(now, "items")}, where the last export had ${formatNumber(before)}`
  );
}

/** Why an export should not refresh a forecast unasked. The cause reads on from the file's name. */
export function whyRefused(saved: Identity & Pick<Saved, "answers">, marked: Marked) {
  const isOther = kinship(saved, marked) === "other";
  const fewer = whyCutShort(saved, marked);
  if (isOther) {
    const cause = `seems to be from another project${fewer ? `, or to be cut short (${fewer})` : ""}`;
    return { code: "other-project", cause };
  }
  return fewer
    ? { code: "cut-short", cause: `seems to be cut short, or old (${fewer})` }
    : undefined;
}
