// An array that is read item by item, for each kind of length.
import { LIST_RULES } from "../list-rules/index.js";
import type { Loop } from "../list-rules/list-rule.js";
import { forEveryIndex } from "../shape/condition.js";
import type { ListLayout } from "../shape/layout.js";
import { mayTakeNoInput } from "../shape/lookahead/nullable.js";
import type { Primitive } from "../shape/scalar-traits.js";
import { code } from "./builders.js";
import { itemCallback, loopCondition } from "./callbacks.js";
import type { Code } from "./code.js";
import { type EmitContext, freshVariable, type ReadCode } from "./context.js";
import { emitLayout } from "./emit-layout.js";
import { emitCondition, emitFormula } from "./lengths.js";
import { findNext } from "./matches.js";
import { hasMore } from "./next-item.js";
import { takeSentinel } from "./sentinels.js";
import { annotation } from "./types.js";

/** The expression for a list's length, where the type gives one. */
export function countOf({ length }: ListLayout, context: EmitContext): Code | undefined {
  if (length.kind === "prefix") return emitLayout(length.shape, context).value;
  return length.kind === "formula" ? emitFormula(length.formula, context) : undefined;
}

/** Items that take no input would never reach the end, so there the input must be over already. */
export function endlessGuard({ length, item }: ListLayout, context: EmitContext): Code[] {
  const isEndless = length.kind === "open" && forEveryIndex(mayTakeNoInput(item));
  if (typeof isEndless === "boolean") return [];
  const condition = emitCondition(isEndless, context);
  return [code`if (${condition}) ${context.names.call("expectEnd")};`];
}

/** The primitive that loops, and what tells it when to stop. */
function loopOf(shape: ListLayout, context: EmitContext): [Primitive, Code] {
  const { length, item } = shape;
  const count = countOf(shape, context);
  if (count) return ["array", count];
  if (length.kind === "sentinel") {
    return [
      "arrayUntil",
      loopCondition(context, (inItem) => takeSentinel(length.values, item, inItem)),
    ];
  }
  if (length.kind === "many") {
    return ["many", loopCondition(context, (inItem) => hasMore(item, inItem, true))];
  }
  const has = (inItem: EmitContext): Code =>
    length.kind === "matches" ? findNext(length.finders, inItem) : hasMore(item, inItem);
  return ["arrayWhile", loopCondition(context, has)];
}

/**
 * `firstIndex` is the index that errors give the first item, which is not 0 in the rest of a tuple.
 */
export function emitArray(shape: ListLayout, outer: EmitContext, firstIndex: number): ReadCode {
  const { names, path } = outer;
  const { length, item } = shape;
  const search = length.kind === "matches" ? freshVariable(outer, "line") : undefined;
  const context = search ? { ...outer, search } : outer;
  const statements = search
    ? [code`const ${search} = ${names.call("search", path)};`]
    : endlessGuard(shape, context);
  const [primitive, end] = loopOf(shape, context);
  const readItem = itemCallback(
    context,
    (inItem) => emitLayout(item, inItem),
    annotation(item, names),
  );
  const loop = Object.values(LIST_RULES).reduce<Loop>(
    (inner, rule) => rule.wrapLoop(inner, shape, outer),
    (each) => names.call(primitive, end, each, path, firstIndex || undefined),
  );
  return { statements, value: loop(readItem) };
}
