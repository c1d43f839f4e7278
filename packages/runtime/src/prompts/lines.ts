import { writePrompt } from "../output/write.js";
import { beginData, hasData } from "../reader/lines.js";
import { reader } from "../reader/state.js";

/** Starts to read one line, blank or not, after writing the prompt. */
export function beginLine(prompt?: string): void {
  if (prompt !== undefined) writePrompt(prompt);
  beginData(true);
}

/** As `beginLine`, but returns `false` at the end of input. */
export function tryBeginLine(prompt?: string): boolean {
  if (prompt !== undefined) writePrompt(prompt);
  return (reader.inLine = hasData(true));
}
