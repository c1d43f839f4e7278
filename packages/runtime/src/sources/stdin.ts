import { isWindowsConsole } from "../node/index.js";
import { fromConsole } from "./console.js";
import { openDescriptor } from "./descriptors.js";
import type { OpenedSource } from "./source.js";

/** Uses descriptor 0, since `/dev/stdin` cannot be opened if it is a socket, or on Windows. */
export function openStdin(): OpenedSource {
  const opened = openDescriptor(0);
  return isWindowsConsole(0)
    ? { ...opened, source: fromConsole(opened.source), encoding: "fixed" }
    : opened;
}
