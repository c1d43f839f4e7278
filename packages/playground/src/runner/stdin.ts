import type { RunRequest } from "./messages.js";

interface StdinCallbacks {
  /** Called when the program reads a typed line, so that the echo comes at the right point of the output. */
  readonly onLineRead: (line: string) => void;
  /** Called when the program reads past the lines that have been typed so far. */
  readonly onLineNeeded: () => never;
}

/** Makes a function that reads the input as from a file descriptor. Typed lines come one at a time, as at a terminal. */
export function createStdin(
  input: RunRequest["input"],
  { onLineRead, onLineNeeded }: StdinCallbacks,
): (buffer: Uint8Array, offset: number, capacity: number) => number {
  const encoder = new TextEncoder();
  const { lines, hasEnded } = typeof input === "string" ? { lines: [], hasEnded: true } : input;
  let unread = encoder.encode(typeof input === "string" ? input : "");
  let nextLineIndex = 0;
  return (buffer, offset, capacity) => {
    if (unread.length === 0) {
      const line = lines[nextLineIndex++];
      if (line === undefined) return hasEnded ? 0 : onLineNeeded();
      onLineRead(`${line}\n`);
      unread = encoder.encode(`${line}\n`);
    }
    const chunk = unread.subarray(0, capacity);
    buffer.set(chunk, offset);
    unread = unread.subarray(capacity);
    return chunk.length;
  };
}
