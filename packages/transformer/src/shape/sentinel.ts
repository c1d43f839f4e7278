import { leadingShape } from "./traverse.js";
import type { RegionShape, Shape } from "./shape.js";

/** What a sentinel stands among, which its items decide. */
export type Among =
  | { readonly kind: "fields" }
  /** `separator` is that of a piece which is itself split. */
  | { readonly kind: "pieces"; readonly separator?: string }
  | {
      readonly kind: "lines";
      readonly line: Shape;
      readonly separator?: string;
      readonly isQuoted?: boolean;
    };

function startingRegions(shape: Shape): (RegionShape | undefined)[] {
  const first = leadingShape(shape);
  if (first.kind === "union") return first.alternatives.flatMap(startingRegions);
  if (first.kind === "list" && first.length.kind !== "prefix") return startingRegions(first.item);
  return [first.kind === "region" ? first : undefined];
}

export function sentinelLevel(item: Shape): Among {
  const starts = startingRegions(item);
  const [first] = starts;
  if (first?.region.kind === "piece") {
    const own = first.inner.kind === "region" ? first.inner.region : undefined;
    return { kind: "pieces", ...(own?.kind === "split" && { separator: own.separator }) };
  }
  if (first?.region.kind === "block") return { kind: "lines", line: first };
  if (!first || !starts.every((each) => each?.region.kind === "line")) return { kind: "fields" };
  const { inner: line } = first;
  const region = line.kind === "region" ? line.region : undefined;
  return region?.kind === "split"
    ? { kind: "lines", line, separator: region.separator, ...(region.isCsv && { isQuoted: true }) }
    : { kind: "lines", line };
}
