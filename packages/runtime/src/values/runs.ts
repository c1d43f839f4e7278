import { within, type Field } from "../errors/path.js";
import { more } from "../reader/fields.js";
import { i64, SURELY_I64, u64 } from "./bigints.js";
import { count as checkCount } from "./counts.js";
import { number } from "./decimals.js";
import { grow, growArray, watchHeap, type TypedArray } from "./growth.js";
import { intIn, MAX_SAFE } from "./integers.js";
import { scanDecimals, scanInts, scanLongs, scanWords, type Scanner } from "./scanners.js";
import { word } from "./text.js";

/** How many items to read: a count, or all that are left of the line or the input. */
export type Length = number | "rest";

interface Items<T> {
  readonly length: number;
  [index: number]: T;
  slice(start: number, end: number): unknown;
}

/** How to read a run of one kind of item into one kind of array. */
interface Run<T, A> {
  readonly scan: Scanner<A>;
  readonly readOne: (min: number, max: number) => T;
  readonly grow: (items: A, count?: number) => A;
}

function readRun<T, A extends Items<T>>(
  run: Run<T, A>,
  items: A,
  length: Length,
  field: Field,
  min = 0,
  max = 0,
): A {
  const count = length === "rest" ? undefined : checkCount(length, field);
  const isPlain = Array.isArray(items);
  let index = 0;
  try {
    while (count === undefined ? more() : index < count) {
      if (isPlain) watchHeap();
      if (index === items.length) items = run.grow(items, count);
      items[index] = run.readOne(min, max);
      index = run.scan(items, index + 1, items.length, min, max);
    }
  } catch (error) {
    throw within(error, field, index);
  }
  if (index === items.length) return items;
  // A copy is quicker than a change of length, but a long one would need its room in the heap twice.
  if (!isPlain || index < 1000) return items.slice(0, index) as A;
  (items as { length: number }).length = index;
  return items;
}

const INTS: Run<number, number[]> = { scan: scanInts, readOne: intIn, grow: growArray };
const NUMBERS: Run<number, number[]> = {
  scan: scanDecimals,
  readOne: () => number(),
  grow: growArray,
};
const WORDS: Run<string, string[]> = { scan: scanWords, readOne: () => word(), grow: growArray };

export function intsIn(min: number, max: number, length: Length, field?: Field): number[] {
  return readRun(INTS, [], length, field, min, max);
}

export function ints(length: Length, field?: Field): number[] {
  return intsIn(-MAX_SAFE, MAX_SAFE, length, field);
}

export function numbers(length: Length, field?: Field): number[] {
  return readRun(NUMBERS, [], length, field);
}

export function words(length: Length, field?: Field): string[] {
  return readRun(WORDS, [], length, field);
}

export function intArray<A extends TypedArray & Items<number>>(
  empty: A,
  min: number,
  max: number,
  length: Length,
  field?: Field,
): A {
  return readRun<number, A>(
    { scan: scanInts, readOne: intIn, grow },
    empty,
    length,
    field,
    min,
    max,
  );
}

export function numberArray<A extends Float64Array>(empty: A, length: Length, field?: Field): A {
  return readRun<number, A>(
    { scan: scanDecimals, readOne: () => number(), grow },
    empty,
    length,
    field,
  );
}

export function i64Array<A extends BigInt64Array>(empty: A, length: Length, field?: Field): A {
  return readRun<bigint, A>(
    { scan: scanLongs, readOne: () => i64(), grow },
    empty,
    length,
    field,
    -SURELY_I64,
    SURELY_I64,
  );
}

export function u64Array<A extends BigUint64Array>(empty: A, length: Length, field?: Field): A {
  return readRun<bigint, A>(
    { scan: scanLongs, readOne: () => u64(), grow },
    empty,
    length,
    field,
    0,
    1.844e19,
  );
}
