import { startsWithTabs } from "../shape/blank.js";
import { leadingShape, isCommented, isRowOrBlock, startsWithWidth } from "../shape/traverse.js";
import { traitsOf, type PrimitiveCall } from "../shape/scalar-traits.js";
import { sentinelLevel } from "../shape/sentinel.js";
import type { ChoiceShape, Literal, OptionalShape, ScalarShape, Shape } from "../shape/shape.js";
import { either, emitInBlock } from "./branches.js";
import { arrow } from "./callbacks.js";
import { classValue } from "./class-values.js";
import { cast, code, join, type Code } from "./code.js";
import { commentsCall, hasOnlyPlainQuotes } from "./comments.js";
import { emitJson } from "./json.js";
import { emitScalarCall } from "./lengths.js";
import { hasLine } from "./lines.js";
import { emitList } from "./lists.js";
import { fromExpression, type EmitContext, type ReadCode } from "./context.js";
import { emitRecord } from "./records.js";
import { emitRegion } from "./regions.js";
import { annotation, choiceType } from "./types.js";
import { emitUnion } from "./unions.js";
import { emitOneOf } from "./whole-text.js";

export function emitShape(shape: Shape, context: EmitContext): ReadCode {
  const { names, path } = context;
  if (context.quotesHideMarks && hasOnlyPlainQuotes(shape)) {
    const reading = emitInBlock(
      shape,
      { ...context, quotesHideMarks: false },
      context.discriminant,
    );
    return fromExpression(
      names.call("unquoted", arrow(reading, code`()${annotation(shape, names)}`)),
    );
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
      return shape.claims ? emitOneOf(shape, context) : emitUnion(shape, context);
    case "record":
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

function readChoice({ choices, stop }: ChoiceShape, { names, path }: EmitContext): Code {
  const list = choiceList(choices.map(({ value }) => value));
  return stop === undefined
    ? names.call("choice", list, path)
    : names.call("choiceBefore", list, stop, path);
}

export function choiceList(values: readonly Literal[]): Code {
  return code`[${join([...new Set(values)])}]`;
}

/** An enum is read as the values of its members, so a `const enum` needs nothing at run time. */
export function asChoice({ choices }: ChoiceShape, value: Code, orUndefined = false): ReadCode {
  if (!choices.some(({ typeName }) => typeName)) return fromExpression(value);
  const type = orUndefined ? code`${choiceType(choices)} | undefined` : choiceType(choices);
  return fromExpression(cast(value, type));
}

/** Whether there is input left for the shape to start on. `keepsBlanks`: a line may be read there instead. */
export function hasMore(shape: Shape, context: EmitContext, keepsBlanks = false): Code {
  const { names } = context;
  const first = leadingShape(shape);
  if (isCommented(first)) {
    return commentsCall("commented", first, code`() => ${hasMore(first.inner, context)}`, context);
  }
  // Skipping to a field would take the blanks that start a row.
  const startsWithRows =
    first.kind === "list" &&
    first.length.kind !== "prefix" &&
    isRowOrBlock(leadingShape(first.item));
  const startsWithLines =
    first.kind === "list" &&
    first.length.kind === "sentinel" &&
    sentinelLevel(first.item).kind === "lines";
  if (startsWithRows || startsWithLines) return names.call("hasRow", true);
  if (first.kind === "region") {
    if (first.region.kind === "piece") return names.call("morePieces");
    if (first.region.kind === "line") return hasLine(first, context);
    if (first.region.kind === "block") return names.call("hasData", false);
  }
  if (keepsBlanks || startsWithWidth(first)) return names.call("reachField");
  return names.call(startsWithTabs(first) ? "moreOrTab" : "more");
}

function emitOptional(shape: OptionalShape, context: EmitContext): ReadCode {
  const [has, inner] = [hasMore(shape.inner, context), emitShape(shape.inner, context)];
  return either(shape, context, has, inner, fromExpression(context.names.undefined));
}
