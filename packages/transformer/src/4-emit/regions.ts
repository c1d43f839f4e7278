// A region is one call, which narrows the input for the function that reads its content.
import type { Layout, LayoutRegion, RegionLayout } from "../shape/layout.js";
import { isEmpty } from "../shape/lookahead/nullable.js";
import { holdsNumber, isCsv } from "../shape/predicates.js";
import { code, join } from "./builders.js";
import { callback, primitiveFor } from "./callbacks.js";
import type { Code } from "./code.js";
import { commentsCall, insideComments } from "./comments.js";
import { type EmitContext, fromExpression, type ReadCode } from "./context.js";
import { emitCell } from "./csv.js";
import { emitLayout } from "./emit-layout.js";
import { emitCondition } from "./lengths.js";
import { lineCall } from "./lines.js";
import { searchOf } from "./matches.js";
import { columnReadOf } from "./table-columns.js";

function regionCall(
  region: Exclude<LayoutRegion, { kind: "literal" | "commented" }>,
  inner: Layout,
  context: EmitContext,
): Code {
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
    case "column": {
      const { primitive, role } = columnReadOf(inner);
      return names.call(primitive, read, path, role);
    }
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
    case "whole":
      return names.call("whole", read, primitive && path);
  }
}

export function emitRegion(shape: RegionLayout, context: EmitContext): ReadCode {
  const { region, inner } = shape;
  if (region.kind === "literal") {
    const { statements, value } = emitLayout(inner, context);
    return { statements, value: context.names.call("countLiteral", value, region.length) };
  }
  if (region.kind === "commented") {
    const commented = { ...shape, region };
    const read = callback(inner, insideComments(commented, context));
    return fromExpression(
      commentsCall(region.toEnd ? "commentedToEnd" : "commented", commented, read, context),
    );
  }
  const inside = isCsv(shape) ? { ...context, quotesHideMarks: false } : context;
  const narrowed = (): ReadCode => fromExpression(regionCall(region, inner, inside));
  const isCell = region.kind === "column" || (region.kind === "piece" && region.isCsv);
  return isCell ? emitCell(region.kind, inner, narrowed, context) : narrowed();
}
