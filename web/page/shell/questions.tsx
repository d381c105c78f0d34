import type { ComponentChildren } from "preact";
import { useErrorBoundary, useRef } from "preact/hooks";
import { questions } from "../../present/answer.ts";
import { AnswerPanel } from "../answer/answer-panel.tsx";
import { toProblem } from "../engine/protocol.ts";
import { canAnswer, questionOf } from "../state/project.ts";
import { activeTab, type OpenProject, type TabKind, tabKinds } from "../state/store.ts";
import { undo, undoSteps } from "../state/undo.ts";
import { Notice } from "../ui/notice.tsx";
import { PlanBar } from "./plan-bar.tsx";
import { Unanswerable } from "./unanswerable.tsx";

const tabNames: Record<TabKind, string> = {
  plan: "Plan",
  deadline: "Sprint",
  progress: "Flow",
  defects: "Defects",
  effort: "Effort",
};

/** The questions as tabs, and the answer to the chosen one. */
export function Questions({ project: { dataset, inspect } }: { project: OpenProject }) {
  const tab = activeTab.value;
  const kind = questionOf(tab, inspect);

  // An answer about other data must not linger, even dimmed.
  const opened = useRef({ source: dataset.source, count: 0 });
  if (opened.current.source !== dataset.source) {
    opened.current = { source: dataset.source, count: opened.current.count + 1 };
  }

  return (
    <div class="questions">
      <div role="tablist" aria-label="Questions" onKeyDown={moveBetweenTabs}>
        {tabKinds.map((one) => (
          <button
            key={one}
            id={`tab-${one}`}
            type="button"
            role="tab"
            class={canAnswer(questionOf(one, inspect), inspect) ? "" : "unanswerable"}
            aria-selected={one === tab}
            aria-controls="answer"
            tabIndex={one === tab ? 0 : -1}
            onClick={() => chooseTab(one)}
          >
            {tabNames[one]}
          </button>
        ))}
      </div>
      <PlanBar inspect={inspect} />
      <div id="answer" role="tabpanel" aria-labelledby={`tab-${tab}`}>
        <h2 class="question">{questions[kind]}</h2>
        <Guard key={`${kind} ${opened.current.count}`}>
          {canAnswer(kind, inspect) ? (
            <AnswerPanel kind={kind} inspect={inspect} />
          ) : (
            <Unanswerable kind={kind} inspect={inspect} />
          )}
        </Guard>
      </div>
    </div>
  );
}

function chooseTab(kind: TabKind): void {
  activeTab.value = kind;
  document.getElementById(`tab-${kind}`)?.focus();
}

function moveBetweenTabs(event: KeyboardEvent): void {
  const at = tabKinds.indexOf(activeTab.value);
  const to = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
  const kind = to === undefined ? undefined : tabKinds.at(to % tabKinds.length);
  if (kind) {
    event.preventDefault();
    chooseTab(kind);
  }
}

/** A fault in drawing one tab leaves the rest of the page, and the user's data, in place. */
function Guard({ children }: { children: ComponentChildren }) {
  const [error, retry] = useErrorBoundary((fault) => console.error(fault));
  if (!error) {
    return <>{children}</>;
  }
  const takeBack = () => {
    undo();
    retry();
  };
  const actions = undoSteps.value.length > 0 && (
    <button type="button" onClick={takeBack}>
      Undo the last change
    </button>
  );
  return (
    <Notice tone="problem" actions={actions}>
      {toProblem(error).message}
    </Notice>
  );
}
