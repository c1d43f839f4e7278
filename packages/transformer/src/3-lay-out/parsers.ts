// A `$parser` is made before it is known where it will be used, so it is laid out for each context.
import type { DiagnosticMessage } from "../diagnostics/catalogue.js";
import type { Layout } from "../shape/layout.js";
import type { Shape } from "../shape/shape.js";
import { canLayOut, isLayout, tryLayOut } from "./attempt.js";
import { withCommentsOutermost } from "./comments.js";
import { enclosedContext, type LayoutContext, rootContext } from "./context.js";
import { layOut } from "./lay-out.js";

export interface ParserLayout {
  /** The layout in each context, or why the shape cannot stand there. */
  readonly variants: Record<"fields" | "inLine" | "whole", Layout | DiagnosticMessage>;
  /** Nothing can follow the shape among fields. */
  readonly mustBeLastField: boolean;
  /** Fields may follow the shape, but only on a later line. False if `mustBeLastField`. */
  readonly mustEndLine: boolean;
}

/** Only a type that can stand nowhere is a compile error. */
export function layOutParser(given: Shape, report: LayoutContext["report"]): ParserLayout {
  const shape = withCommentsOutermost(given);
  const context = rootContext(report);
  const variants = {
    fields: tryLayOut(shape, context),
    inLine: tryLayOut(shape, enclosedContext(context)),
    whole: tryLayOut(shape, enclosedContext(context, "line")),
  };
  if (!Object.values(variants).some(isLayout)) layOut(shape, context);
  const mustBeLast = (variant: Layout | DiagnosticMessage, at: LayoutContext): boolean =>
    isLayout(variant) && !canLayOut(shape, { ...at, followedBy: "fields" });
  const mustBeLastField = mustBeLast(variants.fields, context);
  return {
    variants,
    mustBeLastField,
    mustEndLine: !mustBeLastField && mustBeLast(variants.inLine, enclosedContext(context)),
  };
}
