// Runs the native compiler's check in a worker thread, and converts its diagnostics.
import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";
import ts from "typescript";
import type { NativeCompiler } from "./compiler.js";
import {
  RECEIVED,
  REPLIED,
  type CheckMessage,
  type CheckRequest,
  type NativeDiagnostic,
} from "./messages.js";

/** Blocks until the check ends. Gives `undefined` if the compiler could not be asked. */
export type PendingCheck = (program: ts.Program) => ts.Diagnostic[] | undefined;

/**
 * Limits the wait for a worker to start. A failure to start is reported as an event, which the
 * blocked main thread would never see.
 */
const START_TIMEOUT_MS = 10_000;

/** The workers that are kept between checks, by the path of their compiler's package.json. */
const warmWorkers = new Map<string, Worker>();

function workerFor({ manifest }: NativeCompiler, staysWarm: boolean): Worker {
  const existing = staysWarm ? warmWorkers.get(manifest) : undefined;
  // `execArgv` is cleared, since ours may register our loader, which the worker does not need.
  const worker =
    existing ??
    new Worker(require.resolve("#native-thread"), { workerData: manifest, execArgv: [] });
  // If the worker fails, our own compiler does the check.
  if (!existing) worker.on("error", () => warmWorkers.delete(manifest)).unref();
  if (staysWarm) warmWorkers.set(manifest, worker);
  return worker;
}

function toMessageChain({
  text,
  category,
  code,
  messageChain = [],
}: NativeDiagnostic): ts.DiagnosticMessageChain {
  return { messageText: text, category, code, next: messageChain.map(toMessageChain) };
}

function fromNativeDiagnostic(native: NativeDiagnostic, program: ts.Program): ts.Diagnostic {
  const { fileName, pos, end, code, category, relatedInformation } = native;
  // A diagnostic may be in a file that our program lacks, such as the tsconfig.json.
  const parse = (name: string): ts.SourceFile =>
    ts.createSourceFile(name, ts.sys.readFile(name) ?? "", ts.ScriptTarget.Latest);
  const file = fileName ? (program.getSourceFile(fileName) ?? parse(fileName)) : undefined;
  // The file may have been saved between the two compilers' reads, so the span may not fit our
  // text.
  const isInFile = file && pos >= 0 && end <= file.text.length;
  return {
    category,
    code,
    messageText: toMessageChain(native),
    file: isInFile ? file : undefined,
    start: isInFile ? pos : undefined,
    length: isInFile ? end - pos : undefined,
    ...(relatedInformation && {
      relatedInformation: relatedInformation.map((each) => fromNativeDiagnostic(each, program)),
    }),
  };
}

export function startNativeCheck(native: NativeCompiler, request: CheckRequest): PendingCheck {
  const { port1: replies, port2: replyTo } = new MessageChannel();
  const progress = new Int32Array(new SharedArrayBuffer(8));
  const message: CheckMessage = { request, replyTo, progress };
  workerFor(native, request.staysWarm).postMessage(message, [replyTo]);
  return (program) => {
    if (Atomics.wait(progress, RECEIVED, 0, START_TIMEOUT_MS) !== "timed-out") {
      Atomics.wait(progress, REPLIED, 0);
    }
    const found = receiveMessageOnPort(replies)?.message as NativeDiagnostic[] | undefined;
    replies.close();
    return found?.map((each) => fromNativeDiagnostic(each, program));
  };
}
