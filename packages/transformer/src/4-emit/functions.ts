// A marker's code as a function value, for `$parser` and for the call of a macro.
import { arrow } from "./callbacks.js";
import { code, join, raw, typeOnly } from "./code.js";
import { emitCall, parameterAt, type Request } from "./emit-call.js";
import type { Emitted } from "./markers.js";
import type { FileNames } from "./names.js";
import { fromExpression } from "./context.js";

/** A function that takes the marker's arguments, and does what the marker would. */
export function emitFunction(request: Request, names: FileNames): Emitted {
  const { expression: whole, parameters: all, helpers = [] } = emitCall(request, names);
  const used = whole.flatten("js").filter((part) => typeof part === "number");
  const parameters = all
    .slice(0, Math.max(-1, ...used) + 1)
    .map((name, i) => (used.includes(i) ? name : `_${name}`));
  const declared = parameters.map(
    (name, i) => code`${raw(name)}${typeOnly(code`: ${raw(parameterAt(request, i).type)}`)}`,
  );

  const body = whole.withArguments(parameters);
  const [, helper, passed] = /^(\w+)\((.*)\)$/.exec(body.render("js")) ?? [];
  const isOnlyCall = helper !== undefined && passed === parameters.join(", ");
  const value = isOnlyCall ? raw(helper) : arrow(fromExpression(body), code`(${join(declared)})`);
  return { expression: value, fits: "as a value", helpers };
}
