// The ways in which TypeScript derives one object type from others. The checker keeps neither the
// order of properties nor the format tags through a derivation, so both are traced back to
// declarations.
import type ts from "typescript";
import type { Compiler } from "../../compiler.js";
import { mappedFrom } from "../internals.js";

/**
 * A type together with the type arguments for the type parameters in it. The checker has no public
 * way to instantiate a type, so analysis substitutes each argument when it meets its parameter.
 */
export interface Instantiation {
  readonly type: ts.Type;
  readonly typeArguments?: TypeMapper | undefined;
  /** For a union, the alternatives that count, if not all of them do. */
  readonly alternatives?: readonly ts.Type[] | undefined;
  /** How many of the type's tags, counted from the outermost, analysis has already applied. */
  readonly appliedTagCount?: number | undefined;
  /** The union that this type is one alternative of, where an intersection was distributed. */
  readonly distributedFrom?: Instantiation;
}

/** Maps each type parameter, or type that is computed from one, to what is substituted for it. */
export type TypeMapper = ReadonlyMap<ts.Type, Instantiation>;

export type Derivation =
  /** The properties of each operand in turn. An operand is a type, or a property declared here. */
  | { readonly kind: "sequence"; readonly operands: readonly (Instantiation | ts.Symbol)[] }
  | { readonly kind: "union"; readonly operands: readonly Instantiation[] }
  | {
      readonly kind: "mapped";
      readonly node: ts.MappedTypeNode;
      readonly from: Instantiation | undefined;
    }
  | { readonly kind: "unknown" };

export function isInstantiation(operand: Instantiation | ts.Symbol): operand is Instantiation {
  return !("escapedName" in operand);
}

/** Replaces a type parameter with its type argument, repeatedly. Any other type stays as it is. */
export function substitute(instantiation: Instantiation): Instantiation {
  const argument = instantiation.typeArguments?.get(instantiation.type);
  return argument ? substitute(argument) : instantiation;
}

/** Whether the type includes `nullish`, which is the type `null` or the type `undefined`. */
export function includesNullish(
  compiler: Compiler,
  instantiation: Instantiation,
  nullish: ts.Type,
): boolean {
  const { type, typeArguments, distributedFrom } = instantiation;
  const argument = distributedFrom ?? typeArguments?.get(type);
  if (argument) return includesNullish(compiler, argument, nullish);
  const admitsIn = (constituent: ts.Type): boolean =>
    includesNullish(compiler, { type: constituent, typeArguments }, nullish);
  if (type.isUnion()) return type.types.some(admitsIn);
  if (type.isIntersection()) return type.types.every(admitsIn);
  return (type.flags & (nullish.flags | compiler.ts.TypeFlags.Unknown)) !== 0;
}

/** The alternatives of a union after substitution, flattened. Any other type gives only itself. */
export function alternativesOf(compiler: Compiler, instantiation: Instantiation): Instantiation[] {
  const { TypeFlags } = compiler.ts;
  const substituted = substitute(instantiation);
  const { type, typeArguments } = substituted;
  if (type.flags & TypeFlags.Never) return [];
  if (type.isUnion()) {
    return (substituted.alternatives ?? type.types).flatMap((constituent) =>
      alternativesOf(compiler, { type: constituent, typeArguments }),
    );
  }
  const constituents = type.isIntersection() ? type.types : [];
  const nullish = constituents.find(({ flags }) => flags & (TypeFlags.Undefined | TypeFlags.Null));
  if (nullish) {
    const isKept = constituents.every((constituent) =>
      includesNullish(compiler, { type: constituent, typeArguments }, nullish),
    );
    return isKept ? [{ type: nullish }] : [];
  }
  // Any other intersection distributes over a type argument that is a union, and is never nullish.
  for (const constituent of constituents) {
    const argument = typeArguments?.get(constituent);
    const alternatives = argument ? alternativesOf(compiler, argument) : [];
    if (!argument || alternatives.length < 2) continue;
    return alternatives
      .filter((alternative) => !(alternative.type.flags & (TypeFlags.Undefined | TypeFlags.Null)))
      .flatMap((alternative) =>
        alternativesOf(compiler, {
          type,
          typeArguments: new Map(typeArguments).set(constituent, {
            ...alternative,
            distributedFrom: argument,
          }),
        }),
      );
  }
  return [substituted];
}

/**
 * How the type is derived from others. Without `needsProperties`, a class, interface or type literal
 * that has no base type gives "unknown", which saves listing its properties.
 */
export function derivationOf(
  compiler: Compiler,
  instantiation: Instantiation,
  needsProperties = true,
): Derivation {
  const { ts, checker } = compiler;
  const { type, typeArguments } = substitute(instantiation);
  const withTypeArguments = (operand: ts.Type): Instantiation => ({ type: operand, typeArguments });
  if (type.isIntersection()) {
    return { kind: "sequence", operands: type.types.map(withTypeArguments) };
  }
  if (type.isUnion()) return { kind: "union", operands: type.types.map(withTypeArguments) };
  if (!(type.flags & ts.TypeFlags.Object)) return { kind: "unknown" };

  const node = type.getSymbol()?.declarations?.[0];
  if (node && ts.isMappedTypeNode(node)) {
    const from = mappedFrom(compiler, type);
    return { kind: "mapped", node, from: from && withTypeArguments(from) };
  }
  if (node && ts.isBindingElement(node)) {
    return {
      kind: "sequence",
      operands: [withTypeArguments(checker.getTypeAtLocation(node.parent))],
    };
  }
  if (node && ts.isObjectLiteralExpression(node)) {
    const operands = node.properties.flatMap((member): (Instantiation | ts.Symbol)[] =>
      ts.isSpreadAssignment(member)
        ? [withTypeArguments(checker.getTypeAtLocation(member.expression))]
        : propertiesDeclaredIn(compiler, type, member),
    );
    return { kind: "sequence", operands: operands };
  }
  const bases = baseTypesOf(compiler, { type, typeArguments });
  if (bases.length === 0 && !needsProperties) return { kind: "unknown" };
  const declarations = type.getSymbol()?.declarations ?? [];
  const properties = declarations.map((each) => propertiesDeclaredIn(compiler, type, each));
  // Declarations in several files merge in the order in which the host loads them, which varies.
  const files = declarations
    .filter((_, i) => properties[i]?.length)
    .map((each) => each.getSourceFile());
  if (new Set(files).size > 1) return { kind: "unknown" };
  return { kind: "sequence", operands: [...bases, ...properties.flat()] };
}

/** The properties that have a declaration within `node`, from first to last. */
function propertiesDeclaredIn({ checker }: Compiler, type: ts.Type, node: ts.Node): ts.Symbol[] {
  const isWithin = (each: ts.Node): boolean =>
    each.pos >= node.pos && each.end <= node.end && each.getSourceFile() === node.getSourceFile();
  return checker
    .getPropertiesOfType(type)
    .flatMap((property) => {
      const declaration = property.declarations?.find(isWithin);
      return declaration ? [{ property, offset: declaration.pos }] : [];
    })
    .sort((a, b) => a.offset - b.offset)
    .map(({ property }) => property);
}

/** The base types of a class or an interface, with the type arguments of this reference to it. */
function baseTypesOf(
  { ts, checker }: Compiler,
  { type, typeArguments: outer }: Instantiation,
): Instantiation[] {
  const isReference = (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference;
  const declared = isReference ? (type as ts.TypeReference).target : type;
  if (!declared.isClassOrInterface()) return [];
  const referenceArguments = isReference ? checker.getTypeArguments(type as ts.TypeReference) : [];
  const typeArguments = new Map(
    (declared.typeParameters ?? []).map((parameter, i): [ts.Type, Instantiation] => [
      parameter,
      { type: referenceArguments[i] ?? parameter, typeArguments: outer },
    ]),
  );
  return checker.getBaseTypes(declared).map((base) => ({ type: base, typeArguments }));
}
