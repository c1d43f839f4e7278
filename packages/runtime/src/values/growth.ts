// Every container grows through this file, so that too much input gives a `limit` error and not a
// crash.
import { within, type Field } from "../errors/path.js";
import { heapLeft } from "../node/index.js";
import { fail } from "../reader/fail.js";
import { heapBudget } from "../reader/heap-budget.js";
import { reader } from "../reader/state.js";
import { MAX_COUNT } from "./counts.js";

export interface TypedArray {
  readonly length: number;
  set(items: never): void;
}

/**
 * Up to this count, an array is allocated in full before any item is read. That is at most 8 MiB.
 */
const MAX_TRUSTED_COUNT = 2 ** 20;

const MAX_ARRAY_LENGTH = 100_000_000;

/**
 * V8 grows a full array by half, and ends the process if that passes 2^27 items. Starting from 0 or
 * from either of these lengths, the growth passes `MAX_ARRAY_LENGTH` first. If a length above the
 * second is assigned at once, V8 turns the array into a hash table.
 */
const SAFE_INITIAL_LENGTH = 800_000;
const MAX_ASSIGNED_LENGTH = 2 ** 25;

/** V8's own limit on a `Set` or a `Map`. */
const MAX_HASH_TABLE_SIZE = 2 ** 24;

/**
 * `heapBudget` is counted in bytes of input, and an item costs 8. One such byte is assumed to fill
 * at most 128 bytes of heap. The heap is measured as rarely as that allows, since each measurement
 * can cause a full collection.
 */
const ITEM_COST = 8;
const HEAP_PER_CREDIT = 128;
const MIN_CREDIT = 2 ** 20;

/** The bytes per item of the larger backing store that a full array or hash table moves to. */
const ARRAY_GROWTH = 12;
const HASH_TABLE_GROWTH = 56;

/** The size of an empty array, together with its slot in another. */
const EMPTY_ARRAY_BYTES = 40;

function failTooManyItems(max: number): never {
  return fail({ kind: "limit", expected: `at most ${max} items`, found: "more" });
}

function failOutOfMemory(hint?: string): never {
  return fail({ kind: "limit", expected: "no more than memory holds", found: "more", hint });
}

/** Whether the heap has room for so many more bytes. */
export function fitsInHeap(bytes: number): boolean {
  return heapLeft(bytes) >= 0;
}

/** Throws unless the heap has room for so many more bytes, and renews the budget. */
export function ensureHeap(bytes: number): void {
  const left = heapLeft(bytes);
  heapBudget.credit = Math.max(left / HEAP_PER_CREDIT, MIN_CREDIT) | 0;
  heapBudget.pos = reader.pos;
  if (left < 0) failOutOfMemory("Use typed arrays, or give Node more with --max-old-space-size.");
}

function checkArrayGrowth(index: number, count = index): void {
  if (index >= MAX_ARRAY_LENGTH) failTooManyItems(MAX_ARRAY_LENGTH);
  // Items that consume no input are not stopped by its end, so all the remaining ones must fit.
  const pending = heapBudget.pos === reader.pos ? count - index : 0;
  ensureHeap(index * ARRAY_GROWTH + pending * EMPTY_ARRAY_BYTES);
}

/**
 * Returns `index`, after checking that an ordinary array can grow to it. `count` is its final
 * length, if known.
 */
export function slot(index: number, count?: number): number {
  if ((heapBudget.credit -= ITEM_COST) < 0 || index >= MAX_ARRAY_LENGTH) {
    checkArrayGrowth(index, count);
  }
  return index;
}

/** For items that are stored without `slot`: checks the heap if the budget is used up. */
export function checkHeapIfDue(): void {
  if (heapBudget.credit < 0) ensureHeap(0);
}

/** Throws unless the heap has room for a `Set` or a `Map` of that size to grow. */
export function checkHashTableGrowth(size: number): void {
  if ((heapBudget.credit -= ITEM_COST) < 0) ensureHeap(size * HASH_TABLE_GROWTH);
}

/** Throws unless an ordinary array of `length` items can be made at once. */
export function ensureArrayFits(length: number): void {
  if (length > MAX_ARRAY_LENGTH) failTooManyItems(MAX_ARRAY_LENGTH);
  if (length > MAX_TRUSTED_COUNT) ensureHeap(length * ARRAY_GROWTH);
}

/**
 * The next capacity after `length`. A large `count` may be false, so the capacity is at most 16
 * times what has been read. Capacities are `count` divided by powers of 16, so that all but the
 * last add up to only a fifteenth of it.
 */
function nextCapacity(length: number, count: number | undefined, max: number): number {
  if (length >= max) failTooManyItems(max);
  if (count === undefined) return Math.min(Math.max(16, length * 2), max);
  let capacity = count;
  while (capacity > Math.max(length * 16, MAX_TRUSTED_COUNT)) capacity = Math.ceil(capacity / 16);
  return Math.min(capacity, max);
}

/** A longer copy of a typed array that is full, on its way to `count` items if that is known. */
export function grow<T extends TypedArray>(items: T, count?: number): T {
  const Type = items.constructor as new (length: number) => T;
  const capacity = nextCapacity(items.length, count, MAX_COUNT);
  let grown;
  try {
    grown = new Type(capacity);
  } catch {
    failOutOfMemory();
  }
  grown.set(items as never);
  return grown;
}

/** An array for a loop to fill with `count` items. Past the trusted count, it grows as they come. */
export function room<T>(count: number): T[] {
  return new Array<T>(count > MAX_TRUSTED_COUNT ? SAFE_INITIAL_LENGTH : count);
}

/** As `grow`, in place, for an ordinary array. */
export function growArray<T>(items: T[], count?: number): T[] {
  const capacity = nextCapacity(items.length, count, MAX_ARRAY_LENGTH);
  if (items.length === 0) return new Array<T>(capacity);
  ensureArrayFits(capacity);
  if (items.length < MAX_ASSIGNED_LENGTH) items.length = Math.min(capacity, MAX_ASSIGNED_LENGTH);
  for (const filler = items[0]; items.length < capacity;) items.push(filler);
  return items;
}

function fillHashTable<T extends Set<unknown> | Map<unknown, unknown>>(
  table: T,
  count: number,
  field: Field,
  add: (index: number) => unknown,
): T {
  let index = 0;
  try {
    for (; index < count; index++) {
      checkHashTableGrowth(table.size);
      try {
        add(index);
      } catch {
        failTooManyItems(MAX_HASH_TABLE_SIZE);
      }
    }
  } catch (error) {
    throw within(error, field, index);
  }
  return table;
}

export function setOf<T>(items: readonly T[], field?: Field): Set<T> {
  const set = new Set<T>();
  return fillHashTable(set, items.length, field, (index) => set.add(items[index]));
}

export function mapOf<K, V>(entries: readonly (readonly [K, V])[], field?: Field): Map<K, V> {
  const map = new Map<K, V>();
  return fillHashTable(map, entries.length, field, (index) => map.set(...entries[index]));
}
