/** A release is one row of a plan, so the plan's presenter words it. */
import type {
  PlanOutlook,
  PlanResult,
  PlanScope,
  ReleaseOptions,
  ReleaseResult,
} from "../../../bindings/types/index.ts";
import { periodOf } from "./words.ts";

function rowOf(result: ReleaseResult, target: string | null): PlanScope {
  const { basis, remaining, finishDate, sprints, probability, amountBy } = result;
  // A published method, like an amount of any work, follows no particular items.
  const isOfItems = result.method === "auto" && basis.paceOf !== "whole";
  const outlook: PlanOutlook = {
    ...{ remaining, finishDate, sprints, probability, amountBy },
    done: isOfItems ? (basis.items?.delivered ?? 0) : 0,
    open: isOfItems ? (basis.items?.open ?? 0) : 0,
    mostDate: isOfItems ? (result.mostDate ?? null) : null,
    ifFrozen: result.ifFrozen?.finishDate ?? null,
    ...{ noise: {}, ifFirst: null, spread: null, cost: null },
  };
  return {
    ...outlook,
    ...{ kind: "work", id: "all", title: null, of: [], team: null, teams: [], versions: [] },
    ...{ active: 0, stale: 0, lastDelivered: null, waitsFor: [], change: null, status: null },
    ...{ idea: false, excluded: false, unsized: false, needsSize: false },
    target,
    onTime: target ? probability : null,
    byTarget: target && amountBy ? { amount: amountBy, atRisk: [] } : null,
    leftOver: result.leftOver ?? null,
  };
}

export function asPlan(result: ReleaseResult, options: ReleaseOptions): PlanResult {
  const { basis, history, finishDate, sprints, cone, amounts } = result;
  const done = history.reduce((sum, { velocity }) => sum + velocity, 0);
  // With no deadline given, the engine sets one of its own to measure `amountBy` at.
  const row = rowOf(result, options.deadline ? result.deadline : null);
  return {
    ...result,
    ...{ kind: "plan", method: "auto", options: {}, since: null, snapshot: null },
    ...{ scopes: [row], total: row, excluded: [], ended: [] },
    detail: {
      id: row.id,
      finishDate,
      sprints,
      cone,
      amounts,
      history: [],
      items: [],
      ways: [],
      needed: null,
    },
    basis: {
      ...basis,
      ...{ teams: [], unplannedShare: 0, ordered: false, hasHistory: false, history },
      period: periodOf(result),
      average: history.length > 0 ? done / history.length : null,
      bulkCloses: result.bulkCloses,
      guess: basis.source === "guess",
      guessWeight: basis.guessWeight ?? null,
      teamSize: basis.teamSize ?? null,
      runs: basis.runs ?? 0,
    },
  };
}
