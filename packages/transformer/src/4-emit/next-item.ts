import type { Layout } from "../shape/layout.js";
import { leadingUnit } from "../shape/lookahead/leading-unit.js";
import { arrowFunction } from "./builders.js";
import { Code } from "./code.js";
import { commentsCall } from "./comments.js";
import type { EmitContext } from "./context.js";
import { hasLine } from "./lines.js";

/**
 * The test of whether input is left for the layout to start on. With `keepsBlanks`, the test leaves
 * the blanks before a field, since a whole line may be read there instead.
 */
export function hasMore(layout: Layout, context: EmitContext, keepsBlanks = false): Code {
  const { names } = context;
  const unit = leadingUnit(layout);
  switch (unit.kind) {
    case "commented": {
      const test = arrowFunction([], hasMore(unit.layout.inner, context));
      return commentsCall("commented", unit.layout, test, context);
    }
    case "rows":
      // Skipping to a field would take the blanks that start a row.
      return names.call("hasRow", true);
    case "line":
      return hasLine(unit.layout, context);
    case "block":
      return names.call("hasData", false);
    case "piece":
      return names.call("morePieces");
    case "width":
      return names.call("reachField");
    case "fieldOrTab":
      return names.call(keepsBlanks ? "reachField" : "moreOrTab");
    case "field":
      return names.call(keepsBlanks ? "reachField" : "more");
  }
}
