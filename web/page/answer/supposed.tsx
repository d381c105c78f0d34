import type { ForecastKind, Idea, InspectResult } from "../../../bindings/types/index.ts";
import { whatIfsOf } from "../../present/choices.ts";
import { capitalise } from "../../present/format.ts";
import { titlesOf } from "../../present/index.ts";
import { wordsOf } from "../../present/option-words.ts";
import { omit } from "../../present/options.ts";
import { isWhatIf, whatIfsIn } from "../../present/what-ifs.ts";
import type { Question } from "../state/answers.ts";
import { changeTyped, changeWhatIfs, shownFor } from "../state/choose.ts";
import { work } from "../state/store.ts";
import { changeWork } from "../state/undo.ts";
import { forgetting } from "../tabs/plan/changes.ts";
import { RemovableChips } from "../ui/removable-chips.tsx";

function ofScenario(inspect: InspectResult) {
  const whatIfs = whatIfsOf(work.value);
  const spelled = whatIfsIn(whatIfs, titlesOf(inspect));
  // A scenario from an earlier release may also differ in its calendar, or in the work left.
  const others = Object.keys(whatIfs)
    .filter((name) => !isWhatIf(name))
    .map((name) => ({ name, text: `it has its own “${wordsOf(name).label}”`, rest: undefined }));
  return [...spelled, ...others].map(({ name, text, rest }) => ({
    text,
    remove: () => (name === "ideas" ? keepIdeas(rest as Idea[]) : changeWhatIfs({ [name]: rest })),
  }));
}

function keepIdeas(kept: Idea[] = []): void {
  const typed = shownFor("plan");
  const gone = typed.ideas?.find(({ id }) => !kept.some((idea) => idea.id === id));
  if (gone) changeTyped("plan", forgetting(typed, gone.id));
}

/** Every what-if under which the answer is given. Each can be removed alone. */
export function Supposed({ question }: { question: Question<ForecastKind> }) {
  const { kind, own, inspect } = question;
  const ofTab = whatIfsIn(own, titlesOf(inspect));
  const all = [
    ...ofScenario(inspect),
    ...ofTab.map(({ name, text, rest }) => ({
      text,
      remove: () => changeTyped(kind, { [name]: rest }),
    })),
  ];
  const reset = () =>
    changeWork(({ scenarios, shown, options }) => ({
      scenarios: scenarios.map((one) => (one.name === shown ? { ...one, whatIfs: {} } : one)),
      options: {
        ...options,
        [kind]: omit(
          options[kind] ?? {},
          ofTab.map(({ name }) => name),
        ),
      },
    }));
  return all.length === 0 ? null : (
    <div class="supposed" data-testid="what-ifs">
      <strong>Supposing</strong>
      <RemovableChips
        entries={all}
        describe={({ text }) => capitalise(text)}
        onRemove={({ remove }) => remove()}
      />
      <button type="button" class="link" onClick={reset}>
        Reset
      </button>
    </div>
  );
}
