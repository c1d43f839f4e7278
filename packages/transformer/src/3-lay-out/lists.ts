import { type DiagnosticMessage, messages } from "../diagnostics/catalogue.js";
import { forEveryIndex } from "../shape/condition.js";
import type { Layout, ListLayout } from "../shape/layout.js";
import { leadingShape } from "../shape/lookahead/first-set.js";
import { sentinelLevel } from "../shape/lookahead/leading-unit.js";
import { mayTakeNoInput } from "../shape/lookahead/nullable.js";
import { hasRules } from "../shape/predicates.js";
import { traitsOf } from "../shape/scalar-traits.js";
import type { Length, ListShape, Literal } from "../shape/shape.js";
import { contentOf } from "../shape/traverse.js";
import { canLayOut } from "./attempt.js";
import { enclosedContext, type LayoutContext } from "./context.js";
import { resolveNames } from "./formulas.js";
import { layOut } from "./lay-out.js";

/** Any length but that of a `Matches`, which has a lay-out of its own. */
type PlainLength = Exclude<Length, { kind: "matches" }>;

function layOutLength(length: PlainLength, context: LayoutContext): ListLayout["length"] {
  if (length.kind === "prefix") return { ...length, shape: layOut(length.shape, context) };
  if (length.kind !== "formula") return length;
  return { ...length, formula: resolveNames(length.formula, length.origin, "length", context) };
}

export function layOutList(shape: ListShape, given: PlainLength, context: LayoutContext): Layout {
  const length = layOutLength(given, context);
  if (length.kind === "open" && context.followedBy !== "nothing") {
    context.report(shape.origin, openListError(shape, context));
  }

  if (length.kind === "many" && context.followedBy === "nothing") {
    context.report(shape.origin, messages.endlessMany("nothing follows it"));
  }

  const item = layOut(shape.item, {
    ...context,
    followedBy: "fields",
    wholeOf: undefined,
    inArray: true,
    ...(length.kind === "many" && { hasOuterView: true }),
  });
  if (length.kind === "many" && takesAnyText(item)) {
    context.report(shape.origin, messages.endlessMany("any text is one of its items"));
  }
  const isEndless = length.kind === "open" || length.kind === "sentinel";
  if (isEndless && forEveryIndex(mayTakeNoInput(item)) === true) {
    context.report(shape.origin, messages.emptyItem());
  }
  const requirement = length.kind === "sentinel" && unmetSentinelRequirement(length.values, item);
  if (requirement) context.report(length.origin, messages.badTypeArgument("Until", requirement));
  return { ...shape, length, item };
}

function takesAnyText(shape: Layout): boolean {
  const content = contentOf(shape);
  if (content.kind === "scalar") return !traitsOf(content.scalar).test;
  if (content.kind !== "list" || hasRules(content)) return false;
  const { length, item } = content;
  return length.kind === "matches" || (length.kind === "open" && takesAnyText(item));
}

/**
 * The error for a list with no length that is not last. It suggests only the endings that would
 * work.
 */
function openListError(shape: ListShape, context: LayoutContext): DiagnosticMessage {
  const fitsInLine = canLayOut(shape, enclosedContext(context));
  const fitsInBlock =
    !context.inBlock && canLayOut(shape, { ...context, inBlock: true, followedBy: "nothing" });
  const endings = [
    ...(fitsInLine ? ["its line (Row)"] : []),
    ...(fitsInBlock ? ["a blank line (Block)"] : []),
  ];
  const { item, container } = shape;
  const endsByItself =
    container.kind === "array" && canLayOut({ ...shape, length: { kind: "many" } }, context);
  return messages.openArrayNotLast(
    [...(context.inLine ? [] : endings), ...(endsByItself ? ["what is no item (Many)"] : [])],
    item.kind === "region" && item.region.kind === "line",
  );
}

function unmetSentinelRequirement(values: readonly Literal[], item: Layout): string | undefined {
  const level = sentinelLevel(item);
  if (level.kind === "fields" && values.some((value) => String(value).trim() === "")) {
    return "a sentinel that is not blank, unless its items are lines. Use Block to end at a blank line";
  }
  const first = leadingShape(level.kind === "lines" ? level.line : item);
  const hasText =
    first.kind === "pattern" && first.members.some(({ textBefore }) => textBefore.trim());
  return hasText && values.length > 1
    ? 'the sentinel of a pattern as the text that it is, such as "0,0"'
    : undefined;
}
