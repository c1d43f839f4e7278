// Each field of a sentinel is compared as the item's own field at that index would be read.
import type { AnyShape } from "./layout.js";
import { type Numeral, traitsOf } from "./scalar-traits.js";
import type { Literal } from "./shape.js";

/** A string must match exactly. Any other value matches each of its spellings, as `+0` does 0. */
export type SentinelField = Literal | { readonly base: number; readonly value: number };

/** How a field's value is written. `undefined` stands for plain text. */
type Spelling = Exclude<Numeral, "digits"> | "boolean" | undefined;

function spellingOf(shape: AnyShape): Spelling {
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

/** How each of the first fields may be spelled, up to `limit`. A union gives several ways. */
function spellings(shape: AnyShape, limit: number): Spelling[][] {
  switch (shape.kind) {
    case "record":
    case "pattern":
      return shape.members.flatMap((member) => spellings(member.shape, limit)).slice(0, limit);
    case "list": {
      const { length, item } = shape;
      const isFixed = length.kind === "formula" && typeof length.formula === "number";
      const times = isFixed ? Math.min(length.formula, limit) : limit;
      const count = length.kind === "prefix" ? spellings(length.shape, limit) : [];
      return [...count, ...repeated(spellings(item, limit), times)].slice(0, limit);
    }
    case "union": {
      const all = shape.alternatives.map((each) => spellings(each, limit));
      const length = Math.max(...all.map((each) => each.length));
      return Array.from({ length }, (_, i) => all.flatMap((each) => each[i] ?? []));
    }
    case "optional":
    case "region":
      return spellings(shape.inner, limit);
    case "scalar":
    case "choice":
    case "custom":
    case "json":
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
  item: AnyShape,
  separator: string | undefined,
): SentinelField[] {
  const words = values.flatMap((value): Literal[] =>
    typeof value === "string"
      ? value
          .trim()
          .split(separator ?? /[ \t]+/)
          .map((word) => word.trim())
      : [value],
  );
  // A sentinel may be as long as several items.
  const ways = repeated(spellings(item, words.length), words.length);
  return words.map((word, i) => fieldFor(word, ways[i] ?? []));
}
