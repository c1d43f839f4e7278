// Walks the types that a type is made of, mostly to find the type parameters in it.
import type ts from "typescript";
import type { Compiler } from "../../compiler.js";
import { mappedFrom, mappedKeys } from "../internals.js";

export function isMapped({ ts }: Compiler, type: ts.Type): boolean {
  return (
    (type.flags & ts.TypeFlags.Object) !== 0 &&
    ((type as ts.ObjectType).objectFlags & ts.ObjectFlags.Mapped) !== 0
  );
}

/** The types that one is directly made of. */
function typesIn(compiler: Compiler, type: ts.Type): readonly (ts.Type | undefined)[] {
  const { ts, checker } = compiler;
  const { TypeFlags } = ts;
  if (type.isUnionOrIntersection()) return type.types;
  if (type.flags & TypeFlags.Instantiable) {
    const parts = type as Partial<ts.IndexedAccessType & ts.ConditionalType & ts.SubstitutionType>;
    const { type: operand, types = [] } = type as { type?: ts.Type; types?: ts.Type[] };
    return [
      parts.objectType,
      parts.indexType,
      parts.checkType,
      parts.extendsType,
      parts.baseType,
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
    ...(isMapped(compiler, type)
      ? [mappedFrom(compiler, type), ...parametersInKeys(compiler, type)]
      : []),
    ...checker.getIndexInfosOfType(type).flatMap((info) => [info.keyType, info.type]),
    ...symbols.map((symbol) => checker.getTypeOfSymbolAtLocation(symbol, declaration)),
    ...signatures.map((signature) => signature.getReturnType()),
  ];
}

/** A generic alias can nest without end. */
const MOST_TYPES = 2000;

/** A type and all that it is made of. With `enters`, only through what passes it, and not through aliases. */
export function* typesWithin(
  compiler: Compiler,
  type: ts.Type,
  enters?: (type: ts.Type) => boolean,
): Generator<ts.Type> {
  const found = new Set([type]);
  for (const each of found) {
    yield each;
    if (found.size > MOST_TYPES) break;
    if (enters?.(each) === false) continue;
    const isClass = (each.getSymbol()?.flags ?? 0) & compiler.ts.SymbolFlags.Class;
    for (const part of [
      ...typesIn(compiler, each),
      ...((!isClass && !enters && each.aliasTypeArguments) || []),
    ]) {
      if (part) found.add(part);
    }
  }
}

/** Not those that the keys declare themselves, by `in` or `infer`. */
export function parametersInKeys(compiler: Compiler, mapped: ts.Type): ts.Type[] {
  const { ts } = compiler;
  const isOwn = ({ parent }: ts.Node): boolean =>
    ts.isMappedTypeNode(parent) || ts.isInferTypeNode(parent);
  return mappedKeys(compiler, mapped)
    .flatMap((each) => [...typesWithin(compiler, each, () => true)])
    .filter((each) => each.isTypeParameter() && !each.symbol.declarations?.some(isOwn));
}

/** Whether a type holds one of these type parameters or, with none given, any. */
export function mentions(
  compiler: Compiler,
  type: ts.Type,
  parameters?: readonly ts.Type[],
): boolean {
  for (const each of typesWithin(compiler, type)) {
    if (parameters?.includes(each) ?? each.isTypeParameter()) return true;
  }
  return false;
}
