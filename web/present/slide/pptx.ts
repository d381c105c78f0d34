/** The slide as a .pptx, with a title, text boxes and a table that can be edited. */
import type PptxGenJS from "pptxgenjs";
import { light } from "../palette.ts";
import { type Box, SLIDE, type Slide } from "./layout.ts";

export const PPTX_TYPE =
  "application/vnd.openxmlformats-officedocument.presentationml.presentation";

const NAME = "Status";
const inches = (points: number) => points / 72;
const hex = (colour: string) => colour.slice(1).toUpperCase();

function placeOf({ x, y, width, height }: Omit<Box, "paragraphs">) {
  return { x: inches(x), y: inches(y), w: inches(width), h: inches(height) };
}

function runsOf({ paragraphs }: Box) {
  return paragraphs.map(({ text, size, colour, bold }, index) => ({
    text,
    options: { fontSize: size, color: hex(colour), bold, breakLine: index < paragraphs.length - 1 },
  }));
}

function cellOf(cell: Box, { padding, table }: Slide): PptxGenJS.TableCell {
  const [none, rule] = [{ type: "none" }, { pt: 0.75, color: hex(light.line) }] as const;
  const [x, y] = [inches(padding.x), inches(padding.y)];
  return {
    text: cell.paragraphs.length > 0 ? runsOf(cell) : "",
    options: {
      // An empty cell would otherwise make its row as high as a line of the largest type.
      fontSize: table[0]?.[0]?.paragraphs[0]?.size,
      fill: cell.fill ? { color: hex(cell.fill) } : undefined,
      border: [rule, none, rule, none],
      margin: [y, x, y, x],
      valign: "middle",
    },
  };
}

export async function slidePptx(laidOut: Slide): Promise<Uint8Array<ArrayBuffer>> {
  const { title, texts, table } = laidOut;
  const { default: Presentation } = await import("pptxgenjs");
  const deck = Object.assign(new Presentation(), {
    title: title.paragraphs[0]?.text,
    subject: "Forecast",
    author: "Whenabouts",
    company: "",
    layout: "LAYOUT_WIDE",
    theme: { headFontFace: "Arial", bodyFontFace: "Arial" },
  });
  const plain = { margin: 0, align: "left", valign: "top" } as const;
  const heading = { name: NAME, type: "title", ...placeOf(title), ...plain } as const;
  deck.defineSlideMaster({
    title: NAME,
    objects: [{ placeholder: { options: heading, text: "" } }],
  });

  const slide = deck.addSlide({ masterName: NAME });
  // The table comes first, or PptxGenJS gives it the same id as the title.
  const [head = []] = table;
  const [first, last] = [head[0], table.at(-1)?.[0]];
  if (first && last) {
    const size = { width: SLIDE.width - 2 * first.x, height: last.y + last.height - first.y };
    slide.addTable(
      table.map((row) => row.map((cell) => cellOf(cell, laidOut))),
      {
        ...placeOf({ ...first, ...size }),
        colW: head.map(({ width }) => inches(width)),
        rowH: table.map((row) => inches(row[0]?.height ?? 0)),
      },
    );
  }
  slide.addText(runsOf(title), { placeholder: NAME, ...plain });
  for (const box of texts) slide.addText(runsOf(box), { ...placeOf(box), ...plain });
  return (await deck.write({ outputType: "uint8array" })) as Uint8Array<ArrayBuffer>;
}
