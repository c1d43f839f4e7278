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

/** The format whose quotes hide a mark from a look ahead, which does not know yet what it will read. */
type Quoting = "csv" | "json";

function byteBefore(): number {
  if (reader.discarding) return SPACE + 1;
  return reader.pos === reader.lineStart ? LF : reader.bytes[reader.pos - 1];
}

/** Runs `read` on the input less its comments. */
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

/** Blanks out a comment that a look ahead has left in this line. Returns what puts it back, for a trial. */
function blankComment(marks: readonly string[]): Undo {
  const { bytes, pos } = reader;
  let lineEnd = pos;
  while (lineEnd < reader.end && !endsLine(bytes[lineEnd])) lineEnd++;
  const { end } = new CommentFinder(marks, byteBefore()).find(bytes, pos, lineEnd, lineEnd, true);
  return patchWithSpaces(end, lineEnd);
}

/** Reads a part that is beside a `Csv` or a `Json`, and whose own quotes are text that hides no mark. */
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
