// Recovers the type arguments of a call, which the checker's public API does not give, by matching
// the declared signature with the instantiated one.
import type ts from "typescript";
import type { Compiler } from "../../compiler.js";
import type { Instantiation } from "../derived/derivation.js";
import { intersectionConstituents } from "../derived/intersections.js";
import { isDeferredType } from "./deferred-types.js";
import { containsTypeParameter } from "./type-walk.js";

/** Ends the match of a generic type that nests without ever repeating itself. */
const MAX_MATCHED_TYPES = 200;

/** The types of a signature's parameters, followed by its return type. */
export function signatureTypes(
  { checker }: Compiler,
  signature: ts.Signature | undefined,
  call: ts.Node,
): ts.Type[] {
  if (!signature) return [];
  return [
    ...signature.parameters.map((each) => checker.getTypeOfSymbolAtLocation(each, call)),
    signature.getReturnType(),
  ];
}

/** The types that a type is directly made of, in an order that instantiation does not change. */
function matchableChildrenOf(
  compiler: Compiler,
  type: ts.Type,
  propertyNames: readonly string[],
  call: ts.Node,
): readonly (ts.Type | undefined)[] {
  const { ts, checker } = compiler;
  if (type.isIntersection()) return intersectionConstituents(compiler, type);
  if (!(type.flags & ts.TypeFlags.Object)) return [];
  if ((type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference) {
    return checker.getTypeArguments(type as ts.TypeReference);
  }
  const properties = propertyNames.map((name) => type.getProperty(name));
  return [
    ...properties.map((property) => property && checker.getTypeOfSymbolAtLocation(property, call)),
    ...signatureTypes(compiler, type.getCallSignatures()[0], call),
  ];
}

/**
 * Matches each declared type structurally with the actual type at the same index. The result maps
 * each type parameter, and each deferred type that is computed from one, to its instantiation.
 */
export function matchTypes(
  compiler: Compiler,
  parameters: readonly ts.Type[],
  declaredTypes: readonly (ts.Type | undefined)[],
  actualTypes: readonly (ts.Type | undefined)[],
  call: ts.Node,
): Map<ts.Type, Instantiation> {
  const exactMatches = new Map<ts.Type, Instantiation>();
  const unionMatches = new Map<ts.Type, Instantiation>();
  const seen = new Set<ts.Type>();

  function matchUnion(declared: ts.UnionType, actual: ts.Type): void {
    const [generic, other] = declared.types.filter((alternative) =>
      containsTypeParameter(compiler, alternative, parameters),
    );
    const alternatives = (actual.isUnion() ? actual.types : [actual]).filter(
      (alternative) => !declared.types.includes(alternative),
    );
    const [only] = alternatives;
    if (!generic || other || !only) return;
    if (generic.isTypeParameter()) {
      unionMatches.set(
        generic,
        alternatives.length > 1 ? { type: actual, alternatives } : { type: only },
      );
    } else if (alternatives.length === 1) match(generic, only);
  }

  function match(declared: ts.Type | undefined, actual: ts.Type | undefined): void {
    if (
      !declared ||
      !actual ||
      seen.has(declared) ||
      !containsTypeParameter(compiler, declared, parameters)
    ) {
      return;
    }
    seen.add(declared);
    if (declared.isUnion()) {
      matchUnion(declared, actual);
      return;
    }
    if (isDeferredType(compiler, declared)) {
      return void exactMatches.set(declared, { type: actual });
    }
    const propertyNames = declared.getProperties().map(({ name }) => name);
    const [declaredChildren = [], actualChildren = []] = [declared, actual].map((type) =>
      matchableChildrenOf(compiler, type, propertyNames, call),
    );
    if (declaredChildren.length === actualChildren.length && seen.size < MAX_MATCHED_TYPES) {
      declaredChildren.forEach((child, i) => match(child, actualChildren[i]));
    }
  }

  declaredTypes.forEach((type, i) => match(type, actualTypes[i]));
  // A match within a union is only a guess, so an exact match overrides it.
  return new Map([...unionMatches, ...exactMatches]);
}
