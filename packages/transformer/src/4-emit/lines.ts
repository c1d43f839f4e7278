// Which blank lines a line of data skips.
import { acceptsBlank, isEmpty, startsWithTabs } from "../shape/blank.js";
import { ignoresTrailingBlankLines, isRowOrBlock } from "../shape/traverse.js";
import type { RegionShape, Shape } from "../shape/shape.js";
import { code, literal, type Code } from "./code.js";
import { emitCondition } from "./lengths.js";
import type { Invocation } from "./names.js";
import type { EmitContext } from "./context.js";

const WITH_TABS = "with tabs";

/** The blank lines that are data to the shape, or `undefined` if none is. */
export function blanksOf(shape: Shape, context: EmitContext): Code | undefined {
  const blank = acceptsBlank(shape);
  const hasTabs = startsWithTabs(shape);
  if (blank === false) return hasTabs ? literal(WITH_TABS) : undefined;
  const condition = emitCondition(blank, context);
  return hasTabs && blank !== true ? code`${condition} || ${WITH_TABS}` : condition;
}

/** The call that gives `read` a line of data, which is to hold the shape. */
export function lineCall(shape: Shape, read: Code, context: EmitContext): Invocation {
  const { path } = context;
  const blanks = blanksOf(shape, context);
  const empty = isEmpty(shape);
  if (empty === false) {
    if (!blanks) return ["line", read, path];
    return ["lineOrBlank", read, path, acceptsBlank(shape) === true ? undefined : blanks];
  }
  const takesOthers =
    startsWithTabs(shape) || JSON.stringify(acceptsBlank(shape)) !== JSON.stringify(empty);
  return [
    "lineOfItems",
    emitCondition(empty, context),
    read,
    path,
    takesOthers ? blanks : undefined,
  ];
}

/** Whether there is another line of data for a region that is one. */
export function hasLine(line: RegionShape, context: EmitContext): Code {
  const blanks = blanksOf(line.inner, context);
  return context.names.call(
    blanks && (isRowOrBlock(line) || ignoresTrailingBlankLines(line.inner)) ? "hasRow" : "hasData",
    blanks ?? false,
  );
}
