import type { ChoiceLayout, Layout, OptionalLayout, UnionLayout } from "../shape/layout.js";
import { type PrimitiveCall, traitsOf } from "../shape/scalar-traits.js";
import type { Literal, ScalarShape } from "../shape/shape.js";
import { either, emitInBlock } from "./branches.js";
import { cast, code, join } from "./builders.js";
import { toFunction } from "./callbacks.js";
import { classValue } from "./class-values.js";
import type { Code } from "./code.js";
import { hasOnlyPlainQuotes } from "./comments.js";
import { type EmitContext, fromExpression, type ReadCode } from "./context.js";
import { emitJson } from "./json.js";
import { emitScalarCall } from "./lengths.js";
import { emitList } from "./lists.js";
import { emitBySearch } from "./matches.js";
import { hasMore } from "./next-item.js";
import { emitRecord } from "./records.js";
import { emitRegion } from "./regions.js";
import { annotation, choiceType } from "./types.js";
import { emitByFirstField } from "./unions.js";
import { emitByWholeText } from "./whole-text.js";

/** The code that reads a laid-out shape: the root of the emitter's recursive descent. */
export function emitLayout(shape: Layout, context: EmitContext): ReadCode {
  const { names, path } = context;
  if (context.quotesHideMarks && hasOnlyPlainQuotes(shape)) {
    const read = emitInBlock(shape, { ...context, quotesHideMarks: false }, context.discriminant);
    return fromExpression(names.call("unquoted", toFunction(read, [], annotation(shape, names))));
  }
  switch (shape.kind) {
    case "scalar":
      return fromExpression(
        cast(emitScalarCall(callFor(shape, context), context, path), shape.typeName),
      );
    case "choice":
      return asChoice(shape, context.discriminant ?? readChoice(shape, context));
    case "custom":
      return fromExpression(
        names.call("custom", classValue(shape.reference, names), shape.name, path),
      );
    case "json":
      return emitJson(shape, context);
    case "optional":
      return emitOptional(shape, context);
    case "union":
      return emitUnion(shape, context);
    case "record":
    case "pattern":
      return emitRecord(shape, context);
    case "list":
      return emitList(shape, context);
    case "region":
      return emitRegion(shape, context);
  }
}

export function callFor({ scalar }: ScalarShape, { hasComments }: EmitContext): PrimitiveCall {
  return hasComments && scalar.kind === "line" ? ["trimmedLine"] : traitsOf(scalar).read;
}

function readChoice({ choices, stop }: ChoiceLayout, { names, path }: EmitContext): Code {
  const list = choiceList(choices.map(({ value }) => value));
  return stop === undefined
    ? names.call("choice", list, path)
    : names.call("choiceBefore", list, stop, path);
}

export function choiceList(values: readonly Literal[]): Code {
  return code`[${join([...new Set(values)])}]`;
}

/** An enum is read as the values of its members, so a `const enum` needs nothing at run time. */
export function asChoice({ choices }: ChoiceLayout, value: Code, orUndefined = false): ReadCode {
  if (!choices.some(({ typeName }) => typeName)) return fromExpression(value);
  const type = orUndefined ? code`${choiceType(choices)} | undefined` : choiceType(choices);
  return fromExpression(cast(value, type));
}

function emitUnion(union: UnionLayout, context: EmitContext): ReadCode {
  const { dispatch } = union;
  switch (dispatch.kind) {
    case "firstField":
      return emitByFirstField(union, dispatch.literalsStandAlone, context);
    case "wholeText":
      return emitByWholeText(union, dispatch.priorities, context);
    case "search":
      return emitBySearch(union, context);
  }
}

function emitOptional(shape: OptionalLayout, context: EmitContext): ReadCode {
  const [has, inner] = [hasMore(shape.inner, context), emitLayout(shape.inner, context)];
  return either(shape, context, has, inner, fromExpression(context.names.undefined));
}
