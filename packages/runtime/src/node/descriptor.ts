import { fs, makeBlocking, retrying } from "./system.js";

export function openFile(path: string): number {
  return fs.openSync(path, "r");
}

export function closeFile(fd: number): void {
  fs.closeSync(fd);
}

export function fromDescriptor(fd: number): (into: Uint8Array, at: number, room: number) => number {
  // A terminal can be read again after Ctrl-D, which would let a retry loop run for ever.
  let ended = false;
  const block = (): void => {
    if (fd === 0) makeBlocking(process.stdin);
  };
  return (into, at, room) => {
    if (ended) return 0;
    let count = 0;
    const listeners = takeInterruptListeners(fd);
    try {
      count = retrying(() => fs.readSync(fd, into, at, room, null), block);
    } catch (error) {
      if (!meansEnd(error as NodeJS.ErrnoException, fd)) throw error;
    } finally {
      for (const listener of listeners) process.on("SIGINT", listener);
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

/** A listener cannot run while a read blocks, so with one in place Ctrl-C would do nothing. */
function takeInterruptListeners(fd: number): NodeJS.SignalsListener[] {
  if (process.listenerCount("SIGINT") === 0 || !fs.fstatSync(fd).isCharacterDevice()) return [];
  const listeners = process.rawListeners("SIGINT") as NodeJS.SignalsListener[];
  process.removeAllListeners("SIGINT");
  return listeners;
}
