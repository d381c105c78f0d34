import { useEffect, useState } from "preact/hooks";
import type { Kind, OptionsOf, ResultOf } from "../../../bindings/types/index.ts";
import { type Dataset, type Problem, toProblem } from "../engine/protocol.ts";
import { ask } from "./project.ts";
import { attempts, project } from "./store.ts";

export interface Reply<K extends Kind> {
  /** The latest that came. While `stale`, it is for earlier options. */
  result?: ResultOf[K];
  problem?: Problem;
  stale: boolean;
}

/**
 * Asks the engine a question of one's own, again whenever the options or the data change.
 * With no options it asks nothing. The replays are off unless the options turn them on.
 */
export function useQuestion<K extends Kind>(
  kind: K,
  options: OptionsOf[K] | undefined,
  aside = false,
): Reply<K> {
  const dataset = project.value?.dataset;
  const key = JSON.stringify([kind, options, attempts.value]);
  const [reply, setReply] = useState<
    Omit<Reply<K>, "stale"> & { key: string; dataset?: Dataset }
  >();

  useEffect(() => {
    const withdraw = new AbortController();
    if (options) {
      ask(kind, { trackRecord: false, ...options }, { unwanted: withdraw.signal, aside }).then(
        (result) => setReply({ key, dataset, result }),
        (error) => withdraw.signal.aborted || setReply({ key, dataset, problem: toProblem(error) }),
      );
    }
    return () => withdraw.abort();
  }, [key, dataset]);

  if (!options || !reply || reply.dataset !== dataset) {
    return { stale: Boolean(options) };
  }
  return { result: reply.result, problem: reply.problem, stale: reply.key !== key };
}
