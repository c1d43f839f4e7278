import { fromConsole, isWindowsConsole } from "../code-pages/console.js";
import { fromDescriptor } from "./descriptor.js";
import type { Opened } from "./source.js";

/** Never `/dev/stdin`, which does not open under a socket or on Windows. */
export function openStdin(): Opened {
  const source = fromDescriptor(0);
  return isWindowsConsole(0) ? [fromConsole(source), "fixed"] : [source];
}
