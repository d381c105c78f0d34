import { type Answer, canShare } from "../../present/answer.ts";
import type { Chart } from "../../present/charts/chart.ts";
import { element } from "../../present/render/element.ts";
import { chartToCsv } from "../../present/sharing/csv.ts";
import { slug, toSvg } from "../../present/sharing/markup.ts";
import { makings } from "../state/makings.ts";
import { reportProblem } from "../state/problem.ts";
import { work } from "../state/store.ts";
import { download } from "../ui/download.ts";
import { copyPicture, savePng, saveSvg } from "./pictures.ts";
import { sharedChart } from "./shared-chart.ts";

const FEEDBACK_MILLISECONDS = 2000;

/** What `act` gives is shown on the button for a moment. */
function button(label: string, hint: string, act: () => unknown): HTMLElement {
  const made = element(document, "button.quiet", label);
  made.setAttribute("type", "button");
  made.setAttribute("aria-live", "polite");
  made.title = hint;
  made.addEventListener("click", async () => {
    try {
      const feedback = await act();
      if (typeof feedback !== "string") return;
      made.textContent = feedback;
      setTimeout(() => made.replaceChildren(label), FEEDBACK_MILLISECONDS);
    } catch (error) {
      reportProblem(error);
    }
  });
  return made;
}

/** Only a chart of rows is labelled with titles. */
function titlesTick(chart: Chart, answer: Answer) {
  if (chart.type !== "ranges" || !makings.has(answer)) return undefined;
  const box = Object.assign(document.createElement("input"), {
    type: "checkbox",
    checked: Boolean(work.peek().shows?.titles),
  });
  return { box, label: element(document, "label.with-titles", box, "With titles") };
}

/** One button under a chart, which unfolds the ways to copy it. */
export function chartActions(chart: Chart, answer: Answer): Node | undefined {
  if (!canShare(answer)) return undefined;

  const tick = titlesTick(chart, answer);
  const shared = () => sharedChart(chart, answer, Boolean(tick?.box.checked));
  const name = () => [slug(shared().chart.title), answer.asOf].filter(Boolean).join("-");
  const picture = () => {
    const { chart, answer } = shared();
    return { name: name(), svg: toSvg(chart, answer, document) };
  };
  const csv = () => {
    const { chart, answer } = shared();
    return chartToCsv(chart, answer);
  };
  const copies = element(
    document,
    "span.copies",
    button("Copy image", "Copy this chart as a PNG", () => copyPicture(picture())),
    button("PNG", "Download this chart as a PNG", () => savePng(picture())),
    button("SVG", "Download this chart as an SVG", () => saveSvg(picture())),
    button("CSV", "Download this chart's numbers", () =>
      download(`${name()}.csv`, csv(), "text/csv"),
    ),
    tick?.label,
  );
  const opener = button("Copy…", "Copy or download this chart", () =>
    unfold(Boolean(copies.hidden)),
  );
  const unfold = (isOpen: boolean) => {
    copies.hidden = !isOpen;
    opener.setAttribute("aria-expanded", String(isOpen));
  };
  unfold(false);
  return element(document, "div.chart-actions", opener, copies);
}
