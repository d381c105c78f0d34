/** The slide as an SVG. */
import { light } from "../palette.ts";
import { escapeMarkup } from "../sharing/escape.ts";
import { type Box, LEADING, SLIDE, type Slide } from "./layout.ts";

/** How far below the top of its line a text stands, for each point of its size. */
const BASELINE = 0.95;

function tag(name: string, attributes: Record<string, string | number>, content = ""): string {
  const written = Object.entries(attributes).map(
    ([key, value]) =>
      ` ${key}="${typeof value === "number" ? Number(value.toFixed(1)) : escapeMarkup(value)}"`,
  );
  return `<${name}${written.join("")}>${content}</${name}>`;
}

/** The lines stand in the middle of the box's height. */
function textsIn({ x, y, height, paragraphs }: Box, inset = 0): string[] {
  const lines = paragraphs.flatMap((one) => one.lines.map((line) => ({ ...one, line })));
  let top = y + lines.reduce((left, { size }) => left - size * LEADING, height) / 2;
  return lines.map(({ line, size, colour, bold }) => {
    const place = { x: x + inset, y: top + BASELINE * size };
    top += size * LEADING;
    const look = { "font-size": size, "font-weight": bold ? 700 : 400, fill: colour };
    return tag("text", { ...place, ...look }, escapeMarkup(line));
  });
}

export function slideSvg({ title, texts, table, padding }: Slide): string {
  const cells = table.flat().flatMap((cell) => {
    const { x, y, width, height, fill } = cell;
    return [
      fill ? tag("rect", { x, y, width, height, fill }) : "",
      tag("rect", { x, y: y + height - 1, width, height: 1, fill: light.line }),
      ...textsIn(cell, padding.x),
    ];
  });
  const root = {
    xmlns: "http://www.w3.org/2000/svg",
    ...SLIDE,
    viewBox: `0 0 ${SLIDE.width} ${SLIDE.height}`,
    "font-family": "Arial, Helvetica, sans-serif",
  };
  const paper = tag("rect", { ...SLIDE, fill: light.surface });
  return tag(
    "svg",
    root,
    [paper, ...textsIn(title), ...cells, ...texts.flatMap((box) => textsIn(box))].join(""),
  );
}
