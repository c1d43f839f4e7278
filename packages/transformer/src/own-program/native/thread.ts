// The worker thread that drives the native compiler through its API, while our compiler parses in
// the main thread.
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { parentPort, workerData } from "node:worker_threads";
import { NO_INPUTS } from "../diagnostic-codes.js";
import {
  RECEIVED,
  REPLIED,
  type CheckMessage,
  type CheckRequest,
  type NativeDiagnostic,
} from "./messages.js";

type Phase = "ConfigFileParsing" | "Syntactic" | "Program" | "Global" | "Semantic" | "Declaration";
type NativeProgram = Record<`get${Phase}Diagnostics`, () => NativeDiagnostic[]> & {
  dispose(): void;
};

/** The part of the API of `typescript/sync` that we use. */
interface NativeApi {
  parseConfigFile(path: string): {
    fileNames: string[];
    options: { declaration?: boolean; composite?: boolean };
    errors: NativeDiagnostic[];
  };
  createProgram(rootNames: readonly string[], options: object, extras: object): NativeProgram;
  close(): void;
}

/** The groups of diagnostics in order. As in `tsc`, the first group with errors ends the check. */
const PHASES: readonly (readonly Phase[])[] = [
  ["ConfigFileParsing", "Syntactic"],
  ["Program", "Global"],
  ["Semantic"],
  ["Declaration"],
];

let api: NativeApi | undefined;
/** The last program is kept until the next exists, so that the next reuses its unchanged files. */
let previousProgram: NativeProgram | undefined;

async function connect(manifest: string): Promise<NativeApi> {
  const entry = pathToFileURL(createRequire(manifest).resolve("typescript/sync"));
  const { API } = (await import(entry.href)) as { API: new (options: object) => NativeApi };
  return new API({ cwd: dirname(manifest) });
}

function check(
  compiler: NativeApi,
  { configPath, rootNames, optionOverrides }: CheckRequest,
): NativeDiagnostic[] {
  const { fileNames, options, errors } = compiler.parseConfigFile(configPath);
  const declaration = Boolean(options.declaration) || Boolean(options.composite);
  const program = compiler.createProgram(
    rootNames ?? fileNames,
    { ...options, ...(declaration && { declaration }), ...optionOverrides },
    // The request may name the files, so a configuration that lists none is no error.
    { configFileParsingDiagnostics: errors.filter(({ code }) => !NO_INPUTS.includes(code)) },
  );
  previousProgram?.dispose();
  previousProgram = program;
  for (const phases of PHASES.slice(0, declaration ? undefined : -1)) {
    const found = phases.flatMap((phase) => program[`get${phase}Diagnostics`]());
    if (found.length > 0) return found;
  }
  return [];
}

function signal(progress: Int32Array, flag: number): void {
  Atomics.store(progress, flag, 1);
  Atomics.notify(progress, flag);
}

async function handleRequest({ request, replyTo, progress }: CheckMessage): Promise<void> {
  signal(progress, RECEIVED);
  try {
    replyTo.postMessage(check((api ??= await connect(workerData as string)), request));
  } catch {
    // Version 7.0 has no such API. Our own compiler then checks, with the project's libraries.
    replyTo.postMessage(undefined);
  }
  signal(progress, REPLIED);
  if (request.staysWarm) return;
  api?.close();
  parentPort?.close();
}

parentPort?.on("message", (message: CheckMessage) => void handleRequest(message));
