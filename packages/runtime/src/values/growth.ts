import { fail } from "../errors/fail.js";
import { MAX_COUNT } from "./counts.js";

export interface TypedArray {
  readonly length: number;
  set(items: never): void;
}

/** Room for this many items is made on a count's word alone: 8 MiB at the most. */
const TRUSTED_COUNT = 2 ** 20;

/** V8 ends the process when a plain array passes about 112 million items. */
const LONGEST_ARRAY = 100_000_000;

/**
 * Room for more than `length` items. A large count is trusted only as far as data bears it out. The
 * steps are worked back from it, so that all but the last add up to a fifteenth of it.
 */
function nextCapacity(length: number, count: number | undefined, most: number): number {
  if (length >= most) fail({ kind: "limit", expected: `at most ${most} items`, found: "more" });
  if (count === undefined) return Math.min(Math.max(8, length * 2), most);
  let capacity = count;
  while (capacity > Math.max(length * 16, TRUSTED_COUNT)) capacity = Math.ceil(capacity / 16);
  return Math.min(capacity, most);
}

/** A longer copy of a typed array that is full, on its way to `count` items if that is known. */
export function grow<T extends TypedArray>(items: T, count?: number): T {
  const Type = items.constructor as new (length: number) => T;
  const grown = new Type(nextCapacity(items.length, count, MAX_COUNT));
  grown.set(items as never);
  return grown;
}

/** An array for a loop to fill with `count` items. Past the trusted count, it grows as they come. */
export function room<T>(count: number): T[] {
  return new Array<T>(Math.min(count, TRUSTED_COUNT));
}

/** As `grow`, in place, for a plain array. */
export function growArray<T>(items: T[], count?: number): T[] {
  const capacity = nextCapacity(items.length, count, LONGEST_ARRAY);
  if (items.length === 0) return new Array<T>(capacity);
  // Given a length above 2^25 at once, V8 would make the array a hash table.
  if (capacity <= 2 ** 25) items.length = capacity;
  else for (const last = items[0]; items.length < capacity;) items.push(last);
  return items;
}
