// How the call of a macro hands its body a reader for each marker that depends on a type argument.
// It is not an argument, so the macro keeps the signature that it was written with.
import { notExpanded } from "./errors/not-expanded.js";
import type * as markers from "./markers.js";
import { shared } from "./shared.js";

/** By the name that the macro's body knows each under. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Readers = Record<string, (...args: any[]) => unknown>;

/** A reader has the type of the marker that it stands for. */
export type Marker<Name extends keyof typeof markers> = (typeof markers)[Name];

interface Handed {
  readonly macro: string;
  readonly readers: Readers;
  /** A parameter's default may call another macro before this one's body has begun. */
  readonly earlier: Handed | undefined;
}

const calls = /* @__PURE__ */ shared("calls", () => ({ last: undefined as Handed | undefined }));

/** Spread as a call's last argument, so that nothing of the caller's runs between it and the body. */
export function give(macro: string, readers: Readers): [] {
  calls.last = { macro, readers, earlier: calls.last };
  return [];
}

/** The readers of the call that is starting, for a parameter's default. */
export function given<R>(macro: string): R {
  const { last } = calls;
  return last?.macro === macro ? (last.readers as R) : notExpanded(macro);
}

/** As `given`, at the start of the body: no other call can take them after this. */
export function take<R>(macro: string): R {
  const readers = given<R>(macro);
  calls.last = calls.last?.earlier;
  return readers;
}
