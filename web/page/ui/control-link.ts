import { wordsOf } from "../../present/option-words.ts";
import { element } from "../../present/render/element.ts";

function findControl(name: string): HTMLElement | null {
  const selector = `[data-control~="${CSS.escape(name)}"]`;
  // A tab's own field comes before a shared one of the same name.
  return document.querySelector(`[role=tabpanel] ${selector}`) ?? document.querySelector(selector);
}

/** Unfolds whatever hides the control of an option, and puts the focus on it. */
export function revealControl(name: string): void {
  const control = findControl(name);
  for (let around = control; around; around = around.parentElement) {
    if (around instanceof HTMLDetailsElement) {
      around.open = true;
    }
  }
  control?.scrollIntoView({ block: "center" });
  const input = control?.querySelector<HTMLElement>(
    "input:not([hidden]), select, textarea, button, summary",
  );
  (input ?? control)?.focus({ preventScroll: true });
}

const labelOf = (control: Element | null) =>
  control?.querySelector("label, legend, summary, h3")?.textContent;

const namedOption = /\b[Oo]ption "(\w+)[^"]*"/g;

/** The option that a message of the engine's is about. */
export function optionNamedIn(message: string): string | undefined {
  return [...message.matchAll(namedOption)][0]?.[1];
}

/** The engine names an option as a program would. The page knows it by its control's label. */
export function withControlLabels(message: string): string {
  return message.replace(namedOption, (_, name) => {
    const control = findControl(name);
    return `“${control?.matches(".field") ? labelOf(control) : wordsOf(name).label}”`;
  });
}

export function controlLink(name: string): HTMLElement | undefined {
  const control = findControl(name);
  if (!control) {
    return undefined;
  }
  const label = labelOf(control) ?? name;
  const link = element(document, "button.link", "Change");
  link.setAttribute("type", "button");
  link.setAttribute("aria-label", `Change: ${label}`);
  link.addEventListener("click", () => revealControl(name));
  return link;
}
