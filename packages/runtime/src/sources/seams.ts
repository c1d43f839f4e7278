import { CR, CTRL_Z, LF } from "../ascii.js";
import type { Source } from "./source.js";

/**
 * Settles the two bytes whose meaning depends on the next one, so that the reader need not wait
 * to see it. The CRs that end a chunk become LFs at once, and an LF that follows is dropped. A
 * Ctrl-Z that ends a chunk is held back, and dropped if nothing follows.
 */
export function mendSeams(source: Source): Source {
  let last = 0;
  return (into, at, room) => {
    for (;;) {
      const held = last === CTRL_Z ? 1 : 0;
      if (held) into[at] = CTRL_Z;
      const count = source(into, at + held, room - held);
      if (count === 0) return 0;
      let end = at + held + count;
      const afterCr = last === CR;
      last = into[end - 1];
      if (afterCr && into[at] === LF) into.copyWithin(at, at + 1, end--);
      for (let i = end - 1; i >= at && into[i] === CR; i--) into[i] = LF;
      if (last === CTRL_Z) end--;
      if (end > at) return end - at;
    }
  };
}
