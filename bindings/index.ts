import { correctionsIn } from "./corrections.ts";
import { callEngine, currentEngine } from "./engine.ts";
import { badOption } from "./errors.ts";
import { toTables } from "./files.ts";
import { OpenProject, type Source } from "./project.ts";
import { asOptions, toRequestJson } from "./request.ts";
import type {
  EngineInfo,
  ForecastRequest,
  GenerateOptions,
  Input,
  Kind,
  LoadRequest,
  Project,
  ResultOf,
} from "./types/index.ts";

export { WhenaboutsError } from "./errors.ts";
export type * from "./types/index.ts";

async function sourceOf(input: Input): Promise<Source> {
  if (typeof input !== "object" || input === null) throw badOption("files", "is needed");
  if (input.records === undefined) return toTables(input.files);
  if (input.files !== undefined) throw badOption("records", 'cannot be given with "files"');
  return toRequestJson(input.records);
}

/** A plan or a release at a guessed pace needs no file. Every other question does. */
function inputOf(request: ForecastRequest<Kind>): Input {
  const { files = [], records, kind, options } = request ?? {};
  if (records !== undefined || files?.length !== 0) return request as Input;
  if ((kind === "plan" || kind === "release") && "pace" in asOptions(options)) return { files };
  throw badOption("files", 'must hold a file, unless a plan or a release has a guessed "pace"');
}

/** Reads files once, for many questions. */
export async function load(request: LoadRequest): Promise<Project> {
  const source = await sourceOf(request);
  const options = asOptions(request.options);
  const project = new OpenProject(source, options);
  try {
    await project.read(request.onProgress);
    // Only a question checks the other options.
    const hasOthers = Object.keys(options).length > Object.keys(correctionsIn(options)).length;
    if (hasOthers) await project.forecast("inspect");
  } catch (error) {
    project.close();
    throw error;
  }
  return project;
}

/** Reads files and answers one question. */
export async function forecast<K extends Kind>(request: ForecastRequest<K>): Promise<ResultOf[K]> {
  const project = new OpenProject(await sourceOf(inputOf(request)), {});
  try {
    return await project.forecast(request.kind, request.options, request);
  } finally {
    project.close();
  }
}

/** A synthetic sprint sheet, as CSV text. */
export async function generate(options?: GenerateOptions): Promise<string> {
  const request = toRequestJson(asOptions(options));
  const engine = await currentEngine();
  return callEngine(() => engine.generate(request));
}

/** What this build of the engine knows. */
export async function engineInfo(): Promise<EngineInfo> {
  const engine = await currentEngine();
  return callEngine(() => engine.describe());
}
