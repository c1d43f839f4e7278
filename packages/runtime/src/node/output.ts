import { hooks } from "../hooks.js";
import { fs, makeBlocking, relayed, retrying } from "./system.js";
import { Buffer } from "./text.js";

/** Writes all the bytes synchronously. */
export function writeBytes(fd: 1 | 2, bytes: Uint8Array): void {
  const stream = fd === 1 ? process.stdout : process.stderr;
  // Only the stream converts UTF-8 for a Windows console. In a worker, only the stream keeps the
  // order with what was logged before.
  if ((stream.isTTY && process.platform === "win32") || relayed.has(stream)) {
    stream.write(Buffer.from(bytes));
    return;
  }
  if (stream.isTTY) hooks.onShown?.(bytes);
  for (let done = 0; done < bytes.length;) {
    done += retrying(
      () => fs.writeSync(fd, bytes, done, bytes.length - done),
      () => makeBlocking(stream),
    );
  }
}

/**
 * Exits quietly if the output's reader has gone, as in `program | head`. A socket reports a reset.
 */
export function exitIfOutputClosed(error: unknown): void {
  if (["EPIPE", "ECONNRESET", "EOF"].includes((error as NodeJS.ErrnoException).code ?? "")) {
    process.exit();
  }
}

type Methods = Record<string, ((...args: unknown[]) => unknown) | undefined>;

/** Wraps each of the target's `methods`, so that it calls `first` before it does its own work. */
function callBefore(first: () => void, target: object, methods: readonly string[]): void {
  for (const name of methods) {
    const original = (target as Methods)[name];
    if (!original) continue;
    (target as Methods)[name] = function (this: unknown, ...args: unknown[]): unknown {
      first();
      return original.apply(this, args);
    };
  }
}

/**
 * Arranges for `flush` to be called before any other output, and `onExit` at exit. Returns whether
 * output must be unbuffered from the start, because stdout is a terminal or the process is exiting.
 */
export function hookProcessOutput(flush: () => void, onExit: () => void): boolean {
  // Wrapping `_write` too catches the callers that bound `write` earlier.
  for (const stream of [process.stdout, process.stderr]) {
    callBefore(flush, stream, ["write", "_write"]);
  }
  // The consoles of Bun and Deno do not write through those streams.
  if (process.versions.bun ?? process.versions.deno) {
    callBefore(flush, console, "log info debug warn error dir table group trace".split(" "));
  }
  process.on("exit", onExit);
  return process.stdout.isTTY || Reflect.get(process, "_exiting") === true;
}

/** Avoids the global `setImmediate`, which Jest's jsdom lacks and fake timers replace. */
export function whenIdle(listener: () => void): void {
  process.getBuiltinModule("timers").setImmediate(listener);
}
