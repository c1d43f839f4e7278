// Types that hold type parameters. The checker has no public way to instantiate one, so analysis
// carries the arguments along, and puts each in as it meets its parameter.
import type ts from "typescript";
import { asCandidate, namingDeclaration } from "../../1-find/macros.js";
import type { Compiler } from "../../compiler.js";
import { faults, type Fault } from "../../diagnostics/catalogue.js";
import type { Analysis } from "../analysis.js";
import type { Source } from "../derived/derivation.js";
import { mappedFrom } from "../internals.js";
import { isMapped, mentions, parametersInKeys } from "./type-walk.js";

/** The arguments make a difference only to a type that holds a parameter. */
export function isSameSource(compiler: Compiler, a: Source, b: Source): boolean {
  return a.type === b.type && (a.typeArguments === b.typeArguments || !mentions(compiler, a.type));
}

/** Whether only the checker could say what the type is, once it had the type arguments. */
export function isComputed(compiler: Compiler, type: ts.Type): boolean {
  const { TypeFlags } = compiler.ts;
  if (type.flags & TypeFlags.TemplateLiteral) return false;
  if (type.flags & TypeFlags.Instantiable) return true;
  if (!isMapped(compiler, type)) return false;
  // It would list no field, or those of the parameter's constraint, as if they were all.
  if (parametersInKeys(compiler, type).length > 0) return true;
  const from = mappedFrom(compiler, type);
  return (
    from !== undefined && (isComputed(compiler, from) || isGenericIntersection(compiler, from))
  );
}

export function isGenericIntersection(compiler: Compiler, type: ts.Type): boolean {
  return type.isIntersection() && type.types.some((member) => isComputed(compiler, member));
}

export function whyNotKnown(analysis: Analysis, type: ts.Type): Fault {
  const { compiler } = analysis;
  const { ts } = compiler;
  const text = analysis.nameOf(type);
  if (analysis.instance && !type.isTypeParameter()) {
    // Even if it were worked out, a `Record` would have lost the order of its keys.
    return faults.computedType(text, !isMapped(compiler, type) || !!mappedFrom(compiler, type));
  }
  const declaration = type.isTypeParameter() ? type.symbol.declarations?.[0]?.parent : undefined;
  const owner =
    declaration ??
    ts.findAncestor(
      analysis.call,
      (node) => ts.isFunctionLike(node) && node.typeParameters !== undefined,
    );
  const macro = declaration && analysis.instance && asCandidate(ts, declaration);
  if (macro && !ts.findAncestor(analysis.place, (node) => node === macro.node)) {
    return faults.unknownTypeArgument(macro.name, text, macro.node.typeParameters?.length ?? 1);
  }
  const name =
    owner && ts.isFunctionLike(owner) ? namingDeclaration(ts, owner)?.name?.getText() : undefined;
  return faults.typeParameter(text, name?.startsWith("$") ? undefined : name);
}
