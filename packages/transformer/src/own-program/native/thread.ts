// Asks the project's own compiler, through its API. It is a thread, so that ours can parse meanwhile.
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { parentPort, workerData } from "node:worker_threads";
import { NO_INPUTS } from "../diagnostic-codes.js";
import {
  RECEIVED,
  REPLIED,
  type CheckRequest,
  type Envelope,
  type NativeDiagnostic,
} from "./messages.js";

type Phase = "ConfigFileParsing" | "Syntactic" | "Program" | "Global" | "Semantic" | "Declaration";
type Program = Record<`get${Phase}Diagnostics`, () => NativeDiagnostic[]> & { dispose(): void };

/** What is used of `typescript/sync`. */
interface Api {
  parseConfigFile(path: string): {
    fileNames: string[];
    options: { declaration?: boolean; composite?: boolean };
    errors: NativeDiagnostic[];
  };
  createProgram(rootNames: readonly string[], options: object, more: object): Program;
  close(): void;
}

/** As in `tsc`, a phase that has errors is the last. */
const PHASES: readonly (readonly Phase[])[] = [
  ["ConfigFileParsing", "Syntactic"],
  ["Program", "Global"],
  ["Semantic"],
  ["Declaration"],
];

let api: Api | undefined;
/** While it lives, the next program takes the files that have not changed from it. */
let previous: Program | undefined;

async function connect(manifest: string): Promise<Api> {
  const entry = pathToFileURL(createRequire(manifest).resolve("typescript/sync"));
  const { API } = (await import(entry.href)) as { API: new (options: object) => Api };
  return new API({ cwd: dirname(manifest) });
}

function check(
  compiler: Api,
  { configPath, rootNames, changes }: CheckRequest,
): NativeDiagnostic[] {
  const { fileNames, options, errors } = compiler.parseConfigFile(configPath);
  const declaration = Boolean(options.declaration) || Boolean(options.composite);
  const program = compiler.createProgram(
    rootNames ?? fileNames,
    { ...options, ...(declaration && { declaration }), ...changes },
    // The request may name the files, so a configuration that lists none is no error.
    { configFileParsingDiagnostics: errors.filter(({ code }) => !NO_INPUTS.includes(code)) },
  );
  previous?.dispose();
  previous = program;
  for (const phases of PHASES.slice(0, declaration ? undefined : -1)) {
    const found = phases.flatMap((phase) => program[`get${phase}Diagnostics`]());
    if (found.length > 0) return found;
  }
  return [];
}

function signal(progress: Int32Array, step: number): void {
  Atomics.store(progress, step, 1);
  Atomics.notify(progress, step);
}

async function answer({ request, replyTo, progress }: Envelope): Promise<void> {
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

parentPort?.on("message", (envelope: Envelope) => void answer(envelope));
