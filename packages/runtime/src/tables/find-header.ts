// Finds a table's header among its first lines, skipping titles and comments.
import { SPACE } from "../ascii.js";
import { ENCODING_HINT, generalHint } from "../errors/hints.js";
import { InputError } from "../errors/input-error.js";
import { EXCERPT_BYTES, quote } from "../errors/message.js";
import { peek, peekLine } from "../reader/buffer.js";
import { fail, failLine } from "../reader/fail.js";
import { blankLimit, measure } from "../reader/fields.js";
import { hasData } from "../reader/lines.js";
import { advance, advanceOverLines, skipLineEnd } from "../reader/position.js";
import { matchesAt } from "../reader/split.js";
import { reader } from "../reader/state.js";
import { MAX_COLUMNS, type Cells } from "./cells.js";
import { BLANK_RUNS, isBetterMatch, isComplete, parseHeader, type Header } from "./header.js";
import type { Options } from "./options.js";
import { nearestColumn, type Members } from "./text/index.js";

export const MAX_HEADER_SEARCH_LINES = 100;

/** A lesser likeness of two names may be chance. */
const MIN_LIKENESS = 0.5;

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
  const { separator, conflict, names, spans, columns } = header;
  const failAt = (column: number, expected: string, hint: string): never => {
    advanceOverLines(spans[column].from);
    return failLine({ length: spans[column].to - spans[column].from, expected, hint });
  };
  cells.split(separator, MAX_COLUMNS);
  if (conflict) {
    const hint =
      "Names match but for letter case, accents, blanks, _, - and a unit in brackets. Spell the field exactly as one column, or rename a column.";
    failAt(conflict.column, `one column for the field "${conflict.name}" alone`, hint);
  }
  // A name that is not valid text may be that of a member which has found no column.
  const garbled = names.findIndex(
    (name, column) => name.includes("\ufffd") && !columns.includes(column),
  );
  if (garbled >= 0 && columns.includes(-1)) {
    failAt(garbled, "a name that is valid text", ENCODING_HINT);
  }
  advanceOverLines(cells.length);
  skipLineEnd();
  return header;
}

function describeHeader(missing: readonly string[], { names }: Members): string {
  const listed = (missing.length > 0 ? missing : names).map((name) => JSON.stringify(name));
  return `a header with ${listed.join(missing.length > 0 ? ", " : " or ")}`;
}

/** The column that is most like one of the missing members. */
function nearestName(
  { names, columns, missing }: Header,
  members: Members,
): ReturnType<typeof nearestColumn> {
  const free = names.filter((_, column) => !columns.includes(column));
  return nearestColumn([...missing, ...members.names, ""][0], free);
}

/** Whether a line that is no header comes nearer to one than another does. */
function isNearer(one: Header, other: Header | undefined, members: Members): boolean {
  if (!other || one.found !== other.found) return isBetterMatch(one, other);
  const likeness = (header: Header): number => nearestName(header, members)?.likeness ?? 0;
  return likeness(one) > Math.max(likeness(other), MIN_LIKENESS);
}

function nearestHint(header: Header, members: Members): string {
  const nearest = nearestName(header, members);
  if (header.bytes.includes("\0") || header.names.some((name) => name.includes("\ufffd"))) {
    return generalHint(header.names.join()) ?? "";
  }
  const column =
    nearest && header.names.length > 1
      ? ` Its nearest column is ${quote(nearest.name)}. If that is meant, give the field that whole name, in quotes if need be.`
      : "";
  const separator =
    header.names.length > 1
      ? ""
      : ' If its separator is not , ; | or a tab, give the option separator: " " stands for blanks.';
  return `Of the first ${MAX_HEADER_SEARCH_LINES} lines, this comes nearest.${column}${separator}`;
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
    if (header && isNearer(header, nearest, members)) nearest = { ...header, text };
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
    nearestHint(nearest, members) +
    (reader.line < last || nearest.found > 0
      ? ""
      : " If the header is further down, read the lines above it first.");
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
