import { fromDescriptor, isWindowsConsole } from "../node/index.js";
import { fromConsole } from "./console.js";
import type { Opened } from "./source.js";

/** Never `/dev/stdin`, which does not open under a socket or on Windows. */
export function openStdin(): Opened {
  const source = fromDescriptor(0);
  return isWindowsConsole(0) ? [fromConsole(source), "fixed"] : [source];
}
