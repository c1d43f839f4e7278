// A parser is made before it is known where it will stand, so its type is laid out for each place.
import type { Fault } from "../diagnostics/catalogue.js";
import type { Shape } from "../shape/shape.js";
import { attempt, canStand, isLayout } from "./attempt.js";
import { withCommentsOutermost } from "./comments.js";
import { layOut } from "./lay-out.js";
import { alone, amongFields, type LayoutContext } from "./context.js";

export interface ParserLayout {
  /** The shape in each place, or why it cannot stand there. */
  readonly variants: Record<"fields" | "inLine" | "whole", Shape | Fault>;
  /** Nothing can follow it among fields. */
  readonly isOpen: boolean;
  /** Nothing can follow it in a line. */
  readonly endsLine: boolean;
}

/** Only a type that can stand nowhere is a compile error. */
export function layOutParser(given: Shape, report: LayoutContext["report"]): ParserLayout {
  const shape = withCommentsOutermost(given);
  const place = amongFields(report);
  const variants = {
    fields: attempt(shape, place),
    inLine: attempt(shape, alone(place)),
    whole: attempt(shape, alone(place, "line")),
  };
  if (!Object.values(variants).some(isLayout)) layOut(shape, place);
  const mustBeLast = (variant: Shape | Fault, at: LayoutContext): boolean =>
    isLayout(variant) && !canStand(shape, { ...at, followedBy: "fields" });
  const isOpen = mustBeLast(variants.fields, place);
  return { variants, isOpen, endsLine: !isOpen && mustBeLast(variants.inLine, alone(place)) };
}
