import { parseHTML } from "linkedom";
import { forecast, load } from "../../dist/index.js";
import { loggedTeam } from "../library/logged-team.mjs";
import { importSource } from "../library/present/source.mjs";
import { steadyTeam } from "../library/steady-team.mjs";
import { addDays, toCsv } from "../library/support.mjs";
import { fastest, reportTime } from "./support.mjs";

const { rows, asOf } = steadyTeam({ weeks: 47, weekly: () => 200 });
const files = [{ name: "items.csv", data: toCsv(rows) }];
const project = await load({ files });
const ask = (more) => project.forecast("progress", { asOf, trackRecord: false, ...more });

reportTime("progress: 10,000 items, from a cold engine", await fastest(1, ask), 1000);
const afresh = () => forecast({ kind: "progress", files, options: { asOf, trackRecord: false } });
reportTime("progress: the same, read, fitted and answered", await fastest(5, afresh), 200);
const finding = (call) => ask({ find: `T-${9000 + call}` });
reportTime("progress: the same, finding a ticket", await fastest(5, finding), 200);
const replaying = () => ask({ trackRecord: true });
reportTime("progress: the same, with its track record", await fastest(3, replaying), 200);

const log = loggedTeam(10_000);
const logged = await load({ files: [{ name: "log.json", data: log.data }] });
// Another day each time, so that no model is kept from the last call.
const onDay = (call) =>
  logged.forecast("progress", { asOf: addDays(log.asOf, call), trackRecord: false });
reportTime(
  "progress: 10,000 items with a change log, fitted and answered",
  await fastest(5, onDay),
  200,
);
logged.close();

const { present } = await importSource("present/index.ts");
const { drawChart } = await importSource("present/charts/draw.ts");
const context = { options: {}, typed: {}, showTitles: true, showPeople: true };
const [, dots] = present(await ask(), context).charts;
const { document } = parseHTML("<html></html>");
const drawing = () => drawChart(dots, { document, width: 720 });
reportTime("progress: drawing 5,000 dots", await fastest(5, drawing), 100);
project.close();
