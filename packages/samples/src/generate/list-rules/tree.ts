import { contentOf, hasMembers, keptMembers, type Shape } from "#transformer/without-compiler";
import { Choices } from "../choices.js";
import { type Fragment, type GenerateContext, UnmetConstraint } from "../context.js";
import { distinct, distinctItems } from "./distinct.js";
import type { ListRule, Make } from "./list-rule.js";

// `Tree`: the items of the list are the edges of a tree.

/**
 * Each gives a vertex's parent among the earlier vertices: a path, a star, a binary tree, a deep
 * random tree, and twice a uniform one.
 */
const TREE_FAMILIES: readonly ((vertex: number, choices: Choices) => number)[] = [
  (vertex) => vertex - 1,
  () => 0,
  (vertex) => (vertex - 1) >> 1,
  (vertex, { random }) => Math.max(vertex - 1 - Math.floor(random() * 3), 0),
  (vertex, { random }) => Math.floor(random() * vertex),
  (vertex, { random }) => Math.floor(random() * vertex),
];

function vertexOf(edge: Shape): Shape {
  const content = contentOf(edge);
  return content.kind === "list"
    ? content.item
    : hasMembers(content)
      ? (keptMembers(content)[0]?.shape ?? edge)
      : edge;
}

function treeEdges(
  edge: Shape,
  count: number,
  context: GenerateContext,
  make: Make,
  makeVertex: Make,
): Fragment[] {
  if (count === 0) return [];
  const { choices } = context.numbers;
  const form = TREE_FAMILIES[Math.floor(choices.random() * TREE_FAMILIES.length)];
  const labels = distinctItems(vertexOf(edge), count + 1, context, makeVertex, true);
  const edges: Fragment[][] = [];
  choices.items(count, (i) => {
    const parent = choices.below(i + 1, () => form?.(i + 1, choices) ?? 0);
    const ends = [labels[parent], labels[i + 1]] as Fragment[];
    const at = i - choices.below(i + 1);
    edges[i] = edges[at] ?? ends;
    edges[at] = choices.below(2) === 1 ? ends.reverse() : ends;
  });
  return choices.items(count, (index) => {
    const ends = edges[index] ?? [];
    try {
      return make(index, [...ends]);
    } catch (error) {
      // The edge's bounds may need the smaller vertex first.
      if (error instanceof UnmetConstraint) return make(index, ends.reverse());
      throw error;
    }
  });
}

export const tree: ListRule = {
  maxLength(edge, context) {
    const vertices = distinct.maxLength(vertexOf(edge), context);
    return vertices === undefined ? undefined : vertices - 1n;
  },
  items: ({ item, count, context, make, makerOf }) =>
    treeEdges(item, count, context, make, makerOf(vertexOf(item))),
};
