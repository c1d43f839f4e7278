import { LF, SPACE } from "../ascii.js";
import type { Field } from "../errors/path.js";
import { peek } from "../reader/buffer.js";
import { skipBlanks } from "../reader/fields.js";
import { beginData } from "../reader/lines.js";
import { reader } from "../reader/state.js";
import { restOfLine } from "../values/text.js";
import { CommentFinder, type Quoting } from "./comment-finder.js";
import { Gate } from "./comment-gate.js";

type Marks = string | readonly string[];

function byteBefore(): number {
  if (reader.discarding) return SPACE + 1;
  return reader.pos === reader.lineStart ? LF : reader.bytes[reader.pos - 1];
}

/** Runs `read` on the input less its comments. */
export function commented<T>(marks: Marks, read: () => T, quoting?: Quoting): T {
  const gate = Gate.current();
  const outer = gate.finder;
  gate.close(new CommentFinder(typeof marks === "string" ? [marks] : marks, quoting, byteBefore()));
  try {
    return read();
  } finally {
    gate.finder = outer;
  }
}

/** As `commented`, before a check that nothing is left of the line or the input. */
export function commentedToEnd<T>(marks: Marks, read: () => T, quoting?: Quoting): T {
  const readAll = (): T => {
    const { inLine, line } = reader;
    // The line that has been begun may be all comment, and so none.
    if (inLine) peek(0);
    if (reader.line !== line) beginData();
    const value = read();
    skipBlanks();
    return value;
  };
  return commented(marks, readAll, quoting);
}

/** The primitive that reads a line, less its comments. */
export function withComments<F extends (...args: never[]) => unknown>(
  marks: Marks,
  primitive: F,
  quoting?: Quoting,
): F {
  return ((...args) => commented(marks, () => primitive(...args), quoting)) as F;
}

/** The lines, each less its comments. */
export function commentedLines<T>(
  marks: Marks,
  lines: IterableIterator<T>,
  quoting?: Quoting,
): IterableIterator<T> {
  const next = lines.next.bind(lines);
  return Object.assign(lines, { next: () => commented(marks, next, quoting) });
}

/** The rest of the line, less the blanks at its end, which may have led up to a comment. */
export function trimmedLine(field?: Field): string {
  return restOfLine(field).replace(/(?<![ \t])[ \t]+$/, "");
}
