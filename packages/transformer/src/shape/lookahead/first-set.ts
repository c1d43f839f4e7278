import type { AnyShape, Layout, RegionLayout, TreeOf } from "../layout.js";
import { hasLiteralText, isInRegion } from "../predicates.js";
import { traitsOf } from "../scalar-traits.js";
import type { Member } from "../shape.js";

// What a shape can start with: a parser generator's FIRST set. One switch says which children can be
// read first, and each question says only where it stops descending.

/** The member that is read first. There is none in a pattern that starts with text. */
export function leadingMember(shape: AnyShape): Member<AnyShape> | undefined {
  if (shape.kind === "record") return shape.members[0];
  const first = shape.kind === "pattern" ? shape.members[0] : undefined;
  return first?.textBefore === "" ? first : undefined;
}

/** The children that can be read first. There are none if the shape starts with text of its own. */
function leadingChildren(shape: AnyShape): readonly AnyShape[] {
  switch (shape.kind) {
    case "scalar":
    case "choice":
    case "custom":
    case "json":
      return [];
    case "record":
    case "pattern": {
      const first = leadingMember(shape);
      return first ? [first.shape] : [];
    }
    case "list":
      return shape.length.kind === "prefix" ? [] : [shape.item];
    case "optional":
    case "region":
      return [shape.inner];
    case "union":
      return shape.alternatives;
  }
}

/** The innermost shapes that can be read first, descending only where `descends` allows. */
function firstSet<Node extends AnyShape>(
  shape: Node,
  descends: (shape: AnyShape) => boolean,
): TreeOf<Node>[] {
  const visit = (each: AnyShape): AnyShape[] => {
    const children = descends(each) ? leadingChildren(each) : [];
    return children.length > 0 ? children.flatMap(visit) : [each];
  };
  return visit(shape) as TreeOf<Node>[];
}

function through(...kinds: AnyShape["kind"][]): (shape: AnyShape) => boolean {
  return ({ kind }) => kinds.includes(kind);
}

/** The shape itself or, for a record, what its first member starts with. */
export function leadingShape<Node extends AnyShape>(shape: Node): TreeOf<Node> {
  return firstSet(shape, through("record"))[0] as TreeOf<Node>;
}

/** The outermost region of each way to start the layout, or `undefined` for a way that has none. */
export function leadingRegions(layout: Layout): (RegionLayout | undefined)[] {
  return firstSet(layout, through("record", "union", "list")).map((first) =>
    first.kind === "region" ? first : undefined,
  );
}

/** Whether the layout may start with a fixed width, so that the blanks before it are its own. */
export function startsWithWidth(layout: Layout): boolean {
  const firsts = firstSet(layout, through("record", "pattern", "union", "list"));
  return firsts.some((first) => isInRegion(first, "width"));
}

function separatorOf(shape: AnyShape | undefined): string | undefined {
  return shape?.kind === "region" && shape.region.kind === "split"
    ? shape.region.separator
    : undefined;
}

/** Whether the layout may start with pieces between tabs, so that a line of tabs is not blank. */
export function startsWithTabs(layout: Layout): boolean {
  const descends = (shape: AnyShape): boolean =>
    through("record", "pattern", "optional", "union")(shape) && !hasLiteralText(shape);
  return firstSet(layout, descends).some((first) =>
    /^[ \t]*\t[ \t]*$/.test(separatorOf(first) ?? ""),
  );
}

/** The separator of the split that the shape's first line or piece is, in its first alternative. */
export function leadingSeparator(shape: AnyShape): string | undefined {
  const descends = (each: AnyShape): boolean =>
    each.kind === "region"
      ? each.region.kind !== "split" && each.region.kind !== "block"
      : through("record", "list", "union")(each);
  return separatorOf(firstSet(shape, descends)[0]);
}

/** Whether the first field is known to be a decimal number. A pattern's own text is passed over. */
export function startsWithNumber(layout: Layout): boolean {
  switch (layout.kind) {
    case "scalar": {
      const { numeral } = traitsOf(layout.scalar);
      return numeral === 10 || typeof numeral === "string";
    }
    case "choice":
    case "custom":
    case "json":
    case "optional":
    case "union":
      return false;
    case "record":
    case "pattern":
      return layout.members.slice(0, 1).some((first) => startsWithNumber(first.shape));
    case "list": {
      const { kind } = layout.length;
      if (kind === "prefix") return true;
      return (kind === "open" || kind === "formula") && startsWithNumber(layout.item);
    }
    case "region":
      return startsWithNumber(layout.inner);
  }
}
