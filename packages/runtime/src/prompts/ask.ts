import { attempt } from "../errors/attempt.js";
import { problemOf } from "../errors/input-error.js";
import { describeMismatch } from "../errors/message.js";
import { writeError } from "../output/write.js";
import { more } from "../reader/fields.js";
import { beginLine } from "./lines.js";
import { endLine } from "../reader/lines.js";

export interface AskOptions<T> {
  /** What a blank answer gives. */
  default?: T | undefined;
  /** Returns `true` to accept a value, or a message that says what is wrong with it. */
  check?: ((value: T) => boolean | string) | undefined;
}

/** Prompts until `readLine` gives a value that passes the check. */
export function ask<T>(prompt: string, options: AskOptions<T> | undefined, readLine: () => T): T {
  for (;;) {
    beginLine(prompt);
    if (options?.default !== undefined && !more()) return endLine(options.default);
    const answer = attempt(readLine);
    if (answer.ok) {
      const verdict = options?.check ? options.check(answer.value) : true;
      if (verdict === true) return answer.value;
      writeError(typeof verdict === "string" ? verdict : "That answer is not accepted.");
    } else {
      if (answer.error.kind !== "parse") throw answer.error;
      const problem = problemOf(answer.error);
      const mismatch = describeMismatch(problem).replace("expected", "Expected");
      writeError(`${mismatch}. ${problem.hint ?? ""}`.trimEnd());
    }
  }
}

/** As `answer`, again and again until one is good. */
export function question<T>(prompt: string, read: () => T, options?: AskOptions<T>): T {
  return ask(prompt, options, () => endLine(read()));
}
