import type { AnyShape } from "../layout.js";
import { isCsv, isRowOrBlock } from "../predicates.js";
import type { Literal } from "../shape.js";

/** The literal start by which a union knows an alternative: a first field, or a pattern's text. */
export type Discriminant = LiteralDiscriminant | { readonly kind: "text"; readonly text: string };

export interface LiteralDiscriminant {
  readonly kind: "literals";
  readonly values: readonly Literal[];
  /** The text that ends the first field, if that is in a split or a pattern. */
  readonly stop?: string;
}

export function discriminantOf(shape: AnyShape): Discriminant | undefined {
  switch (shape.kind) {
    case "scalar":
    case "custom":
    case "json":
    case "list":
    case "optional":
    case "union":
      return undefined;
    case "choice": {
      const values = shape.choices.map(({ value }) => value);
      const stop = "stop" in shape ? shape.stop : undefined;
      if (stop === undefined) return { kind: "literals", values };
      return values.length === 1 ? { kind: "text", text: values.join() + stop } : undefined;
    }
    case "record":
      return shape.members[0] && discriminantOf(shape.members[0].shape);
    case "pattern": {
      const [first] = shape.members;
      const text = (first?.textBefore ?? shape.textAfter).trimStart();
      if (text) return { kind: "text", text };
      return first && !first.width ? discriminantOf(first.shape) : undefined;
    }
    case "region":
      return discriminantInRegion(shape);
  }
}

function discriminantInRegion(
  shape: Extract<AnyShape, { kind: "region" }>,
): Discriminant | undefined {
  const { region } = shape;
  // Blank lines, quotes or comments may stand before the first field of these.
  if (isRowOrBlock(shape) || isCsv(shape) || region.kind === "commented") return undefined;
  const inner = discriminantOf(shape.inner);
  if (inner?.kind !== "literals" || inner.stop !== undefined) return inner;
  if (region.kind === "split") return { ...inner, stop: region.separator.split(/[ \t]/)[0] ?? "" };
  return "stop" in region ? { ...inner, stop: region.stop.trimEnd() } : inner;
}
