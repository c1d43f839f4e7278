import { attempt } from "../errors/attempt.js";
import { InputError, problemOf } from "../errors/input-error.js";
import { describeMismatch } from "../errors/message.js";
import type { Problem } from "../errors/problem.js";
import { writeError } from "../output/write.js";
import { more } from "../reader/fields.js";
import { endLine } from "../reader/lines.js";
import type { Completions } from "../types/terminal.js";
import { beginLine } from "./lines.js";

export interface AskOptions<T> {
  /** What a blank answer gives. */
  default?: T | undefined;
  /** Returns `true` to accept a value, or a message that says what is wrong with it. */
  check?: ((value: T) => boolean | string) | undefined;
  /** Shows nothing as the answer is typed, and keeps it out of the history and of every message. */
  hidden?: boolean | undefined;
}

/**
 * Removes all that may quote a hidden answer: a path can contain one of its keys, and a hint its
 * text.
 */
function withoutAnswer({ kind, line, expected }: Problem): Problem {
  return { kind, line, column: 1, expected, found: "a hidden answer" };
}

function retryMessage(problem: Problem, isHidden: boolean): string {
  if (isHidden) return `Expected ${problem.expected}.`;
  return `Expected ${describeMismatch(problem)}. ${problem.hint ?? ""}`.trimEnd();
}

/** Prompts until `readLine` gives a value that passes the check. */
export function ask<T>(
  prompt: string,
  options: AskOptions<T> | undefined,
  readLine: () => T,
  completions?: Completions,
): T {
  const isHidden = Boolean(options?.hidden);
  const outcome = attempt(() => {
    for (;;) {
      beginLine(prompt, completions, isHidden);
      if (options?.default !== undefined && !more()) return endLine(options.default);
      const answer = attempt(readLine);
      if (answer.ok) {
        const verdict = options?.check ? options.check(answer.value) : true;
        if (verdict === true) return answer.value;
        writeError(typeof verdict === "string" ? verdict : "That answer is not accepted.");
      } else if (answer.error.kind === "parse") {
        writeError(retryMessage(problemOf(answer.error), isHidden));
      } else throw answer.error;
    }
  });
  if (outcome.ok) return outcome.value;
  const problem = problemOf(outcome.error);
  throw isHidden && (problem.excerpt ?? problem.text)
    ? new InputError(withoutAnswer(problem))
    : outcome.error;
}

/** As `answer`, but prompts again until the answer is valid. */
export function question<T>(
  prompt: string,
  read: () => T,
  options?: AskOptions<T>,
  completions?: Completions,
): T {
  return ask(prompt, options, () => endLine(read()), completions);
}
