import { useState } from "preact/hooks";
import icon from "../../../public/icon.svg";
import { formatDate } from "../../present/format.ts";
import type { View } from "../../present/render/answer.ts";
import { renderShown } from "../../present/report/render.ts";
import type { Saved } from "../../present/sharing/saved.ts";
import type { Shown } from "../../present/sharing/shown.ts";
import { Activity } from "../shell/activity.tsx";
import { DropTarget } from "../shell/drop-target.tsx";
import { ProblemNotice } from "../shell/problem-notice.tsx";
import { receiveFiles } from "../shell/receive-files.ts";
import { project } from "../state/store.ts";
import { Dialog } from "../ui/dialog.tsx";
import { FileButton } from "../ui/file-button.tsx";
import { Notice } from "../ui/notice.tsx";
import { Rendered } from "../ui/rendered.tsx";
import { Ways } from "./ways.tsx";

/** There are no controls here for a reason to link to. */
const renderAlone = (shown: Shown, view: View) =>
  renderShown(shown, { ...view, controlLink: undefined });

interface Props {
  saved: Saved;
  shown: Shown[];
  onClose: () => void;
}

/** Results that came without their data: from a report, or a link. */
export function SavedView({ saved, shown, onClose }: Props) {
  const [sharing, setSharing] = useState(false);
  const { title, comment } = saved.commitments ?? {};
  const actions = (
    <FileButton multiple onFiles={receiveFiles}>
      Refresh with an export…
    </FileButton>
  );
  return (
    <div class="app saved-view">
      <header class="top-bar">
        <h1>
          <img src={icon} alt="" width="24" height="24" /> Whenabouts
        </h1>
        <div class="actions">
          <button type="button" onClick={onClose}>
            {project.value ? "Back to your work" : "Start your own"}
          </button>
          {shown.length > 0 && (
            <button type="button" class="primary" onClick={() => setSharing(true)}>
              Share…
            </button>
          )}
        </div>
      </header>
      <main>
        <ProblemNotice />
        <Notice actions={actions}>
          Saved on {formatDate(saved.savedOn)}, with results only. Drop a newer export here to see
          what has changed.
        </Notice>
        <div class="questions">
          {(title ?? comment) && (
            <div>
              {title && <h2>{title}</h2>}
              <p>{comment}</p>
            </div>
          )}
          {shown.map((one) => (
            <Rendered key={one.answer.kind} part={one} render={renderAlone} answer={one.answer} />
          ))}
          {shown.length === 0 && (
            <p>Its results were too many to store. Open the report itself to read them.</p>
          )}
        </div>
        <Activity />
        <DropTarget />
      </main>
      {sharing && (
        <Dialog title="Share" onClose={() => setSharing(false)}>
          <Ways saved={saved} />
        </Dialog>
      )}
    </div>
  );
}
