import { shared } from "../shared.js";

/** How containers know when to look at the heap again: input and items both use up `credit`. */
export const budget = shared("tally", () => ({
  credit: 1 << 20,
  /** The reader's position at the last look, or -1 if input has arrived since. */
  pos: -1,
}));
