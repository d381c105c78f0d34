import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";

const keySteps: Record<string, number> = {
  ArrowUp: -1,
  ArrowDown: 1,
  Home: -Infinity,
  End: Infinity,
};

const edgeHeight = 64;

/** A handle takes over the touch that would scroll, so a row could not pass the screen's edge. */
function scrollNearEdge(y: number): void {
  scrollBy(0, (Math.max(0, y - innerHeight + edgeHeight) - Math.max(0, edgeHeight - y)) / 2);
}

/** Moves rows by their handles, with a pointer or the keys. Each row carries its id in `data-row`. */
export function useReorder(ids: string[], onMove: (ids: string[], moved: string) => void) {
  const [drag, setDrag] = useState<{ id: string; to: number }>();
  // A browser drops the focus from a row that is moved, so it is put back on the handle.
  const pressed = useRef<HTMLElement | null>(null);
  useLayoutEffect(() => {
    pressed.current?.focus();
    pressed.current = null;
  }, [ids.join()]);

  function move(id: string, to: number, handle: HTMLElement) {
    const place = Math.min(Math.max(to, 0), ids.length - 1);
    if (place !== ids.indexOf(id)) {
      pressed.current = handle;
      onMove(ids.filter((other) => other !== id).toSpliced(place, 0, id), id);
    }
  }

  const handleFor = (id: string): JSX.IntrinsicElements["button"] => ({
    onKeyDown(event) {
      const step = keySteps[event.key];
      if (step) {
        event.preventDefault();
        move(id, ids.indexOf(id) + step, event.currentTarget);
      }
      setDrag(undefined);
    },
    onPointerDown({ currentTarget, pointerId }) {
      currentTarget.setPointerCapture(pointerId);
      setDrag({ id, to: ids.indexOf(id) });
    },
    onPointerMove({ clientX, clientY }) {
      if (drag) scrollNearEdge(clientY);
      const under = drag && document.elementFromPoint(clientX, clientY);
      const to = ids.indexOf(under?.closest<HTMLElement>("[data-row]")?.dataset.row ?? "");
      if (drag && to >= 0 && to !== drag.to) setDrag({ id, to });
    },
    onPointerUp({ currentTarget }) {
      if (drag) move(id, drag.to, currentTarget);
      setDrag(undefined);
    },
    onPointerCancel: () => setDrag(undefined),
  });

  /** Marks the row that is held, and where it would land. */
  function classFor(id: string): string {
    if (drag?.id === id) return "dragged";
    if (!drag || ids[drag.to] !== id) return "";
    return drag.to < ids.indexOf(drag.id) ? "drop-above" : "drop-below";
  }
  return { handleFor, classFor };
}
