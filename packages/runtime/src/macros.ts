// A macro's first parameter is its readers: one for each marker that depends on a type argument.
import type * as markers from "./markers.js";

/** A reader has the type of the marker that it stands for. */
export type Marker<Name extends keyof typeof markers> = (typeof markers)[Name];

let written: WeakMap<IArguments, IArguments> | undefined;

function collect(): IArguments {
  // eslint-disable-next-line prefer-rest-params
  return arguments;
}

/** A macro's `arguments` as its call was written. It is one object for each call, so changes to it last. */
export function writtenArguments(all: IArguments): IArguments {
  written ??= new WeakMap();
  const own =
    written.get(all) ?? (Reflect.apply(collect, undefined, Array.from(all).slice(1)) as IArguments);
  written.set(all, own);
  return own;
}
