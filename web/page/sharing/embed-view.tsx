import { questions } from "../../present/answer.ts";
import { renderLead } from "../../present/render/answer.ts";
import type { Shown } from "../../present/sharing/shown.ts";
import { ChartView, Rendered } from "../ui/rendered.tsx";

/** The compact view, for a frame in a wiki. It needs no engine, storage, download or clipboard. */
export function EmbedView({ shown, message }: { shown?: Shown; message?: string }) {
  if (!shown) {
    return (
      <main class="embed">
        <p role="alert">{message ?? "This link holds no results."}</p>
      </main>
    );
  }
  const { answer, moved } = shown;
  const [chart] = answer.charts;
  return (
    <main class="embed">
      <h1>{answer.title ?? questions[answer.kind]}</h1>
      <Rendered part={answer} render={renderLead} />
      {chart && <ChartView chart={chart} />}
      {moved && <p>{moved.paragraphs.join(" ")}</p>}
      <p class="note">{answer.trackRecord?.sentence} Made with Whenabouts.</p>
    </main>
  );
}
