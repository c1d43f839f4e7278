// Every container grows through this file, so that past a limit there is an error, and no crash.
import { within, type Field } from "../errors/path.js";
import { heapLeft } from "../node/index.js";
import { fail } from "../reader/fail.js";
import { budget } from "../reader/heap-budget.js";
import { reader } from "../reader/state.js";
import { MAX_COUNT } from "./counts.js";

export interface TypedArray {
  readonly length: number;
  set(items: never): void;
}

/** Room for this many items is made on a count's word alone: 8 MiB at the most. */
const TRUSTED_COUNT = 2 ** 20;

const MAX_ARRAY_LENGTH = 100_000_000;

/**
 * V8 grows a full array by half, and ends the process if that passes 2^27 items. From these
 * lengths, as from 0, the steps pass `LONGEST_ARRAY` first. Given a length above the second at
 * once, V8 would make the array a hash table.
 */
const SAFE_INITIAL_LENGTH = 800_000;
const MAX_ASSIGNED_LENGTH = 2 ** 25;

/** V8's own limit on a `Set` or a `Map`. */
const MAX_HASH_TABLE_SIZE = 2 ** 24;

/**
 * Credit is counted in bytes of input, and an item as 8 of them. One such byte is taken to fill at
 * most 128 of the heap. Looks are as rare as that allows, since each can set off a full collection.
 */
const ITEM_COST = 8;
const HEAP_PER_CREDIT = 128;
const MIN_CREDIT = 2 ** 20;

/** In bytes for each item: the larger store that a growing array or table moves to. */
const ARRAY_GROWTH = 12;
const HASH_TABLE_GROWTH = 56;

/** In bytes: an array of no items, with its place in another. */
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

/** Sees to it that the heap has room for so many more bytes. */
export function ensureHeap(bytes: number): void {
  const left = heapLeft(bytes);
  budget.credit = Math.max(left / HEAP_PER_CREDIT, MIN_CREDIT) | 0;
  budget.pos = reader.pos;
  if (left < 0) failOutOfMemory("Use typed arrays, or give Node more with --max-old-space-size.");
}

function checkArrayGrowth(index: number, count = index): void {
  if (index >= MAX_ARRAY_LENGTH) failTooManyItems(MAX_ARRAY_LENGTH);
  // No end of input will stop items that take none, so all that are to come must fit.
  const pending = budget.pos === reader.pos ? count - index : 0;
  ensureHeap(index * ARRAY_GROWTH + pending * EMPTY_ARRAY_BYTES);
}

/** `index`, once it is known that a plain array, on its way to `count` items, can have one there. */
export function slot(index: number, count?: number): number {
  if ((budget.credit -= ITEM_COST) < 0 || index >= MAX_ARRAY_LENGTH) checkArrayGrowth(index, count);
  return index;
}

/** For items that are stored without `slot`: sees to it that those so far have left some room. */
export function checkHeapIfDue(): void {
  if (budget.credit < 0) ensureHeap(0);
}

/** Sees to it that a `Set` or a `Map` of that size can take one more. */
export function checkHashTableGrowth(size: number): void {
  if ((budget.credit -= ITEM_COST) < 0) ensureHeap(size * HASH_TABLE_GROWTH);
}

/** Sees to it that a plain array of `length` items can be made at once. */
export function ensureArrayFits(length: number): void {
  if (length > MAX_ARRAY_LENGTH) failTooManyItems(MAX_ARRAY_LENGTH);
  if (length > TRUSTED_COUNT) ensureHeap(length * ARRAY_GROWTH);
}

/**
 * Room for more than `length` items. A large count is trusted only as far as data bears it out. The
 * steps are worked back from it, so that all but the last add up to a fifteenth of it.
 */
function nextCapacity(length: number, count: number | undefined, max: number): number {
  if (length >= max) failTooManyItems(max);
  if (count === undefined) return Math.min(Math.max(16, length * 2), max);
  let capacity = count;
  while (capacity > Math.max(length * 16, TRUSTED_COUNT)) capacity = Math.ceil(capacity / 16);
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
  return new Array<T>(count > TRUSTED_COUNT ? SAFE_INITIAL_LENGTH : count);
}

/** As `grow`, in place, for a plain array. */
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
