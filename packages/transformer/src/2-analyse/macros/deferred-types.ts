// The limits of substitution. Analysis puts in a type argument where it meets its parameter, but
// cannot evaluate a type that is computed from one, such as `T[K]` or a conditional type.
import type ts from "typescript";
import { asMacroCandidate, namingDeclaration } from "../../1-find/macro-candidates.js";
import type { Compiler } from "../../compiler.js";
import { messages, type DiagnosticMessage } from "../../diagnostics/catalogue.js";
import type { Analysis } from "../analysis.js";
import type { Instantiation } from "../derived/derivation.js";
import { mappedFrom } from "../internals.js";
import { containsTypeParameter, isMappedType, typeParametersInKeys } from "./type-walk.js";

/** Whether two instantiations are the same type. Type arguments matter only to a generic type. */
export function isSameInstantiation(
  compiler: Compiler,
  a: Instantiation,
  b: Instantiation,
): boolean {
  return (
    a.type === b.type &&
    (a.typeArguments === b.typeArguments || !containsTypeParameter(compiler, a.type))
  );
}

/**
 * Whether the checker has deferred the type until its type parameters are known, as it does with
 * `T`, `T[K]` or a mapped type over `keyof T`.
 */
export function isDeferredType(compiler: Compiler, type: ts.Type): boolean {
  const { TypeFlags } = compiler.ts;
  if (type.flags & TypeFlags.TemplateLiteral) return false;
  if (type.flags & TypeFlags.Instantiable) return true;
  if (!isMappedType(compiler, type)) return false;
  // With generic keys, the checker would list no properties, or only those of the constraint.
  if (typeParametersInKeys(compiler, type).length > 0) return true;
  const from = mappedFrom(compiler, type);
  return (
    from !== undefined && (isDeferredType(compiler, from) || isGenericIntersection(compiler, from))
  );
}

export function isGenericIntersection(compiler: Compiler, type: ts.Type): boolean {
  return (
    type.isIntersection() && type.types.some((constituent) => isDeferredType(compiler, constituent))
  );
}

/** The diagnostic for a deferred type that no type argument could be substituted for. */
export function diagnoseDeferredType(analysis: Analysis, type: ts.Type): DiagnosticMessage {
  const { compiler } = analysis;
  const { ts } = compiler;
  const typeName = analysis.nameOf(type);
  if (analysis.macroInstance && !type.isTypeParameter()) {
    // An evaluated `Record` would not help either, since it would have lost the order of its keys.
    return messages.computedType(
      typeName,
      !isMappedType(compiler, type) || !!mappedFrom(compiler, type),
    );
  }
  const declaration = type.isTypeParameter() ? type.symbol.declarations?.[0]?.parent : undefined;
  const owner =
    declaration ??
    ts.findAncestor(
      analysis.call,
      (node) => ts.isFunctionLike(node) && node.typeParameters !== undefined,
    );
  const macro = declaration && analysis.macroInstance && asMacroCandidate(ts, declaration);
  if (macro && !ts.findAncestor(analysis.expansionSite, (node) => node === macro.node)) {
    return messages.unknownTypeArgument(
      macro.name,
      typeName,
      macro.node.typeParameters?.length ?? 1,
    );
  }
  const name =
    owner && ts.isFunctionLike(owner) ? namingDeclaration(ts, owner)?.name?.getText() : undefined;
  return messages.typeParameter(typeName, name?.startsWith("$") ? undefined : name);
}
