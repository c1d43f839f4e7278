import { shared } from "../shared.js";

/**
 * Decides when to measure the heap again, which is too costly to do for each item. See
 * values/growth.ts.
 */
export const budget = shared("tally", () => ({
  /** Input bytes and stored items both use this up. Below 0, the heap is measured. */
  credit: 1 << 20,
  /** The reader's position at the last measurement, or -1 if there has been a refill since. */
  pos: -1,
}));
