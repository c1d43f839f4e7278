// A command may put code of its own around each marker that reads input, to learn its type as it is reached.
import type ts from "typescript";
import { takesCounts, type Marker } from "../1-find/markers.js";
import { assignCounts } from "../3-lay-out/counts.js";
import { code, raw, type Code } from "../4-emit/code.js";
import type { Shape } from "../shape/shape.js";

export interface MarkerUse {
  readonly marker: Marker;
  /** As its type is written, and not laid out. Its counts are the call's arguments. */
  readonly shape: Shape;
}

/** Gives the text of a function, which gets a function that does what the marker does, and returns another. */
export type Tap = (use: MarkerUse, place: ts.Node) => string;

export function readsInput(marker: Marker): boolean {
  return marker !== "$parse" && marker !== "$parser";
}

export function tapped(
  tap: Tap,
  { marker, shape }: MarkerUse,
  call: ts.CallExpression,
  place: ts.Node,
  reader: Code,
): Code {
  const counts = takesCounts(marker) ? call.arguments.map((_, argument) => ({ argument })) : [];
  return code`${raw(tap({ marker, shape: assignCounts(shape, counts).shape }, place))}(${reader})`;
}
