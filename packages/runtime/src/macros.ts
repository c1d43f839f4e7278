// A macro's first parameter is its readers: one for each marker that depends on a type argument.
import type * as markers from "./markers.js";

/** A reader has the type of the marker that it stands for. */
export type Marker<Name extends keyof typeof markers> = (typeof markers)[Name];

let argumentsByCall: WeakMap<IArguments, IArguments> | undefined;

function toArguments(): IArguments {
  // eslint-disable-next-line prefer-rest-params
  return arguments;
}

/** A macro's `arguments` as its call was written. It is one object for each call, so changes to it last. */
export function writtenArguments(all: IArguments): IArguments {
  argumentsByCall ??= new WeakMap();
  const own =
    argumentsByCall.get(all) ??
    (Reflect.apply(toArguments, undefined, Array.from(all).slice(1)) as IArguments);
  argumentsByCall.set(all, own);
  return own;
}
