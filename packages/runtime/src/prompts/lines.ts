import { promptLine, writePrompt } from "../output/write.js";
import { beginData, endLine, hasData } from "../reader/lines.js";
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

/** Writes the prompt, and reads all of one line, blank or not. */
export function answer<T>(read: () => T, prompt?: string): T {
  beginLine(prompt);
  return endLine(read());
}

/** As `answer`, with a line end after the prompt. */
export function answerBelow<T>(read: () => T, prompt?: string): T {
  promptLine(prompt);
  return answer(read);
}

/** As `answer`, but gives `undefined` at the end of input. */
export function tryAnswer<T>(read: () => T, prompt?: string): T | undefined {
  return tryBeginLine(prompt) ? endLine(read()) : undefined;
}
