import type { ComponentType } from "preact";
import { useState } from "preact/hooks";
import { OptionFields } from "../../ui/option-field.tsx";
import type { Props } from "./changes.ts";
import {
  Dependency,
  Launch,
  NewEpic,
  OwnRow,
  Pace,
  People,
  Risk,
  Scope,
  Words,
} from "./topic-fields.tsx";

interface Topic {
  label: string;
  /** The options that it sets. Without `Fields`, each has its usual field. */
  options: string;
  Fields?: ComponentType<Props>;
  /** It makes no sense for an amount of any work. */
  needsRows?: true;
}

const whatIfs: Topic[] = [
  { label: "People", options: "people teamSize", Fields: People },
  { label: "Pace", options: "paceFactor pace focus epicsAtOnce", Fields: Pace },
  { label: "Scope", options: "freezeOn doneAt scopeGrowth moveOut split mustHave", Fields: Scope },
  { label: "A new epic", options: "ideas", Fields: NewEpic, needsRows: true },
  { label: "A dependency", options: "dependencies", Fields: Dependency, needsRows: true },
  { label: "A risk", options: "risks", Fields: Risk },
];

const others: Topic[] = [
  { label: "Add a row", options: "rows", Fields: OwnRow },
  { label: "Add a launch", options: "groups", Fields: Launch, needsRows: true },
  { label: "Title and comment", options: "title comment", Fields: Words },
  {
    label: "What is counted",
    options: "unit level source lastSprints totalScope byTeam keepBulkCloses costPerWeek",
  },
];

/** One line of topics, of which one unfolds at a time, so that the rows stay in view. */
export function Topics(props: Props) {
  const [opened, open] = useState<Topic>();
  const hasRows = props.inspect.openLevels.story > 0;
  const chips = (topics: Topic[]) =>
    topics
      .filter(({ needsRows }) => hasRows || !needsRows)
      .map((topic) => (
        <button
          key={topic.label}
          type="button"
          class={
            topic.options.split(" ").some((name) => name in props.typed) ? "chip in-use" : "chip"
          }
          data-control={topic === opened ? undefined : topic.options}
          aria-expanded={topic === opened}
          onClick={() => open(topic === opened ? undefined : topic)}
        >
          {topic.label}
        </button>
      ));
  return (
    <section class="plan-what-ifs">
      <div class="topics">
        <div class="chips">
          <h3>What if…</h3>
          {chips(whatIfs)}
        </div>
        <div class="chips">{chips(others)}</div>
      </div>
      {opened && (
        <div class="topic" key={opened.label}>
          {opened.Fields ? (
            <opened.Fields {...props} />
          ) : (
            <OptionFields form={props} names={opened.options} />
          )}
        </div>
      )}
    </section>
  );
}
