// `inputln bundle` puts this module in the place of stdin.ts: a judge has no console.
import { fromDescriptor } from "../node/index.js";
import type { Opened } from "./source.js";

export function openStdin(): Opened {
  return [fromDescriptor(0)];
}
