import { contentOf, hasMembers, keptMembers, type Shape } from "#transformer/without-compiler";
import { Choices } from "../choices.js";
import { type Piece, type Scope, Unmet } from "../scope.js";
import { distinct, distinctItems } from "./distinct.js";
import type { ListRule, Make } from "./list-rule.js";

// `Tree`: the items of the list are the edges of a tree.

/** Each gives the parent of a vertex, among those before it. */
const FORMS: readonly ((vertex: number, choices: Choices) => number)[] = [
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
  scope: Scope,
  make: Make,
  makeVertex: Make,
): Piece[] {
  if (count === 0) return [];
  const { choices } = scope.numbers;
  const form = FORMS[Math.floor(choices.random() * FORMS.length)];
  const labels = distinctItems(vertexOf(edge), count + 1, scope, makeVertex, true);
  const edges: Piece[][] = [];
  choices.items(count, (i) => {
    const parent = choices.below(i + 1, () => form?.(i + 1, choices) ?? 0);
    const ends = [labels[parent], labels[i + 1]] as Piece[];
    const at = i - choices.below(i + 1);
    edges[i] = edges[at] ?? ends;
    edges[at] = choices.below(2) === 1 ? ends.reverse() : ends;
  });
  return choices.items(count, (index) => {
    const ends = edges[index] ?? [];
    try {
      return make(index, [...ends]);
    } catch (error) {
      // Its bounds may put the smaller vertex first.
      if (error instanceof Unmet) return make(index, ends.reverse());
      throw error;
    }
  });
}

export const tree: ListRule = {
  maxLength(edge, scope) {
    const vertices = distinct.maxLength(vertexOf(edge), scope);
    return vertices === undefined ? undefined : vertices - 1n;
  },
  items: ({ item, count, scope, make, makerOf }) =>
    treeEdges(item, count, scope, make, makerOf(vertexOf(item))),
};
