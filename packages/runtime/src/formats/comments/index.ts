// `Commented`: runs a read with a filter that removes the comments from its input. A mark is the
// text that starts a comment, such as `#`.
import { endsLine, LF, SPACE } from "../../ascii.js";
import type { Field } from "../../errors/path.js";
import { peek } from "../../reader/buffer.js";
import { skipBlanks } from "../../reader/fields.js";
import { forgetPassedHiddenLines } from "../../reader/hidden-lines.js";
import { beginData } from "../../reader/lines.js";
import { patchWithSpaces } from "../../reader/patches.js";
import { currentOffset } from "../../reader/position.js";
import { reader, type Undo } from "../../reader/state.js";
import { restOfLine } from "../../values/text.js";
import { activeComments, CommentRules, withQuoting } from "../shared/comment-rules.js";
import { csvQuotes, jsonQuotes } from "../shared/quotes.js";
import { CommentFilter } from "./filter.js";
import { CommentFinder } from "./finder.js";

type Marks = string | readonly string[];

/**
 * The format whose quotes can hide a mark during a look-ahead, before that format has begun to
 * read.
 */
type Quoting = "csv" | "json";

/**
 * The byte before the position, which decides whether a mark can start there. A discarded line
 * counts as a word.
 */
function byteBefore(): number {
  if (reader.discarding) return SPACE + 1;
  return reader.pos === reader.lineStart ? LF : reader.bytes[reader.pos - 1];
}

/** Runs `read` on the input without its comments. */
export function commented<T>(marks: Marks, read: () => T, quoting?: Quoting): T {
  const filter = CommentFilter.installed();
  const [outerFinder, outerRules] = [filter.finder, activeComments.rules];
  const all = typeof marks === "string" ? [marks] : marks;
  filter.activate(new CommentFinder(all, byteBefore()));
  activeComments.rules = new CommentRules(
    all,
    quoting && (quoting === "csv" ? csvQuotes : jsonQuotes),
  );
  try {
    return read();
  } finally {
    filter.finder = outerFinder;
    activeComments.rules = outerRules;
    forgetPassedHiddenLines();
  }
}

/**
 * Blanks out a comment that a look-ahead took for quoted text, and so let into the buffer. A trial
 * needs the undo.
 */
function blankComment(marks: readonly string[]): Undo {
  const { bytes, pos } = reader;
  let lineEnd = pos;
  while (lineEnd < reader.end && !endsLine(bytes[lineEnd])) lineEnd++;
  const { end } = new CommentFinder(marks, byteBefore()).find(bytes, pos, lineEnd, lineEnd, true);
  return patchWithSpaces(end, lineEnd);
}

/** Reads a member beside a `Csv` or a `Json`. Its own quotes are plain text, and hide no mark. */
export function unquoted<T>(read: () => T): T {
  const { rules } = activeComments;
  const restore =
    rules && rules.lastQuotedMark >= currentOffset() ? blankComment(rules.marks) : undefined;
  try {
    return withQuoting(undefined, read);
  } finally {
    restore?.();
  }
}

/** As `commented`, before a check that nothing is left of the line or the input. */
export function commentedToEnd<T>(marks: Marks, read: () => T, quoting?: Quoting): T {
  const readAll = (): T => {
    const { inLine, line } = reader;
    // The line that the read began on may be all comment. The filter then drops it, and the next
    // line is begun.
    if (inLine) peek(0);
    if (reader.line !== line) beginData();
    const value = read();
    skipBlanks();
    return value;
  };
  return commented(marks, readAll, quoting);
}

/** Wraps a primitive that reads a line, so that it runs as `commented`. */
export function withComments<F extends (...args: never[]) => unknown>(
  marks: Marks,
  primitive: F,
  quoting?: Quoting,
): F {
  return ((...args) => commented(marks, () => primitive(...args), quoting)) as F;
}

/** Wraps an iterator of lines, so that each line is read as `commented`. */
export function commentedLines<T>(
  marks: Marks,
  lines: IterableIterator<T>,
  quoting?: Quoting,
): IterableIterator<T> {
  const next = lines.next.bind(lines);
  return Object.assign(lines, { next: () => commented(marks, next, quoting) });
}

/** The rest of the line without its trailing blanks, which may have preceded a comment. */
export function trimmedLine(field?: Field): string {
  return restOfLine(field).replace(/(?<![ \t])[ \t]+$/, "");
}
