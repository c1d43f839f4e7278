import { CR, CTRL_Z, LF } from "../ascii.js";
import type { ByteSource } from "../types/byte-source.js";

/** DOS tools pad a file to a multiple of this many bytes. */
const MAX_PADDING = 128;

/**
 * Drops DOS's end-of-file mark: a Ctrl-Z that only line ends and more Ctrl-Zs follow. If a chunk
 * ends that way, its ending is held back until the next chunk shows whether the input ends there.
 */
export function dropFinalCtrlZ(source: ByteSource): ByteSource {
  let held: number[] = [];
  return (into, at, room) => {
    for (;;) {
      into.set(held, at);
      const count = source(into, at + held.length, room - held.length);
      if (count === 0) return 0;
      const end = at + held.length + count;
      let cut = end;
      for (let i = end - 1; i >= at && i >= end - MAX_PADDING; i--) {
        if (into[i] === CTRL_Z) cut = i;
        else if (into[i] !== LF && into[i] !== CR) break;
      }
      held = [...into.subarray(cut, end)];
      if (cut > at) return cut - at;
    }
  };
}
