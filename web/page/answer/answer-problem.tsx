import type { ForecastKind } from "../../../bindings/types/index.ts";
import { whatIfsOf } from "../../present/choices.ts";
import { withSpokenDates } from "../../present/format.ts";
import { isPassing, type Problem } from "../engine/protocol.ts";
import { ProblemText } from "../shell/problem-notice.tsx";
import { changeTyped, changeWhatIfs, shownFor } from "../state/choose.ts";
import { changeSettings } from "../state/project.ts";
import { attempts, settings, work } from "../state/store.ts";
import { undo, undoSteps } from "../state/undo.ts";
import { optionNamedIn, withControlLabels } from "../ui/control-link.ts";
import { KeptInView } from "../ui/kept-in-view.tsx";
import { Notice } from "../ui/notice.tsx";

/** Why a question has no answer now, and the way on. */
export function AnswerProblem({ kind, problem }: { kind: ForecastKind; problem: Problem }) {
  const way = wayOn(kind, problem);
  const actions = way && (
    <button type="button" onClick={way.take}>
      {way.label}
    </button>
  );
  const message = withSpokenDates(withControlLabels(problem.message));
  return (
    <KeptInView>
      <Notice tone={problem.code === "cancelled" ? "plain" : "problem"} actions={actions}>
        <ProblemText problem={{ ...problem, message }} />
        {isPassing(problem) && <p class="note">Your data and settings are kept.</p>}
      </Notice>
    </KeptInView>
  );
}

function wayOn(kind: ForecastKind, problem: Problem) {
  if (isPassing(problem)) {
    return { label: "Try again", take: () => attempts.value++ };
  }
  const last = undoSteps.value.at(-1);
  if (last && !last.note) return { label: "Undo that", take: undo };
  const option = optionNamedIn(problem.message) ?? "";
  const cleared = { [option]: undefined };
  const owners = [
    [whatIfsOf(work.value), () => changeWhatIfs(cleared)],
    [settings.value, () => changeSettings(cleared)],
    [shownFor(kind), () => changeTyped(kind, cleared)],
  ] as const;
  const take = owners.find(([options]) => option in options)?.[1];
  return take && { label: "Clear it", take };
}
