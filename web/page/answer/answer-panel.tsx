import { useMemo } from "preact/hooks";
import type { ForecastKind, InspectResult, OptionsOf } from "../../../bindings/types/index.ts";
import type { Answer } from "../../present/answer.ts";
import {
  renderFigures,
  renderWarnings,
  renderWhy,
  renderWorking,
} from "../../present/render/answer.ts";
import { earlierFor } from "../sharing/findings.ts";
import { AboveAnswer } from "../sharing/refresh-notices.tsx";
import { WhatChanged } from "../sharing/what-changed.tsx";
import { presentFor, questionFor } from "../state/answers.ts";
import { changeTyped, shownFor } from "../state/choose.ts";
import { work } from "../state/store.ts";
import { tabs } from "../tabs/index.ts";
import type { Tab, TabProps } from "../tabs/tab.ts";
import { withControlLabels } from "../ui/control-link.ts";
import { DataTable } from "../ui/data-table.tsx";
import { Disclosure } from "../ui/disclosure.tsx";
import { ChartView, Rendered } from "../ui/rendered.tsx";
import { AnswerProblem } from "./answer-problem.tsx";
import { Controls } from "./controls.tsx";
import { Lead } from "./lead.tsx";
import { SecondOpinions } from "./second-opinions.tsx";
import { Supposed } from "./supposed.tsx";
import { TrackRecord, TrackRecordLine } from "./track-record.tsx";
import { type Reply, useAnswer } from "./use-answer.ts";
import { useReference } from "./use-reference.ts";

/** A title, a note or a choice of rows changes the words, and asks the engine nothing. */
function usePresented<K extends ForecastKind>(reply: Reply<K> | undefined): Answer | undefined {
  const { commitments } = work.value;
  return useMemo(
    () =>
      reply &&
      presentFor(reply.question, reply.result, {
        commitments,
        earlier: earlierFor(reply.question),
      }),
    [reply, commitments],
  );
}

interface Props<K extends ForecastKind> {
  kind: K;
  inspect: InspectResult;
}

/** One question's answer, top to bottom, with the controls of its tab. */
export function AnswerPanel<K extends ForecastKind>({ kind, inspect }: Props<K>) {
  const tab: Tab<K> = tabs[kind] ?? {};
  const question = questionFor(kind, inspect);
  const { latest, shown, isDraft, complete, problem, stale, replaying } = useAnswer(
    question,
    tab.draft?.(inspect),
  );
  const Remedy = problem && stale ? tab.remedies?.[problem.code] : undefined;
  const reply = Remedy ? undefined : shown;
  const answer = usePresented(reply);
  const settled = usePresented(latest === reply ? undefined : latest) ?? answer;
  const reference = useReference(question, settled);

  const set = (change: Partial<OptionsOf[K]>) => changeTyped(kind, change);
  const slot: TabProps<K> = {
    ...question,
    typed: shownFor(kind),
    set,
    result: reply?.result,
    answer,
  };
  const record = { answer: complete?.answer, stale: replaying, waiting: !problem };
  const dimmed = stale ? "stale" : "";
  const [mainChart, ...otherCharts] = answer?.charts ?? [];
  const working = (complete?.answer ?? answer)?.working ?? [];
  return (
    <div
      class={tab.Main ? "answer-panel full-width" : "answer-panel"}
      aria-busy={stale && !problem}
      data-complete={!replaying}
    >
      <div class="top">
        <AboveAnswer kind={kind} />
        {problem && !Remedy && <AnswerProblem kind={kind} problem={problem} />}
        <Lead {...{ answer, reference, isDraft }} stale={stale && !isDraft} waiting={!problem} />
        {answer && <TrackRecordLine {...record} />}
        {Remedy && <Remedy {...slot} />}
        {answer && (
          <Rendered class={dimmed} part={ownWarnings(answer, inspect)} render={renderWarnings} />
        )}
        {!tab.Main && <Supposed question={question} />}
      </div>
      {tab.Main ? (
        <div class="main-chart">
          <tab.Main
            {...slot}
            {...{ stale, isDraft, reference }}
            answeredFor={reply?.question.inspect}
          />
        </div>
      ) : (
        <>
          <Controls tab={tab} slot={slot} />
          <div class={`main-chart ${dimmed}`}>
            {mainChart && <ChartView chart={mainChart} answer={answer} />}
            {answer && <Rendered part={answer.figures} render={renderFigures} />}
          </div>
        </>
      )}
      <div class="rest">
        {complete && !replaying && !reference && (
          <WhatChanged question={question} finding={complete} />
        )}
        {tab.Below && <tab.Below {...slot} />}
        {answer && (
          <div class={`parts ${dimmed}`}>
            {!tab.ownTables &&
              answer.tables.map((table, index) => <DataTable key={index} table={table} />)}
            <div class="charts">
              {!tab.Main &&
                otherCharts.map((chart, index) => (
                  <ChartView key={index} chart={chart} answer={answer} />
                ))}
            </div>
            <TrackRecord {...record} />
            <Rendered part={answer.why} render={renderWhy} />
          </div>
        )}
        {answer && tab.opinions && (
          <SecondOpinions
            opinions={tab.opinions(slot)}
            inspect={inspect}
            ours={`${answer.headline}.`}
          />
        )}
        {answer && working.length > 0 && (
          <Disclosure class="working" summary="The working">
            <Rendered
              class={stale || (complete && replaying) ? "stale" : ""}
              part={working}
              render={renderWorking}
              answer={answer}
            />
          </Disclosure>
        )}
      </div>
    </div>
  );
}

/** Warnings about the file are under "What we read", so they are not repeated on every tab. */
function ownWarnings(answer: Answer, inspect: InspectResult): Answer["warnings"] {
  const aboutFile = new Set(inspect.warnings.map(({ message }) => message));
  return answer.warnings
    .filter(({ message }) => !aboutFile.has(message))
    .map(({ code, message }) => ({ code, message: withControlLabels(message) }));
}
