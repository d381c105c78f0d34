/** A chart or a slide, copied or saved as a picture. */
import { download } from "../ui/download.ts";

const PIXELS_PER_POINT = 2;

interface Picture {
  /** The file's name, without its ending. */
  name: string;
  svg: string;
}

async function toPng(svg: string): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = new OffscreenCanvas(
    image.width * PIXELS_PER_POINT,
    image.height * PIXELS_PER_POINT,
  );
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

export const saveSvg = ({ name, svg }: Picture) => download(`${name}.svg`, svg, "image/svg+xml");

export const savePng = async ({ name, svg }: Picture) =>
  download(`${name}.png`, await toPng(svg), "image/png");

/** Says what was done. Where the browser allows no copy, the picture is saved. */
export async function copyPicture(picture: Picture): Promise<string> {
  try {
    // The item holds a promise, as Safari allows a copy only while the click is being handled.
    await navigator.clipboard.write([new ClipboardItem({ "image/png": toPng(picture.svg) })]);
    return "Copied";
  } catch {
    await savePng(picture);
    return "Saved instead";
  }
}
