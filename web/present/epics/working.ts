/** For the analyst: the method, then the model from its patterns to its tests. */
import type { EpicsResult } from "../../../bindings/types/index.ts";
import type { Section } from "../answer.ts";
import { capitalise, formatCount, formatList, formatNumber } from "../format.ts";
import { checksSection, coefficientsSection, diagnosticsSection } from "./model.ts";
import { patternsSection } from "./patterns.ts";
import { validationSections } from "./validation.ts";
import { skipReasons } from "./why.ts";
import type { Context } from "./words.ts";

export const methodNames = { bayes: "Bayesian model (Kula et al.)" };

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

function methodSection({ method, byPlan }: EpicsResult): Section {
  const overruns =
    "a Kaplan-Meier estimate of past overruns, in which an open epic counts as at least as late as it is";
  const auto = byPlan
    ? `The automatic method reads the plan's simulation. A due date makes it likelier that an epic is closed around then, by ${overruns}.`
    : `With no delivered stories to simulate, the automatic method is ${overruns}.`;
  const bayes =
    "The Bayesian model is a zero-inflated Beta regression of the overrun, updated at each tenth " +
    "of the plan. After Kula, Greuter, van Deursen and Gousios, “Dynamic Prediction of Delays in " +
    "Software Projects using Delay Patterns and Bayesian Modeling”.";
  return { title: "Method", paragraphs: [method === "auto" ? auto : bayes] };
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
