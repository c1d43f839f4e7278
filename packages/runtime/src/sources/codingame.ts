// `inputln bundle --target codingame` puts this module in the place of stdin.ts.
import { fromLines, type LineFunction } from "./lines.js";
import type { OpenedSource } from "./source.js";

declare const readline: LineFunction;

export function openStdin(): OpenedSource {
  return { source: fromLines(() => readline()) };
}
