import { shared } from "../shared.js";

/**
 * Counts down to the next measurement of the heap in values/growth.ts, which is too costly to make
 * for each item. "tally" is its name in the state that releases share.
 */
export const heapBudget = shared("tally", () => ({
  /** Input bytes and stored items both use this up. Below 0, the heap is measured. */
  credit: 1 << 20,
  /** The reader's position at the last measurement, or -1 if there has been a refill since. */
  pos: -1,
}));
