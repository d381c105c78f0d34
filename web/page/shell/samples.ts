import { gunzipSync } from "fflate";
import jiraExport from "../../../public/samples/synthetic-jira-export.csv";
import sprintSheet from "../../../public/samples/synthetic-sprints.csv";
import { rehearse } from "../engine/client.ts";
import type { Source, SourceFile } from "../engine/protocol.ts";
import { openAfresh } from "../state/files.ts";

const samples = {
  jira: { name: "synthetic-jira-export.csv", data: new Blob([gunzipSync(jiraExport).slice()]) },
  sprints: { name: "synthetic-sprints.csv", data: new Blob([gunzipSync(sprintSheet).slice()]) },
} satisfies Record<string, SourceFile>;

export function openSampleExport(): Promise<void> {
  // Jira's CSV has no release dates, so these stand for the ones that a lead would type.
  const targets = { "Shop 2.3": "2027-02-19", "Shop 3.0": "2027-03-31" };
  return openAfresh([samples.jira], { plan: { targets } });
}

export function openSampleSprints(): Promise<void> {
  return openAfresh([samples.sprints]);
}

export function rehearseOnSample(): void {
  const dataset = { source: { files: [samples.jira] }, reading: {} };
  rehearse(dataset, { type: "ask", kind: "plan", options: { trackRecord: false } });
}

export function isSample(source: Source): boolean {
  return "files" in source && source.files.every((file) => Object.values(samples).includes(file));
}
