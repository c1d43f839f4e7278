import type ts from "typescript";
import { inRegion } from "../shape/traverse.js";
import type { Region, Shape } from "../shape/shape.js";
import type { Analysis } from "./analysis.js";
import { childSite, type TypeSite } from "./sites.js";
import { refuseTypeArgument } from "./wrappers.js";

export function splitShape(
  name: "Split" | "Csv",
  analysis: Analysis,
  site: TypeSite,
  inner: Shape,
  separator: ts.Type,
): Shape {
  const isCsv = name === "Csv";
  if (
    !separator.isStringLiteral() ||
    !(isCsv ? /^[^"\r\n]+$/ : /^[^\r\n]+$/).test(separator.value)
  ) {
    const what = `a string literal as its separator, not empty and with no ${isCsv ? "quote or " : ""}line end`;
    return refuseTypeArgument(analysis, childSite(site, separator), name, what);
  }
  if (isCsv && inner.kind === "list" && inner.length.kind === "sentinel") {
    return refuseTypeArgument(
      analysis,
      site,
      name,
      'all of its record. To end the records, write Until<Csv<T>, "END">',
    );
  }
  const quoting = isCsv ? ({ isCsv } as const) : {};
  const pieces = inPieces(inner, { kind: "piece", ...quoting });
  if (!pieces) {
    return refuseTypeArgument(
      analysis,
      site,
      name,
      `an array, tuple or object to fill, as in ${name}<Split<int[], "-">[], ",">`,
    );
  }
  return inRegion({ kind: "split", separator: separator.value, ...quoting }, pieces);
}

function inPieces(shape: Shape, piece: Region): Shape | undefined {
  if (shape.kind === "list" && shape.length.kind !== "matches") {
    const length =
      shape.length.kind === "prefix"
        ? { ...shape.length, shape: inRegion(piece, shape.length.shape) }
        : shape.length;
    return { ...shape, length, item: inRegion(piece, shape.item) };
  }
  if (shape.kind !== "record") return undefined;
  const members = shape.members.map((member) => ({
    ...member,
    shape:
      (member.presence === "rest" ? inPieces(member.shape, piece) : undefined) ??
      inRegion(piece, member.shape),
  }));
  return { ...shape, members };
}
