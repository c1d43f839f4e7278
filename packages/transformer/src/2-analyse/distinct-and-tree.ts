// `Distinct` and `Tree`. Each gives the list with its rule, or says what it needs.
import { contentOf, keptMembers, subshapesOf } from "../shape/traverse.js";
import { traitsOf } from "../shape/scalar-traits.js";
import type { ListShape, Shape } from "../shape/shape.js";
import { unitOf } from "../shape/units.js";

export function distinctOf(list: ListShape | undefined): ListShape | string {
  if (!list || ["Map", "columns"].includes(list.container.kind)) {
    return 'an array, a typed array or a Set, such as Vec<int, "n">';
  }
  const hasClass = subshapesOf(list.item).some(({ kind }) => kind === "custom");
  return hasClass
    ? "items that can be compared, and so no class. Read a string, and convert it"
    : { ...list, isDistinct: true };
}

function vertexKindOf(shape: Shape | undefined): string | undefined {
  const content = shape && contentOf(shape);
  if (content?.kind !== "scalar") return undefined;
  const { scalar } = content;
  const { valueType } = traitsOf(scalar);
  const isComparable = ["number", "bigint", "string"].includes(valueType);
  return isComparable ? `${valueType} ${unitOf(scalar) ?? ""}` : undefined;
}

function verticesOf(edge: Shape): ListShape["vertices"] {
  if (edge.kind === "list") {
    const { length, item, container } = edge;
    const isLong =
      length.kind === "formula" && typeof length.formula === "number" && length.formula >= 2;
    return isLong && container.kind === "array" && vertexKindOf(item) ? [0, 1] : undefined;
  }
  const [from, to] = edge.kind === "record" ? keptMembers(edge) : [];
  const kind = vertexKindOf(from?.shape);
  if (!kind || kind !== vertexKindOf(to?.shape)) return undefined;
  return edge.kind === "record" && edge.form === "object"
    ? [from?.name ?? "", to?.name ?? ""]
    : [0, 1];
}

export function treeOf(list: ListShape | undefined): ListShape | string {
  const vertices = list?.container.kind === "array" && verticesOf(contentOf(list.item));
  return vertices
    ? { ...list, vertices }
    : 'an array of edges that each start with two vertices of one type, such as Vec<[Index1<"n">, Index1<"n">], "n-1">';
}
