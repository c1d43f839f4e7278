// `inputln bundle` substitutes this module for stdin.ts and descriptors.ts, since a judge has no
// terminal.
import { fromDescriptor } from "../node/index.js";
import type { OpenedSource } from "./source.js";

export function openDescriptor(fd: number): OpenedSource {
  return { source: fromDescriptor(fd) };
}

export function openStdin(): OpenedSource {
  return { source: fromDescriptor(0) };
}
