// `Tree`: refuses an edge that closes a cycle, and edges that leave more than one tree.
import type { Field } from "../../errors/path.js";
import { ItemStart } from "../../reader/late-failures.js";
import { reader } from "../../reader/state.js";
import type { Item } from "../../values/arrays.js";
import { ValueIds } from "./value-ids.js";

/**
 * How far each hashed vertex extends the range of direct ids. At 8 bytes for each integer, that is
 * 512 bytes.
 */
const DIRECT_PER_ITEM = 64;

/** Wraps the reader of an edge. `from` and `to` are the keys of the edge's two vertices. */
type Edges = <T>(read: Item<T>, from?: string | number, to?: string | number) => Item<T>;

/**
 * Runs `read`, which reads an array of edges through the given wrapper, and checks that they form
 * one tree.
 */
export function tree<A>(read: (edge: Edges) => A, field?: Field): A {
  // A union-find. A vertex's slot holds its parent's id plus 1; for a root, the negated size of its
  // tree; 0 if it is unseen.
  const ids = new ValueIds(DIRECT_PER_ITEM, (from, to) => {
    ids.slotsThrough(to)[to] = from + 1;
  });
  const start = new ItemStart();
  let trees = 0;
  const rootOf = (vertex: unknown): number => {
    let id = ids.idOf(vertex);
    const slots = ids.slotsThrough(id);
    if (slots[id] === 0) {
      slots[id] = -1;
      trees++;
    }
    for (let parent; (parent = slots[id] - 1) >= 0; id = parent) {
      if (slots[parent] > 0) slots[id] = slots[parent];
    }
    return id;
  };

  const { trial } = reader;
  const edges = read((readEdge, from = 0, to = 1) => (index) => {
    // `Many` reads each edge in a trial first, and that must not record the edge.
    if (reader.trial !== trial) return readEdge(index);
    start.begin();
    const edge = readEdge(index);
    const a = rootOf((edge as Record<string, unknown>)[from]);
    const b = rootOf((edge as Record<string, unknown>)[to]);
    if (a === b) start.fail({ expected: "an edge of a tree", hint: "It closes a cycle." });
    const slots = ids.slotsThrough(0);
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
