// Where the checker's type may not be the one that was meant, it is refused.
import type ts from "typescript";
import { type DiagnosticMessage, messages } from "../diagnostics/catalogue.js";
import { readAlike } from "../shape/equality.js";
import { hasMembers } from "../shape/predicates.js";
import type { Shape } from "../shape/shape.js";
import type { Analysis } from "./analysis.js";
import { derivationOf, isInstantiation } from "./derived/derivation.js";
import { hasTags } from "./derived/tags.js";
import { formatShape } from "./format-types.js";
import { memberSite, type TypeSite } from "./sites.js";
import {
  competingTypesOf,
  dependsOnUnionOrder,
  rebuildsFormat,
  spreadsFormat,
} from "./written/lost-information.js";

/** Why `shape` may not be how the type at the site is meant to be read, if it may not. */
export function checkAmbiguity(
  analysis: Analysis,
  site: TypeSite,
  shape: Shape,
): DiagnosticMessage | undefined {
  const { compiler } = analysis;
  if (shape.kind === "scalar" && !site.type.isIntersection()) return undefined;
  const { writtenNodes, lossyNodes } = analysis;
  const name = (): string => analysis.nameOf(site.type);

  const isTuple = hasMembers(shape) && shape.form === "tuple";
  const hasRest = isTuple && shape.members.some(({ presence }) => presence === "rest");
  if ((shape.kind === "list" || isTuple) && !hasTags(compiler, site.type, site.typeArguments)) {
    const mayBeSpread = shape.kind === "list" || hasRest;
    if (mayBeSpread && lossyNodes.some((each) => spreadsFormat(compiler, each))) {
      return messages.spreadFormat();
    }
    if (lossyNodes.some((each) => rebuildsFormat(compiler, each, writtenNodes))) {
      return messages.lostFormat(name());
    }
  }
  const mayBeOrdered = hasMembers(shape) && shape.members.length > 1;
  if (mayBeOrdered && lossyNodes.some((each) => dependsOnUnionOrder(compiler, each))) {
    return messages.unorderedFields(name());
  }

  const competing = competingTypesOf(compiler, site.type, lossyNodes).find(
    (type) => !readAlike(shape, formatShape(analysis, { ...site, type })),
  );
  if (competing) return messages.rivalTypes(name(), analysis.nameOf(competing));
  return hasMembers(shape) || shape.kind === "region"
    ? checkBaseConflicts(analysis, site)
    : undefined;
}

/** Two bases may give one field different formats, and the checker keeps the first in silence. */
function checkBaseConflicts(analysis: Analysis, site: TypeSite): DiagnosticMessage | undefined {
  const { compiler, call } = analysis;
  const { ts, checker } = compiler;
  if (!((site.type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Interface)) return undefined;
  const derivation = derivationOf(compiler, { type: site.type });
  if (derivation.kind !== "sequence") return undefined;
  const bases = derivation.operands
    .filter(isInstantiation)
    .filter((base) => !base.typeArguments?.size);
  const own = derivation.operands.flatMap((part) => (isInstantiation(part) ? [] : [part.name]));

  for (const { name } of bases.length > 1 ? checker.getPropertiesOfType(site.type) : []) {
    const [first, ...others] = new Set(
      bases.flatMap(({ type }): ts.Type[] => {
        const property = type.getProperty(name);
        return property ? [checker.getTypeOfSymbolAtLocation(property, call)] : [];
      }),
    );
    if (!first || own.includes(name)) continue;
    const shapeOf = (type: ts.Type): Shape => formatShape(analysis, memberSite(site, type, name));
    const competing = others.find((type) => !readAlike(shapeOf(first), shapeOf(type)));
    if (competing) return messages.rivalTypes(analysis.nameOf(first), analysis.nameOf(competing));
  }
  return undefined;
}
