import { createReadStream, fstatSync, rmSync, statSync } from "node:fs";
import { mkdir, readdir, readFile, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { checkSize } from "../../bindings/size.ts";
import type { InputFile } from "../../bindings/types/index.ts";
import { UsageError } from "./usage-error.ts";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  ENOTDIR: "part of its path is not a folder",
  EEXIST: "part of its path is not a folder",
  EACCES: "permission is denied",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EROFS: "the disk is read-only",
};

/** What the system refuses is no fault of ours. Any other error is given back as it is. */
export function fileError(verb: string, path: string, error: unknown): unknown {
  const { code = "", syscall, message } = error as NodeJS.ErrnoException;
  return syscall ? new UsageError(`Cannot ${verb} ${path}: ${CAUSES[code] ?? message}.`) : error;
}

async function onFile<T>(verb: string, path: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw fileError(verb, path, error);
  }
}

/** For a pipe, whose size is known only by reading it. */
async function readStream(stream: AsyncIterable<Buffer>, check: (size: number) => void) {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    check(size);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** `check` is given the size as early as it is known, and throws if that is too much. */
export function readBytes(path: string, check: (size: number) => void): Promise<Buffer> {
  return onFile("read", path, async () => {
    if (path === "-") return readStream(process.stdin, check);
    const facts = await stat(path);
    check(facts.size);
    return facts.isFile() ? readFile(path) : readStream(createReadStream(path), check);
  });
}

/** Windows PowerShell writes UTF-16 where a command's output is sent to a file. */
export async function readText(path: string, check: (size: number) => void): Promise<string> {
  const bytes = await readBytes(path, check);
  return new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? "utf-16le" : "utf-8").decode(
    bytes,
  );
}

export async function readInputs(paths: string[]): Promise<InputFile[]> {
  const files: InputFile[] = [];
  let total = 0;
  for (const path of new Set(paths)) {
    const data = await readBytes(path, (size) => checkSize(total + size));
    total += data.length;
    files.push({ name: path === "-" ? "standard input" : path, data });
  }
  return files;
}

export function readPage(): Promise<string> {
  return readFile(new URL("./index.html", import.meta.url), "utf8");
}

/** The same for each name and link of a file, and for standard input that comes from it. */
function identityOf(path: string): string | undefined {
  try {
    const facts = path === "-" ? fstatSync(0, { bigint: true }) : statSync(path, { bigint: true });
    return facts.isFile() ? `${facts.dev}:${facts.ino}` : undefined;
  } catch {
    return undefined;
  }
}

const inputIdentities = new Set<string>();

function refuseIfInput(output: string): void {
  if (inputIdentities.has(identityOf(output) ?? "")) {
    throw new UsageError(`${output} is one of the files being read. Write to another name.`);
  }
}

/** From now on `writeWhole` replaces none of the inputs. The outputs known so far are tried at once. */
export function refuseToOverwrite(inputs: string[], outputs: string[]): void {
  for (const identity of inputs.flatMap((path) => identityOf(path) ?? [])) {
    inputIdentities.add(identity);
  }
  for (const output of outputs) refuseIfInput(output);
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== "ESRCH";
  }
}

/** A run that was killed outright could not remove its own draft. */
async function removeOldDrafts(target: string): Promise<void> {
  for (const name of await readdir(dirname(target))) {
    const [, of, pid] = /^(.*)\.(\d+)\.tmp$/.exec(name) ?? [];
    if (of === basename(target) && !isRunning(Number(pid))) await rm(join(dirname(target), name));
  }
}

const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Whole or not at all, since a nightly job writes over the report that it has just read. */
export function writeWhole(path: string, text: string | Uint8Array): Promise<void> {
  return onFile("write", path, async () => {
    refuseIfInput(path);
    const existing = await stat(path).catch(() => undefined);
    if (existing && !existing.isFile()) return writeFile(path, text);

    const target = existing ? await realpath(path) : path;
    const draft = `${target}.${process.pid}.tmp`;
    await mkdir(dirname(target), { recursive: true });
    await removeOldDrafts(target).catch(() => {});
    const stop = (signal: NodeJS.Signals) => {
      rmSync(draft, { force: true });
      process.kill(process.pid, signal);
    };
    for (const signal of STOP_SIGNALS) process.once(signal, stop);
    try {
      await writeFile(draft, text, { mode: existing?.mode });
      await rename(draft, target);
    } finally {
      await rm(draft, { force: true });
      for (const signal of STOP_SIGNALS) process.off(signal, stop);
    }
  });
}
