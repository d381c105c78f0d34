import { declared, resolveOptions, tidyOptions } from "../../bindings/options/declared.ts";
import type {
  ForecastKind,
  InspectResult,
  OptionsOf,
  ResultOf,
} from "../../bindings/types/index.ts";
import type { Answer } from "./answer.ts";
import type { PresentContext, Presenter } from "./context.ts";
import { presentDeadline } from "./deadline/index.ts";
import { presentDefects } from "./defects/index.ts";
import { presentEffort } from "./effort/index.ts";
import { presentEpics } from "./epics/index.ts";
import { usedBy } from "./options.ts";
import { presentPlan } from "./plan/index.ts";
import { presentProgress } from "./progress/index.ts";
import { presentRelease } from "./release/index.ts";
import { describeWhatIfs } from "./what-ifs.ts";

const presenters: { [K in ForecastKind]: Presenter<K> } = {
  plan: presentPlan,
  release: presentRelease,
  deadline: presentDeadline,
  epics: presentEpics,
  progress: presentProgress,
  defects: presentDefects,
  effort: presentEffort,
};

/** Puts the result of any kind of forecast into words, charts and tables. */
export function present<K extends ForecastKind>(
  result: ResultOf[K] & { kind: K },
  context: PresentContext<K>,
): Answer {
  const kind: K = result.kind;
  const given = tidyOptions(declared[kind], context.options);
  const options = (result.options ?? resolveOptions(kind, given)) as OptionsOf[K];
  const answer = presenters[kind](result, { ...context, options });
  const names = titlesOf(context.inspect);
  for (const { id, label } of answer.rows ?? []) names.set(id, label);
  const used = usedBy(kind, String(given.method ?? "auto"), given);
  return { ...answer, whatIfs: [...(answer.whatIfs ?? []), ...describeWhatIfs(used, names)] };
}

/** The epics' titles, by their ids. */
export function titlesOf(inspect: InspectResult | undefined): Map<string, string> {
  const epics = inspect?.filters.epic.values ?? [];
  return new Map(epics.map(({ value, title }) => [value, title ?? value]));
}
