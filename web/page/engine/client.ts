/** Sends the page's questions to the workers, and says while they are busy. */
import { signal } from "@preact/signals";
import type {
  EngineInfo,
  Kind,
  OptionsOf,
  Progress,
  ResultOf,
} from "../../../bindings/types/index.ts";
import { Lane } from "./lane.ts";
import { cancelled, type Dataset, type Request } from "./protocol.ts";

/** What the engine is doing, once it has been at it long enough for anyone to wonder. */
export const activity = signal<Partial<Progress> | undefined>(undefined);

export interface Asking {
  /** A question that this withdraws rejects with `cancelled`. */
  unwanted?: AbortSignal;
  /** It is slow, and no what-if should wait behind it. */
  aside?: boolean;
}

const millisecondsBeforeProgress = 300;
/** Each worker holds its own copy of the data. */
const mostBytesHeldTwice = 2 ** 25;

const [mainLane, sideLane] = [new Lane(showProgress), new Lane(showProgress)];
let everything = new AbortController();
let unfinished = 0;
let progress: Partial<Progress> = {};
let progressTimer: ReturnType<typeof setTimeout> | undefined;

/** Rejects with a `Problem`. */
export function askEngine<K extends Kind>(
  dataset: Dataset,
  question: { kind: K; options: OptionsOf[K] },
  { unwanted, aside }: Asking = {},
): Promise<ResultOf[K]> {
  const lane = aside && hasRoomForTwo(dataset) ? sideLane : mainLane;
  return enqueue(lane, { type: "ask", ...question }, dataset, unwanted) as Promise<ResultOf[K]>;
}

export function describeEngine(): Promise<EngineInfo> {
  return enqueue(mainLane, { type: "describe" }) as Promise<EngineInfo>;
}

/**
 * A browser compiles the engine's code as it first runs, which can take longer than the work.
 * So while the user looks for their file, it runs on other data. A real question ends that.
 */
export function rehearse(dataset: Dataset, question: Request): void {
  if (mainLane.hasStarted) return;
  const steps: [Request, Dataset?][] = [
    [{ type: "describe" }],
    [{ type: "ask", kind: "inspect", options: {} }, dataset],
    [question, dataset],
  ];
  for (const step of steps) {
    // Whatever goes wrong here will be reported for a real question.
    mainLane.add(async () => unfinished === 0 && mainLane.run(...step)).catch(() => {});
  }
}

export function cancelEverything(): void {
  everything.abort();
  everything = new AbortController();
  mainLane.cancel();
  sideLane.cancel();
}

function hasRoomForTwo({ source }: Dataset): boolean {
  const bytes = "files" in source ? source.files.reduce((sum, { data }) => sum + data.size, 0) : 0;
  return navigator.hardwareConcurrency > 1 && bytes <= mostBytesHeldTwice;
}

function enqueue(lane: Lane, request: Request, dataset?: Dataset, unwanted?: AbortSignal) {
  const { signal: cancel } = everything;
  const checkWanted = () => {
    if (cancel.aborted || unwanted?.aborted) throw cancelled;
  };
  beginWork();
  const answer = lane.add(async () => {
    checkWanted();
    const result = await lane.run(request, dataset, unwanted);
    checkWanted();
    return result;
  });
  answer.then(endWork, endWork);
  return answer;
}

function beginWork(): void {
  unfinished += 1;
  progressTimer ??= setTimeout(() => {
    activity.value = progress;
  }, millisecondsBeforeProgress);
}

function endWork(): void {
  unfinished -= 1;
  if (unfinished === 0) {
    clearTimeout(progressTimer);
    progressTimer = undefined;
    activity.value = undefined;
  }
}

function showProgress(latest: Partial<Progress>): void {
  progress = latest;
  if (activity.peek()) {
    activity.value = latest;
  }
}
