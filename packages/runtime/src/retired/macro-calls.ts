// For macros that earlier releases expanded, whose calls pass their readers through shared state
// and not as an argument.
import { notExpanded } from "../errors/not-expanded.js";
import { shared } from "../shared.js";

/** A call's readers, by the names that the macro's body uses. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Readers = Record<string, (...args: any[]) => unknown>;

interface PendingCall {
  macro: string | undefined;
  readers: Readers | undefined;
  /** A parameter's default may call another macro before this one's body has begun. */
  earlier: PendingCall | undefined;
}

/**
 * The macro call that is starting. It is changed in place, so that the usual call allocates
 * nothing.
 */
const call = /* @__PURE__ */ shared("call", (): PendingCall => ({
  macro: undefined,
  readers: undefined,
  earlier: undefined,
}));

/**
 * Sets the readers of a call. It is spread as the last argument, so that no code of the caller's
 * runs between it and the body.
 */
export function give(macro: string, readers: Readers): [] {
  if (call.macro !== undefined) call.earlier = { ...call };
  call.macro = macro;
  call.readers = readers;
  return [];
}

/** The readers of the call that is starting, for a parameter's default. */
export function given<R>(macro: string): R {
  return call.macro === macro ? (call.readers as R) : notExpanded(macro);
}

/**
 * As `given`, at the start of the body. Removes the readers, so that no other call can take them.
 */
export function take<R>(macro: string): R {
  const readers = given<R>(macro);
  if (call.earlier === undefined) call.macro = undefined;
  else Object.assign(call, call.earlier);
  return readers;
}
