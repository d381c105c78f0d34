import { useEffect } from "preact/hooks";
import { redo, redoSteps, undo, undoSteps } from "../state/undo.ts";

/** In a field, the keys undo the typing, as they do everywhere. */
function onKeyDown(event: KeyboardEvent): void {
  const isTyping = (event.target as Element).matches("textarea, input:not([type=checkbox])");
  if ((event.ctrlKey || event.metaKey) && event.key.toLowerCase() === "z" && !isTyping) {
    event.preventDefault();
    (event.shiftKey ? redo : undo)();
  }
}

export function UndoButtons() {
  useEffect(() => {
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  }, []);
  return (
    <>
      <button type="button" class="quiet" disabled={undoSteps.value.length === 0} onClick={undo}>
        Undo
      </button>
      {redoSteps.value.length > 0 && (
        <button type="button" class="quiet" onClick={redo}>
          Redo
        </button>
      )}
    </>
  );
}
