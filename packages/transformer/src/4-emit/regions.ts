// A region is one call, which narrows the input for the function that reads its content.
import { isEmpty } from "../shape/blank.js";
import { holdsNumber, isCommented, isCsv } from "../shape/traverse.js";
import type { RegionShape } from "../shape/shape.js";
import { callback, primitiveFor } from "./callbacks.js";
import { code, join, type Code } from "./code.js";
import { commentsCall, insideComments } from "./comments.js";
import { columnFor, emitCell } from "./csv.js";
import { emitShape } from "./emit-shape.js";
import { emitCondition } from "./lengths.js";
import { lineCall } from "./lines.js";
import { searchOf } from "./matches.js";
import { fromExpression, type EmitContext, type ReadCode } from "./context.js";

function regionCall({ region, inner }: RegionShape, context: EmitContext): Code {
  const { names, path } = context;
  // A block does not pass the path on.
  const primitive = region.kind === "block" ? undefined : primitiveFor(inner, context);
  const read = primitive ?? callback(inner, context);
  const isOptional = inner.kind === "optional";
  switch (region.kind) {
    case "line":
      return names.call(...lineCall(inner, read, context));
    case "block": {
      const hasNoText = isEmpty(inner);
      return names.call(
        "block",
        read,
        path,
        hasNoText ? emitCondition(hasNoText, context) : undefined,
      );
    }
    case "split":
      return region.isCsv
        ? names.call("csv", region.separator, read, path)
        : names.call("split", region.separator, read);
    case "piece":
      if (region.isCsv) return names.call(isOptional ? "inOptionalCell" : "inCell", read, path);
      return names.call(isOptional ? "optionalPiece" : "piece", read, path);
    case "column":
      return names.call(columnFor(inner), read, path);
    case "word":
      return names.call(
        holdsNumber(inner) ? "numberBefore" : "wordBefore",
        region.stop,
        read,
        path,
      );
    case "decimal":
      return names.call("decimalBefore", region.stop, read, path);
    case "phrase":
      return names.call(
        holdsNumber(inner) ? "numbersBefore" : "phraseBefore",
        region.stop,
        read,
        path,
      );
    case "touching":
      return names.call("touching", region.end, read, path);
    case "letters":
      return names.call("inAlphabet", region.alphabet, read, path);
    case "width":
      return names.call(region.endsWord ? "inLastWidth" : "inWidth", region.characters, read, path);
    case "found":
      return code`${searchOf(context)}.field(${join(primitive && path !== undefined ? [read, path] : [read])})`;
    default:
      return names.call("whole", read, primitive && path);
  }
}

export function emitRegion(shape: RegionShape, context: EmitContext): ReadCode {
  const { region, inner } = shape;
  if (region.kind === "literal") {
    const { statements: steps, value } = emitShape(inner, context);
    return { statements: steps, value: context.names.call("countLiteral", value, region.length) };
  }
  if (isCommented(shape)) {
    const read = callback(inner, insideComments(shape, context));
    return fromExpression(
      commentsCall(shape.region.toEnd ? "commentedToEnd" : "commented", shape, read, context),
    );
  }
  const inside = isCsv(shape) ? { ...context, quotesHideMarks: false } : context;
  const narrowed = (): ReadCode => fromExpression(regionCall(shape, inside));
  const isCell = region.kind === "column" || (region.kind === "piece" && region.isCsv);
  return isCell ? emitCell(region.kind, inner, narrowed, context) : narrowed();
}
