import type { DiagnosticMessage } from "../diagnostics/catalogue.js";
import type { Layout } from "../shape/layout.js";
import type { Shape } from "../shape/shape.js";
import type { LayoutContext } from "./context.js";
import { layOut } from "./lay-out.js";

// Lay-out that reports no error: to ask whether a shape could stand somewhere, or to go on after one.

/** The shape's layout in this context, or else the first error that it would have there. */
export function tryLayOut(
  shape: Shape,
  context: LayoutContext,
  using = layOut,
): Layout | DiagnosticMessage {
  const errors: DiagnosticMessage[] = [];
  const layout = using(shape, { ...context, report: (_, error) => errors.push(error) });
  return errors[0] ?? layout;
}

export function isLayout(result: Layout | DiagnosticMessage): result is Layout {
  return "kind" in result;
}

export function canLayOut(shape: Shape, context: LayoutContext, using = layOut): boolean {
  return isLayout(tryLayOut(shape, context, using));
}

/** A stand-in for a shape whose error has been reported, so that the rest is still checked. */
export function layOutQuietly(shape: Shape, context: LayoutContext): Layout {
  return layOut(shape, { ...context, report: () => undefined });
}
