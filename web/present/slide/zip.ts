/** The little of JSZip that PptxGenJS uses. The build puts it in JSZip's place, which saves 130 kB. */
import { strToU8, zipSync } from "fflate";

export default class Zip {
  readonly #files: Record<string, Uint8Array> = {};

  /** A zip file needs no entries for its folders. */
  folder(): this {
    return this;
  }

  file(path: string, text: string): this {
    this.#files[path] = strToU8(text);
    return this;
  }

  async generateAsync(): Promise<Uint8Array> {
    return zipSync(this.#files);
  }
}
