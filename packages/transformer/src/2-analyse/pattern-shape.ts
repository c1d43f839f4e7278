import type ts from "typescript";
import type { Compiler } from "../compiler.js";
import { type DiagnosticMessage, messages } from "../diagnostics/catalogue.js";
import { readAlike } from "../shape/equality.js";
import { spellLiteral } from "../shape/literals.js";
import { scalarNamed, SCALARS } from "../shape/scalars.js";
import type { Hole, Member, Shape } from "../shape/shape.js";
import type { Analysis } from "./analysis.js";
import { isDropped, objectFormAdvice, parsePattern, type HoleSyntax } from "./pattern-syntax.js";
import { propertyMember, tupleShape } from "./records.js";
import type { TypeSite } from "./sites.js";

export function hasOneUnnamedHole(source: string): boolean {
  const pattern = parsePattern(source);
  const kept = typeof pattern === "string" ? [] : pattern.holes.filter((hole) => !isDropped(hole));
  return kept.length === 1 && kept[0]?.name === "";
}

/**
 * Whether a pattern with one `{}` gives a value of this type by itself. A tuple holds the value
 * instead, and `{}` or `unknown` is what a pattern has when it is given no type.
 */
export function isSingleValue({ ts, checker }: Compiler, type: ts.Type): boolean {
  const isEmptyObject =
    !!(type.flags & ts.TypeFlags.Object) && checker.getPropertiesOfType(type).length === 0;
  return !checker.isTupleType(type) && !isEmptyObject && !(type.flags & ts.TypeFlags.Unknown);
}

/**
 * The shape of a pattern whose result is a tuple or an object of a type, or else a value of a shape
 * alone. `refuse` reports an error at the pattern.
 */
export function patternShape(
  analysis: Analysis,
  site: TypeSite,
  result: { readonly type: ts.Type } | { readonly value: Shape },
  source: string,
  refuse: (error: DiagnosticMessage) => Shape,
): Shape {
  const pattern = parsePattern(source);
  if (typeof pattern === "string") return refuse(messages.badPattern(pattern));
  const { holes, textAfter } = pattern;
  const unknown = holes.find(({ type }) => typeof type === "string" && !scalarNamed(type));
  if (unknown) {
    const names = Object.keys(SCALARS).join(", ");
    const reason = `"${String(unknown.type)}" is not a type that it can name. Use one of ${names}, or literals as in {op:'on'|'off'}. ${objectFormAdvice(unknown.name)}`;
    return refuse(messages.badPattern(reason));
  }

  const kept = holes.filter((hole) => !isDropped(hole));
  const form =
    "value" in result
      ? "value"
      : analysis.compiler.checker.isTupleType(result.type)
        ? "tuple"
        : "object";
  const given: readonly Member[] | string =
    "value" in result
      ? [{ name: undefined, shape: result.value, presence: "required" }]
      : (form === "tuple" ? tupleMembers : namedMembers)(analysis, site, result.type, kept);
  if (typeof given === "string") return refuse(messages.badPattern(given));
  const origin = analysis.originOf(site);
  const members = holes.map((hole): Hole => ({
    ...(given[kept.indexOf(hole)] ?? droppedMember(hole, origin)),
    textBefore: hole.textBefore,
    ...(hole.width && { width: hole.width }),
    ...(Array.isArray(hole.type) && { isListed: true }),
  }));
  return { kind: "pattern", form, members, textAfter, origin };
}

function droppedMember({ type = "" }: HoleSyntax, origin: number): Member {
  const shape: Shape =
    typeof type === "string"
      ? { kind: "scalar", scalar: scalarNamed(type) ?? SCALARS.string, origin }
      : { kind: "choice", choices: [...new Set(type)].sort().map((value) => ({ value })), origin };
  return { name: undefined, shape, presence: "dropped" };
}

function tupleMembers(
  analysis: Analysis,
  site: TypeSite,
  type: ts.Type,
  holes: readonly HoleSyntax[],
): readonly Member[] | string {
  const tuple = tupleShape(analysis, site, type as ts.TupleTypeReference);
  if (holes.some(({ name }) => name !== "")) return "with a tuple of types, write each field as {}";
  const { length } = tuple.members;
  return length === holes.length
    ? tuple.members
    : `the number of {} is ${holes.length}, but the number of types is ${length}`;
}

function hasTypeOf({ type }: HoleSyntax, shape: Shape): boolean {
  if (type === undefined) return true;
  if (typeof type === "string") {
    const scalar = scalarNamed(type);
    return shape.kind === "scalar" && !!scalar && readAlike(shape, { ...shape, scalar });
  }
  return (
    shape.kind === "choice" &&
    shape.choices.length === new Set(type).size &&
    shape.choices.every(({ value }) => type.some((each) => each === value))
  );
}

function namedMembers(
  analysis: Analysis,
  site: TypeSite,
  type: ts.Type,
  holes: readonly HoleSyntax[],
): readonly Member[] | string {
  const properties = analysis.compiler.checker.getPropertiesOfType(type);
  const members: Member[] = [];
  for (const hole of holes) {
    const { name } = hole;
    const property = properties.find((each) => each.name === name);
    if (!property && hole.type !== undefined) {
      return `the object that is given lacks "${name}". Add it, as in ${name}: ${typeof hole.type === "string" ? hole.type : hole.type.map(spellLiteral).join(" | ")}`;
    }
    if (!property) {
      return `{${name}} has no type. Write {${name || "name"}:int}, or give the types as ${name ? "an object" : "a tuple"}`;
    }
    const member = propertyMember(analysis, site, property);
    if (!hasTypeOf(hole, member.shape)) {
      return `${hole.source} differs from the type given for ${name}. Write just {${name}}`;
    }
    members.push(member);
  }
  const unread = properties.find((each) => !holes.some(({ name }) => name === each.name));
  return unread ? `it has no field for "${unread.name}". Add {${unread.name}}` : members;
}
