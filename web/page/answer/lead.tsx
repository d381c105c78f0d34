import { useRef } from "preact/hooks";
import type { Answer } from "../../present/answer.ts";
import { formatComparable, movement } from "../../present/compare.ts";
import { capitalise } from "../../present/format.ts";
import { markLabels, scopeLine } from "../../present/render/answer.ts";
import { useOffScreen } from "../ui/use-off-screen.ts";
import type { Reference } from "./use-reference.ts";

interface LeadProps {
  answer?: Answer;
  reference?: Reference;
  stale: boolean;
  isDraft?: boolean;
  /** An answer is on its way. */
  waiting: boolean;
}

/** The headline. It stays mounted from answer to answer, as a live region must. */
export function Lead({ answer, reference, stale, isDraft, waiting }: LeadProps) {
  const lead = useRef<HTMLDivElement>(null);
  const gone = useOffScreen(lead);
  const moved = !stale && !isDraft && <Moved reference={reference} after={answer} />;
  return (
    <div ref={lead} class={stale ? "lead stale" : "lead"}>
      {answer?.mark && <p class="badge warn">{markLabels[answer.mark]}</p>}
      <p class="headline" role="status" data-testid={answer && "headline"}>
        {answer && withWholeFigures(answer.headline)}
      </p>
      {!answer && waiting && <p class="subline note">Working it out…</p>}
      {answer?.subline && <p class="subline">{answer.subline}</p>}
      {answer && (
        <p class="scope">
          {scopeLine(answer)}
          {isDraft && " · a first look, which is still settling"}
        </p>
      )}
      {moved}
      {answer && gone && (
        <div class={`floating-headline ${gone.side}`} aria-hidden="true">
          <strong>{answer.headline}</strong>
          {moved}
        </div>
      )}
    </div>
  );
}

const dateOrAmount = /((?:\b[A-Z][a-z]{2} )?\d\d? [A-Z][a-z]{2} \d{4}|about [\d,.]+ [a-z]+)/;

/** Keeps each date, and each amount with its unit, on one line. */
function withWholeFigures(sentence: string) {
  return sentence.split(dateOrAmount).map((part, index) =>
    index % 2 === 1 ? (
      <span key={index} class="unbroken">
        {part}
      </span>
    ) : (
      part
    ),
  );
}

function Moved({ reference, after }: { reference?: Reference; after?: Answer }) {
  const from = reference?.answer?.comparable;
  const move = movement(from, after?.comparable);
  if (!from || !move) return null;
  return (
    <p class="moved">
      {capitalise(from.label)}, against {reference.name}:{" "}
      <strong class={move.tone}>{move.text}</strong>
      {move.tone && from.unit !== "share" && ` (was ${formatComparable(from)})`}
    </p>
  );
}
