// Recognises samples that are a table: a header of column names, and then records. This goes by
// rules and not by cost, since a header says outright what the input is.
import { allEqual } from "./arrays.js";
import { signatureOf, trim, wordsOf, type Line } from "./lines.js";
import { Names } from "./names.js";
import type { Member } from "./print/members.js";
import { representatives } from "./representatives.js";
import { typeOfNumbers } from "./texts/words.js";
import { quote } from "./type-syntax.js";

export interface Table {
  /** A space stands for any run of blanks. */
  readonly separator: string;
  readonly header: readonly string[];
  /** One member for each column that has a name. */
  readonly members: readonly Member[];
  /** The words, such as `NA`, that the samples use for an empty cell. */
  readonly missing: readonly string[];
}

const DELIMITERS = [",", ";", "\t", "|"];
const MISSING = /^(NA|N\/A|n\/a|NULL|null|NaN|-)$/;
const DATE = /^\d{4}[-/]\d\d?[-/]\d\d?([T ]\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:?\d\d)?)?$/;
/** The number of lines that may stand above the header. */
const MAX_TITLE_LINES = 5;

/** Splits a record at its separators, and takes the quotes off each cell as CSV does. */
function cellsOf(record: string, separator: string): string[] {
  if (separator === " ") return wordsOf(record);
  const cell = new RegExp(
    `(?:^|[${separator}])(?: *"((?:[^"]|"")*)" *(?=[${separator}]|$)|([^${separator}]*))`,
    "g",
  );
  // The leading space keeps the match of an empty first cell from being empty, which would skip a separator.
  return Array.from(
    ` ${record}`.matchAll(cell),
    ([, quoted, unquoted = ""]) => quoted?.replaceAll('""', '"') ?? trim(unquoted),
  );
}

/** Joins lines into records: a line end inside a quoted cell does not end its record. */
function recordsOf(lines: readonly Line[]): string[] {
  const records: string[] = [];
  let isInQuotes = false;
  for (const { text } of lines) {
    records.push(isInQuotes ? `${records.pop() ?? ""}\n${text}` : text);
    const hasOddQuotes = text.includes('"') && text.split('"').length % 2 === 0;
    if (hasOddQuotes) isInQuotes = !isInQuotes && /(^|[,;\t|]) *"/.test(text);
  }
  return records;
}

function typeOfColumn(cells: readonly string[], separator: string): string {
  if (cells.length === 0) return "string";
  if (cells.every((cell) => DATE.test(cell))) return "Date";
  if (cells.every((cell) => /^(true|false|yes|no)$/i.test(cell))) return "boolean";
  // A postcode or a telephone number would lose its leading zero or plus as a number.
  if (cells.some((cell) => /^(0\d|\+\d{7})/.test(cell))) return "string";
  // Where commas separate no cells, a comma is a decimal point, unless it may group thousands.
  const numbers = separator === "," ? cells : cells.map((cell) => cell.replace(/,(?!\d{3}$)/, "."));
  return typeOfNumbers(numbers)?.code ?? "string";
}

/**
 * Writes a column's name in camel case, which `$table` still matches since it ignores letter case,
 * blanks, `_` and `-`. If that is no free identifier, the key is the name itself in quotes.
 */
function keyForColumn(name: string, names: Names): string {
  const words = name
    .split(/[ _-]+/)
    .map((word) => (word === word.toUpperCase() ? word.toLowerCase() : word));
  const key = words
    .map((word, i) => word.charAt(0)[i === 0 ? "toLowerCase" : "toUpperCase"]() + word.slice(1))
    .join("");
  return /^[a-z][A-Za-z\d]*$/.test(key) && names.fresh(key) === key ? key : quote(name);
}

/** A code such as `A12`, or a cell with `=`, `:` or `>`, is more likely data than a name. */
function isColumnName(cell: string): boolean {
  return /^[\p{L}_#%][^\n]{0,60}$/u.test(cell) && !/^\p{L}\d{2,}$|[=:>]/u.test(cell);
}

/** The first column may have no name, as a column of row labels often does not. */
function isHeader(cells: readonly string[]): boolean {
  return (
    cells.length >= 2 &&
    cells.every((cell, i) => isColumnName(cell) || (i === 0 && cell === "")) &&
    new Set(cells).size === cells.length
  );
}

function fitsColumns(row: readonly string[], columnCount: number, separator: string): boolean {
  // Between blanks, the last column takes all the remaining words.
  if (separator === " ") return row.length >= columnCount;
  // Trailing tabs were trimmed with the line, so a row may lack its last empty cells.
  const minCells = columnCount - (separator === "\t" ? 2 : 0);
  return row.length >= minCells && row.slice(columnCount).join("") === "";
}

function typeColumns(
  header: readonly string[],
  rows: readonly string[][],
  separator: string,
): Table {
  const [names, missing] = [new Names(), new Set<string>()];
  const members = header.flatMap((name, i): Member[] => {
    const cells = rows.map((row) =>
      separator === " " && i === header.length - 1 ? row.slice(i).join(" ") : (row[i] ?? ""),
    );
    const filled = cells.filter((cell) => cell !== "" && !MISSING.test(cell));
    const type = typeOfColumn(filled, separator);
    if (type !== "string") for (const cell of cells) if (MISSING.test(cell)) missing.add(cell);
    const isOptional =
      type === "string" ? rows.some((row) => row.length <= i) : filled.length < cells.length;
    return name === "" ? [] : [{ name: keyForColumn(name, names), type, isOptional }];
  });
  return { separator, header, members, missing: [...missing] };
}

/** Tries one index for the header and one separator, on the records of each sample. */
function tryTable(
  samples: readonly string[][],
  headerIndex: number,
  separator: string,
): Table | undefined {
  const headerTexts = samples.map((records) => records[headerIndex] ?? "");
  const header = cellsOf(headerTexts[0] ?? "", separator);
  while (header.at(-1) === "") header.pop();
  if (!isHeader(header) || !allEqual(headerTexts)) return undefined;

  // A repeated header, and a rule such as `---+---`, are no records.
  const records = samples
    .flatMap((all) => all.slice(headerIndex + 1))
    .filter((text) => text !== headerTexts[0] && /[^-+=,;| \t]/.test(text));
  const rows = representatives(records, signatureOf).map((text) => cellsOf(text, separator));
  if (
    rows.length === 0 ||
    !rows.every((row) => fitsColumns(row, header.length, separator)) ||
    // A name that recurs in its own column is data.
    header.some((name, i) => name !== "" && rows.some((row) => row[i] === name))
  ) {
    return undefined;
  }

  // A line of words may be just the first record. It counts as a header if a column under it is not
  // text, or else if it is the first line of a delimited file and has no name of one letter.
  const table = typeColumns(header, rows, separator);
  const hasTypedColumn = table.members.some(({ type }) => type !== "string");
  const isTypicalCsv =
    headerIndex === 0 &&
    separator !== " " &&
    rows.length > 1 &&
    header.every(({ length }) => length > 1);
  return hasTypedColumn || isTypicalCsv ? table : undefined;
}

export function detectTable(samples: readonly (readonly Line[])[]): Table | undefined {
  if (!/\p{L}/u.test(samples[0]?.[0]?.text.slice(0, 1000) ?? "")) return undefined;
  const records = samples.map(recordsOf);
  for (let headerIndex = 0; headerIndex <= MAX_TITLE_LINES; headerIndex++) {
    // A line of numbers is no title: it holds counts, as in the input of a contest.
    if (/^[\d \t+-]*$/.test(records[0]?.[headerIndex] ?? "")) break;
    for (const separator of headerIndex === 0 ? [...DELIMITERS, " "] : DELIMITERS) {
      const table = tryTable(records, headerIndex, separator);
      if (table) return table;
    }
  }
  return undefined;
}
