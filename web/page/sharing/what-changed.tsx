import type { ForecastKind } from "../../../bindings/types/index.ts";
import { canShare } from "../../present/answer.ts";
import { renderMoved } from "../../present/report/render.ts";
import type { Finding } from "../../present/sharing/make.ts";
import { presentMovement } from "../../present/sharing/movement.ts";
import type { Question } from "../state/answers.ts";
import { Rendered } from "../ui/rendered.tsx";
import { askedIn, baselineFor, isUnsettled, trendFor } from "./findings.ts";

interface Props {
  question: Question<ForecastKind>;
  finding: Finding;
}

/** How the answer has moved since an earlier day, and why. */
export function WhatChanged({ question, finding }: Props) {
  const { kind, inspect } = question;
  if (!canShare(finding.answer) || isUnsettled(kind)) return null;
  const moved = presentMovement(finding, askedIn(question), { baseline: baselineFor(question) });
  if (moved) {
    return (
      <div class="what-changed" data-testid="what-changed">
        <Rendered part={moved} render={renderMoved} answer={finding.answer} />
      </div>
    );
  }
  return trendFor(kind).some(({ asOf }) => asOf < (inspect.asOf ?? "")) ? (
    <p class="note">The last forecast was about other work, so the two are not compared.</p>
  ) : null;
}
