// The worker that runs one program on the real runtime. The page terminates it afterwards.
import { InputError } from "inputln";
import { unreadInput } from "inputln/unread";
import { createConsole } from "./console.js";
import { stdio } from "./host.js";
import { MAX_OUTPUT_LENGTH, type Outcome, type RunRequest, type OutputChunk } from "./messages.js";
import { requireModule } from "./modules.js";
import { startReplay } from "./replay.js";
import { createStdin } from "./stdin.js";

let hasEnded = false;

/** Reports the outcome, and returns an error to unwind the program with. The program may catch that, so later output is ignored. */
function end(outcome: Outcome): Error {
  if (!hasEnded) postMessage(outcome);
  hasEnded = true;
  return new Error("The run has ended");
}

function fail(error: unknown): void {
  const message = String(error);
  const inputError =
    error instanceof InputError
      ? { line: error.line, column: error.column, text: error.text, message: error.message }
      : undefined;
  end({ kind: "failed", message, inputError });
}

let outputLength = 0;

function postOutput({ stream, text }: OutputChunk): void {
  if (!hasEnded) {
    postMessage({
      stream,
      text: text.slice(0, MAX_OUTPUT_LENGTH - outputLength),
    } satisfies OutputChunk);
  }
  if ((outputLength += text.length) > MAX_OUTPUT_LENGTH) throw end({ kind: "outputLimit" });
}

let firstOutputAt: number | undefined;
let checksum = 0;

function addToChecksum({ text }: OutputChunk): void {
  firstOutputAt ??= performance.now();
  for (let i = 0; i < text.length; i++) {
    checksum = (Math.imul(checksum, 31) + text.charCodeAt(i)) | 0;
  }
}

async function run({ code, input, replayLog, isBenchmark }: RunRequest): Promise<void> {
  const write = isBenchmark ? addToChecksum : postOutput;
  const currentReplayLog = startReplay(replayLog);
  const decoder = new TextDecoder();
  stdio.write = (fd, bytes) =>
    write({
      stream: fd === 1 ? "stdout" : "stderr",
      text: decoder.decode(bytes, { stream: true }),
    });
  stdio.read = createStdin(input, {
    onLineRead: (text) => write({ stream: "typed", text: stdio.isHidden ? "\n" : text }),
    onLineNeeded() {
      throw end({ kind: "waiting", replayLog: currentReplayLog(), isHidden: stdio.isHidden });
    },
  });
  Object.assign(console, createConsole(write));

  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- to run the user's code is this worker's job
  const createMain = new Function("require", "exports", `return async () => {${code}\n};`) as (
    require: typeof requireModule,
    exports: object,
  ) => () => Promise<void>;
  const main = createMain(requireModule, {});
  const start = performance.now();
  await main();
  // A program has no timers, so all its promises have settled by the next task.
  await new Promise((resolve) => setTimeout(resolve, 1));
  const unreadNote = isBenchmark ? undefined : unreadInput(typeof input === "string");
  end({ kind: "done", unreadNote, readingTime: (firstOutputAt ?? start) - start, checksum });
}

addEventListener("unhandledrejection", (event) => fail(event.reason));
addEventListener("message", ({ data }: MessageEvent<RunRequest>) => void run(data).catch(fail));
