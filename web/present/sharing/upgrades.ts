/** `upgrades[0]` turns a saved forecast of version 1 into one of version 2, and so on. */
import { mergeOptions, type Options, omit } from "../options.ts";

interface OldPoint {
  date85?: unknown;
  rows?: { id: string; value?: string }[];
  snapshot?: Options;
  asked?: Options;
}

interface OldAnswer {
  options: Options;
  filledIn?: Options;
  result?: Options;
  trend: OldPoint[];
}

interface OldSaved {
  version: number;
  settings: Options;
  answers: OldAnswer[];
}

interface OldRow {
  open: number;
  onTime?: number | null;
}

interface OldPlan {
  unit: string;
  basis: { pace: number; guess: boolean; teams: object[] };
  scopes: OldRow[];
  excluded?: OldRow[];
  total: OldRow;
  detail?: object;
}

function eachAnswer(change: (answer: OldAnswer, saved: OldSaved) => object) {
  return (older: object) => {
    const saved = older as OldSaved;
    return {
      ...saved,
      version: saved.version + 1,
      answers: saved.answers.map((answer) => change(answer, saved)),
    };
  };
}

/** A row had only its 85% date. Most forecasts had no options of their own, and the one that did had the page's among them. */
function withOwnOptions(
  { rows, asked, ...point }: OldPoint,
  { options, filledIn = {} }: OldAnswer,
  settings: Options,
) {
  const chosen = mergeOptions(settings, options);
  const unchosen = Object.keys(filledIn).filter((name) => !(name in chosen));
  return {
    ...point,
    rows: rows?.map(({ id, value }) => ({ id, date85: value })),
    asked: asked ? omit(asked, unchosen) : chosen,
  };
}

function statusAt(onTime: number | null | undefined) {
  if (onTime == null) return null;
  return onTime >= 0.85 ? "on-track" : onTime >= 0.5 ? "at-risk" : "off-track";
}

/** A plan was always of a tracker's open items, and told nothing of statuses, moves or ways back. */
function planWithStatuses(plan: OldPlan): object {
  const { basis, detail } = plan;
  const outlook = (row: OldRow) => ({
    remaining: plan.unit === "items" ? row.open : null,
    sprints: null,
    noise: {},
    ...row,
  });
  const unknown = { of: [], teams: [], stale: 0, byTarget: null, leftOver: null, change: null };
  const scope = (row: OldRow) => ({ ...unknown, status: statusAt(row.onTime), ...outlook(row) });
  const source = {
    source: "items",
    work: "open-items",
    period: "week",
    periods: 0,
    average: null,
    history: [],
    bulkCloses: null,
  };
  return {
    since: null,
    ended: [],
    ...plan,
    basis: {
      ...source,
      guessWeight: basis.guess ? 1 : null,
      ...basis,
      teams: basis.teams.map((team) => ({ unplannedShare: null, bookedUntil: null, ...team })),
    },
    scopes: plan.scopes.map(scope),
    excluded: (plan.excluded ?? []).map(scope),
    total: outlook(plan.total),
    detail: detail && { sprints: null, cone: [], amounts: [], ways: [], ...detail },
  };
}

export const upgrades: ((older: object) => object)[] = [
  // The 85% date was kept only in a release's snapshot.
  eachAnswer((answer) => ({
    ...answer,
    trend: answer.trend.map((point) => ({ date85: point.snapshot?.date85 ?? undefined, ...point })),
  })),

  eachAnswer((answer, { settings }) => ({
    ...answer,
    result:
      answer.result?.kind === "plan"
        ? planWithStatuses(answer.result as unknown as OldPlan)
        : answer.result,
    trend: answer.trend.map((point) => withOwnOptions(point, answer, settings)),
  })),
];
