import { render } from "preact";
import { answerStyles } from "../present/styles.ts";
import { openLastRemembered } from "./remembering/remember.ts";
import { openCarried } from "./sharing/open.ts";
import { App } from "./shell/app.tsx";
import { guardUnsavedWork } from "./shell/leaving.ts";
import { reportProblem } from "./state/problem.ts";

const sharedStyles = document.createElement("style");
sharedStyles.textContent = answerStyles;
document.getElementById("styles")?.before(sharedStyles);

guardUnsavedWork();
const opened = openCarried()
  .then((isCarried) => isCarried || openLastRemembered())
  .catch(reportProblem);
render(<App opened={opened} />, document.getElementById("root") ?? document.body);
