// No longer emitted. Code that earlier releases expanded still calls these.
import { hasRow } from "../formats/rows.js";
import { writePrompt } from "../output/write.js";
import { eachLine } from "../reader/line-iterator.js";
import { hasData, type Blanks } from "../reader/lines.js";

export function hasLine(skipsBlankLines = false): boolean {
  return hasData(!skipsBlankLines);
}

export function eachRow<T>(accepted: Blanks, readRow: () => T): IterableIterator<T> {
  return eachLine(accepted, readRow, hasRow);
}

export function promptLine(prompt: string | undefined): void {
  if (prompt !== undefined) writePrompt(`${prompt}\n`);
}
