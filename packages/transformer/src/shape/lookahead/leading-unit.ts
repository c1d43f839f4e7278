import type { Layout, ListLayout, RegionLayout } from "../layout.js";
import { type Commented, isCommented, isRowOrBlock } from "../predicates.js";
import { leadingRegions, leadingShape, startsWithTabs, startsWithWidth } from "./first-set.js";

// The unit of input that a layout starts with, which is what a loop must look for before each item.

export type LeadingUnit =
  | { readonly kind: "commented"; readonly layout: Commented<RegionLayout> }
  | { readonly kind: "line"; readonly layout: RegionLayout }
  /** The first of a list of lines or blocks. */
  | { readonly kind: "rows" }
  | { readonly kind: "block" | "piece" }
  /** A field of fixed width, whose leading blanks are its own. */
  | { readonly kind: "width" }
  /** A field, or the tab after an empty piece. */
  | { readonly kind: "fieldOrTab" }
  | { readonly kind: "field" };

function isListOfRows({ item, length }: ListLayout): boolean {
  if (length.kind === "prefix") return false;
  if (isRowOrBlock(leadingShape(item))) return true;
  return length.kind === "sentinel" && sentinelLevel(item).kind === "lines";
}

export function leadingUnit(layout: Layout): LeadingUnit {
  const first = leadingShape(layout);
  if (first.kind === "list" && isListOfRows(first)) return { kind: "rows" };
  if (isCommented(first)) return { kind: "commented", layout: first };
  if (first.kind === "region") {
    const { kind } = first.region;
    if (kind === "line") return { kind, layout: first };
    if (kind === "block" || kind === "piece") return { kind };
  }
  if (startsWithWidth(first)) return { kind: "width" };
  return { kind: startsWithTabs(first) ? "fieldOrTab" : "field" };
}

/** What a sentinel stands among: whatever the items of its list start with. */
export type SentinelLevel =
  | { readonly kind: "fields" }
  /** `separator` is that of a piece which is itself split. */
  | { readonly kind: "pieces"; readonly separator?: string }
  | {
      readonly kind: "lines";
      readonly line: Layout;
      readonly separator?: string;
      readonly isQuoted?: boolean;
    };

export function sentinelLevel(item: Layout): SentinelLevel {
  const regions = leadingRegions(item);
  const [first] = regions;
  if (!first) return { kind: "fields" };
  const { inner } = first;
  const split = inner.kind === "region" && inner.region.kind === "split" ? inner.region : undefined;
  const separator = split && { separator: split.separator };
  if (first.region.kind === "piece") return { kind: "pieces", ...separator };
  if (first.region.kind === "block") return { kind: "lines", line: first };
  if (!regions.every((each) => each?.region.kind === "line")) return { kind: "fields" };
  return { kind: "lines", line: inner, ...separator, ...(split?.isCsv && { isQuoted: true }) };
}
