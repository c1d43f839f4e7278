// The browser's version of the runtime's node/index.ts, for which vite.config.mjs substitutes this file.
import { Buffer as BrowserBuffer } from "buffer";
import type * as node from "inputln/node";

/** The standard streams of the program. The worker sets `read` and `write` before the program starts. */
export const stdio: {
  read: ReturnType<typeof node.fromDescriptor>;
  write: typeof node.writeBytes;
  /** Whether the line being read must not be echoed, as for a password. */
  isHidden: boolean;
} = {
  read: () => 0,
  write: () => undefined,
  isHidden: false,
};

/**
 * Makes `Buffer` decode long ASCII text with `TextDecoder`. The `buffer` package decodes in JavaScript,
 * which is slow enough to hide the differences that the Compare view times.
 */
function decodeAsciiNatively(): void {
  const decoder = new TextDecoder();
  const originalToString = Reflect.get(BrowserBuffer.prototype, "toString") as (
    ...args: unknown[]
  ) => string;
  const toString = function (
    this: Uint8Array,
    encoding?: string,
    from = 0,
    to = this.length,
  ): string {
    const text =
      encoding === "latin1" && to - from > 256 ? decoder.decode(this.subarray(from, to)) : "";
    const isAscii = text.length === to - from && !text.includes("\ufffd");
    return isAscii ? text : originalToString.call(this, encoding, from, to);
  };
  Object.assign(BrowserBuffer.prototype as object, { toString });
}

decodeAsciiNatively();

function noFiles(): never {
  throw new Error("no file system in a browser");
}

const host: typeof node = {
  Buffer: BrowserBuffer,
  isAscii: undefined,
  textDecoder: (label) => new TextDecoder(label),
  encodingInEnvironment: () => undefined,
  isWindowsConsole: () => false,
  consoleCodePage: noFiles,
  openFile: noFiles,
  closeFile: noFiles,
  fromDescriptor: (fd) => (fd === 0 ? (...args) => stdio.read(...args) : noFiles),
  terminalAt: (_, read) => ({
    read,
    begin: ({ isHidden }) => (stdio.isHidden = isHidden),
    end: () => (stdio.isHidden = false),
  }),
  // A browser does not tell how much memory is left, so this claims plenty.
  heapLeft: () => 2 ** 30,
  writeBytes: (fd, bytes) => stdio.write(fd, bytes),
  exitIfOutputClosed: () => undefined,
  hookProcessOutput: () => true,
  whenIdle: queueMicrotask,
};

export const {
  Buffer,
  isAscii,
  textDecoder,
  encodingInEnvironment,
  isWindowsConsole,
  consoleCodePage,
  openFile,
  closeFile,
  fromDescriptor,
  terminalAt,
  heapLeft,
  writeBytes,
  exitIfOutputClosed,
  hookProcessOutput,
  whenIdle,
} = host;
