/** The published methods, each one click from the answer that it rivals. None changes the plan. */
import type { ComponentType } from "preact";
import type { ForecastKind, InspectResult, OptionsOf } from "../../../bindings/types/index.ts";
import type { Answer } from "../../present/answer.ts";
import { withSpokenDates } from "../../present/format.ts";
import { type Options, usedBy, withSettings } from "../../present/options.ts";
import { renderTrackRecord, renderWarnings, renderWorking } from "../../present/render/answer.ts";
import { answerQuestion } from "../state/answers.ts";
import { changeTyped } from "../state/choose.ts";
import { work } from "../state/store.ts";
import { withControlLabels } from "../ui/control-link.ts";
import { DataTable } from "../ui/data-table.tsx";
import { Chips } from "../ui/fields.tsx";
import { OptionFields } from "../ui/option-field.tsx";
import { ChartView, Rendered } from "../ui/rendered.tsx";
import { useAsync } from "../ui/use-async.ts";

export interface Opinion {
  kind: ForecastKind;
  method: string;
  label: string;
  /** What makes it the same question as ours. */
  about: Options;
  /** The names of the options that set it up. */
  settings?: string;
  /** More under it, such as its downloads. */
  Extra?: ComponentType<{ options: never }>;
}

interface Props {
  opinions: Opinion[];
  inspect: InspectResult;
  /** Our own answer, in a sentence. */
  ours: string;
}

export function SecondOpinions({ opinions, ...props }: Props) {
  const isOpen = ({ kind, method }: Opinion) => work.value.options[kind]?.method === method;
  function toggle(method: string, isOn: boolean) {
    const kind = opinions.find((one) => one.method === method)?.kind;
    if (kind) changeTyped(kind, { method: isOn ? method : undefined } as never);
  }
  return opinions.length === 0 ? null : (
    <section class="second-opinions">
      <Chips
        name="method"
        label="Second opinions, by published methods"
        choices={opinions.map(({ method, label }) => ({ value: method, label }))}
        selected={opinions.filter(isOpen).map(({ method }) => method)}
        onToggle={toggle}
      />
      {opinions.filter(isOpen).map((opinion) => (
        <OneOpinion key={opinion.method} {...props} opinion={opinion} />
      ))}
    </section>
  );
}

function questionOf({ kind, method, about }: Opinion, inspect: InspectResult) {
  const { settings: shared, options: typed } = work.value;
  const own = { ...typed[kind], ...about };
  const asked = { ...usedBy(kind, method, withSettings(kind, shared, own)), method };
  const options = { ...asked, trackRecord: true } as OptionsOf[ForecastKind];
  return { kind, shared, own, filledIn: {}, options, inspect };
}

function OneOpinion({ opinion, inspect, ours }: Omit<Props, "opinions"> & { opinion: Opinion }) {
  const { kind, method, label, settings, Extra } = opinion;
  const question = questionOf(opinion, inspect);
  const { value, problem } = useAsync(
    (unwanted) => answerQuestion(question, { unwanted, aside: true }),
    [inspect, JSON.stringify(question.options)],
  );
  const named = Object.fromEntries(settings?.split(" ").map((name) => [name, true]) ?? []);
  const form = { kind, typed: question.own, set: (change: never) => changeTyped(kind, change) };
  return (
    <div class="opinion parts" data-testid="opinion" aria-busy={!value && !problem}>
      <dl class="sides">
        <dt>{label}</dt>
        <dd>
          {problem && (
            <span class="bad">{withSpokenDates(withControlLabels(problem.message))}</span>
          )}
          {value && <strong>{value.answer.headline}.</strong>} {value?.answer.subline}
          {!value && !problem && "Working it out…"}
        </dd>
        <dt>Whenabouts</dt>
        <dd>{ours}</dd>
      </dl>
      <p class="note">A second opinion takes none of your what-ifs, and changes nothing above.</p>
      {settings && (
        <div class="fields model-settings">
          <OptionFields form={form} names={Object.keys(usedBy(kind, method, named)).join(" ")} />
        </div>
      )}
      {value && <Parts answer={value.answer} />}
      {value && Extra && <Extra options={question.options as never} />}
    </div>
  );
}

function Parts({ answer }: { answer: Answer }) {
  const { charts, tables, trackRecord, warnings, working } = answer;
  return (
    <>
      <Rendered part={warnings} render={renderWarnings} />
      {charts.map((chart, index) => (
        <ChartView key={index} chart={chart} answer={answer} />
      ))}
      {tables.map((table, index) => (
        <DataTable key={index} table={table} />
      ))}
      {trackRecord && <Rendered part={trackRecord} render={renderTrackRecord} answer={answer} />}
      <Rendered part={working} render={renderWorking} answer={answer} />
    </>
  );
}
