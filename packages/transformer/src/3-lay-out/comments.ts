// Comments are taken out of the input before it is cut into lines, blocks or items.
import { faults } from "../diagnostics/catalogue.js";
import { isCommented, mapChildren, type CommentedShape } from "../shape/traverse.js";
import type { Shape } from "../shape/shape.js";
import { layOut } from "./lay-out.js";
import type { LayoutContext } from "./context.js";

/** What holds only a commented type is itself commented: `Row<Commented<T>>[]` has them between its rows too. */
export function withCommentsOutermost(given: Shape): Shape {
  const shape = mapChildren(given, withCommentsOutermost);
  if (shape.kind !== "list" && shape.kind !== "region" && shape.kind !== "optional") return shape;
  const only = shape.kind === "list" ? shape.item : shape.inner;
  if (!isCommented(only)) return shape;
  if (!isCommented(shape)) return { ...only, inner: mapChildren(shape, () => only.inner) };
  const marks = [...new Set([...shape.region.marks, ...only.region.marks])];
  return { ...only, region: { kind: "commented", marks } };
}

export function layOutCommented(shape: CommentedShape, place: LayoutContext): Shape {
  if (place.isEnclosed || (place.inLine && place.wholeOf !== "line")) {
    place.report(shape.origin, faults.commentsInPart());
  }
  const inner = layOut(shape.inner, { ...place, isEnclosed: true });
  const toEnd = place.inLine || (place.endsInput && place.followedBy === "nothing");
  return { ...shape, inner, region: { ...shape.region, ...(toEnd && { toEnd }) } };
}
