// The errors for a row that does not fit its header.
import { InputError, problemOf } from "../errors/input-error.js";
import { quote } from "../errors/message.js";
import { fail } from "../reader/fail.js";
import type { Cells } from "./cells.js";
import { isTentative, type Header } from "./header.js";
import type { Row } from "./row.js";
import type { Members, Refusal } from "./text/index.js";

/** The words that spreadsheets and databases write in a cell with no value. */
const NO_VALUE = /^(n\/?a|nan|null|none|nil|\p{Sc}?[-–—]+|\?|#.*|\\N)$/iu;

const TOTAL = /\b(totals?|sum|summe)\b/i;
const MAX_LABEL_LENGTH = 40;

/** Adds a hint to the error of a cell that seems to have no value. */
export function withMissingValueHint(error: unknown): unknown {
  if (!(error instanceof InputError) || error.kind !== "parse" || error.field === undefined) {
    return error;
  }
  const problem = problemOf(error);
  const { text } = error;
  const hasNoValue = text === "" ? problem.hint === undefined : NO_VALUE.test(text);
  if (!hasNoValue) return error;
  const option = text === "" ? "" : `, and give the option missing: [${quote(text)}]`;
  return new InputError({
    ...problem,
    hint: `If a cell may have no value, make its field optional${option}.`,
  });
}

/** 1 if a bar starts each line, which makes an empty cell that no person would count. */
function leadingBar({ bytes }: Header): number {
  return +bytes.trimStart().startsWith("|");
}

/** Adds a hint to the error of a row that seems to hold totals. The reader must be at the row's start. */
export function withTotalsHint(error: unknown, cells: Cells): unknown {
  const first = cells.firstNonEmpty(0);
  const isShort = first < cells.count && cells.to[first] - cells.from[first] <= MAX_LABEL_LENGTH;
  const label = isShort ? cells.text(first) : "";
  if (!(error instanceof InputError) || error.kind !== "parse" || !TOTAL.test(label)) return error;
  const hint = `If this is a row of totals, end the table with the option until: ${quote(label)}.`;
  return new InputError({ ...problemOf(error), hint });
}

function hintFor(header: Header, usual: string): string {
  const headerHint = ` Line ${header.line} was taken for the header. If it is none, give the option separator or comment.`;
  return isTentative({ ...header, isLoose: false }) ? usual + headerHint : usual;
}

/** Between runs of blanks nothing marks an empty cell, but aligned columns can reveal one. */
function seemsShifted({ spans }: Header, { from, to, count }: Cells): boolean {
  const isUnderNext = (start: number, index: number): boolean =>
    start >= spans[index + 1].from && (index === 0 || start > to[index - 1] + 1);
  return from.subarray(0, count).some(isUnderNext);
}

function failQuotes({ at, strayLength }: NonNullable<Cells["quoteError"]>, row: Row): never {
  row.moveTo(at);
  const asText = "If quotes are plain text in this file, give the option quote: false.";
  return strayLength > 0
    ? fail({
        length: strayLength,
        expected: "the end of the cell after its closing quote",
        hint: `Inside quotes, a quote is written twice: "". ${asText}`,
      })
    : fail({ length: 1, expected: "a closing quote", found: "none after this one", hint: asText });
}

/** Throws for a row between blanks that cannot be cut into cells. */
export function failUncut({ header }: Row, { length }: Cells, { expected, hint }: Refusal): never {
  return fail({ length, expected, hint: hint && hintFor(header, hint) });
}

function failTooFewCells(row: Row, cells: Cells, field: string | undefined, hint: string): never {
  row.moveTo(cells.length);
  const { header } = row;
  return fail({
    expected: `${header.names.length - leadingBar(header)} cells, as in the header`,
    found: `${cells.count - leadingBar(header)}`,
    field,
    hint: hintFor(header, hint),
  });
}

/** Throws if the row has bad quotes, too many cells, or none for a required member. */
export function checkRow(row: Row, cells: Cells, { names, optional }: Members): void {
  const { header } = row;
  const width = header.names.length;
  if (cells.quoteError) failQuotes(cells.quoteError, row);
  if (cells.count === width) return;

  if (cells.count > width) {
    const extra = cells.firstNonEmpty(width);
    if (extra === cells.count) return;
    row.moveTo(cells.from[extra]);
    const hint = hintFor(
      header,
      header.isQuoted && cells.count === width + 1 && (!header.separator || cells.quoted[0] === 1)
        ? "If each row starts with its own name, as R writes it, add a name for those to the header."
        : "A cell that holds the separator needs quotes, and a column needs a name.",
    );
    fail({
      length: cells.to[extra] - cells.from[extra],
      expected: `no more cells than the header's ${width - leadingBar(header)}`,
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
