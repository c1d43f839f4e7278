import type { Layout } from "../shape/layout.js";
import { traitsOf } from "../shape/scalar-traits.js";
import { emitInBlock } from "./branches.js";
import { arrowFunction, block, identifier } from "./builders.js";
import { Code } from "./code.js";
import { type EmitContext, fromExpression, functionBodyOf, type ReadCode } from "./context.js";
import { callFor } from "./emit-layout.js";
import { forwardedTo } from "./inspect.js";
import { annotation } from "./types.js";

// The runtime does whatever surrounds a read, such as a loop or a line, and takes the read itself as
// a function. These make such functions.

/** Past this many columns, a function's value goes on a line of its own. */
const MAX_RESULT_WIDTH = 90;

export function toFunction(read: ReadCode, parameters: readonly Code[] = [], type?: Code): Code {
  const needsBlock = read.statements.length > 0 || read.value.firstLineWidth > MAX_RESULT_WIDTH;
  return arrowFunction(parameters, needsBlock ? block(functionBodyOf(read)) : read.value, type);
}

/** A function that reads the layout. */
export function callback(layout: Layout, context: EmitContext): Code {
  return toFunction(emitInBlock(layout, context), [], annotation(layout, context.names));
}

/** The primitive that reads the layout, if that takes nothing but the path. */
export function primitiveFor(layout: Layout, context: EmitContext): Code | undefined {
  const isPlain =
    layout.kind === "scalar" && !layout.typeName && traitsOf(layout.scalar).read.length === 1;
  return isPlain ? context.names.primitive(callFor(layout, context)[0]) : undefined;
}

/** A function that is called for each item of an array. It takes the index if `emit` asks for that. */
export function itemCallback(
  context: EmitContext,
  emit: (inItem: EmitContext) => ReadCode,
  type?: Code,
): Code {
  return context.scope.nested((scope) => {
    let index: Code | undefined;
    const read = emit({
      ...context,
      scope,
      requestIndex: () => (index ??= identifier(scope.counter())),
      path: undefined,
      discriminant: undefined,
      nameHint: "item",
    });
    return toFunction(read, index ? [index] : [], type);
  });
}

/** A function that is asked before each item. One that only calls a primitive is that primitive. */
export function loopCondition(context: EmitContext, emit: (inItem: EmitContext) => Code): Code {
  const test = itemCallback(context, (inItem) => fromExpression(emit(inItem)));
  return (test.syntax.kind === "function" && forwardedTo(test.syntax.body)) || test;
}
