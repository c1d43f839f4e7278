import { CommandError } from "../../shared/base/errors.js";

/** The widest part of a line that an error shows. */
const MAX_EXCERPT_WIDTH = 100;

/** A position in a stub script, which can report an error at that position. */
export class Cursor {
  position = 0;
  private readonly text: string;

  constructor(
    text: string,
    private readonly fileName: string,
  ) {
    this.text = text.replace(/\r\n?/g, "\n");
  }

  /** Skips blanks, and then takes what `pattern` matches, if it matches there. */
  take(pattern: RegExp): string | undefined {
    this.match(/[^\S\n]*/);
    return this.match(pattern);
  }

  private match(pattern: RegExp): string | undefined {
    const sticky = new RegExp(pattern, "y");
    sticky.lastIndex = this.position;
    const found = sticky.exec(this.text)?.[0];
    this.position += found?.length ?? 0;
    return found;
  }

  /** As `take`, but an error if it does not match. */
  expect(pattern: RegExp, expected: string): string {
    const found = this.take(pattern);
    if (found !== undefined) return found;
    const next = this.match(/[^\s]+/);
    return this.fail(
      `expected ${expected}, found ${next === undefined ? "the end of the line" : quote(next)}`,
      next,
    );
  }

  /** Moves past blank lines. Returns whether anything is left. */
  skipToWord(): boolean {
    this.match(/\s*/);
    return this.position < this.text.length;
  }

  atLineEnd(): boolean {
    return this.take(/(?=\n|$)/) !== undefined;
  }

  /** The trimmed lines after this one, up to a blank line or to one that `stop` matches. */
  paragraph(stop?: RegExp): string[] {
    const lines: string[] = [];
    for (let start = this.position; ; start = this.position) {
      const line = this.match(/\n[^\n]*/)?.trim();
      if (!line || stop?.test(line)) {
        this.position = start;
        return lines;
      }
      lines.push(line);
    }
  }

  /** Throws an error that underlines `taken`, which is the text just before the position. */
  fail(message: string, taken = ""): never {
    const start = this.position - taken.length;
    const before = this.text.slice(0, start).split("\n");
    const [line, prefix] = [before.length, before.at(-1) ?? ""];
    const rest = this.text.slice(start).split("\n", 1)[0] ?? "";
    const shown = (prefix.slice(-MAX_EXCERPT_WIDTH) + rest.slice(0, MAX_EXCERPT_WIDTH)).replace(
      /\p{Cc}/gu,
      " ",
    );
    const caret =
      " ".repeat(Math.min(prefix.length, MAX_EXCERPT_WIDTH)) +
      "^".repeat(Math.min(taken.length || 1, MAX_EXCERPT_WIDTH));
    const gutter = " ".repeat(String(line).length);
    throw new CommandError(
      `${this.fileName}:${line}:${prefix.length + 1}: error: ${message}\n  ${line} | ${shown}\n  ${gutter} | ${caret}`,
    );
  }
}

export function quote(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}...` : text).replace(
    /\p{Cc}/gu,
    " ",
  );
}
