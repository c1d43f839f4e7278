import type { Job } from "./messages.js";

interface Listener {
  readonly onTyped: (line: string) => void;
  readonly onStarved: () => never;
}

/** The input as a descriptor gives it. A typed line arrives only when the program reads on. */
export function stdinOf(
  input: Job["input"],
  { onTyped, onStarved }: Listener,
): (into: Uint8Array, at: number, room: number) => number {
  const encoder = new TextEncoder();
  const { lines, hasEnded } = typeof input === "string" ? { lines: [], hasEnded: true } : input;
  let unread = encoder.encode(typeof input === "string" ? input : "");
  let next = 0;
  return (into, at, room) => {
    if (unread.length === 0) {
      const line = lines[next++];
      if (line === undefined) return hasEnded ? 0 : onStarved();
      onTyped(`${line}\n`);
      unread = encoder.encode(`${line}\n`);
    }
    const part = unread.subarray(0, room);
    into.set(part, at);
    unread = unread.subarray(room);
    return part.length;
  };
}
