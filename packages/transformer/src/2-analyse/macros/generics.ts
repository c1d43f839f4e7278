// Types that hold type parameters. The checker has no public way to instantiate one, so analysis
// carries the arguments along, and puts each in as it meets its parameter.
import type ts from "typescript";
import { asCandidate, namingDeclaration } from "../../1-find/macros.js";
import type { Compiler } from "../../compiler.js";
import { faults, type Fault } from "../../diagnostics/catalogue.js";
import type { Analysis } from "../analysis.js";
import type { Source } from "../derived/derivation.js";
import { mappedFrom } from "../internals.js";

function isMapped({ ts }: Compiler, type: ts.Type): boolean {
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

  const keys =
    ts.isMappedTypeNode(declaration) && !type.aliasSymbol && declaration.typeParameter.constraint;
  const signatures = type.getCallSignatures();
  const symbols = [...type.getProperties(), ...signatures.flatMap(({ parameters }) => parameters)];
  return [
    isMapped(compiler, type) ? mappedFrom(compiler, type) : undefined,
    keys && !declaration.getSourceFile().isDeclarationFile
      ? checker.getTypeFromTypeNode(keys)
      : undefined,
    ...symbols.map((symbol) => checker.getTypeOfSymbolAtLocation(symbol, declaration)),
    ...signatures.map((signature) => signature.getReturnType()),
  ];
}

/** A generic alias can nest without end. */
const MOST_TYPES = 2000;

/** Whether a type holds one of these type parameters or, with none given, any. */
export function mentions(
  compiler: Compiler,
  type: ts.Type,
  parameters?: readonly ts.Type[],
): boolean {
  const found = new Set([type]);
  for (const each of found) {
    if (parameters ? parameters.includes(each) : each.isTypeParameter()) return true;
    if (found.size > MOST_TYPES) break;
    const isClass = (each.getSymbol()?.flags ?? 0) & compiler.ts.SymbolFlags.Class;
    for (const part of [
      ...typesIn(compiler, each),
      ...((!isClass && each.aliasTypeArguments) || []),
    ]) {
      if (part) found.add(part);
    }
  }
  return false;
}

/** The arguments make a difference only to a type that holds a parameter. */
export function isSameSource(compiler: Compiler, a: Source, b: Source): boolean {
  return a.type === b.type && (a.typeArguments === b.typeArguments || !mentions(compiler, a.type));
}

/** Whether only the checker could say what the type is, once it had the type arguments. */
export function isComputed(compiler: Compiler, type: ts.Type): boolean {
  const { TypeFlags } = compiler.ts;
  if (type.flags & TypeFlags.TemplateLiteral) return false;
  if (type.flags & TypeFlags.Instantiable) return true;
  // It would list the fields of the parameter's constraint, as if they were all.
  const from = isMapped(compiler, type) ? mappedFrom(compiler, type) : undefined;
  return (
    from !== undefined && (isComputed(compiler, from) || isGenericIntersection(compiler, from))
  );
}

export function isGenericIntersection(compiler: Compiler, type: ts.Type): boolean {
  return type.isIntersection() && type.types.some((member) => isComputed(compiler, member));
}

export function whyNotKnown(analysis: Analysis, type: ts.Type): Fault {
  const { ts } = analysis.compiler;
  const text = analysis.nameOf(type);
  if (analysis.instance && !type.isTypeParameter()) return faults.computedType(text);
  const declaration = type.isTypeParameter() ? type.symbol.declarations?.[0]?.parent : undefined;
  const owner =
    declaration ??
    ts.findAncestor(
      analysis.call,
      (node) => ts.isFunctionLike(node) && node.typeParameters !== undefined,
    );
  const macro = declaration && analysis.instance && asCandidate(ts, declaration);
  if (macro && !ts.findAncestor(analysis.place, (node) => node === macro.node)) {
    return faults.unknownTypeArgument(macro.name, text);
  }
  const name =
    owner && ts.isFunctionLike(owner) ? namingDeclaration(ts, owner)?.name?.getText() : undefined;
  return faults.typeParameter(text, name?.startsWith("$") ? undefined : name);
}
