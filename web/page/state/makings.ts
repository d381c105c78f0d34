import type { InspectResult } from "../../../bindings/types/index.ts";
import type { Answer } from "../../present/answer.ts";
import type { Commitments } from "../../present/choices.ts";
import type { Finding } from "../../present/sharing/make.ts";
import type { TrendPoint } from "../../present/sharing/saved.ts";

export interface Makings extends Pick<Finding, "kind" | "result" | "options" | "filledIn"> {
  inspect: InspectResult;
  commitments?: Commitments;
  earlier?: TrendPoint[];
}

/** What each answer on the page was made from, so that it can be made again without its titles. */
export const makings = new WeakMap<Answer, Makings>();
