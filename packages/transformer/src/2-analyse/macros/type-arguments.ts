// What the type parameters of a macro stand for in one call of it.
import type ts from "typescript";
import type { Candidate } from "../../1-find/macros.js";
import type { Compiler } from "../../compiler.js";
import { resolveFromOutside, saysNothing, valueMembers } from "../context/inferred-shape.js";
import { libraryTakesString } from "../context/receiver.js";
import type { Source } from "../derived/derivation.js";
import { isComputed, mentions } from "./generics.js";

export type TypeArguments = ReadonlyMap<ts.Type, Source>;

export function typeParametersOf({ checker }: Compiler, { node }: Candidate): ts.Type[] {
  return (node.typeParameters ?? []).map((parameter) => checker.getTypeAtLocation(parameter));
}

function typesOf(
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
  if (type.isIntersection()) return type.types;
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
 * Lays the macro's signature beside the call's, which the checker has instantiated. That tells what
 * was inferred for each parameter, and what each type that is computed from one has become.
 */
function matchSignatures(
  compiler: Compiler,
  macro: Candidate,
  call: ts.CallExpression,
): Map<ts.Type, Source> {
  const { checker } = compiler;
  const parameters = typeParametersOf(compiler, macro);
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
    if (mine.length === theirs.length && seen.size < 200) {
      mine.forEach((part, i) => match(part, theirs[i]));
    }
  }

  resolveFromOutside(compiler, call);
  const actual = typesOf(compiler, checker.getResolvedSignature(call), call);
  typesOf(compiler, checker.getSignatureFromDeclaration(macro.node), call).forEach((type, i) =>
    match(type, actual[i]),
  );
  return new Map([...fromUnions, ...exact]);
}

/** An inferred argument, by the rule for a marker's context. `undefined` if it says nothing. */
function asInferred(
  compiler: Compiler,
  source: Source | undefined,
  goesToLibrary: boolean,
): Source | undefined {
  if (!source || saysNothing(compiler, source.type)) return undefined;
  if (goesToLibrary) return { type: compiler.checker.getStringType() };
  const { type } = source;
  const members = valueMembers(compiler, source.members ?? (type.isUnion() ? type.types : [type]));
  return type.isUnion() && members.length > 0 ? { type, members } : source;
}

/** A parameter that cannot be told is left out. `outer` is for a call in the body of another macro. */
export function typeArgumentsOf(
  compiler: Compiler,
  macro: Candidate,
  call: ts.CallExpression,
  outer?: TypeArguments,
): TypeArguments {
  const { checker } = compiler;
  const matched = matchSignatures(compiler, macro, call);
  const result = checker.getSignatureFromDeclaration(macro.node)?.getReturnType();
  const all = new Map<ts.Type, Source>();
  for (const [computed, source] of matched) {
    if (!computed.isTypeParameter()) all.set(computed, { ...source, typeArguments: outer });
  }
  typeParametersOf(compiler, macro).forEach((parameter, i) => {
    const written = call.typeArguments?.[i];
    const inferred = call.typeArguments
      ? undefined
      : asInferred(
          compiler,
          matched.get(parameter),
          result === parameter && libraryTakesString(compiler, call, false),
        );
    const given = written ? { type: checker.getTypeFromTypeNode(written) } : inferred;
    const byDefault = macro.node.typeParameters?.[i]?.default;
    if (given) all.set(parameter, { ...given, typeArguments: outer });
    else if (byDefault) {
      all.set(parameter, {
        type: checker.getTypeFromTypeNode(byDefault),
        typeArguments: new Map(all),
      });
    }
  });
  return all;
}
