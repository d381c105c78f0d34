/** A chart on the page, as it may be shared. */
import type { Answer } from "../../present/answer.ts";
import type { Chart } from "../../present/charts/chart.ts";
import { makeSaved, toSavedAnswer } from "../../present/sharing/make.ts";
import { chartsOf, showSaved } from "../../present/sharing/shown.ts";
import { makings } from "../state/makings.ts";

const allCharts = (answer: Answer) => [
  ...chartsOf({ answer }),
  ...answer.working.flatMap(({ charts = [] }) => charts),
];

/**
 * Presents the answer again from what may be shared, and takes the chart from the same place in it.
 * A chart that is no part of the answer, such as the trend, must hold no title of its own.
 */
export function sharedChart(chart: Chart, answer: Answer, titles: boolean) {
  const made = makings.get(answer);
  // It was opened from a share, and so has been through this already.
  if (!made) return { chart, answer };

  const { inspect, commitments, earlier = [], ...finding } = made;
  const trend = earlier.map((point) => ({ ...point, asked: finding.options }));
  const answers = [toSavedAnswer({ ...finding, answer, trend })];
  const work = { corrections: {}, settings: {}, answers, commitments, inspect };
  const [shown] = showSaved(makeSaved(work, { titles, people: false }));
  if (!shown) throw new Error("This chart cannot be shared.");

  const drawn = JSON.stringify(chart);
  const place = allCharts(answer).findIndex((one) => JSON.stringify(one) === drawn);
  const shared = place < 0 ? chart : allCharts(shown.answer)[place];
  if (!shared) throw new Error("This chart cannot be shared.");
  return { chart: shared, answer: shown.answer };
}
