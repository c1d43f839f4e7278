import { CR, LF } from "../ascii.js";
import type { ByteSource } from "../types/byte-source.js";
import { dropFinalCtrlZ } from "./ctrl-z.js";

/**
 * Resolves the bytes at the end of a chunk whose meaning depends on the next byte, so that the
 * reader need not block to see it. A final CR becomes an LF, and an LF that starts the next chunk
 * is dropped.
 */
export function joinChunks(source: ByteSource): ByteSource {
  const content = dropFinalCtrlZ(source);
  let last = 0;
  return (into, at, room) => {
    for (;;) {
      let end = at + content(into, at, room);
      if (end === at) return 0;
      const isAfterCr = last === CR;
      last = into[end - 1];
      if (isAfterCr && into[at] === LF) into.copyWithin(at, at + 1, end--);
      for (let i = end - 1; i >= at && into[i] === CR; i--) into[i] = LF;
      if (end > at) return end - at;
    }
  };
}
