// The things that the checker knows and its public API does not tell. They are the same from
// TypeScript 4.9 to 6.0, the last that has this API, and the matrix of compilers tests them.
import type ts from "typescript";
import type { Compiler } from "../compiler.js";

/** The `T` of a mapped type over `keyof T`, or over some of its keys as in `Pick`. */
export function mappedFrom({ ts, checker }: Compiler, mapped: ts.Type): ts.Type | undefined {
  // Resolving the members sets `modifiersType`.
  checker.getPropertiesOfType(mapped);
  const { modifiersType } = mapped as { modifiersType?: ts.Type };
  return modifiersType && !(modifiersType.flags & ts.TypeFlags.Unknown) ? modifiersType : undefined;
}

/** The keys of a mapped type, and what its `as` makes of each, with the arguments of its alias put in. */
export function mappedKeys({ checker }: Compiler, mapped: ts.Type): ts.Type[] {
  checker.getPropertiesOfType(mapped);
  const { constraintType, nameType } = mapped as { constraintType?: ts.Type; nameType?: ts.Type };
  return [constraintType ?? [], nameType ?? []].flat();
}

/** Whether the type is the `any` that stands for what did not resolve. */
export function isUnresolved(type: ts.Type | undefined): boolean {
  const { intrinsicName } = (type ?? {}) as { intrinsicName?: string };
  return intrinsicName === "error" || intrinsicName === "unresolved";
}
