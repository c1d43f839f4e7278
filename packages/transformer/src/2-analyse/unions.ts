import type ts from "typescript";
import { messages } from "../diagnostics/catalogue.js";
import { discriminantOf } from "../shape/lookahead/discriminant.js";
import { traitsOf } from "../shape/scalar-traits.js";
import { SCALARS } from "../shape/scalars.js";
import type { ChoiceShape, Literal, Shape } from "../shape/shape.js";
import { mixesUnits } from "../shape/units.js";
import type { Analysis } from "./analysis.js";
import type { Instantiation } from "./derived/derivation.js";
import { isSameInstantiation } from "./macros/deferred-types.js";
import { childSite, type TypeSite } from "./sites.js";
import { topLevelTypeName } from "./type-names.js";
import { shapeAt } from "./type-to-shape.js";

export function literalOf(
  { compiler: { ts, checker } }: Analysis,
  type: ts.Type,
): Literal | undefined {
  if (type.flags & ts.TypeFlags.BooleanLiteral) return checker.typeToString(type) === "true";
  if (!type.isLiteral()) return undefined;
  const { value } = type;
  return typeof value === "object"
    ? BigInt((value.negative ? "-" : "") + value.base10Value)
    : value;
}

/** How to write the type of an enum's member: as the enum itself if all its members are there. */
function enumTypeOf(analysis: Analysis, member: ts.Type, members: readonly ts.Type[]): string {
  const { ts, checker } = analysis.compiler;
  const whole = checker.getBaseTypeOfLiteralType(member);
  const declaration = member.symbol.valueDeclaration;
  const owner =
    declaration && ts.isEnumMember(declaration)
      ? checker.getSymbolAtLocation(declaration.parent.name)
      : member.symbol;
  const name = owner ? topLevelTypeName(analysis, owner) : "any";
  const isComplete = !whole.isUnion() || whole.types.every((each) => members.includes(each));
  if (name === "any" || isComplete) return name;
  return /^[\w$]+$/.test(member.symbol.name) ? `${name}.${member.symbol.name}` : "any";
}

/** The checker's order depends on what else it has seen; every host must emit the same code. */
function byValue(a: { value: Literal }, b: { value: Literal }): number {
  if (typeof a.value !== typeof b.value) return typeof a.value < typeof b.value ? -1 : 1;
  return a.value < b.value ? -1 : Number(a.value > b.value);
}

/**
 * Drops duplicates, and literals whose base type is an alternative. The checker has not done so,
 * since we substitute type arguments ourselves.
 */
function reduceUnion(
  { compiler }: Analysis,
  instantiations: readonly Instantiation[],
): Instantiation[] {
  const { ts, checker } = compiler;
  const isAbsorbed = ({ type }: Instantiation): boolean =>
    type.isLiteral() &&
    !(type.flags & ts.TypeFlags.EnumLiteral) &&
    instantiations.some((each) => each.type === checker.getBaseTypeOfLiteralType(type));
  return instantiations.filter(
    (candidate, i) =>
      instantiations.findIndex((each) => isSameInstantiation(compiler, candidate, each)) === i &&
      !isAbsorbed(candidate),
  );
}

/**
 * The shape of a union, or of one literal. `enclosed` are alternatives that have a shape already.
 */
export function unionShape(
  analysis: Analysis,
  site: TypeSite,
  given: readonly Instantiation[],
  enclosed: readonly Shape[] = [],
): Shape {
  const { TypeFlags } = analysis.compiler.ts;
  const origin = analysis.originOf(site);
  const instantiations = reduceUnion(analysis, given);
  const members = instantiations.map(({ type }) => type);
  const isBoolean = members.filter(({ flags }) => flags & TypeFlags.BooleanLiteral).length === 2;
  const alternatives: Shape[] = [...enclosed];
  if (isBoolean) alternatives.push({ kind: "scalar", scalar: SCALARS.boolean, origin });
  const choices: ChoiceShape["choices"][number][] = [];
  for (const { type: member, typeArguments, appliedTagCount } of instantiations) {
    if (
      member.flags & TypeFlags.Undefined ||
      (isBoolean && member.flags & TypeFlags.BooleanLiteral)
    ) {
      continue;
    }
    const value = literalOf(analysis, member);
    if (value === undefined) {
      alternatives.push(
        shapeAt(analysis, { ...childSite(site, member), typeArguments, appliedTagCount }),
      );
    } else if (member.flags & TypeFlags.EnumLiteral) {
      choices.push({ value, typeName: enumTypeOf(analysis, member, members) });
    } else choices.push({ value });
  }
  if (choices.length > 0) {
    alternatives.push({ kind: "choice", choices: choices.sort(byValue), origin });
  }

  if (mixesUnits(alternatives)) return analysis.refuse(site, messages.mixedUnits());

  const [only] = alternatives;
  const inner: Shape =
    only && alternatives.length === 1
      ? only
      : { kind: "union", alternatives: inTrialOrder(alternatives), origin };
  return members.some(({ flags }) => flags & TypeFlags.Undefined)
    ? { kind: "optional", inner, origin }
    : inner;
}

/**
 * First the alternatives that start with a literal, then scalars by rank, then what takes any
 * field.
 */
function inTrialOrder(alternatives: readonly Shape[]): Shape[] {
  const keyOf = (shape: Shape): string => {
    const discriminant = discriminantOf(shape);
    if (discriminant) {
      return `0 ${discriminant.kind === "text" ? discriminant.text : discriminant.values.join()}`;
    }
    const test = shape.kind === "scalar" ? traitsOf(shape.scalar).test : undefined;
    return test ? `1 ${test.rank.toFixed(3).padStart(6, "0")} ${test.expected}` : "2";
  };
  return [...alternatives].sort((a, b) => byValue({ value: keyOf(a) }, { value: keyOf(b) }));
}
