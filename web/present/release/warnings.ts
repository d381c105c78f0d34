import type { ReleaseResult, Warning } from "../../../bindings/types/index.ts";
import { metricNames } from "./metrics.ts";

/** The headline, or the line under it, already says these. */
const saidInLead = ["already-done", "beyond-horizon"];

/** The engine names a dropped predictor, and its reason, as a program would. */
function inPlainWords(warning: Warning): Warning {
  if (warning.code !== "predictor-dropped") {
    return warning;
  }
  const labels: Record<string, string> = metricNames;
  const message = warning.message.replace(
    /(\w+) \([\w-]+\):/,
    (_, name: string) => `“${labels[name] ?? name}”:`,
  );
  return { ...warning, message };
}

export function warningsOf({ warnings }: ReleaseResult, hasFinish: boolean): Warning[] {
  // How far off a date is matters only where one is shown.
  const needless = hasFinish ? saidInLead : [...saidInLead, "untested-horizon"];
  return warnings.filter(({ code }) => !needless.includes(code)).map(inPlainWords);
}
