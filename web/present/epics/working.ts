/** For the analyst: the methods side by side, then the model from its patterns to its tests. */
import type { EpicsResult } from "../../../bindings/types/index.ts";
import type { Section } from "../answer.ts";
import { capitalise, formatCount, formatList, formatNumber, formatShare } from "../format.ts";
import { numberCell, numeric, shareCell, tableOf } from "../table.ts";
import { checksSection, coefficientsSection, diagnosticsSection } from "./model.ts";
import { patternsSection } from "./patterns.ts";
import { validationSections } from "./validation.ts";
import { skipReasons } from "./why.ts";
import type { Context } from "./words.ts";

export const methodNames = { auto: "Automatic", bayes: "Bayesian model (Kula et al.)" };

const mostIds = 30;

export function workingOf(result: EpicsResult, context: Context): Section[] {
  const sections = [
    methodSection(result),
    patternsSection(result),
    coefficientsSection(result),
    diagnosticsSection(result),
    checksSection(result),
    ...validationSections(result, context),
    skippedSection(result),
  ];
  return sections.filter((section) => section !== undefined);
}

function methodSection(result: EpicsResult): Section {
  const { method, methods, modelWeight, byPlan, diagnostics, finished } = result;
  const overruns =
    "a Kaplan-Meier estimate of past overruns, in which an open epic counts as at least as late as it is";
  const auto = byPlan
    ? `The automatic method reads the plan's simulation. A due date makes it likelier that an epic is closed around then, by ${overruns}.`
    : `With no delivered stories to simulate, the automatic method is ${overruns}. It is pooled with the Bayesian model where your own replays clearly favour that. Here the model's share is ${formatShare(modelWeight)}.`;
  const bayes =
    "The Bayesian model is a zero-inflated Beta regression of the overrun, updated at each tenth " +
    "of the plan. After Kula, Greuter, van Deursen and Gousios, “Dynamic Prediction of Delays in " +
    "Software Projects using Delay Patterns and Bayesian Modeling”.";
  const unfitted = `The model needs 5 finished epics with due dates, and you have ${finished.epics}.`;
  const paragraphs = [
    method === "auto" && auto,
    diagnostics !== null && bayes,
    finished.epics < 5 && unfitted,
  ];
  const sideBySide = tableOf("The methods side by side", methods, [
    ["Method", (row) => methodNames[row.method]],
    [numeric("Probably late"), (row) => ({ text: `${row.probablyLate} of ${row.rated}` })],
    [numeric("Expected late"), (row) => numberCell(row.expectedLate, 1)],
    [numeric("85% date met in replays"), (row) => shareCell(row.met85)],
    [numeric("Error against the usual method"), (row) => numberCell(row.lossRatio, 2)],
  ]);
  const questions = byPlan
    ? " The two are replayed on different questions, and each is compared with the usual method for its question."
    : "";
  return {
    title: "Method",
    paragraphs: paragraphs.filter((text) => text !== false),
    tables:
      methods.length > 1 ? [{ ...sideBySide, note: `A loss under 1 beats it.${questions}` }] : [],
  };
}

function skippedSection({ skipped }: EpicsResult): Section | undefined {
  const paragraphs = Object.entries(skipReasons).flatMap(([reason, words]) => {
    const ids = skipped.filter((epic) => epic.reason === reason).map(({ id }) => id);
    const more = ids.length > mostIds ? [`${formatNumber(ids.length - mostIds)} more`] : [];
    const list = formatList([...ids.slice(0, mostIds), ...more]);
    return ids.length > 0
      ? capitalise(`${formatCount(ids.length, "epics")} ${words}: ${list}.`)
      : [];
  });
  return paragraphs.length > 0 ? { title: "Epics left out", paragraphs } : undefined;
}
