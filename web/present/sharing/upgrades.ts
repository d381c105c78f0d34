/** `upgrades[0]` turns a saved forecast of version 1 into one of version 2, and so on. */
import { mergeOptions, type Options, omit } from "../options.ts";

interface OldPoint {
  date85?: unknown;
  rows?: { id: string; value?: string }[];
  snapshot?: Options;
  asked?: Options;
}

interface OldSaved {
  settings: Options;
  answers: { options: Options; filledIn?: Options; trend: OldPoint[] }[];
}

type OldAnswer = OldSaved["answers"][number];

function eachPoint(change: (point: OldPoint, answer: OldAnswer, saved: OldSaved) => object) {
  return (older: object) => {
    const saved = older as OldSaved;
    const answers = saved.answers.map((answer) => ({
      ...answer,
      trend: answer.trend.map((point) => change(point, answer, saved)),
    }));
    return { ...saved, version: (older as { version: number }).version + 1, answers };
  };
}

export const upgrades: ((older: object) => object)[] = [
  // The 85% date was kept only in a release's snapshot.
  eachPoint((point) => ({ date85: point.snapshot?.date85 ?? undefined, ...point })),

  // A row had only its 85% date. Most forecasts had no options of their own, and the one that did
  // had the page's among them.
  eachPoint(({ rows, asked, ...point }, { options, filledIn = {} }, { settings }) => {
    const chosen = mergeOptions(settings, options);
    const unchosen = Object.keys(filledIn).filter((name) => !(name in chosen));
    return {
      ...point,
      rows: rows?.map(({ id, value }) => ({ id, date85: value })),
      asked: asked ? omit(asked, unchosen) : chosen,
    };
  }),
];
