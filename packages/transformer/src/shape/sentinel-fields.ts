// Each field of a sentinel is compared as the item's own field in that place would be read.
import { traitsOf, type Numeral } from "./scalar-traits.js";
import type { Literal, Shape } from "./shape.js";

/** A string is there as it is. Any other value may be spelled in any way. */
export type SentinelField = Literal | { readonly base: number; readonly value: number };

/** `undefined` is text. */
type Spelling = Exclude<Numeral, "digits"> | "boolean" | undefined;

function spellingOf(shape: Shape): Spelling {
  if (shape.kind === "choice") {
    const kinds = shape.choices.map(({ value }) => typeof value);
    if (kinds.includes("number") || kinds.includes("bigint")) return "decimal";
    return kinds.includes("boolean") ? "boolean" : undefined;
  }
  if (shape.kind !== "scalar") return undefined;
  const { scalar } = shape;
  if (scalar.kind === "boolean") return "boolean";
  if (scalar.kind === "count" || scalar.kind === "float") return "decimal";
  const { numeral } = traitsOf(scalar);
  return numeral === "digits" ? undefined : numeral;
}

/** How each of the first fields may be spelled, up to `most`. A union gives several ways. */
function spellings(shape: Shape, most: number): Spelling[][] {
  switch (shape.kind) {
    case "record":
      return shape.members.flatMap((field) => spellings(field.shape, most)).slice(0, most);
    case "list": {
      const { length, item } = shape;
      const isFixed = length.kind === "formula" && typeof length.formula === "number";
      const times = isFixed ? Math.min(length.formula, most) : most;
      const count = length.kind === "prefix" ? spellings(length.shape, most) : [];
      return [...count, ...repeated(spellings(item, most), times)].slice(0, most);
    }
    case "union": {
      const all = shape.alternatives.map((each) => spellings(each, most));
      const length = Math.max(...all.map((each) => each.length));
      return Array.from({ length }, (_, i) => all.flatMap((each) => each[i] ?? []));
    }
    case "optional":
    case "region":
      return spellings(shape.inner, most);
    default:
      return [[spellingOf(shape)]];
  }
}

function repeated<T>(items: readonly T[], times: number): T[] {
  return Array.from({ length: times }, () => items).flat();
}

function fieldFor(value: Literal, ways: readonly Spelling[]): SentinelField {
  if (typeof value === "string") return value;
  if (typeof value === "boolean") return ways.includes("boolean") ? value : String(value);
  const isSafe = Math.abs(Number(value)) <= Number.MAX_SAFE_INTEGER;
  if (ways.includes(10) || ways.includes("decimal")) {
    if (isSafe) return Number(value);
    return typeof value === "bigint" ? value : String(value);
  }
  const base = ways.find((way) => typeof way === "number");
  return base !== undefined && isSafe ? { base, value: Number(value) } : String(value);
}

export function sentinelFields(
  values: readonly Literal[],
  item: Shape,
  separator: string | undefined,
): SentinelField[] {
  const parts = values.flatMap((value): Literal[] =>
    typeof value === "string"
      ? value
          .trim()
          .split(separator ?? /[ \t]+/)
          .map((part) => part.trim())
      : [value],
  );
  // A sentinel may be as long as several items.
  const ways = repeated(spellings(item, parts.length), parts.length);
  return parts.map((part, i) => fieldFor(part, ways[i] ?? []));
}
