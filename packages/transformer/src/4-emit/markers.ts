// What each marker adds around the reading of its type.
import type { Marker } from "../1-find/markers.js";
import { isRowOfData } from "../shape/parts.js";
import type { Shape } from "../shape/shape.js";
import { argument, code, type Code } from "./code.js";
import { beginData, blanksOf } from "./lines.js";
import type { FileNames } from "./names.js";
import type { Context } from "./reading.js";

export interface Emitted {
  readonly expression: Code;
  /** Where the expression can stand with no parentheses. */
  readonly fits: "anywhere" | "as a value" | "as a statement";
  /** Functions for the top level of the file. */
  readonly helpers?: readonly Code[];
}

export interface Frame {
  /** The calls before the value is read. */
  readonly begin: readonly Code[];
  /** The primitive that the value passes through at the end of its line, text or input. */
  readonly end?: "endLine" | "endText" | "endInput";
  /** What decides whether, or how often, to read. It gets the reading as an expression and as a function. */
  readonly drive?: (read: Code, readFunction: Code) => Emitted;
}

export function frameOf(
  marker: Marker,
  shape: Shape,
  argumentCount: number,
  context: Context,
): Frame {
  const { names } = context;
  const [first, second] = [0, 1].slice(0, argumentCount).map(argument);
  const line = (...begin: Code[]): Frame => ({ begin, end: "endLine" });
  switch (marker) {
    case "$input":
      return line(names.call("beginLine", first));
    case "$inputln":
      return line(...(first ? [names.call("promptLine", first)] : []), names.call("beginLine"));
    case "$tryInput":
      return {
        ...line(),
        drive: (read) => ({
          expression: code`${names.call("tryBeginLine", first)} ? ${read} : ${names.undefined}`,
          fits: "as a value",
        }),
      };
    case "$ask":
      return {
        ...line(),
        drive: (_, read) => ({
          expression: names.call("ask", first, second, read),
          fits: "anywhere",
        }),
      };
    case "$readParse":
    case "$scan":
      return line(beginData(shape, context));
    case "$readAll":
      return { begin: [], end: "endInput" };
    case "$parse":
      return { begin: [names.call("beginText", first)], end: "endText" };
    case "$lines":
      if (first) return { begin: [] };
      return {
        ...line(),
        drive: (_, read) => ({
          expression: eachLine(shape, read, context),
          fits: "anywhere",
        }),
      };
    default:
      return { begin: [] };
  }
}

function eachLine(shape: Shape, read: Code, context: Context): Code {
  const blanks = blanksOf(shape, context);
  return context.names.call(
    blanks && isRowOfData(shape) ? "eachRow" : "eachLine",
    blanks ?? false,
    read,
  );
}

/** `$scanline`, which has no type. `isUsed`: something takes the call's value. */
export function emitScanline(hasTarget: boolean, isUsed: boolean, names: FileNames): Emitted {
  const line = names.call("rawLine");
  if (!hasTarget) return { expression: line, fits: "anywhere" };
  const append = code`${argument(0)} += ${line}`;
  return {
    expression: isUsed ? code`${append}, ${names.call("lastRawLine")}` : append,
    fits: "as a statement",
  };
}
