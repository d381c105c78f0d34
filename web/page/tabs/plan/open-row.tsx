import { declared } from "../../../../bindings/options/declared.ts";
import type { PlanResult, PlanScope, Range } from "../../../../bindings/types/index.ts";
import { withSpokenDates } from "../../../present/format.ts";
import { withEntry } from "../../../present/options.ts";
import { causesTable } from "../../../present/plan/moved.ts";
import {
  describeSpread,
  otherFigures,
  rowCharts,
  rowTrendChart,
} from "../../../present/plan/one-row.ts";
import { asListed, isOverdue, loneRowOf, nameOf } from "../../../present/plan/rows.ts";
import { describeDates, remarksOn, sentences } from "../../../present/plan/says.ts";
import { describeWay, waysTitle } from "../../../present/plan/ways.ts";
import { renderFigures } from "../../../present/render/answer.ts";
import { SecondOpinions } from "../../answer/second-opinions.tsx";
import { earlierFor } from "../../sharing/findings.ts";
import { presentFor } from "../../state/answers.ts";
import { changeCommitments } from "../../state/choose.ts";
import { work } from "../../state/store.ts";
import { useQuestion } from "../../state/use-question.ts";
import { withControlLabels } from "../../ui/control-link.ts";
import { DataTable } from "../../ui/data-table.tsx";
import { TextField } from "../../ui/fields.tsx";
import { Control } from "../../ui/option-field.tsx";
import { ChartView, Rendered } from "../../ui/rendered.tsx";
import { type Answered, forgetting, orderNameOf } from "./changes.ts";
import { shipping } from "./choose-rows.tsx";
import { opinionsOn } from "./opinions.tsx";
import { Tickets } from "./tickets.tsx";

interface OpenRowProps extends Answered {
  row: PlanScope;
  /** The ids of the other rows of its kind, as they are listed. */
  others: string[];
}

/** Its details are asked for apart, so that they neither slow nor swell the rest. */
export function OpenRow(props: OpenRowProps) {
  const { row, options, answer, inspect, reference } = props;
  const isLone = loneRowOf(props.result) !== undefined;
  const asked = row.excluded ? undefined : { ...options, detail: row.id };
  const quick = useQuestion("plan", isLone ? undefined : asked);
  // The search for ways back is slow, so it waits for the answer and goes to another worker.
  const slow = useQuestion(
    "plan",
    props.stale ? undefined : asked && { ...asked, ways: true, trackRecord: !isLone },
    true,
  );
  const full = slow.result && !slow.stale ? asListed(slow.result) : undefined;
  const result = isLone ? props.result : quick.result;
  const detail = result?.detail;
  const isStale = props.stale || quick.stale;
  const charts = detail
    ? [...rowCharts(row, detail, result), rowTrendChart(row, result, earlierFor(props))]
    : [];
  const spread = describeSpread(row);
  const record = full && !isLone && presentFor(props, full).trackRecord;
  const problem = quick.problem ?? slow.problem;
  return (
    <section
      class={isLone ? "open-row lone" : "open-row"}
      aria-label={nameOf(row)}
      aria-busy={isStale}
    >
      {problem && <p class="bad">{withSpokenDates(withControlLabels(problem.message))}</p>}
      <div class={isStale ? "parts stale" : "parts"}>
        {!isLone && (
          <p>{sentences(describeDates(row, props.result), ...remarksOn(row, props.result))}</p>
        )}
        <Ways {...props} full={full} />
        <div class="charts">
          {charts.map(
            (chart, index) => chart && <ChartView key={index} chart={chart} answer={answer} />,
          )}
        </div>
        <Rendered
          part={otherFigures(full?.scopes.find(({ id }) => id === row.id) ?? row, props.result)}
          render={renderFigures}
        />
        {spread && (
          <p>
            <strong>Why so wide?</strong> {spread}
          </p>
        )}
        {!isLone && !reference && Boolean(row.change?.causes.length) && (
          <DataTable table={causesTable(row, props.result)} />
        )}
        {isLone && row.remaining === null && answer.tables[0] && (
          <DataTable table={answer.tables[0]} />
        )}
        {record && <p class="note">{record.sentence}</p>}
      </div>
      {detail && <Tickets {...props} detail={detail} />}
      {row.id !== "all" && <RowFields {...props} />}
      {!row.excluded && props.result.basis.source !== "guess" && (
        <SecondOpinions
          opinions={opinionsOn(row, options)}
          inspect={inspect}
          ours={sentences(
            isLone
              ? answer.headline
              : (describeDates(row, props.result) ?? "No date within a year"),
          )}
        />
      )}
    </section>
  );
}

/** Each way is a set of options, so trying it gives the odds that it promised. */
function Ways({ row, result, full, set }: OpenRowProps & { full?: PlanResult }) {
  if (isOverdue(row, result)) {
    return (
      <p class="advice">Its target has passed. Set a new one, for the odds and what would help.</p>
    );
  }
  if (!row.status || row.status === "on-track" || row.excluded) return null;
  const ways = full?.detail?.ways;
  if (!ways) return <p class="advice note">Looking for ways to meet its target…</p>;
  return (
    <div class="advice" data-testid="ways">
      <strong>{waysTitle(ways)}</strong>
      {ways.map((way, index) => {
        const { action, effect } = describeWay(way, row, result);
        return (
          <p key={index}>
            {action} <span class="note">{effect}</span>{" "}
            <button
              type="button"
              class="link"
              aria-label={`Try it: ${action}`}
              onClick={() => set(way.options)}
            >
              Try it
            </button>
          </p>
        );
      })}
    </div>
  );
}

function RowFields(props: OpenRowProps) {
  const { row, others, typed, set } = props;
  const { id } = row;
  const { notes } = work.value.commitments;
  const orderName = orderNameOf(row);
  const idea = typed.ideas?.find((one) => one.id === id);
  const isOwn = [typed.ideas, typed.rows, typed.groups].some((list) =>
    list?.some((one) => one.id === id),
  );
  const sizes = declared.plan.sizes?.shape;
  const resize = (size?: Range) =>
    set(
      idea
        ? { ideas: typed.ideas?.map((one) => (one === idea ? { ...idea, size } : one)) }
        : { sizes: withEntry(typed.sizes, id, size) },
    );
  const takeNext = (name: "epicOrder" | "versionOrder") =>
    set({ [name]: [id, ...(typed[name]?.filter((other) => other !== id) ?? others)] });
  return (
    <div class="field-line">
      <TextField
        name="notes"
        label="Your note"
        value={notes?.[id]}
        onChange={(note) => changeCommitments({ notes: withEntry(notes, id, note) })}
      />
      {row.kind === "epic" && sizes?.type === "map" && (
        <Control
          name="sizes"
          declaration={{ shape: sizes.of }}
          value={idea ? idea.size : typed.sizes?.[id]}
          onChange={(size) => resize(size as Range | undefined)}
        />
      )}
      {orderName && !row.excluded && others.length > 0 && (
        <button type="button" onClick={() => takeNext(orderName)}>
          Take it next
        </button>
      )}
      {(isOwn || orderName) && (
        <button
          type="button"
          onClick={() => set(isOwn ? forgetting(typed, id) : shipping(props, id))}
        >
          {isOwn ? "Remove this row" : "It has shipped"}
        </button>
      )}
    </div>
  );
}
