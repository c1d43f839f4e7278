// What the type parameters of a macro stand for in one call of it.
import type ts from "typescript";
import { enclosingMacroCandidates, type MacroCandidate } from "../../1-find/macro-candidates.js";
import type { Compiler } from "../../compiler.js";
import { containsFormat, inferTypeArguments, type TypeArgument } from "./inference.js";

export type TypeArguments = ReadonlyMap<ts.Type, TypeArgument>;

export function typeParametersOf({ checker }: Compiler, { node }: MacroCandidate): ts.Type[] {
  return (node.typeParameters ?? []).map((parameter) => checker.getTypeAtLocation(parameter));
}

/**
 * The type arguments of a call of a macro: written, inferred or by default. A type parameter that
 * has none is left out. For a call in another macro's body, `outer` has that macro's type
 * arguments.
 */
export function typeArgumentsOf(
  compiler: Compiler,
  macro: MacroCandidate,
  call: ts.CallExpression,
  outer?: TypeArguments,
): TypeArguments {
  const { checker } = compiler;
  const parameters = typeParametersOf(compiler, macro);
  const inferred = inferTypeArguments(compiler, macro, parameters, call);
  const mapper = new Map<ts.Type, TypeArgument>();
  for (const enclosing of enclosingMacroCandidates(compiler.ts, macro.node)) {
    for (const parameter of typeParametersOf(compiler, enclosing)) {
      const captured = outer?.get(parameter);
      if (captured) mapper.set(parameter, captured);
    }
  }
  for (const [deferred, argument] of inferred) {
    if (!deferred.isTypeParameter()) mapper.set(deferred, { ...argument, typeArguments: outer });
  }
  parameters.forEach((parameter, i) => {
    const written = call.typeArguments?.[i];
    const defaultNode = macro.node.typeParameters?.[i]?.default;
    const defaultArgument = defaultNode && {
      type: checker.getTypeFromTypeNode(defaultNode),
      typeArguments: new Map(mapper),
    };
    const argument = call.typeArguments ? undefined : inferred.get(parameter);
    if (written) {
      mapper.set(parameter, { type: checker.getTypeFromTypeNode(written), typeArguments: outer });
    } else if (argument) {
      // To the checker `number` is as good as a default of `Index1`, so inference may have dropped
      // the default's format. The default then competes with the inferred type.
      const hidesDefault =
        defaultArgument &&
        containsFormat(compiler, defaultArgument) &&
        !containsFormat(compiler, argument) &&
        checker.isTypeAssignableTo(argument.type, defaultArgument.type) &&
        checker.isTypeAssignableTo(defaultArgument.type, argument.type);
      const competing = hidesDefault
        ? defaultArgument
        : argument.competing && { ...argument.competing, typeArguments: outer };
      mapper.set(parameter, { ...argument, typeArguments: outer, competing: competing });
    } else if (defaultArgument) mapper.set(parameter, defaultArgument);
  });
  return mapper;
}
