// What the type parameters of a macro stand for in one call of it.
import type ts from "typescript";
import { candidatesAround, type Candidate } from "../../1-find/macros.js";
import type { Compiler } from "../../compiler.js";
import { holdsFormat, inferredArguments, type Inferred } from "./inference.js";

export type TypeArguments = ReadonlyMap<ts.Type, Inferred>;

export function typeParametersOf({ checker }: Compiler, { node }: Candidate): ts.Type[] {
  return (node.typeParameters ?? []).map((parameter) => checker.getTypeAtLocation(parameter));
}

/** A parameter that cannot be told is left out. `outer` is for a call in the body of another macro. */
export function typeArgumentsOf(
  compiler: Compiler,
  macro: Candidate,
  call: ts.CallExpression,
  outer?: TypeArguments,
): TypeArguments {
  const { checker } = compiler;
  const parameters = typeParametersOf(compiler, macro);
  const inferred = inferredArguments(compiler, macro, parameters, call);
  const all = new Map<ts.Type, Inferred>();
  for (const around of candidatesAround(compiler.ts, macro.node)) {
    for (const parameter of typeParametersOf(compiler, around)) {
      const captured = outer?.get(parameter);
      if (captured) all.set(parameter, captured);
    }
  }
  for (const [computed, source] of inferred) {
    if (!computed.isTypeParameter()) all.set(computed, { ...source, typeArguments: outer });
  }
  parameters.forEach((parameter, i) => {
    const written = call.typeArguments?.[i];
    const node = macro.node.typeParameters?.[i]?.default;
    const byDefault = node && {
      type: checker.getTypeFromTypeNode(node),
      typeArguments: new Map(all),
    };
    const given = call.typeArguments ? undefined : inferred.get(parameter);
    if (written) {
      all.set(parameter, { type: checker.getTypeFromTypeNode(written), typeArguments: outer });
    } else if (given) {
      // To the checker `number` is as good as a default of `Index1`, so it may have dropped that.
      const hidesDefault =
        byDefault &&
        holdsFormat(compiler, byDefault) &&
        !holdsFormat(compiler, given) &&
        checker.isTypeAssignableTo(given.type, byDefault.type) &&
        checker.isTypeAssignableTo(byDefault.type, given.type);
      const rival = hidesDefault
        ? byDefault
        : given.rival && { ...given.rival, typeArguments: outer };
      all.set(parameter, { ...given, typeArguments: outer, rival });
    } else if (byDefault) all.set(parameter, byDefault);
  });
  return all;
}
