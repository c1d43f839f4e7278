// The loops of every array that no scanner fills. They count, check the heap, and add the index to
// an error's path, so that the code for an item need do none of that.
import { within, type Field } from "../errors/path.js";
import { count as checkCount } from "./counts.js";
import { room, slot } from "./growth.js";

/** Reads, or tests for, the item with this index. */
export type Item<T> = (index: number) => T;

/**
 * Reads `count` items. Errors number them from `first`, which is not 0 for the rest element of a
 * tuple.
 */
export function array<T>(count: number, read: Item<T>, field?: Field, first = 0): T[] {
  const items = room<T>(checkCount(count, field));
  let index = 0;
  try {
    for (; index < count; index++) items[slot(index, count)] = read(index);
  } catch (error) {
    throw within(error, field, first + index);
  }
  return items;
}

/** Reads items for as long as `test` gives `continuesOn`. */
function collect<T>(
  test: Item<boolean>,
  continuesOn: boolean,
  read: Item<T>,
  field: Field,
  first: number,
): T[] {
  const items: T[] = [];
  let index = 0;
  try {
    for (; test(index) === continuesOn; index++) items[slot(index)] = read(index);
  } catch (error) {
    throw within(error, field, first + index);
  }
  return items;
}

/** Reads items for as long as `has` finds one. */
export function arrayWhile<T>(has: Item<boolean>, read: Item<T>, field?: Field, first = 0): T[] {
  return collect(has, true, read, field, first);
}

/** Reads items until `ends` has consumed their sentinel. */
export function arrayUntil<T>(ends: Item<boolean>, read: Item<T>, field?: Field, first = 0): T[] {
  return collect(ends, false, read, field, first);
}
