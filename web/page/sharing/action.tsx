import type { ComponentChildren } from "preact";
import { useEffect, useState } from "preact/hooks";
import { toProblem } from "../engine/protocol.ts";

const FEEDBACK_MILLISECONDS = 2500;

interface ActionProps {
  act: () => unknown;
  /** Said once it has worked, unless `act` gives a text of its own. */
  done?: string;
  class?: string;
  children: ComponentChildren;
}

/** A button that says, beside itself, how it went. */
export function Action({ act, done = "Copied", children, ...look }: ActionProps) {
  const [outcome, setOutcome] = useState<{ text: string; failed?: true }>();
  useEffect(() => {
    if (!outcome || outcome.failed) return undefined;
    const timer = setTimeout(() => setOutcome(undefined), FEEDBACK_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [outcome]);

  async function handleClick() {
    try {
      const said = await act();
      setOutcome({ text: typeof said === "string" ? said : done });
    } catch (error) {
      setOutcome({ text: toProblem(error).message, failed: true });
    }
  }
  return (
    <span class="action">
      <button type="button" class={look.class} onClick={handleClick}>
        {children}
      </button>
      <span role="status" class={outcome?.failed ? "note bad" : "done"}>
        {outcome?.text}
      </span>
    </span>
  );
}
