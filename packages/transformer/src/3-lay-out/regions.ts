import { faults } from "../diagnostics/catalogue.js";
import { inRegion, isCommented } from "../shape/traverse.js";
import type { RegionShape, Shape } from "../shape/shape.js";
import { layOutCommented } from "./comments.js";
import { layOut } from "./lay-out.js";
import { alone, type LayoutContext } from "./context.js";

export function layOutRegion(shape: RegionShape, place: LayoutContext): Shape {
  if (isCommented(shape)) return layOutCommented(shape, place);
  const around = (inside: LayoutContext): Shape => ({
    ...shape,
    inner: layOut(shape.inner, inside),
  });
  switch (shape.region.kind) {
    case "line":
      if (place.wholeOf === "line") return layOut(shape.inner, place);
      if (place.inLine) place.report(shape.origin, faults.linesInLine("Row"));
      return around(alone(place, "line"));
    case "block":
      if (place.inLine) place.report(shape.origin, faults.linesInLine("Block"));
      else if (place.inBlock) place.report(shape.origin, faults.blockInBlock());
      return around({
        ...place,
        inLine: false,
        inBlock: true,
        isEnclosed: true,
        followedBy: "nothing",
        wholeOf: undefined,
      });
    case "split":
      return takeRestOfLine(around(alone(place)), shape.region.isCsv ? "Csv" : "Split", place);
    case "piece":
    case "column":
      return around(alone(place, "piece"));
    default:
      return around(alone(place));
  }
}

export function takeRestOfLine(shape: Shape, name: string, place: LayoutContext): Shape {
  if (!place.inLine) return inRegion({ kind: "line" }, shape);
  if (place.followedBy !== "nothing") place.report(shape.origin, faults.restOfLineNotLast(name));
  return shape;
}
