import { arrowFunction, call } from "../4-emit/builders.js";
import { freshVariable } from "../4-emit/context.js";
import { hasMembers } from "../shape/predicates.js";
import { traitsOf } from "../shape/scalar-traits.js";
import type { ListRules, Shape } from "../shape/shape.js";
import { contentOf, keptMembers } from "../shape/traverse.js";
import { unitOf } from "../shape/units.js";
import type { ListRule } from "./list-rule.js";

// `Tree`: the items of the list are the edges of a tree, and each starts with its two vertices.

/** The same text for two shapes whose values can be compared as vertices. */
function vertexTypeOf(shape: Shape | undefined): string | undefined {
  const content = shape && contentOf(shape);
  if (content?.kind !== "scalar") return undefined;
  const { scalar } = content;
  const { valueType } = traitsOf(scalar);
  const isComparable = ["number", "bigint", "string"].includes(valueType);
  return isComparable ? `${valueType} ${unitOf(scalar) ?? ""}` : undefined;
}

function vertexKeysOf(edge: Shape): ListRules["Tree"] {
  if (edge.kind === "list") {
    const { length, item, container } = edge;
    const hasTwo =
      length.kind === "formula" && typeof length.formula === "number" && length.formula >= 2;
    return hasTwo && container.kind === "array" && vertexTypeOf(item) ? [0, 1] : undefined;
  }
  if (!hasMembers(edge)) return undefined;
  const [from, to] = keptMembers(edge);
  const type = vertexTypeOf(from?.shape);
  if (!type || type !== vertexTypeOf(to?.shape)) return undefined;
  return edge.form === "object" ? [from?.name ?? "", to?.name ?? ""] : [0, 1];
}

export const tree: ListRule = {
  addTo(list) {
    const keys = list?.container.kind === "array" && vertexKeysOf(contentOf(list.item));
    return keys
      ? { ...list, rules: { ...list.rules, Tree: keys } }
      : 'an array of edges that each start with two vertices of one type, such as Vec<[Index1<"n">, Index1<"n">], "n-1">';
  },

  wrapLoop(loop, { rules }, context) {
    if (!rules?.Tree) return loop;
    const edge = freshVariable(context, "edge");
    // The keys 0 and 1 are the primitive's default.
    const keys = rules.Tree[0] === 0 ? [] : rules.Tree;
    return (readItem) =>
      context.names.call(
        "tree",
        arrowFunction([edge], loop(call(edge, [readItem, ...keys]))),
        context.path,
      );
  },
};
