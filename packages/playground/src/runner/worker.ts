// Runs one program, on the real runtime, and is then ended.
import { InputError } from "inputln";
import { unreadInput } from "inputln/unread";
import { consoleOf } from "./console.js";
import { descriptors } from "./host.js";
import { MOST_OUTPUT, type Ending, type Job, type Text } from "./messages.js";
import { load } from "./modules.js";
import { relive } from "./replay.js";
import { stdinOf } from "./stdin.js";

let isOver = false;

/** The program may catch what ends it, so all that it does afterwards is ignored. */
function end(ending: Ending): Error {
  if (!isOver) postMessage(ending);
  isOver = true;
  return new Error("The run has ended");
}

function fail(error: unknown): void {
  const message = String(error);
  const badInput =
    error instanceof InputError
      ? { line: error.line, column: error.column, text: error.text, message: error.message }
      : undefined;
  end({ kind: "failed", message, badInput });
}

let shown = 0;

function show({ stream, text }: Text): void {
  if (!isOver) postMessage({ stream, text: text.slice(0, MOST_OUTPUT - shown) } satisfies Text);
  if ((shown += text.length) > MOST_OUTPUT) throw end({ kind: "flooded" });
}

let firstOutputAt: number | undefined;
let checksum = 0;

function sumUp({ text }: Text): void {
  firstOutputAt ??= performance.now();
  for (let i = 0; i < text.length; i++) {
    checksum = (Math.imul(checksum, 31) + text.charCodeAt(i)) | 0;
  }
}

async function run({ code, input, past, isTimed }: Job): Promise<void> {
  const write = isTimed ? sumUp : show;
  const pastSoFar = relive(past);
  const decoder = new TextDecoder();
  descriptors.write = (fd, bytes) =>
    write({
      stream: fd === 1 ? "stdout" : "stderr",
      text: decoder.decode(bytes, { stream: true }),
    });
  descriptors.read = stdinOf(input, {
    onTyped: (text) => write({ stream: "typed", text: descriptors.isHidden ? "\n" : text }),
    onStarved() {
      throw end({ kind: "waiting", past: pastSoFar(), isHidden: descriptors.isHidden });
    },
  });
  Object.assign(console, consoleOf(write));

  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- to run the user's code is this worker's job
  const make = new Function("require", "exports", `return async () => {${code}\n};`) as (
    require: typeof load,
    exports: object,
  ) => () => Promise<void>;
  const main = make(load, {});
  const start = performance.now();
  await main();
  // The program has no timers, so by the next task all that it began has ended.
  await new Promise((resolve) => setTimeout(resolve, 1));
  const unread = isTimed ? undefined : unreadInput(typeof input === "string");
  end({ kind: "done", unread, readingTime: (firstOutputAt ?? start) - start, checksum });
}

addEventListener("unhandledrejection", (event) => fail(event.reason));
addEventListener("message", ({ data }: MessageEvent<Job>) => void run(data).catch(fail));
