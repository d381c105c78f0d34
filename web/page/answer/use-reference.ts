/** What an answer's move is measured from. There is only ever one such thing on a screen. */
import { useRef, useState } from "preact/hooks";
import type { ForecastKind } from "../../../bindings/types/index.ts";
import type { Answer } from "../../present/answer.ts";
import { isSame } from "../../present/options.ts";
import { isSameScope } from "../../present/sharing/history.ts";
import { answerQuestion, type Question, questionFor } from "../state/answers.ts";
import { work } from "../state/store.ts";
import { typingSession } from "../ui/typing.ts";
import { useAsync } from "../ui/use-async.ts";

export interface Reference {
  /** It reads on from "against": "“Plan of record”". */
  name: string;
  /** Absent while it is worked out. */
  answer?: Answer;
  /** Set for the last change, which can be put aside. */
  dismiss?: () => void;
}

/** These choose what is looked at. Looking at something else is not a move. */
const VIEWS = ["filter", "period", "project", "find", "rows", "groups", "targets", "costPerWeek"];

function isChange<K extends ForecastKind>(before: Question<K>, now: Question<K>): boolean {
  const [was, is] = [before, now].map(({ options }) => ({ ...options }) as Record<string, unknown>);
  const views = now.kind === "plan" ? [...VIEWS, "deadline", "closed"] : VIEWS;
  const names = Object.keys({ ...was, ...is }).filter((name) => !isSame(was?.[name], is?.[name]));
  return (
    before.inspect === now.inspect &&
    isSameScope(now.kind, was ?? {}, is ?? {}) &&
    names.some((name) => !views.includes(name))
  );
}

/** The answer that stood before the latest change, wherever on the page that was made. */
function useLastChange<K extends ForecastKind>(question: Question<K>, settled?: Answer) {
  const [dismissed, dismiss] = useState<Answer>();
  const last = useRef<{ question: Question<K>; typing?: object; before?: Answer }>({ question });
  const { question: asked, before } = last.current;
  if (asked.inspect !== question.inspect || !isSame(asked.options, question.options)) {
    const typing = typingSession();
    const isSameEntry = typing !== undefined && typing === last.current.typing;
    const reference = isChange(asked, question) ? settled : undefined;
    last.current = { question, typing, before: isSameEntry ? (before ?? reference) : reference };
  }
  const answer = last.current.before;
  return answer && answer !== dismissed && answer.mark !== "example"
    ? { name: "the forecast before your last change", answer, dismiss: () => dismiss(answer) }
    : undefined;
}

/** The scenario that is compared with, or else the last change. With neither, a past day is used. */
export function useReference<K extends ForecastKind>(
  question: Question<K>,
  settled: Answer | undefined,
): Reference | undefined {
  const { against } = work.value;
  const other = against && questionFor(question.kind, question.inspect, against);
  const { value } = useAsync(
    async (unwanted) => other && answerQuestion(other, { unwanted, aside: true }),
    [question.inspect, JSON.stringify(other ? other.options : null)],
  );
  const lastChange = useLastChange(question, settled);
  return against ? { name: `“${against}”`, answer: value ? value.answer : undefined } : lastChange;
}
