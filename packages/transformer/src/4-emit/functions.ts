import { typedParameter } from "./builders.js";
import { toFunction } from "./callbacks.js";
import { fromExpression } from "./context.js";
import { type CallRequest, emitCall, parameterAt } from "./emit-call.js";
import { argumentUses, forwardedTo, withArgumentNames } from "./inspect.js";
import type { Emitted } from "./marker-calls.js";
import { FileNames } from "./names.js";

// A marker's code as a function value, for `$parser` and for the call of a macro.

/** A function that takes the marker's arguments, and does what the marker would. */
export function emitFunction(request: CallRequest, names: FileNames): Emitted {
  const { expression, parameters: all, helpers = [] } = emitCall(request, names);
  const used = argumentUses(expression).map(({ index }) => index);
  const parameters = all
    .slice(0, Math.max(-1, ...used) + 1)
    .map((name, i) => (used.includes(i) ? name : `_${name}`));

  // A generated function has the marker's own signature, which a primitive does not.
  const callee = forwardedTo(expression, parameters.length);
  if (callee?.syntax.kind === "identifier") {
    return { expression: callee, fits: "as a value", helpers };
  }

  const declared = parameters.map((name, i) => typedParameter(name, parameterAt(request, i).type));
  const body = fromExpression(withArgumentNames(expression, parameters));
  return { expression: toFunction(body, declared), fits: "as a value", helpers };
}
