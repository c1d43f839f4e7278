import type { ByteSource } from "../types/byte-source.js";
import { fs, makeBlocking, retrying, withDefaultSigint } from "./system.js";

export function openFile(path: string): number {
  return fs.openSync(path, "r");
}

export function closeFile(fd: number): void {
  fs.closeSync(fd);
}

export function fromDescriptor(fd: number): ByteSource {
  // A terminal can be read again after Ctrl-D, which would let a retry loop run for ever.
  let ended = false;
  const block = (): void => {
    if (fd === 0) makeBlocking(process.stdin);
  };
  return (into, at, room) => {
    if (ended) return 0;
    let count = 0;
    const read = (): number => retrying(() => fs.readSync(fd, into, at, room, null), block);
    try {
      // Ctrl-C can come only from a terminal, which is a character device.
      count =
        process.listenerCount("SIGINT") > 0 && fs.fstatSync(fd).isCharacterDevice()
          ? withDefaultSigint(read)
          : read();
    } catch (error) {
      if (!meansEnd(error as NodeJS.ErrnoException, fd)) throw error;
    }
    ended = count === 0;
    return count;
  };
}

/** Windows reports the end of a pipe as EOF, and a read of NUL as EISDIR. */
function meansEnd({ code }: NodeJS.ErrnoException, fd: number): boolean {
  if (code !== "EISDIR") return code === "EOF";
  try {
    return !fs.fstatSync(fd).isDirectory();
  } catch {
    return true;
  }
}
