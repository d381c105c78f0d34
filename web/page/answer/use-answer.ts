import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import type { ForecastKind, OptionsOf, ResultOf } from "../../../bindings/types/index.ts";
import type { Finding } from "../../present/sharing/make.ts";
import { isPassing, type Problem, toProblem } from "../engine/protocol.ts";
import { find, isUnsettled } from "../sharing/findings.ts";
import type { Question } from "../state/answers.ts";
import { ask } from "../state/project.ts";
import { attempts, work } from "../state/store.ts";

/** Slower work waits for a pause in the typing. */
const pauseMilliseconds = 250;

const wait = (milliseconds: number) => new Promise((resolve) => setTimeout(resolve, milliseconds));

export interface Reply<K extends ForecastKind> {
  question: Question<K>;
  result: ResultOf[K];
}

interface AnswerState<K extends ForecastKind> {
  /** It came after `latest`, and stands in until the next. */
  draft?: Reply<K>;
  latest?: Reply<K>;
  /** The latest with its track record and its moves. It lags behind, and is never for newer options. */
  complete?: Reply<K> & { finding: Finding; key: string };
  problem?: Problem;
  /** The asking that met the problem. */
  failed?: AbortController;
}

/** Follows a question as it changes: a draft if any, the answer, and then its slower parts. */
export function useAnswer<K extends ForecastKind>(
  question: Question<K>,
  draftOptions?: OptionsOf[K],
) {
  const [state, setState] = useState<AnswerState<K>>({});
  const { kind, options, inspect } = question;
  const { commitments, origin } = work.value;
  const key = JSON.stringify([keyOf(question), commitments.baseline, isUnsettled(kind)]);
  const withdraw = useMemo(() => new AbortController(), [key, inspect, origin, attempts.value]);

  // Before the paint, so that the engine works while the page is laid out.
  useLayoutEffect(() => {
    const unwanted = withdraw.signal;
    const reply = async (more?: OptionsOf[K]) => ({
      question,
      result: await ask(kind, { ...options, ...more, trackRecord: false }, { unwanted }),
    });
    async function follow() {
      if (draftOptions) {
        const draft = await reply(draftOptions);
        setState(({ latest, complete }) => ({ draft, latest, complete }));
        await wait(pauseMilliseconds);
      }
      const latest = await reply();
      setState(({ complete }) => ({ latest, complete }));
      await wait(pauseMilliseconds);
      const finding = await find(question, { trackRecord: true, unwanted, aside: true });
      const complete = { question, result: finding.result as ResultOf[K], finding, key };
      setState({ latest: complete, complete });
    }
    follow().catch((error) => {
      if (!unwanted.aborted) {
        setState((before) => ({ ...before, problem: toProblem(error), failed: withdraw }));
      }
    });
    return () => withdraw.abort();
  }, [withdraw]);

  const isCurrent = (one?: Reply<K>) => one !== undefined && isSameQuestion(one.question, question);
  const { draft, latest, complete, problem, failed } = state;
  // A complaint about an option stays until it is put right. A mishap is over once we ask again.
  const isOver = problem && isPassing(problem) && failed !== withdraw;
  return {
    latest,
    shown: draft ?? latest,
    isDraft: isCurrent(draft),
    complete: complete?.finding,
    problem: isOver ? undefined : problem,
    stale: draft !== undefined || !isCurrent(latest),
    replaying: !isCurrent(complete) || complete?.key !== key,
  };
}

export function isSameQuestion(a: Question<ForecastKind>, b: Question<ForecastKind>): boolean {
  return a.inspect === b.inspect && keyOf(a) === keyOf(b);
}

/** Typing what the page had already filled in can change how an answer is worded. */
function keyOf({ options, own }: Question<ForecastKind>): string {
  return JSON.stringify([options, Object.keys(own)]);
}
