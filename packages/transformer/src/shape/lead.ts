import { contentOf, isCommented, isCsv, isRowOrBlock } from "./traverse.js";
import type { Literal, Shape } from "./shape.js";

/** The literal start by which a union knows an alternative. */
export type Lead = LiteralDiscriminant | { readonly kind: "text"; readonly text: string };

export interface LiteralDiscriminant {
  readonly kind: "literals";
  readonly values: readonly Literal[];
  /** The text that ends the first field, if it is in a split or a pattern. */
  readonly stop?: string;
}

export function discriminantOf(shape: Shape): Lead | undefined {
  if (shape.kind === "choice") {
    const values = shape.choices.map(({ value }) => value);
    if (shape.stop === undefined) return { kind: "literals", values };
    return values.length === 1 ? { kind: "text", text: values.join() + shape.stop } : undefined;
  }
  if (shape.kind === "record") {
    const [first] = shape.members;
    const text = (first ? first.textBefore : shape.textAfter)?.trimStart();
    return text
      ? { kind: "text", text }
      : first && !first.width
        ? discriminantOf(first.shape)
        : undefined;
  }
  if (shape.kind !== "region" || isRowOrBlock(shape) || isCsv(shape)) return undefined;
  if (isCommented(shape)) return undefined;
  const lead = discriminantOf(shape.inner);
  const { region } = shape;
  if (lead?.kind !== "literals" || lead.stop !== undefined) return lead;
  if (region.kind === "split") return { ...lead, stop: region.separator.split(/[ \t]/)[0] ?? "" };
  return "stop" in region ? { ...lead, stop: region.stop.trimEnd() } : lead;
}

/** Whether the shape is always exactly one field. */
export function isSingleField(shape: Shape): boolean {
  if (isRowOrBlock(shape)) return false;
  const content = contentOf(shape);
  if (content.kind === "union") return content.alternatives.every(isSingleField);
  return content.kind === "scalar" || content.kind === "choice" || content.kind === "custom";
}

export function spellLiteral(literal: Literal): string {
  return typeof literal === "string" ? JSON.stringify(literal) : String(literal);
}
