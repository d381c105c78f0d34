import type {
  GroupCycleTime,
  ProgressResult,
  Stage,
  Ticket,
} from "../../../bindings/types/index.ts";
import type { Cell, Column, Section, Table } from "../answer.ts";
import type { PresentContext } from "../context.ts";
import { confidenceName, confidences, sizeTitle } from "../deadline/words.ts";
import { capitalise, formatNumber, formatShare } from "../format.ts";
import { dateCell, numeric, tableOf } from "../table.ts";
import { blockedWords, isOld, timeName } from "./words.ts";

type Shows = Pick<PresentContext<"progress">, "showTitles" | "showPeople">;

const rowsInSummary = 10;

/** The stand-up's agenda: what is blocked, and then the oldest. */
function agendaOf({ active }: ProgressResult): Ticket[] {
  const turn = ({ blocked, state }: Ticket) => (blocked ? (state === "active" ? 0 : 1) : 2);
  return active.toSorted((first, second) => turn(first) - turn(second));
}

function olderThanCell(ticket: Ticket, result: ProgressResult): Cell {
  const { olderThan } = ticket;
  const text = olderThan === 1 ? "Everything" : formatShare(olderThan && Math.min(olderThan, 0.99));
  return { text, value: olderThan, tone: isOld(ticket, result) ? "bad" : undefined };
}

function ticketTable(tickets: Ticket[], result: ProgressResult, shows: Shows): Table {
  const has = (test: (ticket: Ticket) => unknown) => tickets.some(test);
  const isBlocked = has(({ blocked }) => blocked);
  const table = tableOf(
    isBlocked ? "Blocked first, then oldest" : "In progress, oldest first",
    tickets,
    [
      ["Item", ({ id }) => id],
      shows.showTitles && has(({ title }) => title) && ["Title", ({ title }) => title],
      has(({ status }) => status !== tickets[0]?.status) && ["Status", ({ status }) => status],
      shows.showPeople &&
        has(({ assignee }) => assignee) && ["Assignee", ({ assignee }) => assignee],
      isBlocked && [
        "Blocked",
        (ticket) => (ticket.blocked ? { text: blockedWords(ticket), tone: "bad" } : null),
      ],
      has(({ age }) => age) && [numeric("Days old"), ({ age }) => age],
      has(({ olderThan }) => olderThan !== null) && [
        numeric("Older than"),
        (ticket) => olderThanCell(ticket, result),
      ],
      [numeric("Even odds by"), ({ date50 }) => dateCell(date50)],
      [numeric("85% by"), ({ date85 }) => dateCell(date85)],
    ],
  );
  const notes = [
    has(({ olderThan }) => olderThan === 1) &&
      "Ages are set against what was finished in the last six months.",
    result.deliveredIn &&
      has(({ date85 }) => !date85) &&
      "An item with no date is too likely to linger or be dropped.",
  ];
  return { ...table, note: notes.filter(Boolean).join(" ") || undefined };
}

export function activeTable(result: ProgressResult, shows: Shows): Table | undefined {
  return result.active.length > 0 ? ticketTable(agendaOf(result), result, shows) : undefined;
}

export function stageTable({ stages, clock }: ProgressResult): Table {
  const table = tableOf("An item's age on leaving each stage, in days", stages, [
    ["Stage", ({ status }) => status],
    [numeric("In it now"), ({ count }) => count],
    [numeric("Left it"), ({ left }) => left],
    ...confidences.map((level): [Column, (stage: Stage) => Cell] => [
      numeric(level === 50 ? "Half" : `${level}%`),
      ({ age }) => age?.percentiles[level] ?? null,
    ]),
  ]);
  const note = `Age counts from when an item was ${clock}. One that came back to a stage counts once, at its last leaving, and one that skipped it does not count.`;
  return { ...table, note };
}

export function groupTable(result: ProgressResult): Table {
  const { cycleTime, delivered, byType } = result;
  const all = { type: "All", estimate: null, sizeName: null, deliveries: delivered };
  const groups = cycleTime ? [{ ...all, cycleTime }, ...byType] : [];
  return tableOf(`${capitalise(timeName(result))} of a new item, in days`, groups, [
    ["Items", (group) => group.type ?? sizeTitle(group)],
    [numeric("Delivered"), ({ deliveries }) => deliveries],
    ...confidences.map((level): [Column, (group: GroupCycleTime) => Cell] => [
      numeric(confidenceName(level)),
      (group) => group.cycleTime.percentiles[level],
    ]),
  ]);
}

export function summaryTable(result: ProgressResult): Table {
  const { active } = result;
  if (active.length === 0) {
    return groupTable(result);
  }
  const table = ticketTable(agendaOf(result).slice(0, rowsInSummary), result, {
    showTitles: false,
    showPeople: false,
  });
  const rest = active.length - rowsInSummary;
  const notes = [table.note, rest > 0 && `And ${formatNumber(rest)} more.`];
  return { ...table, note: notes.filter(Boolean).join(" ") || undefined };
}

export function workingOf(result: ProgressResult): Section[] {
  const { cycleTime, deliveredIn, weeks } = result;
  const finished = Object.values(deliveredIn?.percentiles ?? {});
  const percentiles = tableOf("", Object.entries(cycleTime?.percentiles ?? {}), [
    ["Percentile", ([level]) => ({ text: `${level}%`, value: Number(level) })],
    [numeric("Days, counting unfinished items"), ([, days]) => days],
    [numeric("Days, deliveries alone"), (_, index) => finished[index] ?? null],
  ]);
  const byWeek = tableOf("", weeks.slice(-52).reverse(), [
    ["Week of", ({ start }) => dateCell(start)],
    [numeric("Created"), ({ created }) => created],
    [numeric("Started"), ({ started }) => started],
    [numeric("Delivered"), ({ delivered }) => delivered],
    [numeric("Dropped"), ({ dropped }) => dropped],
    [numeric("To do"), ({ open }) => open],
    [numeric("In progress"), ({ active }) => active],
  ]);
  const method =
    "Kaplan and Meier's estimate over the last 26 weeks. An item still going counts as taking at " +
    "least its age, a dropped one leaves when it is dropped, and an older one joins at the age " +
    "that it had 26 weeks ago.";
  return [
    { title: capitalise(timeName(result)), paragraphs: [method], tables: [percentiles] },
    { title: "Week by week", tables: [byWeek] },
  ].filter(({ tables }) => tables.some(({ rows }) => rows.length > 0));
}
