// Comments are taken out of the input before it is cut into lines, blocks or items.
import { messages } from "../diagnostics/catalogue.js";
import type { Layout } from "../shape/layout.js";
import { type Commented, isCommented } from "../shape/predicates.js";
import type { RegionShape, Shape } from "../shape/shape.js";
import { mapChildren } from "../shape/traverse.js";
import type { LayoutContext } from "./context.js";
import { layOut } from "./lay-out.js";

/**
 * Hoists `Commented` out of each list, region or optional that holds nothing else, so that
 * `Row<Commented<T>>[]` has comments between its rows too.
 */
export function withCommentsOutermost(given: Shape): Shape {
  const shape = mapChildren(given, withCommentsOutermost);
  if (shape.kind !== "list" && shape.kind !== "region" && shape.kind !== "optional") return shape;
  const only = shape.kind === "list" ? shape.item : shape.inner;
  if (!isCommented(only)) return shape;
  if (!isCommented(shape)) return { ...only, inner: mapChildren(shape, () => only.inner) };
  const marks = [...new Set([...shape.region.marks, ...only.region.marks])];
  return { ...only, region: { kind: "commented", marks } };
}

export function layOutCommented(shape: Commented<RegionShape>, context: LayoutContext): Layout {
  if (context.hasOuterView || (context.inLine && context.wholeOf !== "line")) {
    context.report(shape.origin, messages.commentsInPart());
  }
  const inner = layOut(shape.inner, { ...context, hasOuterView: true });
  const toEnd = context.inLine || (!!context.endsInput && context.followedBy === "nothing");
  return { ...shape, inner, region: { ...shape.region, toEnd } };
}
