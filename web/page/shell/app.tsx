import { useEffect, useState } from "preact/hooks";
import icon from "../../../public/icon.svg";
import { DoubtsNotice, LeftOutRows } from "../reading/doubts.tsx";
import { ReadingPanel } from "../reading/reading-panel.tsx";
import { RememberLine } from "../remembering/remember-line.tsx";
import { ShareMenu } from "../sharing/share-dialog.tsx";
import { sharedView } from "../sharing/shared-view.tsx";
import { project } from "../state/store.ts";
import { closeWork, undoSteps } from "../state/undo.ts";
import { FileButton } from "../ui/file-button.tsx";
import { Activity } from "./activity.tsx";
import { DropTarget } from "./drop-target.tsx";
import { OldFileNotice, ReplacedNotice } from "./file-notices.tsx";
import { Footer } from "./footer.tsx";
import { ProblemNotice } from "./problem-notice.tsx";
import { Questions } from "./questions.tsx";
import { receiveFiles } from "./receive-files.ts";
import { SettingsPanel } from "./settings-panel.tsx";
import { UndoButtons } from "./undo-buttons.tsx";
import { Welcome } from "./welcome.tsx";

/** `opened` settles once anything that the address or the page itself carries has been opened. */
export function App({ opened }: { opened: Promise<unknown> }) {
  const [starting, setStarting] = useState(true);
  useEffect(() => void opened.then(() => setStarting(false)), [opened]);
  if (sharedView.value) {
    return <>{sharedView.value}</>;
  }
  const open = project.value;
  return (
    <div class="app">
      <header class="top-bar">
        <h1>
          <img src={icon} alt="" width="24" height="24" /> Whenabouts
        </h1>
        {!starting && <RememberLine />}
        {!open && undoSteps.value.length > 0 && <UndoButtons />}
        {open && (
          <div class="actions">
            <UndoButtons />
            <button type="button" class="quiet" onClick={closeWork}>
              Close
            </button>
            <FileButton multiple onFiles={receiveFiles}>
              Open…
            </FileButton>
            <ShareMenu />
          </div>
        )}
      </header>
      <main>
        <ProblemNotice />
        {open && (
          <>
            <ReplacedNotice />
            <div class="strips">
              <ReadingPanel project={open} />
              <SettingsPanel inspect={open.inspect} />
            </div>
            <DoubtsNotice project={open} />
            <LeftOutRows project={open} />
            <OldFileNotice project={open} />
            <Questions project={open} />
          </>
        )}
        {!open && !starting && <Welcome />}
        <Activity />
        <DropTarget />
      </main>
      <Footer />
    </div>
  );
}
