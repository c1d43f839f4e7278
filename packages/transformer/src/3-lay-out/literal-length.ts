// How much of a shape's text is literal, which decides between alternatives that both match.
import { inRegion, mapChildren } from "../shape/traverse.js";
import type { RecordShape, Shape } from "../shape/shape.js";

function lengthOf(text: string): number {
  return text.replace(/[ \t]/g, "").length;
}

export function patternLength({ members: fields, textAfter = "" }: RecordShape): number {
  return lengthOf(fields.map(({ textBefore = "" }) => textBefore).join("") + textAfter);
}

/** `NaN` if it depends on the input. Blanks and separators do not count. */
export function literalLength(shape: Shape): number {
  const common = (lengths: number[]): number =>
    new Set(lengths).size === 1 ? (lengths[0] ?? 0) : NaN;
  switch (shape.kind) {
    case "choice":
      return common(shape.choices.map(({ value }) => lengthOf(String(value))));
    case "union":
      return common(shape.alternatives.map(literalLength));
    case "record":
      return shape.members.reduce(
        (sum, field) => sum + literalLength(field.shape),
        patternLength(shape),
      );
    case "optional":
      return common([0, literalLength(shape.inner)]);
    case "list":
      return common([0, literalLength(shape.item)]);
    case "region":
      return literalLength(shape.inner);
    default:
      return 0;
  }
}

/** The shape with its literal text counted as it is read. */
export function counting(shape: Shape): Shape {
  if (shape.kind === "choice") return inRegion({ kind: "literal" }, shape);
  if (shape.kind === "union" && shape.claims) {
    const { alternatives, claims } = shape;
    return {
      ...shape,
      alternatives: alternatives.map((each, i) =>
        claims[i] === "first field" ? counting(each) : each,
      ),
    };
  }
  const length = shape.kind === "record" ? patternLength(shape) : 0;
  const parts = mapChildren(shape, counting);
  return length > 0 ? inRegion({ kind: "literal", length }, parts) : parts;
}
