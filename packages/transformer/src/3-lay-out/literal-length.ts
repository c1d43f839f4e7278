// How much of a shape's text is literal, which decides between alternatives that both match.
import type { AnyShape, Layout } from "../shape/layout.js";
import { layoutInRegion, mapChildren } from "../shape/traverse.js";

function lengthOf(text: string): number {
  return text.replace(/[ \t]/g, "").length;
}

/** The length of a pattern's own text, without that of its members. Any other shape has none. */
export function patternLength(shape: AnyShape): number {
  if (shape.kind !== "pattern") return 0;
  return lengthOf(shape.members.map(({ textBefore }) => textBefore).join("") + shape.textAfter);
}

/**
 * The length of all the shape's literal text, less blanks and separators. `NaN` if the input
 * decides.
 */
export function literalLength(shape: AnyShape): number {
  const common = (lengths: number[]): number =>
    new Set(lengths).size === 1 ? (lengths[0] ?? 0) : NaN;
  switch (shape.kind) {
    case "choice":
      return common(shape.choices.map(({ value }) => lengthOf(String(value))));
    case "union":
      return common(shape.alternatives.map(literalLength));
    case "record":
    case "pattern":
      return shape.members.reduce(
        (sum, member) => sum + literalLength(member.shape),
        patternLength(shape),
      );
    case "optional":
      return common([0, literalLength(shape.inner)]);
    case "list":
      return common([0, literalLength(shape.item)]);
    case "region":
      return literalLength(shape.inner);
    case "scalar":
    case "custom":
    case "json":
      return 0;
  }
}

/** The layout with regions that count its literal text as it is read. */
export function withLiteralsCounted(shape: Layout): Layout {
  if (shape.kind === "choice") return layoutInRegion({ kind: "literal" }, shape);
  if (shape.kind === "union" && shape.dispatch.kind === "wholeText") {
    const { priorities } = shape.dispatch;
    return {
      ...shape,
      alternatives: shape.alternatives.map((each, i) =>
        priorities[i] === "first field" ? withLiteralsCounted(each) : each,
      ),
    };
  }
  const length = patternLength(shape);
  const counted = mapChildren(shape, withLiteralsCounted);
  return length > 0 ? layoutInRegion({ kind: "literal", length }, counted) : counted;
}
