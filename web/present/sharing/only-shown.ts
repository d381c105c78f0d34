/** A result knows more names than its answer shows. Packed, they would travel unseen. */
import { inBrief } from "./brief.ts";
import type { Saved, SavedAnswer, TrendPoint } from "./saved.ts";
import { showAnswer } from "./shown.ts";
import { untitled } from "./stand-ins.ts";
import { isEngineWord, isKey, mapTexts, roleOf } from "./texts.ts";

/** A long name may be shown cut short. */
const ENOUGH_SHOWN = 24;

function withoutUnshown(saved: Saved, answer: SavedAnswer): SavedAnswer {
  const shown = answer.result && showAnswer(saved, answer);
  if (!shown) return answer;
  const asShown = JSON.stringify(shown);
  const visible = asShown.toLowerCase();
  const isShown = (text: string, length = ENOUGH_SHOWN) =>
    visible.includes(JSON.stringify(text.slice(0, length)).slice(1, -1).toLowerCase());

  // Numbers keep different things apart, and the same thing together.
  const numbers = new Map<string, string>();
  const result = mapTexts(answer.result, (text, field) => {
    const role = roleOf(text, field);
    if (role === "message") return isShown(text, text.length) ? text : "";
    if (role === "own" || (role === "term" && isEngineWord(text)) || isShown(text)) return text;
    if (role === "title") return null;
    numbers.set(text, numbers.get(text) ?? `#${numbers.size + 1}`);
    return numbers.get(text) ?? null;
  });

  const pruned = { ...answer, result };
  const showsTheSame = JSON.stringify(showAnswer(saved, pruned)) === asShown;
  return showsTheSame ? pruned : { ...answer, result: undefined, brief: inBrief(shown) };
}

/** A plan's snapshot has every row. A refresh finds the names of those that were not reported. */
function withoutUnreported(point: TrendPoint): TrendPoint {
  const reported = new Set(point.rows?.map(({ id }) => id));
  const snapshot = mapTexts(point.snapshot, (text, field) =>
    ["id", "waitsFor"].includes(field) && !isKey(text) && !reported.has(text)
      ? untitled(text)
      : text,
  );
  return point.rows ? { ...point, snapshot } : point;
}

/** For a report or a link: the results, less every name that their answers do not show. */
export function onlyShown(saved: Saved): Saved {
  const answers = saved.answers.map((answer) => ({
    ...withoutUnshown(saved, answer),
    trend: answer.trend.map(withoutUnreported),
  }));
  return { ...saved, answers, records: undefined };
}
