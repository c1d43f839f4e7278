// Walks the types that a type is made of, mostly to find the type parameters in it.
import type ts from "typescript";
import type { Compiler } from "../../compiler.js";
import { mappedFrom, mappedKeys } from "../internals.js";

export function isMappedType({ ts }: Compiler, type: ts.Type): boolean {
  return (
    (type.flags & ts.TypeFlags.Object) !== 0 &&
    ((type as ts.ObjectType).objectFlags & ts.ObjectFlags.Mapped) !== 0
  );
}

/** The types that a type is directly made of. */
function childTypesOf(compiler: Compiler, type: ts.Type): readonly (ts.Type | undefined)[] {
  const { ts, checker } = compiler;
  const { TypeFlags } = ts;
  if (type.isUnionOrIntersection()) return type.types;
  if (type.flags & TypeFlags.Instantiable) {
    const deferred = type as Partial<
      ts.IndexedAccessType & ts.ConditionalType & ts.SubstitutionType
    >;
    const { type: operand, types = [] } = type as { type?: ts.Type; types?: ts.Type[] };
    return [
      deferred.objectType,
      deferred.indexType,
      deferred.checkType,
      deferred.extendsType,
      deferred.baseType,
      operand,
      ...types,
    ];
  }
  const declaration = type.getSymbol()?.declarations?.[0];
  // A class is read by its `parse`, whatever its type arguments are.
  if (!(type.flags & TypeFlags.Object) || (declaration && ts.isClassLike(declaration))) return [];
  if ((type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference) {
    return checker.getTypeArguments(type as ts.TypeReference);
  }
  if (!declaration || ts.isInterfaceDeclaration(declaration)) return [];

  const signatures = type.getCallSignatures();
  const symbols = [...type.getProperties(), ...signatures.flatMap(({ parameters }) => parameters)];
  return [
    ...(isMappedType(compiler, type)
      ? [mappedFrom(compiler, type), ...typeParametersInKeys(compiler, type)]
      : []),
    ...checker.getIndexInfosOfType(type).flatMap((info) => [info.keyType, info.type]),
    ...symbols.map((symbol) => checker.getTypeOfSymbolAtLocation(symbol, declaration)),
    ...signatures.map((signature) => signature.getReturnType()),
  ];
}

/** Bounds the walk, since a generic alias can nest without end. */
const MAX_TYPES = 2000;

/**
 * The type and all the types that it is made of, breadth first. With `shouldEnter`, the walk
 * descends only into the types that pass that test, and skips the type arguments of aliases.
 */
export function* typesWithin(
  compiler: Compiler,
  type: ts.Type,
  shouldEnter?: (type: ts.Type) => boolean,
): Generator<ts.Type> {
  const found = new Set([type]);
  for (const each of found) {
    yield each;
    if (found.size > MAX_TYPES) break;
    if (shouldEnter?.(each) === false) continue;
    const isClass = (each.getSymbol()?.flags ?? 0) & compiler.ts.SymbolFlags.Class;
    for (const child of [
      ...childTypesOf(compiler, each),
      ...((!isClass && !shouldEnter && each.aliasTypeArguments) || []),
    ]) {
      if (child) found.add(child);
    }
  }
}

/** The type parameters in a mapped type's keys, except those that `in` or `infer` declares. */
export function typeParametersInKeys(compiler: Compiler, mapped: ts.Type): ts.Type[] {
  const { ts } = compiler;
  const isDeclaredInKeys = ({ parent }: ts.Node): boolean =>
    ts.isMappedTypeNode(parent) || ts.isInferTypeNode(parent);
  return mappedKeys(compiler, mapped)
    .flatMap((each) => [...typesWithin(compiler, each, () => true)])
    .filter((each) => each.isTypeParameter() && !each.symbol.declarations?.some(isDeclaredInKeys));
}

/** Whether the type contains one of the type parameters or, if none are given, any at all. */
export function containsTypeParameter(
  compiler: Compiler,
  type: ts.Type,
  parameters?: readonly ts.Type[],
): boolean {
  for (const each of typesWithin(compiler, type)) {
    if (parameters?.includes(each) ?? each.isTypeParameter()) return true;
  }
  return false;
}
