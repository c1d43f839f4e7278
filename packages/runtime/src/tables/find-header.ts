// Finds a table's header among its first lines, skipping titles and comments.
import { SPACE } from "../ascii.js";
import { generalHint } from "../errors/hints.js";
import { InputError } from "../errors/input-error.js";
import { EXCERPT_BYTES } from "../errors/message.js";
import { peek, peekLine } from "../reader/buffer.js";
import { fail, failLine } from "../reader/fail.js";
import { blankLimit, measure } from "../reader/fields.js";
import { hasData } from "../reader/lines.js";
import { advance, advanceOverLines, skipLineEnd } from "../reader/position.js";
import { matchesAt } from "../reader/split.js";
import { reader } from "../reader/state.js";
import { MAX_COLUMNS, type Cells } from "./cells.js";
import { BLANK_RUNS, isBetterMatch, isComplete, parseHeader, type Header } from "./header.js";
import type { Members } from "./names.js";
import type { Options } from "./options.js";

export const MAX_HEADER_SEARCH_LINES = 100;

export function skipLine(): void {
  advance(measure("line", undefined));
  skipLineEnd();
}

export function isComment({ comment }: Options): boolean {
  if (!comment) return false;
  let indent = 0;
  while (peek(indent) === SPACE && indent < blankLimit()) indent++;
  return matchesAt(comment, indent);
}

/** Moves past the header, which is at the position. */
export function takeHeader(cells: Cells, header: Header): Header {
  const { separator, conflict } = header;
  cells.split(separator, MAX_COLUMNS);
  if (conflict) {
    const { name, column } = conflict;
    advanceOverLines(cells.from[column]);
    const hint =
      "Names match but for letter case, blanks, _ and -. Rename a column, or spell the field exactly as one.";
    failLine({
      length: cells.to[column] - cells.from[column],
      expected: `one column for the field "${name}" alone`,
      hint,
    });
  }
  advanceOverLines(cells.length);
  skipLineEnd();
  return header;
}

function describeHeader(missing: readonly string[], { names }: Members): string {
  const listed = (missing.length > 0 ? missing : names).map((name) => JSON.stringify(name));
  return `a header with ${listed.join(missing.length > 0 ? ", " : " or ")}`;
}

/** Consumes the lines through the first one that has every required name. */
export function findHeader(cells: Cells, members: Members, options: Options): Header {
  let { separators } = options;
  let nearest: (Header & { text: string }) | undefined;
  const last = reader.line + MAX_HEADER_SEARCH_LINES;
  while (reader.line < last && hasData(true)) {
    const text = peekLine(EXCERPT_BYTES);
    const named = /^"?sep=([^"\s]|\t)"?[\s,;]*$/.exec(text)?.[1];
    if (named && separators.includes(BLANK_RUNS)) separators = [named, ...separators];
    const header =
      text.trim() === "" || isComment(options)
        ? undefined
        : parseHeader(cells, members, separators);
    if (header && isComplete(header)) return takeHeader(cells, header);
    if (header && isBetterMatch(header, nearest)) nearest = { ...header, text };
    skipLine();
  }
  if (!nearest) {
    const expected = describeHeader(
      members.names.filter((name) => !members.optional.includes(name)),
      members,
    );
    return fail({ kind: peek(0) < 0 ? "eof" : "parse", expected, found: "none" });
  }
  const { line, text, missing } = nearest;
  const hint =
    generalHint(text) ??
    `Of the first ${MAX_HEADER_SEARCH_LINES} lines, this comes nearest. If its separator is not , ; | or a tab, give the option separator.`;
  throw new InputError({
    kind: "parse",
    line,
    column: 1,
    expected: describeHeader(missing, members),
    text,
    excerpt: ["", text],
    hint,
  });
}
