import { useState } from "preact/hooks";
import type { PlanScope } from "../../../../bindings/types/index.ts";
import { type Movement, rowMovements } from "../../../present/compare.ts";
import { capitalise, formatCount, formatDate } from "../../../present/format.ts";
import { describeFit } from "../../../present/plan/lead.ts";
import { kindNames, rowKinds } from "../../../present/plan/rows.ts";
import { describeTeam, teamName } from "../../../present/plan/teams.ts";
import { spanOf } from "../../../present/plan/timeline.ts";
import { renderFigures } from "../../../present/render/answer.ts";
import { chartActions } from "../../sharing/chart-actions.ts";
import { CheckField, Select } from "../../ui/fields.tsx";
import { OptionField } from "../../ui/option-field.tsx";
import { Rendered } from "../../ui/rendered.tsx";
import { Baseline } from "./baseline.tsx";
import type { Answered } from "./changes.ts";
import { ChooseRows } from "./choose-rows.tsx";
import { type Group, RowGroup } from "./row-group.tsx";
import { Legend, makeAxis } from "./time-axis.tsx";
import { type Listing, sorts, useListing } from "./use-listing.ts";

const rowsWorthSearching = 12;

/** Each row has one move on the screen: against a scenario, the last change, or else a past day. */
function movesOf({ answer, reference, stale }: Answered): Map<string, Movement | undefined> {
  if (!reference) return new Map(answer.rows?.map(({ id, move }) => [id, move]));
  return reference.answer?.rows && !stale ? rowMovements(reference.answer.rows, answer) : new Map();
}

/** By kind. In lanes, the epics or else the versions go by team. */
function groupsOf({ result }: Answered, inLanes: boolean): Group[] {
  const laneKind = result.scopes.some(({ kind }) => kind === "epic") ? "epic" : "version";
  return rowKinds.flatMap((kind): Group[] => {
    if (!inLanes || kind !== laneKind) {
      return [{ kind, title: capitalise(kindNames[kind]), holds: (row) => row.kind === kind }];
    }
    const named = result.basis.teams.map(({ team }) => team);
    const isOf = (team: string | null) => (row: PlanScope) =>
      row.kind === kind && (named.includes(row.team) ? row.team : null) === team;
    const lanes = result.basis.teams.map((team) => ({
      kind,
      title: teamName(team),
      about: describeTeam(team, result),
      holds: isOf(team.team),
    }));
    return named.includes(null) ? lanes : [...lanes, { kind, title: "No team", holds: isOf(null) }];
  });
}

/** Every row on one time axis. */
export function Rows(props: Answered) {
  const { result, answer, reference, options } = props;
  const listing = useListing(props);
  const [inLanes, setLanes] = useState(false);
  const axis = makeAxis(spanOf(result, listing.live), result.deadline);
  const moves = movesOf(props);
  const [picture] = answer.charts;
  return (
    <>
      <ChooseRows {...props} />
      <div class="plan-bar">
        <div class="plan-views">
          {reference ? (
            <p class="note">
              Moves are against {reference.name}.{" "}
              {reference.dismiss && result.asOf && (
                <button type="button" class="link" onClick={reference.dismiss}>
                  Compare with a past day
                </button>
              )}
            </p>
          ) : (
            <Baseline question={props} since={result.since && formatDate(result.since)} />
          )}
          {result.basis.teams.length > 1 && (
            <CheckField
              name="lanes"
              label="A lane for each team"
              value={inLanes}
              onChange={setLanes}
            />
          )}
        </div>
        {result.scopes.length > rowsWorthSearching && <Search listing={listing} />}
      </div>
      {groupsOf(props, inLanes).map((group) => (
        <RowGroup key={group.kind + group.title} {...props} {...{ group, listing, axis, moves }} />
      ))}
      <div class="plan-foot">
        <Legend deadline={result.deadline} />
        {picture && (
          <Rendered
            part={picture}
            answer={answer}
            render={(chart) => chartActions(chart, answer)}
          />
        )}
      </div>
      <div class="plan-totals">
        <OptionField
          form={{ ...props, typed: options }}
          name="deadline"
          hint={describeFit(result, listing.live)}
        />
        <Rendered class={props.stale ? "stale" : ""} part={answer.figures} render={renderFigures} />
      </div>
    </>
  );
}

function Search({ listing }: { listing: Listing }) {
  const { query, search, sort, sortBy, shown } = listing;
  return (
    <div class="plan-search">
      <span class="note" role="status">
        {query && `${formatCount(shown.length, "rows")} found`}
      </span>
      <input
        type="search"
        aria-label="Find a version or an epic"
        placeholder="Find a row"
        value={query}
        onInput={({ currentTarget }) => search(currentTarget.value)}
      />
      <Select label="Sort the rows" choices={sorts} value={sort} onChange={sortBy} />
    </div>
  );
}
