// What `Distinct` and `Tree` ask of an array, checked as each item is read.
import type { Field } from "../errors/path.js";
import { ItemStart } from "../reader/late-faults.js";
import { reader } from "../reader/state.js";
import type { Item } from "../values/arrays.js";
import { Keys } from "./keys.js";

/** Reads the items of one array, and refuses one that it has read before. */
export function distinct<T>(read: Item<T>): Item<T> {
  const keys = new Keys();
  const start = new ItemStart();
  const { trial } = reader;
  return (index) => {
    // A `Many` tries each item before it reads it, and that must leave no trace.
    if (reader.trial !== trial) return read(index);
    start.begin();
    const item = read(index);
    // A bit for each keeps a permutation's record in the processor's cache.
    const key = keys.of(item);
    const seen = keys.slotsTo(key >> 5);
    if (seen[key >> 5] & (1 << key)) {
      start.fail({ expected: "an item that is not there yet" });
    }
    seen[key >> 5] |= 1 << key;
    start.release();
    return item;
  };
}

/** Takes what reads an edge, and the keys of its two vertices. */
type Edges = <T>(read: Item<T>, from?: string | number, to?: string | number) => Item<T>;

/** The array that `read` gives, whose edges must make one tree. */
export function tree<A>(read: (edge: Edges) => A, field?: Field): A {
  // A slot has the vertex above, plus 1, or for a root minus the size of its tree.
  const keys = new Keys();
  const start = new ItemStart();
  let trees = 0;
  const rootOf = (vertex: unknown): number => {
    let key = keys.of(vertex);
    const slots = keys.slotsTo(key);
    if (slots[key] === 0) {
      slots[key] = -1;
      trees++;
    }
    for (let above; (above = slots[key] - 1) >= 0; key = above) {
      if (slots[above] > 0) slots[key] = slots[above];
    }
    return key;
  };
  const { trial } = reader;
  const edges = read((readEdge, from = 0, to = 1) => (index) => {
    if (reader.trial !== trial) return readEdge(index);
    start.begin();
    const edge = readEdge(index);
    const a = rootOf((edge as Record<string, unknown>)[from]);
    const b = rootOf((edge as Record<string, unknown>)[to]);
    if (a === b) start.fail({ expected: "an edge of a tree", hint: "It closes a cycle." });
    const slots = keys.slotsTo(0);
    const root = slots[a] < slots[b] ? a : b;
    slots[root] = slots[a] + slots[b];
    slots[a + b - root] = root + 1;
    trees--;
    return edge;
  });
  if (trees > 1) {
    start.fail({ expected: "the edges of one tree", found: `those of ${trees}`, field });
  }
  start.release();
  return edges;
}
