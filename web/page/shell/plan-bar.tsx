/** What belongs to the whole project, and so stands above every tab: its scenarios and its teams. */
import { useState } from "preact/hooks";
import type { InspectResult } from "../../../bindings/types/index.ts";
import { freeName, PLAN_OF_RECORD, type Scenario, whatIfsOf } from "../../present/choices.ts";
import { changeSharedFilter } from "../state/choose.ts";
import { settings, work } from "../state/store.ts";
import { changeWork } from "../state/undo.ts";
import { Select, TextField } from "../ui/fields.tsx";

function show(name: string): void {
  changeWork(({ shown, against }) => ({
    shown: name,
    against: against === name ? shown : against,
  }));
}

/** It starts as a copy of the one that is shown, and is compared with that. */
function addScenario(): void {
  changeWork((now) => {
    const name = freeName("New scenario", now.scenarios);
    const scenarios = [...now.scenarios, { name, whatIfs: whatIfsOf(now) }];
    return { scenarios, shown: name, against: now.shown };
  });
}

function rename(wanted: string): void {
  changeWork(({ scenarios, shown }) => {
    const name = freeName(
      wanted,
      scenarios.filter((one) => one.name !== shown),
    );
    return {
      scenarios: scenarios.map((one) => (one.name === shown ? { ...one, name } : one)),
      shown: name,
    };
  });
}

/** A name that said "Plan of record" would no longer be true. */
function makeRecord(chosen: Scenario): void {
  changeWork(({ scenarios, against }) => {
    const former = freeName("Former plan", scenarios);
    const named = (name: string) =>
      name === PLAN_OF_RECORD && name !== chosen.name ? former : name;
    const others = scenarios.filter((one) => one !== chosen);
    return {
      scenarios: [chosen, ...others.map((one) => ({ ...one, name: named(one.name) }))],
      against: against && named(against),
    };
  });
}

function remove(chosen: Scenario): void {
  changeWork(({ scenarios }) => ({
    scenarios: scenarios.filter((one) => one !== chosen),
    shown: scenarios[0]?.name,
    against: undefined,
  }));
}

function ScenarioActions({ scenario, isRecord }: { scenario: Scenario; isRecord: boolean }) {
  const { scenarios, against } = work.value;
  const [draft, setDraft] = useState<string>();
  const commit = () => {
    if (draft && draft !== scenario.name) rename(draft);
    setDraft(undefined);
  };
  const others = scenarios.filter((one) => one !== scenario);
  return (
    <div class="scenario-actions">
      <TextField
        bare
        name="scenarioName"
        label="Name of this scenario"
        value={draft ?? scenario.name}
        onChange={(name = "") => setDraft(name)}
        onEnter={commit}
        onLeave={commit}
      />
      <Select
        name="against"
        label="Compare it with"
        none="Compare with…"
        choices={others.map(({ name }) => ({ value: name, label: `Against ${name}` }))}
        value={against}
        onChange={(name) => changeWork(() => ({ against: name }))}
      />
      {!isRecord && (
        <>
          <button type="button" class="link" onClick={() => makeRecord(scenario)}>
            Make it the plan of record
          </button>
          <button type="button" class="link" onClick={() => remove(scenario)}>
            Delete it
          </button>
        </>
      )}
    </div>
  );
}

export function PlanBar({ inspect }: { inspect: InspectResult }) {
  const { scenarios, shown } = work.value;
  const scenario = scenarios.find(({ name }) => name === shown);
  const teams = inspect.filters.team.values.map(({ value }) => ({ value, label: value }));
  const [team, ...moreTeams] = settings.value.filter?.team ?? [];
  return (
    <div class="project-bar">
      <fieldset class="chips">
        <legend class="unseen">Scenario</legend>
        {scenarios.map(({ name }, place) => (
          <button
            key={name}
            type="button"
            class="chip"
            aria-pressed={name === shown}
            onClick={() => show(name)}
          >
            <span>{name}</span>{" "}
            {place === 0 && name !== PLAN_OF_RECORD && <small>plan of record</small>}
          </button>
        ))}
        <button type="button" class="link" onClick={addScenario}>
          New scenario
        </button>
      </fieldset>
      {teams.length > 1 && (
        <Select
          name="team"
          label="Show the work of"
          none={moreTeams.length > 0 ? "Several teams" : "All teams"}
          choices={teams}
          value={moreTeams.length > 0 ? undefined : team}
          onChange={(chosen) => changeSharedFilter("team", chosen ? [chosen] : [])}
        />
      )}
      {scenario && scenarios.length > 1 && (
        <ScenarioActions key={shown} scenario={scenario} isRecord={scenario === scenarios[0]} />
      )}
    </div>
  );
}
