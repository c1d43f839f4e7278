import type ts from "typescript";
import type { Compiler } from "../../compiler.js";
import type { Source } from "../derived/derivation.js";
import { intersected } from "../derived/intersected.js";
import { isComputed } from "./generics.js";
import { mentions } from "./type-walk.js";

/** Ends the match of a generic type that nests without ever repeating itself. */
const MAX_MATCHED_TYPES = 200;

/** Those of its parameters, and then that of its result. */
export function typesOf(
  { checker }: Compiler,
  signature: ts.Signature | undefined,
  place: ts.Node,
): ts.Type[] {
  if (!signature) return [];
  return [
    ...signature.parameters.map((each) => checker.getTypeOfSymbolAtLocation(each, place)),
    signature.getReturnType(),
  ];
}

/** The parts of a type, in an order that instantiating it does not change. */
function partsOf(
  compiler: Compiler,
  type: ts.Type,
  names: readonly string[],
  place: ts.Node,
): readonly (ts.Type | undefined)[] {
  const { ts, checker } = compiler;
  if (type.isIntersection()) return intersected(compiler, type);
  if (!(type.flags & ts.TypeFlags.Object)) return [];
  if ((type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference) {
    return checker.getTypeArguments(type as ts.TypeReference);
  }
  const properties = names.map((name) => type.getProperty(name));
  return [
    ...properties.map((property) => property && checker.getTypeOfSymbolAtLocation(property, place)),
    ...typesOf(compiler, type.getCallSignatures()[0], place),
  ];
}

/**
 * Lays declared types beside actual ones. That tells what stands for each of the parameters, and what
 * each type that is computed from one has become.
 */
export function matchTypes(
  compiler: Compiler,
  parameters: readonly ts.Type[],
  declaredTypes: readonly (ts.Type | undefined)[],
  actualTypes: readonly (ts.Type | undefined)[],
  call: ts.Node,
): Map<ts.Type, Source> {
  const exact = new Map<ts.Type, Source>();
  const fromUnions = new Map<ts.Type, Source>();
  const seen = new Set<ts.Type>();

  function matchUnion(declared: ts.UnionType, actual: ts.Type): void {
    const [generic, other] = declared.types.filter((member) =>
      mentions(compiler, member, parameters),
    );
    const members = (actual.isUnion() ? actual.types : [actual]).filter(
      (member) => !declared.types.includes(member),
    );
    const [only] = members;
    if (!generic || other || !only) return;
    if (generic.isTypeParameter()) {
      fromUnions.set(generic, members.length > 1 ? { type: actual, members } : { type: only });
    } else if (members.length === 1) match(generic, only);
  }

  function match(declared: ts.Type | undefined, actual: ts.Type | undefined): void {
    if (!declared || !actual || seen.has(declared) || !mentions(compiler, declared, parameters)) {
      return;
    }
    seen.add(declared);
    if (declared.isUnion()) {
      matchUnion(declared, actual);
      return;
    }
    if (isComputed(compiler, declared)) return void exact.set(declared, { type: actual });
    const names = declared.getProperties().map(({ name }) => name);
    const [mine = [], theirs = []] = [declared, actual].map((type) =>
      partsOf(compiler, type, names, call),
    );
    if (mine.length === theirs.length && seen.size < MAX_MATCHED_TYPES) {
      mine.forEach((part, i) => match(part, theirs[i]));
    }
  }

  declaredTypes.forEach((type, i) => match(type, actualTypes[i]));
  return new Map([...fromUnions, ...exact]);
}
