import type { JsonShape, JsonType } from "#transformer/without-compiler";
import { decimal, LONG_RANGES, siteOf, word } from "./scalars.js";
import { type Scope, unmet } from "./scope.js";

/** From here on, a recursive type is made to end. */
const SHALLOW = 3;
const DEEPEST = 40;

function scalarText(
  [name, first, second]: (JsonType & { kind: "scalar" })["check"],
  site: string,
  scope: Scope,
): string {
  const { numbers } = scope;
  if (name === "checkString" || name === "checkChar") {
    return `"${word(site, scope, undefined, name === "checkChar" ? [1n, 1n] : [])}"`;
  }
  if (name === "checkBoolean") return String(numbers.choices.below(2) === 1);
  if (name === "checkF64") return decimal(2, scope).text;
  if (first === "i64" || first === "u64") {
    return String(numbers.integer(...(LONG_RANGES[first] as readonly [bigint, bigint])));
  }
  const hasRange = typeof first === "number" && typeof second === "number";
  return String(
    hasRange
      ? numbers.integer(BigInt(first), BigInt(second))
      : numbers.integer(1n, BigInt(numbers.size)),
  );
}

export function jsonText(shape: JsonShape, scope: Scope): string {
  const { numbers } = scope;
  const { choices } = numbers;
  const site = siteOf(shape, scope);
  const count = (depth: number): number =>
    depth >= SHALLOW ? 0 : depth === 0 ? Number(numbers.length(site)) : choices.below(4);

  function textOf(type: JsonType, depth: number): string {
    if (depth > DEEPEST) unmet(scope, "JSON that has an end");
    const inner = (part: JsonType): string => textOf(part, depth + 1);
    switch (type.kind) {
      case "any":
        return scalarText(["checkInt"], site, scope);
      case "scalar":
        return scalarText(type.check, site, scope);
      case "literals":
        return JSON.stringify(choices.among(type.values));
      case "defined":
        return textOf(shape.definitions[type.index]?.type ?? { kind: "any" }, depth);
      case "union": {
        const plain = type.alternatives.filter(
          ({ kind }) => kind === "scalar" || kind === "literals",
        );
        return textOf(
          choices.among(depth >= SHALLOW && plain.length > 0 ? plain : type.alternatives),
          depth,
        );
      }
      case "array": {
        const { elements, rest, least, most = Infinity } = type;
        const length = least === most ? least : Math.min(Math.max(least, count(depth)), most);
        return `[${choices.items(length, (i) => inner(elements[i] ?? rest ?? { kind: "any" })).join()}]`;
      }
      case "object": {
        const { properties, rest } = type;
        const named = properties.filter(
          ({ isOptional }) => !isOptional || (depth < SHALLOW && choices.below(2) === 1),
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
