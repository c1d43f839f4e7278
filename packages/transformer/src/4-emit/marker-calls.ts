// What each marker does around the read of its type: prompt, take a line, or check for the end.
import type { Marker } from "../1-find/markers.js";
import type { Layout } from "../shape/layout.js";
import { ignoresTrailingBlankLines } from "../shape/lookahead/nullable.js";
import { isCommented } from "../shape/predicates.js";
import { argument, code, join } from "./builders.js";
import type { Code } from "./code.js";
import { commentsCall, insideComments } from "./comments.js";
import { emitCompletions } from "./completions.js";
import type { EmitContext } from "./context.js";
import { blanksOf, lineCall } from "./lines.js";
import type { FileNames, Invocation } from "./names.js";

export interface Emitted {
  readonly expression: Code;
  /** Where the expression can stand with no parentheses. */
  readonly fits: "anywhere" | "as a value" | "as a statement";
  /** Functions for the top level of the file. */
  readonly helpers?: readonly Code[];
}

/**
 * Builds the marker's own call. It gets the read both as an expression and as a function, and uses
 * one.
 */
export type MarkerCallBuilder = (value: Code, read: Code, type?: Code) => Code;

/**
 * Splits a marker into its own call and the shape inside that. A marker that finds its own line
 * must not take a comment for it, so there a `Commented` moves out, around the marker's call.
 */
export function splitMarkerCall(
  marker: Marker,
  whole: Layout,
  argumentCount: number,
  outer: EmitContext,
): { shape: Layout; context: EmitContext; markerCall: MarkerCallBuilder | undefined } {
  const { names } = outer;
  const findsLine =
    !["$read", "$readAll", "$parse"].includes(marker) &&
    !(marker === "$lines" && argumentCount > 0);
  const comments = findsLine && isCommented(whole) ? whole : undefined;
  const [shape, context] = comments
    ? [comments.inner, insideComments(comments, outer)]
    : [whole, outer];
  const invocationOf = callOf(marker, shape, argumentCount, context);
  if (!invocationOf) return { shape, context, markerCall: undefined };
  const markerCall: MarkerCallBuilder = (value, read, type) => {
    const invocation = invocationOf(value, read);
    if (!comments) return names.callAs(type, invocation);
    return marker === "$lines"
      ? commentsCall("commentedLines", comments, names.callAs(type, invocation), context)
      : names.callAs(
          type,
          invocation,
          commentsCall("withComments", comments, names.primitive(invocation[0]), context),
        );
  };
  return { shape, context, markerCall };
}

function callOf(
  marker: Marker,
  shape: Layout,
  argumentCount: number,
  context: EmitContext,
): ((value: Code, read: Code) => Invocation) | undefined {
  const [first, second] = [0, 1].slice(0, argumentCount).map(argument);
  switch (marker) {
    case "$input":
      return (_, read) => ["answer", read, first, emitCompletions(shape)];
    case "$inputln":
      return (_, read) => [first ? "answerBelow" : "answer", read, first, emitCompletions(shape)];
    case "$tryInput":
      return (_, read) => ["tryAnswer", read, first, emitCompletions(shape)];
    case "$ask":
      return (_, read) => ["question", first, read, second, emitCompletions(shape)];
    case "$readParse":
    case "$scan":
      return (_, read) => lineCall(shape, read, context);
    case "$readAll":
      return (value) => ["endInput", value];
    case "$parse":
      return (_, read) => ["fromText", first, read];
    case "$table": {
      const members = shape.kind === "record" ? shape.members : [];
      const namesOf = (some: typeof members): Code =>
        code`[${join(some.map(({ name = "" }) => name))}]`;
      const optional = members.filter(({ presence }) => presence === "optional");
      return (_, read) => ["table", namesOf(members), namesOf(optional), read, first];
    }
    case "$lines": {
      if (first) return undefined;
      const blanks = blanksOf(shape, context);
      return (_, read) => [
        blanks && ignoresTrailingBlankLines(shape) ? "rows" : "lines",
        read,
        blanks,
      ];
    }
    default:
      return undefined;
  }
}

/** `$scanline`, which has no type. `isUsed`: something takes the call's value. */
export function emitScanline(
  line: Code,
  hasTarget: boolean,
  isUsed: boolean,
  names: FileNames,
): Emitted {
  if (!hasTarget) return { expression: line, fits: "anywhere" };
  const append = code`${argument(0)} += ${line}`;
  return {
    expression: isUsed ? code`${append}, ${names.call("lastRawLine")}` : append,
    fits: "as a statement",
  };
}
