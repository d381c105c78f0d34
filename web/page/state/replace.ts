/** Opens other data, or a whole other plan, in place of the open work. */
import type { InspectResult } from "../../../bindings/types/index.ts";
import type { Source } from "../engine/protocol.ts";
import { reportProblem } from "./problem.ts";
import { openWhole } from "./project.ts";
import { type AppState, currentState } from "./store.ts";
import { beginStep, savedAs } from "./undo.ts";

export interface How {
  /** What was done: "Opened b.csv in place of a.csv." */
  note: string;
  mayAdd?: boolean;
  /** The new work holds something that no file does. */
  isUnsaved?: boolean;
  /** Even if it can answer nothing. */
  anyway?: boolean;
}

export function sourceName(source: Source): string {
  if ("records" in source) return "a saved forecast";
  const [first, ...others] = source.files;
  return others.length > 0
    ? `${first?.name} and ${others.length} more`
    : (first?.name ?? "a guess");
}

/** Otherwise a reload would bring back the forecast in the address, and not the work. */
export function clearAddress(): void {
  if (/^#(forecast|embed)=/.test(location.hash)) {
    history.replaceState(null, "", location.href.split("#")[0]);
  }
}

const answersNothing = ({ questions }: InspectResult) =>
  !Object.values(questions).some(({ answerable }) => answerable);

/** If the state cannot be opened, says why, leaves the page alone and gives false. */
export function replaceWork(state: AppState, how: How): Promise<boolean> {
  function accept(inspect: InspectResult): boolean {
    const before = currentState();
    if (before && before.source !== state.source && !how.anyway && answersNothing(inspect)) {
      const message = `Nothing can be forecast from ${sourceName(state.source)}, so your work stays open. ${inspect.questions.plan.reason ?? ""}`;
      const act = () => replaceWork(state, { ...how, anyway: true });
      reportProblem(
        { code: "no-history", message },
        { waysOn: [{ label: "Open it anyway", act }] },
      );
      return false;
    }
    beginStep(how);
    savedAs.value = how.isUnsaved ? undefined : state;
    clearAddress();
    return true;
  }
  return openWhole(state, { accept, retry: (amended) => replaceWork(amended, how) });
}
