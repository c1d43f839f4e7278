// What `Distinct` asks of an array, checked as each item is read.
import { failLastWord, ItemStart } from "../../reader/late-failures.js";
import { reader } from "../../reader/state.js";
import type { Item } from "../../values/arrays.js";
import { ValueIds } from "./value-ids.js";

/** At two bits for each integer, an item pays for 64 bytes. */
const DIRECT_PER_ITEM = 256;

const DUPLICATE = { expected: "an item that is not there yet" };

/** Gives a function that notes a value, and tells whether it had been noted before. */
function duplicateDetector(): (value: unknown) => boolean {
  // A bit for each keeps a permutation's record in the processor's cache.
  const ids = new ValueIds(DIRECT_PER_ITEM, (_, id) => {
    ids.slotsThrough(id >> 5)[id >> 5] |= 1 << id;
  });
  return (value) => {
    const id = ids.idOf(value);
    const seen = ids.slotsThrough(id >> 5);
    const bits = seen[id >> 5];
    seen[id >> 5] = bits | (1 << id);
    return (bits & (1 << id)) !== 0;
  };
}

/** Reads the items of one array, and refuses one that it has read before. */
export function distinct<T>(read: Item<T>): Item<T> {
  const isDuplicate = duplicateDetector();
  const start = new ItemStart();
  const { trial } = reader;
  return (index) => {
    // A `Many` tries each item before it reads it, and that must leave no trace.
    if (reader.trial !== trial) return read(index);
    start.begin();
    const item = read(index);
    if (isDuplicate(item)) start.fail(DUPLICATE);
    start.release();
    return item;
  };
}

/** As `distinct`, for items of one word that are not tried first. Noting no start saves a tenth of the time. */
export function distinctWords<T>(read: Item<T>): Item<T> {
  const isDuplicate = duplicateDetector();
  return (index) => {
    const item = read(index);
    return isDuplicate(item) ? failLastWord(DUPLICATE) : item;
  };
}
