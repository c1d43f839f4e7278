import { messages } from "../diagnostics/catalogue.js";
import type { Layout } from "../shape/layout.js";
import type { RegionShape } from "../shape/shape.js";
import { layoutInRegion } from "../shape/traverse.js";
import { layOutCommented } from "./comments.js";
import { enclosedContext, type LayoutContext } from "./context.js";
import { layOut } from "./lay-out.js";

export function layOutRegion(shape: RegionShape, context: LayoutContext): Layout {
  const { region } = shape;
  if (region.kind === "commented") return layOutCommented({ ...shape, region }, context);
  const withInner = (inside: LayoutContext): Layout => ({
    ...shape,
    region,
    inner: layOut(shape.inner, inside),
  });
  switch (region.kind) {
    case "line":
      if (context.wholeOf === "line") return layOut(shape.inner, context);
      if (context.inLine) context.report(shape.origin, messages.linesInLine("Row"));
      return withInner(enclosedContext(context, "line"));
    case "block":
      if (context.inLine) context.report(shape.origin, messages.linesInLine("Block"));
      else if (context.inBlock) context.report(shape.origin, messages.blockInBlock());
      return withInner({
        ...context,
        inLine: false,
        inBlock: true,
        hasOuterView: true,
        followedBy: "nothing",
        wholeOf: undefined,
      });
    case "split":
      return takeRestOfLine(
        withInner(enclosedContext(context)),
        region.isCsv ? "Csv" : "Split",
        context,
      );
    case "piece":
    case "column":
      return withInner(enclosedContext(context, "piece"));
  }
}

/** For a type that reads the rest of a line. `name` is that type's, for the error. */
export function takeRestOfLine(shape: Layout, name: string, context: LayoutContext): Layout {
  if (!context.inLine) return layoutInRegion({ kind: "line" }, shape);
  if (context.followedBy !== "nothing") {
    context.report(shape.origin, messages.restOfLineNotLast(name));
  }
  return shape;
}
