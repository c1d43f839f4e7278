// Instrumentation: a command may wrap each marker that reads input in a call of its own, to learn
// the marker's type when the program reaches it.
import type ts from "typescript";
import { type Marker, takesCounts } from "../1-find/markers.js";
import { assignCounts } from "../3-lay-out/counts.js";
import { argument, call, code, raw } from "../4-emit/builders.js";
import type { Code } from "../4-emit/code.js";
import type { CallRequest } from "../4-emit/emit-call.js";
import { emitFunction } from "../4-emit/functions.js";
import type { Emitted } from "../4-emit/marker-calls.js";
import { FileNames } from "../4-emit/names.js";
import type { Shape } from "../shape/shape.js";

export interface MarkerUse {
  readonly marker: Marker;
  /** The shape before lay-out. An array that an argument counts has that argument as its length. */
  readonly shape: Shape;
}

/**
 * Gives the source text of a wrapper: a function from the marker's reader to the one to call
 * instead.
 */
export type Tap = (use: MarkerUse, location: ts.Node) => string;

export function readsInput(marker: Marker): boolean {
  return marker !== "$parse" && marker !== "$parser";
}

export function tapped(
  tap: Tap,
  { marker, shape }: MarkerUse,
  call: ts.CallExpression,
  location: ts.Node,
  reader: Code,
): Code {
  const counts = takesCounts(marker) ? call.arguments.map((_, argument) => ({ argument })) : [];
  return code`${raw(tap({ marker, shape: assignCounts(shape, counts).shape }, location))}(${reader})`;
}

/** The call, emitted as a function that the tap wraps, with the call's own arguments. */
export function emitTapped(
  tap: Tap,
  request: CallRequest,
  shape: Shape,
  node: ts.CallExpression,
  names: FileNames,
): Emitted {
  const args = request.args.map((each) => ({ ...each, isPure: true }));
  const reader = emitFunction({ ...request, args }, names);
  const callee = tapped(tap, { marker: request.marker, shape }, node, node, reader.expression);
  const operands = args.map((_, i) => argument(i));
  return { ...reader, expression: call(callee, operands), fits: "anywhere" };
}
