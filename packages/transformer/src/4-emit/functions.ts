// A marker's code as a function value, for `$parser` and for the call of a macro.
import { block, code, join, propertyKey, raw, type Code } from "./code.js";
import { argumentKind, emitCall, type Request } from "./emit-call.js";
import { classesIn, rootOf } from "./class-values.js";
import type { Emitted } from "./markers.js";
import type { FileNames } from "./names.js";

/** A function that takes the marker's arguments, and does what the marker would. */
export function emitFunction(request: Request, names: FileNames): Emitted {
  const { marker, shape, args } = request;
  const { expression, fits, helpers = [] } = emitCall(request, names);
  const scope = names.functionScope(classesIn(shape).map((reference) => rootOf(reference, names)));
  const used = expression.flatten("js").filter((part) => typeof part === "number");
  const parameters = args.slice(0, Math.max(-1, ...used) + 1).map((_, i) => {
    const wish = marker === "$ask" && i === 1 ? "options" : argumentKind(marker).name;
    return scope.fresh(used.includes(i) ? wish : `_${wish}`);
  });

  const body = expression.withArguments(parameters);
  const text = body.render("js");
  const [, helper, passed] = /^(\w+)\((.*)\)$/.exec(text) ?? [];
  const value =
    helper !== undefined && passed === parameters.join(", ")
      ? raw(helper)
      : code`(${join(parameters.map(raw))}) => ${fits === "as a statement" || text.startsWith("{") ? code`(${body})` : body}`;
  return { expression: value, fits: "as a value", helpers };
}

/** Past this many characters, an object has a line for each member. */
const LONGEST_IN_ONE_LINE = 70;

export function objectOf(members: readonly (readonly [key: string, value: Code])[]): Code {
  const entries = members.map(([key, value]) => code`${propertyKey(key)}: ${value}`);
  const line = join(entries);
  const text = line.render("js");
  const fits = !text.includes("\n") && (entries.length === 1 || text.length <= LONGEST_IN_ONE_LINE);
  return fits ? code`{ ${line} }` : block(entries.map((entry) => code`${entry},`));
}
