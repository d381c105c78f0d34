import { isKept } from "../remembering/remember.ts";
import { isHeldBy, isSaved, undoSteps } from "../state/undo.ts";

/** Has the browser ask before a reload, Back or closing the tab throws work away. */
export function guardUnsavedWork(): void {
  addEventListener("beforeunload", (event) => {
    const awaitsUndo = undoSteps.value.some(
      ({ mayAdd, state, savedAs }) => mayAdd && !isHeldBy(state, savedAs) && !state.rememberedAs,
    );
    if (awaitsUndo || (!isSaved.value && !isKept())) event.preventDefault();
  });
}
