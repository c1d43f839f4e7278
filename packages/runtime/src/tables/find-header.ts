import { endsLine, SPACE } from "../ascii.js";
import { generalHint } from "../errors/hints.js";
import { InputError } from "../errors/input-error.js";
import { EXCERPT_BYTES } from "../errors/message.js";
import { passLines } from "../formats/several-lines.js";
import { peek } from "../reader/buffer.js";
import { fail } from "../reader/fail.js";
import { blankLimit, measure } from "../reader/fields.js";
import { hasData } from "../reader/lines.js";
import { passLineEnd, textAt } from "../reader/position.js";
import { isAt } from "../reader/split.js";
import { reader } from "../reader/state.js";
import { MOST_COLUMNS, type Cells } from "./cells.js";
import { BLANKS, headerHere, isComplete, isNearer, type Header } from "./header.js";
import type { Fields } from "./names.js";
import type { Options } from "./options.js";

export const MOST_LINES = 100;

export function passLine(): void {
  const length = measure("line", undefined);
  reader.pos += length;
  passLineEnd();
}

export function isComment({ comment }: Options): boolean {
  if (!comment) return false;
  let indent = 0;
  while (peek(indent) === SPACE && indent < blankLimit()) indent++;
  return isAt(comment, indent);
}

/** As much of the line as an error shows. */
export function startOfLine(): string {
  let length = 0;
  while (length < EXCERPT_BYTES && !endsLine(peek(length))) length++;
  return textAt(reader.pos, length);
}

/** Moves past the header, which is at the position. */
export function takeHeader(cells: Cells, header: Header): Header {
  const { separator, rival } = header;
  cells.cut(separator, MOST_COLUMNS);
  if (rival) {
    const { name, column } = rival;
    passLines(cells.from[column]);
    reader.inLine = true;
    const hint =
      "Names match but for letter case, blanks, _ and -. Rename a column, or spell the field exactly as one.";
    fail({
      length: cells.to[column] - cells.from[column],
      expected: `one column for the field "${name}" alone`,
      hint,
    });
  }
  passLines(cells.length);
  passLineEnd();
  return header;
}

function expectedOf(lacks: readonly string[], { names }: Fields): string {
  const listed = (lacks.length > 0 ? lacks : names).map((name) => JSON.stringify(name));
  return `a header with ${listed.join(lacks.length > 0 ? ", " : " or ")}`;
}

/** The first line that has every required name. */
export function findHeader(cells: Cells, fields: Fields, options: Options): Header {
  let { separators } = options;
  let nearest: (Header & { text: string }) | undefined;
  const last = reader.line + MOST_LINES;
  while (reader.line < last && hasData(true)) {
    const text = startOfLine();
    const named = /^"?sep=([^"\s]|\t)"?[\s,;]*$/.exec(text)?.[1];
    if (named && separators.includes(BLANKS)) separators = [named, ...separators];
    const header =
      text.trim() === "" || isComment(options) ? undefined : headerHere(cells, fields, separators);
    if (header && isComplete(header)) return takeHeader(cells, header);
    if (header && isNearer(header, nearest)) nearest = { ...header, text };
    passLine();
  }
  if (!nearest) {
    const expected = expectedOf(
      fields.names.filter((name) => !fields.optional.includes(name)),
      fields,
    );
    return fail({ kind: peek(0) < 0 ? "eof" : "parse", expected, found: "none" });
  }
  const { line, text, lacks } = nearest;
  const hint =
    generalHint(text) ??
    `Of the first ${MOST_LINES} lines, this comes nearest. If its separator is not , ; | or a tab, give the option separator.`;
  throw new InputError({
    kind: "parse",
    line,
    column: 1,
    expected: expectedOf(lacks, fields),
    text,
    excerpt: ["", text],
    hint,
  });
}
