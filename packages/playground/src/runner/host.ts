// Takes the place of the runtime's node/index.ts.
import { Buffer as BrowserBuffer } from "buffer";
import type * as node from "inputln/node";

/** Set by the worker before a program starts. */
export const descriptors: {
  read: ReturnType<typeof node.fromDescriptor>;
  write: typeof node.writeBytes;
  /** The line that is being read is a hidden answer. */
  isHidden: boolean;
} = {
  read: () => 0,
  write: () => undefined,
  isHidden: false,
};

/** The library decodes in JavaScript, which would hide the differences that the comparison times. */
function decodeAsciiNatively(): void {
  const decoder = new TextDecoder();
  const asUsual = Reflect.get(BrowserBuffer.prototype, "toString") as (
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
    return isAscii ? text : asUsual.call(this, encoding, from, to);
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
  fromDescriptor: (fd) => (fd === 0 ? (...args) => descriptors.read(...args) : noFiles),
  terminalAt: (_, read) => ({
    read,
    begin: ({ isHidden }) => (descriptors.isHidden = isHidden),
    end: () => (descriptors.isHidden = false),
  }),
  // A browser does not tell.
  heapLeft: () => 2 ** 30,
  writeBytes: (fd, bytes) => descriptors.write(fd, bytes),
  exitIfUnread: () => undefined,
  shareOutput: () => true,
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
  exitIfUnread,
  shareOutput,
  whenIdle,
} = host;
