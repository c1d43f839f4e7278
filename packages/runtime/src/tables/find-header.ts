import { endsLine, SPACE } from "../ascii.js";
import { generalHint } from "../errors/hints.js";
import { InputError } from "../errors/input-error.js";
import { EXCERPT_BYTES } from "../errors/message.js";
import { advanceOverLines } from "../formats/several-lines.js";
import { peek } from "../reader/buffer.js";
import { fail } from "../reader/fail.js";
import { blankLimit, measure } from "../reader/fields.js";
import { hasData } from "../reader/lines.js";
import { skipLineEnd, textAt } from "../reader/position.js";
import { matchesAt } from "../reader/split.js";
import { reader } from "../reader/state.js";
import { MAX_COLUMNS, type Cells } from "./cells.js";
import { BLANK_RUNS, parseHeader, isComplete, isBetterMatch, type Header } from "./header.js";
import type { Members } from "./names.js";
import type { Options } from "./options.js";

export const MAX_HEADER_SEARCH_LINES = 100;

export function skipLine(): void {
  const length = measure("line", undefined);
  reader.pos += length;
  skipLineEnd();
}

export function isComment({ comment }: Options): boolean {
  if (!comment) return false;
  let indent = 0;
  while (peek(indent) === SPACE && indent < blankLimit()) indent++;
  return matchesAt(comment, indent);
}

/** As much of the line as an error shows. */
export function startOfLine(): string {
  let length = 0;
  while (length < EXCERPT_BYTES && !endsLine(peek(length))) length++;
  return textAt(reader.pos, length);
}

/** Moves past the header, which is at the position. */
export function takeHeader(cells: Cells, header: Header): Header {
  const { separator, conflict: rival } = header;
  cells.split(separator, MAX_COLUMNS);
  if (rival) {
    const { name, column } = rival;
    advanceOverLines(cells.from[column]);
    reader.inLine = true;
    const hint =
      "Names match but for letter case, blanks, _ and -. Rename a column, or spell the field exactly as one.";
    fail({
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

/** The first line that has every required name. */
export function findHeader(cells: Cells, members: Members, options: Options): Header {
  let { separators } = options;
  let nearest: (Header & { text: string }) | undefined;
  const last = reader.line + MAX_HEADER_SEARCH_LINES;
  while (reader.line < last && hasData(true)) {
    const text = startOfLine();
    const named = /^"?sep=([^"\s]|\t)"?[\s,;]*$/.exec(text)?.[1];
    if (named && separators.includes(BLANK_RUNS)) separators = [named, ...separators];
    const header =
      text.trim() === "" || isComment(options) ? undefined : parseHeader(cells, members, separators);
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
