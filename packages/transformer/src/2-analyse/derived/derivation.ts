// Each way in which TypeScript makes one object type from others. The checker keeps neither the
// order of the fields nor the format tags through these, so both are traced back to declarations.
import type ts from "typescript";
import type { Compiler } from "../../compiler.js";
import { mappedFrom } from "../internals.js";

/** A type, with the arguments of the generic declaration in which it was found. */
export interface Source {
  readonly type: ts.Type;
  readonly typeArguments?: TypeMapper | undefined;
  /** The members of a union that count, if not all do. */
  readonly members?: readonly ts.Type[] | undefined;
  /** How many of its outer tags have been applied already. */
  readonly peeled?: number | undefined;
  /** The type argument that it is one alternative of. */
  readonly whole?: Source;
}

/** Maps each type parameter, or type that is computed from one, to what is substituted for it. */
export type TypeMapper = ReadonlyMap<ts.Type, Source>;

export type Derivation =
  /** Fields one after another: those of other types, and members declared in place. */
  | { readonly kind: "sequence"; readonly parts: readonly (Source | ts.Symbol)[] }
  | { readonly kind: "union"; readonly parts: readonly Source[] }
  | { readonly kind: "mapped"; readonly node: ts.MappedTypeNode; readonly from: Source | undefined }
  | { readonly kind: "unknown" };

export function isSource(part: Source | ts.Symbol): part is Source {
  return !("escapedName" in part);
}

export function resolved(source: Source): Source {
  const argument = source.typeArguments?.get(source.type);
  return argument ? resolved(argument) : source;
}

/** Whether `null` or `undefined`, whichever is given, is a value of the type. */
export function admits(compiler: Compiler, source: Source, nullish: ts.Type): boolean {
  const { type, typeArguments, whole } = source;
  const argument = whole ?? typeArguments?.get(type);
  if (argument) return admits(compiler, argument, nullish);
  const test = (member: ts.Type): boolean =>
    admits(compiler, { type: member, typeArguments }, nullish);
  if (type.isUnion()) return type.types.some(test);
  if (type.isIntersection()) return type.types.every(test);
  return (type.flags & (nullish.flags | compiler.ts.TypeFlags.Unknown)) !== 0;
}

/** The members of a union, as if the type arguments had been written in it. */
export function alternativesOf(compiler: Compiler, source: Source): Source[] {
  const { TypeFlags } = compiler.ts;
  const whole = resolved(source);
  const { type, typeArguments } = whole;
  if (type.flags & TypeFlags.Never) return [];
  if (type.isUnion()) {
    return (whole.members ?? type.types).flatMap((member) =>
      alternativesOf(compiler, { type: member, typeArguments }),
    );
  }
  const members = type.isIntersection() ? type.types : [];
  const nullish = members.find(({ flags }) => flags & (TypeFlags.Undefined | TypeFlags.Null));
  if (nullish) {
    const isKept = members.every((member) =>
      admits(compiler, { type: member, typeArguments }, nullish),
    );
    return isKept ? [{ type: nullish }] : [];
  }
  // Any other intersection is distributed over a union in it, and is never `undefined`.
  for (const member of members) {
    const argument = typeArguments?.get(member);
    const choices = argument ? alternativesOf(compiler, argument) : [];
    if (!argument || choices.length < 2) continue;
    return choices
      .filter((choice) => !(choice.type.flags & (TypeFlags.Undefined | TypeFlags.Null)))
      .flatMap((choice) =>
        alternativesOf(compiler, {
          type,
          typeArguments: new Map(typeArguments).set(member, { ...choice, whole: argument }),
        }),
      );
  }
  return [whole];
}

/** Without `needsMembers`, a type that extends none is "unknown", and its members are not listed. */
export function derivationOf(compiler: Compiler, source: Source, needsMembers = true): Derivation {
  const { ts, checker } = compiler;
  const { type, typeArguments } = resolved(source);
  const within = (part: ts.Type): Source => ({ type: part, typeArguments });
  if (type.isIntersection()) return { kind: "sequence", parts: type.types.map(within) };
  if (type.isUnion()) return { kind: "union", parts: type.types.map(within) };
  if (!(type.flags & ts.TypeFlags.Object)) return { kind: "unknown" };

  const node = type.getSymbol()?.declarations?.[0];
  if (node && ts.isMappedTypeNode(node)) {
    const from = mappedFrom(compiler, type);
    return { kind: "mapped", node, from: from && within(from) };
  }
  if (node && ts.isBindingElement(node)) {
    return { kind: "sequence", parts: [within(checker.getTypeAtLocation(node.parent))] };
  }
  if (node && ts.isObjectLiteralExpression(node)) {
    const parts = node.properties.flatMap((member): (Source | ts.Symbol)[] =>
      ts.isSpreadAssignment(member)
        ? [within(checker.getTypeAtLocation(member.expression))]
        : membersDeclaredIn(compiler, type, member),
    );
    return { kind: "sequence", parts };
  }
  const bases = basesOf(compiler, { type, typeArguments });
  if (bases.length === 0 && !needsMembers) return { kind: "unknown" };
  const declarations = type.getSymbol()?.declarations ?? [];
  const members = declarations.map((each) => membersDeclaredIn(compiler, type, each));
  // Declarations in several files merge in the order in which the program loads them.
  const files = declarations
    .filter((_, i) => members[i]?.length)
    .map((each) => each.getSourceFile());
  if (new Set(files).size > 1) return { kind: "unknown" };
  return { kind: "sequence", parts: [...bases, ...members.flat()] };
}

/** The properties that have a declaration within `node`, from first to last. */
function membersDeclaredIn({ checker }: Compiler, type: ts.Type, node: ts.Node): ts.Symbol[] {
  const isWithin = (each: ts.Node): boolean =>
    each.pos >= node.pos && each.end <= node.end && each.getSourceFile() === node.getSourceFile();
  return checker
    .getPropertiesOfType(type)
    .flatMap((property) => {
      const declaration = property.declarations?.find(isWithin);
      return declaration ? [{ property, position: declaration.pos }] : [];
    })
    .sort((a, b) => a.position - b.position)
    .map(({ property }) => property);
}

function basesOf({ ts, checker }: Compiler, { type, typeArguments: outer }: Source): Source[] {
  const isReference = (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference;
  const declared = isReference ? (type as ts.TypeReference).target : type;
  if (!declared.isClassOrInterface()) return [];
  const given = isReference ? checker.getTypeArguments(type as ts.TypeReference) : [];
  const typeArguments = new Map(
    (declared.typeParameters ?? []).map((parameter, i): [ts.Type, Source] => [
      parameter,
      { type: given[i] ?? parameter, typeArguments: outer },
    ]),
  );
  return checker.getBaseTypes(declared).map((base) => ({ type: base, typeArguments }));
}
