// What each format tag does to the shape of the type that it is on.
import type ts from "typescript";
import { faults } from "../diagnostics/catalogue.js";
import { COUNT, integerRange, scalarNamed } from "../shape/scalars.js";
import { inRegion, type Field, type Length, type ListShape, type Shape } from "../shape/shape.js";
import type { Analysis } from "./analysis.js";
import { withBrand } from "./brands.js";
import { hasTags, membersOf, tagOf, tagsOf, type Tag } from "./derived/tags.js";
import { parseFormula } from "./formula.js";
import { patternShape } from "./pattern-shape.js";
import { partOf, type Site } from "./sites.js";
import { plainShape } from "./type-to-shape.js";

/** The shape of a site's type, with its tags applied from the innermost out. */
export function formatShape(analysis: Analysis, site: Site): Shape {
  const { compiler } = analysis;
  if (site.type.isUnion()) return plainShape(analysis, site, site.type);
  const members = membersOf(compiler, site.type);
  const others = members.filter((member) => !tagOf(compiler, member));
  const primitive = others.find(({ flags }) => !(flags & compiler.ts.TypeFlags.Object));
  const base = primitive ?? (others.length === 1 && others[0] ? others[0] : site.type);
  const tags = tagsOf(compiler, { type: site.type });
  // A format that is inherited needs fields to apply to: an array's methods are none.
  const isInherited = others.some((member) => hasTags(compiler, member));
  if (!tags || (isInherited && hasMethods(analysis, base))) {
    return analysis.refuse(site, faults.lostFormat(analysis.nameOf(site.type)));
  }
  const shape = taggedShape(analysis, site, base, tags);
  return others.length > 1 ? withBrand(analysis, site, base, shape) : shape;
}

function hasMethods({ compiler: { checker }, call }: Analysis, type: ts.Type): boolean {
  return checker
    .getPropertiesOfType(type)
    .some(
      (property) =>
        checker
          .getNonNullableType(checker.getTypeOfSymbolAtLocation(property, call))
          .getCallSignatures().length > 0,
    );
}

function taggedShape(analysis: Analysis, site: Site, base: ts.Type, tags: readonly Tag[]): Shape {
  const tag = tags.at(-1);
  if (!tag) return plainShape(analysis, site, base);
  const wrap = WRAPPERS[tag.name];
  if (wrap) {
    const faultsBefore = analysis.problems.length;
    const inner = taggedShape(analysis, site, base, tags.slice(0, -1));
    return analysis.problems.length > faultsBefore ? inner : wrap(analysis, site, inner, tag.first);
  }
  if (tags.length > 1) {
    return needs(
      analysis,
      site,
      tag.name,
      "to stand alone, not to be intersected with another format",
    );
  }
  return tag.name === "Format"
    ? formatPattern(analysis, site, base, tag.first)
    : scalarShape(analysis, site, base, tag);
}

function formatPattern(analysis: Analysis, site: Site, base: ts.Type, pattern: ts.Type): Shape {
  const place = partOf(site, pattern);
  if (!pattern.isStringLiteral()) {
    return needs(analysis, place, "Format", "a string literal as its pattern");
  }
  return patternShape(analysis, site, base, pattern.value, (fault) =>
    analysis.refuse(place, fault),
  );
}

function needs(analysis: Analysis, site: Site, type: string, what: string): Shape {
  return analysis.refuse(site, faults.badTypeArgument(type, what));
}

function scalarShape(
  analysis: Analysis,
  site: Site,
  base: ts.Type,
  { name, first, second }: Tag,
): Shape {
  // In `int & (0 | 1)`, the literals say more than the tag does.
  if (base.isLiteral() && name !== "Index1") return plainShape(analysis, site, base);
  const [min = NaN, max = NaN] = [first, second].map((bound) =>
    bound.isNumberLiteral() ? bound.value : NaN,
  );
  const isRange = Number.isSafeInteger(min) && Number.isSafeInteger(max) && min <= max;
  const scalar = name === "Between" && isRange ? integerRange(min, max) : scalarNamed(name);
  if (!scalar) return needs(analysis, site, name, "two integer literals, the smaller first");
  return { kind: "scalar", scalar, origin: analysis.originOf(site) };
}

/** Changes the shape of the type that a tag is on. `argument` is the tag's own. */
type Wrapper = (analysis: Analysis, site: Site, inner: Shape, argument: ts.Type) => Shape;

const WRAPPERS: Partial<Record<string, Wrapper>> = {
  Vec: (analysis, site, inner, length) =>
    withLength(analysis, site, inner, lengthOf(analysis, partOf(site, length))),
  Counted: (analysis, site, inner) =>
    withLength(analysis, site, inner, {
      kind: "prefix",
      shape: { kind: "scalar", scalar: COUNT, origin: inner.origin },
    }),
  Columns: columnsShape,
  Split: splitShape,
};

function lengthOf(analysis: Analysis, site: Site): Length {
  const { type } = site;
  const origin = analysis.originOf(site);
  const formula =
    type.isStringLiteral() || type.isNumberLiteral() ? parseFormula(String(type.value)) : undefined;
  if (formula === undefined) analysis.report(origin, faults.badLength(analysis.nameOf(type)));
  return { kind: "formula", formula: formula ?? 1, origin };
}

function withLength(analysis: Analysis, site: Site, list: Shape, length: Length): Shape {
  if (list.kind === "list" && list.length.kind === "open") return { ...list, length };
  return needs(analysis, site, "A length", "an array that has none yet");
}

function columnsShape(analysis: Analysis, site: Site, inner: Shape, rows: ts.Type): Shape {
  const isColumn = (field: Field): field is Field & { shape: ListShape } =>
    field.presence === "required" &&
    field.shape.kind === "list" &&
    field.shape.length.kind === "open" &&
    ["array", "typed"].includes(field.shape.container.kind);
  if (
    inner.kind !== "record" ||
    inner.textAfter !== undefined ||
    inner.fields.length === 0 ||
    !inner.fields.every(isColumn)
  ) {
    return needs(
      analysis,
      site,
      "Columns",
      "an object or tuple of arrays with no lengths, such as { u: Int32Array; name: string[] }",
    );
  }
  const columns = inner.fields.map(({ shape: { container } }) =>
    container.kind === "typed" ? container : undefined,
  );
  const item = {
    ...inner,
    fields: inner.fields.map((field) => ({ ...field, shape: field.shape.item })),
  };
  const isOpen = rows.flags & analysis.compiler.ts.TypeFlags.Never;
  const length: Length = isOpen ? { kind: "open" } : lengthOf(analysis, partOf(site, rows));
  return {
    kind: "list",
    item,
    length,
    container: { kind: "columns", columns },
    origin: inner.origin,
  };
}

function splitShape(analysis: Analysis, site: Site, inner: Shape, separator: ts.Type): Shape {
  if (!separator.isStringLiteral() || !/^[^\r\n]+$/.test(separator.value)) {
    return needs(
      analysis,
      partOf(site, separator),
      "Split",
      "a string literal as its separator, not empty and with no line end",
    );
  }
  const pieces = inPieces(inner);
  if (!pieces) {
    return needs(
      analysis,
      site,
      "Split",
      'an array, tuple or object to fill, as in Split<Split<int[], "-">[], ",">',
    );
  }
  return inRegion({ kind: "split", separator: separator.value }, pieces);
}

function inPieces(shape: Shape): Shape | undefined {
  const piece = (part: Shape): Shape => inRegion({ kind: "piece" }, part);
  if (shape.kind === "list") {
    const length =
      shape.length.kind === "prefix"
        ? { ...shape.length, shape: piece(shape.length.shape) }
        : shape.length;
    return { ...shape, length, item: piece(shape.item) };
  }
  if (shape.kind !== "record" || shape.textAfter !== undefined) return undefined;
  const fields = shape.fields.map((field) => ({
    ...field,
    shape: (field.presence === "rest" ? inPieces(field.shape) : undefined) ?? piece(field.shape),
  }));
  return { ...shape, fields };
}
