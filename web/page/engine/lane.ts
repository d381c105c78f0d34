import type { Progress } from "../../../bindings/types/index.ts";
import { Connection } from "./connection.ts";
import { cancelled, type Dataset, type Request } from "./protocol.ts";

const leastGrace = 400;

/** Requests that wait for one worker. A new worker is started whenever the last has ended. */
export class Lane {
  readonly #onProgress: (progress: Partial<Progress>) => void;
  #connection: Connection | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  /** What replacing the worker would cost: reading the files, and the fit in the first forecast. */
  #loadMilliseconds = 0;
  #fitMilliseconds: number | undefined;

  constructor(onProgress: (progress: Partial<Progress>) => void) {
    this.#onProgress = onProgress;
  }

  get hasStarted(): boolean {
    return this.#connection !== undefined;
  }

  /** Starts once all that was added before it has ended, however that went. */
  add<T>(task: () => Promise<T>): Promise<T> {
    const outcome = this.#queue.then(task);
    this.#queue = outcome.catch(() => {});
    return outcome;
  }

  cancel(): void {
    this.#connection?.end(cancelled);
  }

  /** Only from a task that was added. */
  async run(request: Request, dataset?: Dataset, unwanted?: AbortSignal): Promise<unknown> {
    const worker = await this.#workerWith(dataset);
    if (unwanted?.aborted) throw cancelled;

    // A withdrawn question may run on for as long as it would take to replace the worker.
    let grace: ReturnType<typeof setTimeout> | undefined;
    const startGrace = () => {
      const toReplace = this.#loadMilliseconds + (this.#fitMilliseconds ?? 0);
      grace = setTimeout(() => worker.end(cancelled), Math.max(leastGrace, toReplace));
    };
    unwanted?.addEventListener("abort", startGrace);
    try {
      const start = performance.now();
      const result = await worker.send(request);
      if (request.type === "ask" && request.kind !== "inspect") {
        this.#fitMilliseconds ??= performance.now() - start;
      }
      return result;
    } finally {
      unwanted?.removeEventListener("abort", startGrace);
      clearTimeout(grace);
    }
  }

  async #workerWith(dataset?: Dataset): Promise<Connection> {
    if (!this.#connection || this.#connection.ended) {
      this.#connection = new Connection(this.#onProgress);
    }
    const worker = this.#connection;
    this.#onProgress({});
    if (dataset && worker.dataset !== dataset) {
      const start = performance.now();
      worker.dataset = undefined;
      await worker.send({ type: "load", dataset });
      worker.dataset = dataset;
      this.#loadMilliseconds = performance.now() - start;
      this.#fitMilliseconds = undefined;
    }
    return worker;
  }
}
