import type { Saved } from "../sharing/saved.ts";
import { showSaved } from "../sharing/shown.ts";
import { slideContent } from "./content.ts";
import { layOut, type Slide } from "./layout.ts";

/** The slide of a saved forecast's first answer. */
export function slideOf(saved: Saved): Slide {
  const [shown] = showSaved(saved);
  if (!shown) throw new Error("There is no answer to put on a slide.");
  return layOut(slideContent(shown.answer, saved.commitments));
}
