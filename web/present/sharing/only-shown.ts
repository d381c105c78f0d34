/** A result knows more names than its answer shows. Packed, they would travel unseen. */
import { inBrief } from "./brief.ts";
import { chosenOptions, type Saved, type SavedAnswer } from "./saved.ts";
import { showAnswer } from "./shown.ts";
import { untitled } from "./stand-ins.ts";
import { isEngineWord, isKey, mapTexts, roleOf } from "./texts.ts";

/** A long name may be shown cut short. */
const ENOUGH_SHOWN = 24;

function visibleIn(data: unknown) {
  const visible = JSON.stringify(data).toLowerCase();
  return (text: string, length = ENOUGH_SHOWN) =>
    visible.includes(JSON.stringify(text.slice(0, length)).slice(1, -1).toLowerCase());
}

function withoutUnshown(saved: Saved, answer: SavedAnswer): SavedAnswer {
  const shown = showAnswer(saved, answer);
  const isShown = visibleIn([shown, chosenOptions(saved)]);
  // A refresh finds these again, so a row that is not reported keeps its history.
  const hideId = (id: string) => (isKey(id) || isShown(id) ? id : untitled(id));
  const hideIds = <Data>(data: Data) =>
    mapTexts(data, (text, field) => (roleOf(text, field) === "id" ? hideId(text) : text));
  const trend = answer.trend.map((point) =>
    point.rows ? { ...point, rows: hideIds(point.rows), snapshot: hideIds(point.snapshot) } : point,
  );
  if (!shown || !answer.result) return { ...answer, trend };

  // Numbers keep different things apart, and the same thing together.
  const numbers = new Map<string, string>();
  const result = mapTexts(answer.result, (text, field) => {
    const role = roleOf(text, field);
    if (role === "message") return isShown(text, text.length) ? text : "";
    if (role === "id") return hideId(text);
    if (role === "own" || (role === "term" && isEngineWord(text)) || isShown(text)) return text;
    if (role === "title") return null;
    numbers.set(text, numbers.get(text) ?? `#${numbers.size + 1}`);
    return numbers.get(text) ?? null;
  });

  const pruned = { ...answer, result, trend };
  const showsTheSame = JSON.stringify(showAnswer(saved, pruned)) === JSON.stringify(shown);
  return showsTheSame ? pruned : { ...pruned, result: undefined, brief: inBrief(shown) };
}

/** For a report or a link: the results and their history, less every name that the answers do not show. */
export function onlyShown(saved: Saved): Saved {
  const answers = saved.answers.map((answer) => withoutUnshown(saved, answer));
  return { ...saved, answers, records: undefined };
}
