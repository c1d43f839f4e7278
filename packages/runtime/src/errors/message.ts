import type { Problem } from "./problem.js";

/** The most characters of input that are shown on each side of a column, or in quotes. */
const MAX_SHOWN = 40;

/** Enough bytes for that many characters, and for one more to tell that they were cut. */
export const EXCERPT_BYTES = 4 * (MAX_SHOWN + 1);

const INVISIBLE = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}\u00a0\u2007\u202f]/gu;
const DOUBLE_WIDTH = /[\u2e80-\ud7a3\uff01-\uff60\p{Emoji_Presentation}]/gu;

/**
 * Escapes control and invisible characters, which could steer the terminal or hide in a message.
 */
function escape(text: string): string {
  return text.replace(INVISIBLE, (char) =>
    char === "\t" ? " " : `\\u{${(char.codePointAt(0) ?? 0).toString(16)}}`,
  );
}

function head(text: string): string {
  const chars = [...text.slice(0, 2 * MAX_SHOWN + 1)];
  return escape(chars.slice(0, MAX_SHOWN).join("")) + (chars.length > MAX_SHOWN ? "..." : "");
}

function tail(text: string): string {
  const chars = [...text];
  return (chars.length > MAX_SHOWN ? "..." : "") + escape(chars.slice(-MAX_SHOWN).join(""));
}

/** The number of terminal columns that the text takes. */
export function displayWidth(text: string): number {
  return [...text.replace(DOUBLE_WIDTH, "  ").replace(/\p{Mn}/gu, "")].length;
}

export function quote(text: string): string {
  return `"${head(text)}"`;
}

/** What follows the word "expected" in a message. */
export function describeMismatch({ expected, field, found, text = "" }: Problem): string {
  const subject = field === undefined ? "" : ` for ${escape(field)}`;
  return `${expected}${subject}, found ${found ?? quote(text)}`;
}

export function renderMessage(problem: Problem): string {
  const { line, column, excerpt, text = "", hint } = problem;
  const rows = [`line ${line}, column ${column}: expected ${describeMismatch(problem)}`];
  if (excerpt) {
    const before = tail(excerpt[0]);
    const caret = " ".repeat(displayWidth(before)) + "^".repeat(displayWidth(head(text)) || 1);
    rows.push(
      `  ${line} | ${before}${head(excerpt[1])}`,
      `  ${" ".repeat(String(line).length)} | ${caret}`,
    );
  }
  if (hint !== undefined) rows.push(hint);
  return rows.join("\n");
}

/** The first line of any thrown value's message, escaped, for use inside one of our messages. */
export function reasonOf(cause: unknown): string {
  const message = cause instanceof Error ? cause.message : String(cause);
  return escape(message.split("\n", 1)[0].slice(0, 300));
}
