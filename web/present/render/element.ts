import { inReadingOrder } from "../sharing/escape.ts";

export type Child = Node | string | false | null | undefined;

const ITEM_KEY = /\b([A-Z][A-Z\d]{0,11}-\d{1,7})\b/;

export const isItemKey = (text: string) => ITEM_KEY.exec(text)?.[0] === text;

/** A line would otherwise break at the hyphen of "SHOP-715". */
function withWholeKeys(document: Document, text: string): (Node | string)[] {
  return text.split(ITEM_KEY).flatMap((part, index): (Node | string)[] => {
    if (index % 2 === 0) return part ? [part] : [];
    const key = document.createElement("span");
    key.className = "item-key";
    key.append(part);
    return [key];
  });
}

/** Makes `tag` or `tag.class`. Strings become text nodes, so a user's text is never markup. */
export function element(document: Document, selector: string, ...children: Child[]): HTMLElement {
  const [tag = "div", ...classes] = selector.split(".");
  const made = document.createElement(tag);
  if (classes.length > 0) {
    made.className = classes.join(" ");
  }
  for (const child of children) {
    if (child) {
      made.append(
        ...(typeof child === "string" ? withWholeKeys(document, inReadingOrder(child)) : [child]),
      );
    }
  }
  return made;
}
