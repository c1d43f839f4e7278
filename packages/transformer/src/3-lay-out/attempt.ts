import type { Fault } from "../diagnostics/catalogue.js";
import type { Shape } from "../shape/shape.js";
import { layOut } from "./lay-out.js";
import type { LayoutContext } from "./context.js";

/** The shape as it is laid out there, or else its first fault, which is not reported. */
export function attempt(shape: Shape, place: LayoutContext, how = layOut): Shape | Fault {
  const found: Fault[] = [];
  const placed = how(shape, { ...place, report: (_, fault) => found.push(fault) });
  return found[0] ?? placed;
}

export function isLayout(variant: Shape | Fault): variant is Shape {
  return "kind" in variant;
}

export function canStand(shape: Shape, place: LayoutContext, how = layOut): boolean {
  return isLayout(attempt(shape, place, how));
}
