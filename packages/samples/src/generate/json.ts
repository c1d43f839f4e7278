import type { JsonShape, JsonType } from "#transformer/without-compiler";
import { decimal, BIGINT_RANGES, shapeIdOf, word } from "./scalars.js";
import { type GenerateContext, failConstraint } from "./context.js";

/** From this depth on, the choices that end a recursive type are preferred. */
const CLOSING_DEPTH = 3;
const MAX_DEPTH = 40;

function scalarText(
  [name, first, second]: (JsonType & { kind: "scalar" })["check"],
  shapeId: string,
  context: GenerateContext,
): string {
  const { numbers } = context;
  if (name === "checkString" || name === "checkChar") {
    return `"${word(shapeId, context, undefined, name === "checkChar" ? [1n, 1n] : [])}"`;
  }
  if (name === "checkBoolean") return String(numbers.choices.below(2) === 1);
  if (name === "checkF64") return decimal(2, context).text;
  if (first === "i64" || first === "u64") {
    return String(numbers.integer(...(BIGINT_RANGES[first] as readonly [bigint, bigint])));
  }
  const hasRange = typeof first === "number" && typeof second === "number";
  return String(
    hasRange
      ? numbers.integer(BigInt(first), BigInt(second))
      : numbers.integer(1n, BigInt(numbers.size)),
  );
}

export function jsonText(shape: JsonShape, context: GenerateContext): string {
  const { numbers } = context;
  const { choices } = numbers;
  const shapeId = shapeIdOf(shape, context);
  const count = (depth: number): number =>
    depth >= CLOSING_DEPTH ? 0 : depth === 0 ? Number(numbers.length(shapeId)) : choices.below(4);

  function textOf(type: JsonType, depth: number): string {
    if (depth > MAX_DEPTH) failConstraint(context, "JSON that has an end");
    const inner = (child: JsonType): string => textOf(child, depth + 1);
    switch (type.kind) {
      case "any":
        return scalarText(["checkInt"], shapeId, context);
      case "scalar":
        return scalarText(type.check, shapeId, context);
      case "literals":
        return JSON.stringify(choices.pick(type.values));
      case "defined":
        return textOf(shape.definitions[type.index]?.type ?? { kind: "any" }, depth);
      case "union": {
        const plain = type.alternatives.filter(
          ({ kind }) => kind === "scalar" || kind === "literals",
        );
        return textOf(
          choices.pick(depth >= CLOSING_DEPTH && plain.length > 0 ? plain : type.alternatives),
          depth,
        );
      }
      case "array": {
        const { elements, rest, minLength: min, maxLength: max = Infinity } = type;
        const length = min === max ? min : Math.min(Math.max(min, count(depth)), max);
        return `[${choices.items(length, (i) => inner(elements[i] ?? rest ?? { kind: "any" })).join()}]`;
      }
      case "object": {
        const { properties, rest } = type;
        const named = properties.filter(
          ({ isOptional }) => !isOptional || (depth < CLOSING_DEPTH && choices.below(2) === 1),
        );
        const others = rest
          ? choices.items(count(depth), (i) => `"key${i + 1}":${inner(rest)}`)
          : [];
        return `{${[...named.map(({ name, type }) => `${JSON.stringify(name)}:${inner(type)}`), ...others].join()}}`;
      }
    }
  }
  return textOf(shape.type, 0);
}
