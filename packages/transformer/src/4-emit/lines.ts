// A line of data: the next line that is not blank, unless its shape accepts a blank one.
import { isSameCondition } from "../shape/condition.js";
import type { Layout, RegionLayout } from "../shape/layout.js";
import { startsWithTabs } from "../shape/lookahead/first-set.js";
import { acceptsBlank, ignoresTrailingBlankLines, isEmpty } from "../shape/lookahead/nullable.js";
import { isRowOrBlock } from "../shape/predicates.js";
import { code, literal } from "./builders.js";
import type { Code } from "./code.js";
import type { EmitContext } from "./context.js";
import { emitCondition } from "./lengths.js";
import type { Invocation } from "./names.js";

const WITH_TABS = "with tabs";

/** The primitives' argument that says which blank lines are data, or `undefined` if none is. */
export function blanksOf(shape: Layout, context: EmitContext): Code | undefined {
  const blank = acceptsBlank(shape);
  const hasTabs = startsWithTabs(shape);
  if (blank === false) return hasTabs ? literal(WITH_TABS) : undefined;
  const condition = emitCondition(blank, context);
  return hasTabs && blank !== true ? code`${condition} || ${WITH_TABS}` : condition;
}

/** The call that gives `read` a line of data, which is to hold the shape. */
export function lineCall(shape: Layout, read: Code, context: EmitContext): Invocation {
  const { path } = context;
  const blanks = blanksOf(shape, context);
  const empty = isEmpty(shape);
  if (empty === false) {
    if (!blanks) return ["line", read, path];
    return ["lineOrBlank", read, path, acceptsBlank(shape) === true ? undefined : blanks];
  }
  const acceptsOtherBlanks = startsWithTabs(shape) || !isSameCondition(acceptsBlank(shape), empty);
  return [
    "lineOfItems",
    emitCondition(empty, context),
    read,
    path,
    acceptsOtherBlanks ? blanks : undefined,
  ];
}

/** The test of whether another line of data is left for a line region. */
export function hasLine(line: RegionLayout, context: EmitContext): Code {
  const blanks = blanksOf(line.inner, context);
  return context.names.call(
    blanks && (isRowOrBlock(line) || ignoresTrailingBlankLines(line.inner)) ? "hasRow" : "hasData",
    blanks ?? false,
  );
}
