// What `Distinct` asks of an array, checked as each item is read.
import { ItemStart } from "../reader/late-faults.js";
import { reader } from "../reader/state.js";
import type { Item } from "../values/arrays.js";
import { ValueIds } from "./value-ids.js";

/** At two bits for each integer, an item pays for 64 bytes. */
const SPREAD = 256;

/** Reads the items of one array, and refuses one that it has read before. */
export function distinct<T>(read: Item<T>): Item<T> {
  const ids = new ValueIds(SPREAD, (_, id) => {
    ids.slotsTo(id >> 5)[id >> 5] |= 1 << id;
  });
  const start = new ItemStart();
  const { trial } = reader;
  return (index) => {
    // A `Many` tries each item before it reads it, and that must leave no trace.
    if (reader.trial !== trial) return read(index);
    start.begin();
    const item = read(index);
    // A bit for each keeps a permutation's record in the processor's cache.
    const id = ids.of(item);
    const seen = ids.slotsTo(id >> 5);
    if (seen[id >> 5] & (1 << id)) start.fail({ expected: "an item that is not there yet" });
    seen[id >> 5] |= 1 << id;
    start.release();
    return item;
  };
}
