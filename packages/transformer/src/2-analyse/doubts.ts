// Where the checker's type may not be the one that was meant, it is refused.
import type ts from "typescript";
import { type Fault, faults } from "../diagnostics/catalogue.js";
import { readAlike } from "../shape/equality.js";
import { hasMembers } from "../shape/predicates.js";
import type { Shape } from "../shape/shape.js";
import type { Analysis } from "./analysis.js";
import { derivationOf, isInstantiation } from "./derived/derivation.js";
import { hasTags } from "./derived/tags.js";
import { formatShape } from "./format-types.js";
import { fieldOf, type Site } from "./sites.js";
import {
  competingTypesOf,
  dependsOnUnionOrder,
  rebuildsFormat,
  spreadsFormat,
} from "./written/lost-information.js";

/** Why `shape` may not be how the type at the site is meant to be read, if it may not. */
export function doubtAbout(analysis: Analysis, site: Site, shape: Shape): Fault | undefined {
  const { compiler } = analysis;
  if (shape.kind === "scalar" && !site.type.isIntersection()) return undefined;
  const { written, suspects } = analysis;
  const name = (): string => analysis.nameOf(site.type);

  const isTuple = hasMembers(shape) && shape.form === "tuple";
  const hasRest = isTuple && shape.members.some(({ presence }) => presence === "rest");
  if ((shape.kind === "list" || isTuple) && !hasTags(compiler, site.type, site.typeArguments)) {
    const mayBeSpread = shape.kind === "list" || hasRest;
    if (mayBeSpread && suspects.some((each) => spreadsFormat(compiler, each))) {
      return faults.spreadFormat();
    }
    if (suspects.some((each) => rebuildsFormat(compiler, each, written))) {
      return faults.lostFormat(name());
    }
  }
  const mayBeOrdered = hasMembers(shape) && shape.members.length > 1;
  if (mayBeOrdered && suspects.some((each) => dependsOnUnionOrder(compiler, each))) {
    return faults.unorderedFields(name());
  }

  const rival = competingTypesOf(compiler, site.type, suspects).find(
    (type) => !readAlike(shape, formatShape(analysis, { ...site, type })),
  );
  if (rival) return faults.rivalTypes(name(), analysis.nameOf(rival));
  return hasMembers(shape) || shape.kind === "region" ? doubtAboutBases(analysis, site) : undefined;
}

/** Two bases may give one field different formats, and the checker keeps the first in silence. */
function doubtAboutBases(analysis: Analysis, site: Site): Fault | undefined {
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
    const shapeOf = (type: ts.Type): Shape => formatShape(analysis, fieldOf(site, type, name));
    const rival = others.find((type) => !readAlike(shapeOf(first), shapeOf(type)));
    if (rival) return faults.rivalTypes(analysis.nameOf(first), analysis.nameOf(rival));
  }
  return undefined;
}
