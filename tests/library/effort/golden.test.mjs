// The expected values come from a separate program, written with NumPy and SciPy.
import { test } from "node:test";
import { golden, monthRows, monthTable } from "../series-support.mjs";
import { ask, assertClose, oracle, toCsv } from "../support.mjs";

const { workedExample, windows, generated, edges } = oracle("stage_effort");

const stagesOf = ({ stages }) => stages.map(({ point, hours }) => ({ point, ...hours }));

const allProjects = toCsv(
  Object.entries(generated.projects).flatMap(([project, hours]) => monthRows(hours, { project })),
);

test("the paper's worked example", async () => {
  const { hours, sac, stage, smoothed, shape, model, a, b, raw } = workedExample;
  const result = await ask("effort", monthTable(hours), { method: "gv", sac });
  assertClose(result.working, { smoothed, shape, model, a, b, raw }, golden);
  assertClose(stagesOf(result)[0], stage, golden);
});

for (const { hours, gv, ...forced } of windows) {
  test(`the window ${hours} is golden`, async () => {
    const table = monthTable(hours);
    assertClose((await ask("effort", table, { method: "gv" })).working, gv, golden);
    for (const [method, raw] of Object.entries(forced)) {
      assertClose((await ask("effort", table, { method })).stages[0].point, raw, golden);
    }
  });
}

for (const [name, table, { stages, training, evaluation }] of [
  ["alone", toCsv(monthRows(generated.projects.A, { project: "A" })), generated.alone],
  ["with references", allProjects, generated.withReferences],
]) {
  test(`every method is golden ${name}`, async () => {
    for (const [method, expected] of Object.entries(stages)) {
      const result = await ask("effort", table, { method, project: "A" });
      const published = result.evaluation.filter((row) => row.method !== "auto");
      assertClose(stagesOf(result), expected, golden, method);
      assertClose(result.training, training, golden);
      assertClose(published, evaluation, golden);
    }
  });
}

test("cross-validation across projects is golden", async () => {
  const result = await ask("effort", allProjects, { project: "A", method: "gv" });
  assertClose(result.crossValidation, generated.crossValidation, golden);
});

test("short, empty and constant histories are golden", async () => {
  for (const { hours, gv } of edges) {
    const result = await ask("effort", monthTable(hours), { method: "gv" });
    assertClose(stagesOf(result)[0], gv, golden);
  }
});
