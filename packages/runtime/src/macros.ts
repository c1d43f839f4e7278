// Support for expanded macros, whose first parameter holds one reader for each marker that depends
// on a type argument.
import type * as markers from "./markers.js";

/** A reader has the type of the marker that it stands for. */
export type Marker<Name extends keyof typeof markers> = (typeof markers)[Name];

let argumentsByCall: WeakMap<IArguments, IArguments> | undefined;

function toArguments(): IArguments {
  // eslint-disable-next-line prefer-rest-params
  return arguments;
}

/**
 * A macro's `arguments` without the readers. Each call has one such object, so changes to it
 * persist.
 */
export function writtenArguments(all: IArguments): IArguments {
  argumentsByCall ??= new WeakMap();
  const own =
    argumentsByCall.get(all) ??
    (Reflect.apply(toArguments, undefined, Array.from(all).slice(1)) as IArguments);
  argumentsByCall.set(all, own);
  return own;
}
