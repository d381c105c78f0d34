import { useEffect, useState } from "preact/hooks";
import { type Problem, toProblem } from "../engine/protocol.ts";

export interface Outcome<T> {
  value?: T;
  problem?: Problem;
}

/** Does the work again whenever an input changes. It is empty until that work is done. */
export function useAsync<T>(
  work: (unwanted: AbortSignal) => Promise<T>,
  inputs: unknown[],
): Outcome<T> {
  const [done, setDone] = useState<Outcome<T> & { inputs: unknown[] }>();
  useEffect(() => {
    const withdraw = new AbortController();
    const finish = (outcome: Outcome<T>) =>
      withdraw.signal.aborted || setDone({ ...outcome, inputs });
    work(withdraw.signal).then(
      (value) => finish({ value }),
      (error) => finish({ problem: toProblem(error) }),
    );
    return () => withdraw.abort();
  }, inputs);
  return done?.inputs.every((input, index) => input === inputs[index]) ? done : {};
}
