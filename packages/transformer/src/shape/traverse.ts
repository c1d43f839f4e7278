import type { AnyShape, Layout, LayoutRegion, RegionLayout, TreeOf } from "./layout.js";
import type { Member, Region, RegionShape, Shape } from "./shape.js";

// Building and walking shapes and layouts.

export function inRegion(region: Region, inner: Shape): RegionShape {
  return { kind: "region", region, inner, origin: inner.origin };
}

export function layoutInRegion(region: LayoutRegion, inner: Layout): RegionLayout {
  return { kind: "region", region, inner, origin: inner.origin };
}

/** The members that are in the value. */
export function keptMembers<Kept extends Member<AnyShape>>(shape: {
  readonly members: readonly Kept[];
}): Kept[] {
  return shape.members.filter(({ presence }) => presence !== "dropped");
}

function withChildren(shape: AnyShape, change: (child: AnyShape) => AnyShape): AnyShape {
  const changeMember = <Changed extends Member<AnyShape>>(member: Changed): Changed => ({
    ...member,
    shape: change(member.shape),
  });
  switch (shape.kind) {
    case "scalar":
    case "choice":
    case "custom":
    case "json":
      return shape;
    case "record":
      return { ...shape, members: shape.members.map(changeMember) };
    case "pattern":
      return { ...shape, members: shape.members.map(changeMember) };
    case "list":
      return { ...shape, item: change(shape.item) };
    case "optional":
    case "region":
      return { ...shape, inner: change(shape.inner) };
    case "union":
      return { ...shape, alternatives: shape.alternatives.map(change) };
  }
}

/** The shape with `change` applied to each child, in reading order. A list's count is no child. */
export function mapChildren<Node extends AnyShape>(
  shape: Node,
  change: (child: TreeOf<Node>) => TreeOf<Node>,
): TreeOf<Node> {
  return withChildren(shape, (child) => change(child as TreeOf<Node>)) as TreeOf<Node>;
}

/** The shape and all its descendants, in preorder. */
export function subshapesOf<Node extends AnyShape>(shape: Node): TreeOf<Node>[] {
  const all: AnyShape[] = [];
  (function visit(each: AnyShape): AnyShape {
    all.push(each);
    return withChildren(each, visit);
  })(shape);
  return all as TreeOf<Node>[];
}

/** The shape inside any regions. */
export function contentOf<Node extends AnyShape>(
  shape: Node,
): Exclude<TreeOf<Node>, { kind: "region" }> {
  let content: AnyShape = shape;
  while (content.kind === "region") content = content.inner;
  return content as Exclude<TreeOf<Node>, { kind: "region" }>;
}

/** The shape that gives the value: for a pattern of one value, that of its hole. */
export function valueShapeOf<Node extends AnyShape>(shape: Node): Node {
  const [hole] = shape.kind === "pattern" && shape.form === "value" ? keptMembers(shape) : [];
  return hole ? valueShapeOf(hole.shape as Node) : shape;
}
