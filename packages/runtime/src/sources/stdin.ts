import { fromDescriptor } from "./descriptor.js";
import type { Source } from "./source.js";

/** Never `/dev/stdin`, which does not open under a socket or on Windows. */
export function openStdin(): Source {
  return fromDescriptor(0);
}
