/** `upgrades[0]` turns a saved forecast of version 1 into one of version 2, and so on. */
import { mergeOptions, type Options, omit } from "../options.ts";
import { upgradeResult } from "./old-results.ts";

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

export const upgrades: ((older: object) => object)[] = [
  // The 85% date was kept only in a release's snapshot.
  eachAnswer((answer) => ({
    ...answer,
    trend: answer.trend.map((point) => ({ date85: point.snapshot?.date85 ?? undefined, ...point })),
  })),

  eachAnswer((answer, { settings }) => ({
    ...answer,
    result: answer.result && upgradeResult(answer.result),
    trend: answer.trend.map((point) => withOwnOptions(point, answer, settings)),
  })),
];
