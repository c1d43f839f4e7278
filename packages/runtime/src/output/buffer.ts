import { hooks } from "../hooks.js";
import {
  Buffer,
  exitIfOutputClosed,
  hookProcessOutput,
  whenIdle,
  writeBytes,
} from "../node/index.js";
import { ioError } from "../reader/buffer.js";
import { shared } from "../shared.js";

export const CAPACITY = 65536;

/**
 * The output buffer. It is sealed, since Jest empties the objects on its `globalThis` before the last flush.
 * @internal A project without the types of Node must be able to load these declarations.
 */
export const output = /* @__PURE__ */ shared("output", () =>
  Object.seal({
    bytes: Buffer.allocUnsafe(CAPACITY),
    length: 0,
    /** Whether a flush is scheduled already. */
    scheduled: false,
    /**
     * Whether each print is flushed at once, because stdout is a terminal or the process is
     * exiting.
     */
    immediate: false,
  }),
);

export function writeStdout(bytes: Uint8Array): void {
  try {
    writeBytes(1, bytes);
  } catch (cause) {
    exitIfOutputClosed(cause);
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
  writeStdout(output.bytes.subarray(0, length));
}

function install(): void {
  hooks.flush = flush;
  output.immediate = hookProcessOutput(flush, () => {
    output.immediate = true;
    output.scheduled = false;
    flush();
  });
}

/** Ensures that buffered output is written, at the latest when the event loop next runs. */
export function scheduleFlush(): void {
  if (!hooks.flush) install();
  if (output.immediate) {
    flush();
    return;
  }
  output.scheduled = true;
  whenIdle(() => {
    output.scheduled = false;
    flush();
  });
}
