// `inputln bundle` puts this module in the place of stdin.ts and descriptors.ts: a judge has no terminal.
import { fromDescriptor } from "../node/index.js";
import type { Opened } from "./source.js";

export function openDescriptor(fd: number): Opened {
  return { source: fromDescriptor(fd) };
}

export function openStdin(): Opened {
  return openDescriptor(0);
}
