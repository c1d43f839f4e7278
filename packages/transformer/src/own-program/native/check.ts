// The verdict of the project's own compiler, as diagnostics of ours.
import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";
import ts from "typescript";
import type { NativeCompiler } from "./compiler.js";
import {
  RECEIVED,
  REPLIED,
  type CheckRequest,
  type Envelope,
  type NativeDiagnostic,
} from "./messages.js";

/** Waits for the verdict. It is `undefined` if the compiler could not be asked. */
export type PendingVerdict = (program: ts.Program) => ts.Diagnostic[] | undefined;

/** A thread that fails to start can tell that only to an event loop, which is not running. */
const LONGEST_START_MS = 10_000;

/** By the manifest of their compiler. */
const warmThreads = new Map<string, Worker>();

function threadFor({ manifest }: NativeCompiler, staysWarm: boolean): Worker {
  const known = staysWarm ? warmThreads.get(manifest) : undefined;
  // The options of this process may load our own loader, which has no work there.
  const thread =
    known ?? new Worker(require.resolve("#native-thread"), { workerData: manifest, execArgv: [] });
  // Where it fails, our own compiler checks.
  if (!known) thread.on("error", () => warmThreads.delete(manifest)).unref();
  if (staysWarm) warmThreads.set(manifest, thread);
  return thread;
}

function chainOf({
  text,
  category,
  code,
  messageChain = [],
}: NativeDiagnostic): ts.DiagnosticMessageChain {
  return { messageText: text, category, code, next: messageChain.map(chainOf) };
}

function convert(given: NativeDiagnostic, program: ts.Program): ts.Diagnostic {
  const { fileName, pos, end, code, category, relatedInformation } = given;
  // Such as the tsconfig.json.
  const parse = (name: string): ts.SourceFile =>
    ts.createSourceFile(name, ts.sys.readFile(name) ?? "", ts.ScriptTarget.Latest);
  const file = fileName ? (program.getSourceFile(fileName) ?? parse(fileName)) : undefined;
  // The two compilers may have read the file on either side of a save.
  const isInFile = file && pos >= 0 && end <= file.text.length;
  return {
    category,
    code,
    messageText: chainOf(given),
    file: isInFile ? file : undefined,
    start: isInFile ? pos : undefined,
    length: isInFile ? end - pos : undefined,
    ...(relatedInformation && {
      relatedInformation: relatedInformation.map((each) => convert(each, program)),
    }),
  };
}

export function startCheck(native: NativeCompiler, request: CheckRequest): PendingVerdict {
  const { port1: replies, port2: replyTo } = new MessageChannel();
  const progress = new Int32Array(new SharedArrayBuffer(8));
  const envelope: Envelope = { request, replyTo, progress };
  threadFor(native, request.staysWarm).postMessage(envelope, [replyTo]);
  return (program) => {
    if (Atomics.wait(progress, RECEIVED, 0, LONGEST_START_MS) !== "timed-out") {
      Atomics.wait(progress, REPLIED, 0);
    }
    const found = receiveMessageOnPort(replies)?.message as NativeDiagnostic[] | undefined;
    replies.close();
    return found?.map((each) => convert(each, program));
  };
}
