// `inputln bundle --target codingame` substitutes this module for stdin.ts.
import { fromLines, type LineFunction } from "./lines.js";
import type { OpenedSource } from "./source.js";

declare const readline: LineFunction;

export function openStdin(): OpenedSource {
  return { source: fromLines(() => readline()) };
}
