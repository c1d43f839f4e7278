import { ioError } from "../reader/buffer.js";
import { shared } from "../shared.js";
import { hooks } from "../system.js";
import { writeBytes } from "./write.js";

export const CAPACITY = 65536;

/**
 * Sealed, since Jest takes apart what is on its `globalThis` before the last flush has run.
 * @internal A project without the types of Node must be able to load these declarations.
 */
export const output = /* @__PURE__ */ shared("output", () => {
  const state = {
    bytes: Buffer.allocUnsafe(CAPACITY),
    length: 0,
    /** A flush is due, so a print has nothing to arrange. */
    scheduled: false,
    /** A person is watching, or the program is ending: nothing may wait. */
    immediate: false,
  };
  return Object.seal(state);
});

export function send(bytes: Uint8Array): void {
  try {
    writeBytes(1, bytes);
  } catch (cause) {
    // As in `program | head`: the other side has all that it wants. A socket reports a reset.
    if (["EPIPE", "ECONNRESET", "EOF"].includes((cause as NodeJS.ErrnoException).code ?? "")) {
      process.exit();
    }
    throw ioError("to write output", cause);
  }
}

/**
 * Writes what `print` and `println` have buffered. This happens by itself before a read, a
 * `console.log` and the exit; call it before a long wait or before starting a child process.
 */
export function flush(): void {
  const { length } = output;
  if (length === 0) return;
  output.length = 0;
  send(output.bytes.subarray(0, length));
}

function flushBefore(target: object, methods: readonly string[]): void {
  const functions = target as Record<string, ((...args: unknown[]) => unknown) | undefined>;
  for (const name of methods) {
    const original = functions[name];
    if (!original) continue;
    functions[name] = function (this: unknown, ...args: unknown[]): unknown {
      flush();
      return original.apply(this, args);
    };
  }
}

function install(): void {
  hooks.flush = flush;
  // `_write` catches a `write` that was bound earlier.
  for (const stream of [process.stdout, process.stderr]) flushBefore(stream, ["write", "_write"]);
  // The consoles of Bun and Deno do not write through those streams.
  if (process.versions.bun ?? process.versions.deno) {
    flushBefore(console, [
      "log",
      "info",
      "debug",
      "warn",
      "error",
      "dir",
      "table",
      "group",
      "trace",
    ]);
  }
  output.immediate = process.stdout.isTTY || Reflect.get(process, "_exiting") === true;
  process.on("exit", () => {
    output.immediate = true;
    output.scheduled = false;
    flush();
  });
}

/** Sees to it that buffered output goes out, at the latest when the program next waits. */
export function scheduleFlush(): void {
  if (!hooks.flush) install();
  if (output.immediate) {
    flush();
    return;
  }
  output.scheduled = true;
  // Not the global, which Jest's jsdom lacks and fake timers replace.
  process.getBuiltinModule("timers").setImmediate(() => {
    output.scheduled = false;
    flush();
  });
}
