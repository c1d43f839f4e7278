// An array that is read item by item, for each kind of length.
import { acceptsBlank, forEveryIndex, mayTakeNoInput } from "../shape/blank.js";
import type { Primitive } from "../shape/scalar-traits.js";
import type { ListShape } from "../shape/shape.js";
import { forItem } from "./callbacks.js";
import { code, join, raw, type Code } from "./code.js";
import { emitShape, hasMore } from "./emit-shape.js";
import { emitCondition, emitFormula } from "./lengths.js";
import { emitMatch, findNext } from "./matches.js";
import { fromExpression, freshVariable, type EmitContext, type ReadCode } from "./context.js";
import { takeSentinel } from "./sentinels.js";
import { annotation } from "./types.js";

/** The count, where the type gives one. */
export function countOf({ length }: ListShape, context: EmitContext): Code | undefined {
  if (length.kind === "prefix") return emitShape(length.shape, context).value;
  return length.kind === "formula" ? emitFormula(length.formula, context) : undefined;
}

/** Items that take no field would never reach the end. */
export function endlessGuard({ length, item }: ListShape, context: EmitContext): Code[] {
  const isEndless = length.kind === "open" && forEveryIndex(mayTakeNoInput(item));
  if (typeof isEndless === "boolean") return [];
  const condition = emitCondition(isEndless, context);
  return [code`if (${condition}) ${context.names.call("expectEnd")};`];
}

/** A function that is asked before each item. One that only calls a primitive is that primitive. */
export function test(context: EmitContext, emit: (inItem: EmitContext) => Code): Code {
  const whole = forItem(context, (inItem) => fromExpression(emit(inItem)));
  const [, primitive] = /^\(\) => ([\w.]+)\(\)$/.exec(whole.render("js", String)) ?? [];
  return primitive === undefined ? whole : raw(primitive);
}

/** The primitive that loops, and what tells it when to stop. */
function loopOf(shape: ListShape, context: EmitContext): [Primitive, Code] {
  const { length, item } = shape;
  const count = countOf(shape, context);
  if (count) return ["array", count];
  if (length.kind === "sentinel") {
    return ["arrayUntil", test(context, (inItem) => takeSentinel(length.values, item, inItem))];
  }
  if (length.kind === "many") {
    return ["many", test(context, (inItem) => hasMore(item, inItem, true))];
  }
  const has = (inItem: EmitContext): Code =>
    length.kind === "matches" ? findNext(length.finders, inItem) : hasMore(item, inItem);
  return ["arrayWhile", test(context, has)];
}

/** `first` is the index of the first item in errors, for the rest of a tuple. */
export function emitArray(shape: ListShape, outer: EmitContext, first: number): ReadCode {
  const { names, path } = outer;
  const { length, item } = shape;
  const search = length.kind === "matches" ? freshVariable(outer, "line") : undefined;
  const context = search ? { ...outer, search } : outer;
  const steps = search
    ? [code`const ${search} = ${names.call("search", path)};`]
    : endlessGuard(shape, context);
  const emit = search ? emitMatch : emitShape;
  const [loop, end] = loopOf(shape, context);
  const plain = forItem(context, (inItem) => emit(item, inItem), annotation(item, names));
  const areWords = loop !== "many" && item.kind === "scalar" && acceptsBlank(item) === false;
  const read = shape.isDistinct
    ? names.call(areWords ? "distinctWords" : "distinct", plain)
    : plain;
  const array = (each: Code): Code => names.call(loop, end, each, path, first || undefined);
  if (!shape.vertices) return { statements: steps, value: array(read) };
  const edge = freshVariable(outer, "edge");
  const keys = shape.vertices[0] === 0 ? [] : shape.vertices;
  return {
    statements: steps,
    value: names.call(
      "tree",
      code`(${edge}) => ${array(code`${edge}(${join([read, ...keys])})`)}`,
      path,
    ),
  };
}
