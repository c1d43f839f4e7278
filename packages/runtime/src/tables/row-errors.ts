// The errors for a row that does not fit its header.
import { InputError, problemOf } from "../errors/input-error.js";
import { quote } from "../errors/message.js";
import { failTextAfterQuote, failUnclosedQuote } from "../formats/csv/index.js";
import { fail } from "../reader/fail.js";
import type { Cells } from "./cells.js";
import { isTentative, type Header } from "./header.js";
import type { Members } from "./names.js";
import type { Row } from "./row.js";

/** The words that spreadsheets and databases write in a cell with no value. */
const NO_VALUE = /^(n\/?a|nan|null|none|nil|-+|\?|#.*|\\N)$/i;

/** Adds a hint to the error of a cell that seems to have no value. */
export function withMissingValueHint(error: unknown): unknown {
  if (!(error instanceof InputError) || error.kind !== "parse" || error.field === undefined) {
    return error;
  }
  const problem = problemOf(error);
  const { text } = error;
  if (problem.hint !== undefined || !(text === "" || NO_VALUE.test(text))) return error;
  const option = text === "" ? "" : `, and give the option missing: [${quote(text)}]`;
  return new InputError({
    ...problem,
    hint: `If a cell may have no value, make its field optional${option}.`,
  });
}

function hintFor(header: Header, usual: string): string {
  const headerHint = ` Line ${header.line} was taken for the header. If it is none, give the option separator or comment.`;
  return isTentative(header) ? usual + headerHint : usual;
}

/** Between runs of blanks nothing marks an empty cell, but aligned columns can reveal one. */
function seemsShifted({ names, starts }: Header, { from, to, count }: Cells): boolean {
  const isUnderNext = (start: number, index: number): boolean =>
    start >= starts[index + 1] && (index === 0 || start > to[index - 1] + 1);
  return names[0] === "#" || from.subarray(0, count).some(isUnderNext);
}

function failTooFewCells(row: Row, cells: Cells, field: string | undefined, hint: string): never {
  row.moveTo(cells.length);
  const { header } = row;
  return fail({
    expected: `${header.names.length} cells, as in the header`,
    found: `${cells.count}`,
    field,
    hint: hintFor(header, hint),
  });
}

/** Throws if the row has bad quotes, too many cells, or none for a required member. */
export function checkRow(row: Row, cells: Cells, { names, optional }: Members): void {
  const { header } = row;
  const width = header.names.length;
  if (cells.quoteError) {
    row.moveTo(cells.quoteError.at);
    if (cells.quoteError.strayLength > 0) {
      failTextAfterQuote(cells.quoteError.strayLength, undefined);
    }
    failUnclosedQuote(undefined);
  }
  if (cells.count === width) return;

  if (cells.count > width) {
    const extra = cells.firstNonEmpty(width);
    if (extra === cells.count) return;
    row.moveTo(cells.from[extra]);
    const hint = hintFor(
      header,
      "A cell that holds the separator needs quotes, and a column needs a name.",
    );
    fail({
      length: cells.to[extra] - cells.from[extra],
      expected: `no more cells than the header's ${width}`,
      hint,
    });
  }
  const missing = names.find(
    (name, index) => header.columns[index] >= cells.count && !optional.includes(name),
  );
  if (missing !== undefined) {
    failTooFewCells(
      row,
      cells,
      missing,
      "For a cell that may be missing, make its field optional.",
    );
  }
  if (!header.separator && seemsShifted(header, cells)) {
    failTooFewCells(row, cells, undefined, 'Between blanks, an empty cell must be written as "".');
  }
}
