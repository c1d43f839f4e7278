// The line reads that first write a prompt: `$input`, `$inputln` and `$tryInput`.
import { writePrompt } from "../output/write.js";
import { configuredEncoding } from "../reader/encoding.js";
import { beginData, beginLineIf, endLine, hasData } from "../reader/lines.js";
import { assertCanHideInput } from "../reader/other-releases.js";
import { reader } from "../reader/state.js";
import { settings } from "../settings.js";
import type { Completions } from "../types/terminal.js";

/** Writes the prompt, and waits for a line. Returns `false` at the end of input. */
function promptAndWait(
  prompt: string | undefined,
  completions: Completions = [],
  isHidden = false,
): boolean {
  if (isHidden) assertCanHideInput(reader.identity, reader.encoding, reader.terminal);
  const { terminal } = reader;
  try {
    if (terminal) {
      const isUtf8 = configuredEncoding() === "utf-8";
      terminal.begin({ completions, isHidden, isUtf8, mayEdit: settings.editing && isUtf8 });
    }
    if (prompt !== undefined) writePrompt(prompt);
    return hasData(true);
  } finally {
    terminal?.end();
  }
}

/** Writes the prompt, and then starts a line read with `beginData`. A blank line is an answer. */
export function beginLine(prompt?: string, completions?: Completions, isHidden?: boolean): void {
  promptAndWait(prompt, completions, isHidden);
  beginData(true);
}

/** As `beginLine`, but returns `false` at the end of input. */
export function tryBeginLine(prompt?: string, completions?: Completions): boolean {
  return beginLineIf(promptAndWait(prompt, completions));
}

/** Writes the prompt, and reads all of one line, blank or not. */
export function answer<T>(read: () => T, prompt?: string, completions?: Completions): T {
  beginLine(prompt, completions);
  return endLine(read());
}

/** As `answer`, with a line end after the prompt. */
export function answerBelow<T>(read: () => T, prompt?: string, completions?: Completions): T {
  return answer(read, prompt === undefined ? prompt : `${prompt}\n`, completions);
}

/** As `answer`, but gives `undefined` at the end of input. */
export function tryAnswer<T>(
  read: () => T,
  prompt?: string,
  completions?: Completions,
): T | undefined {
  return tryBeginLine(prompt, completions) ? endLine(read()) : undefined;
}
