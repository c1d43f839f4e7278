// A header and its records.
import type { Field } from "./declarations.js";
import { formOf, representatives, trim, wordsOf, type Line } from "./lines.js";
import { Names } from "./names.js";
import { isConstant, quoted } from "./texts/typed.js";
import { typeOfNumbers } from "./texts/words.js";

export interface Table {
  readonly separator: string;
  readonly header: readonly string[];
  /** A name ends in `?` if the field may be missing. */
  readonly fields: readonly Field[];
  /** The words that stand for an empty cell. */
  readonly missing: readonly string[];
}

const SEPARATORS = [",", ";", "\t", "|", " "];
const MISSING = /^(NA|N\/A|n\/a|NULL|null|NaN|-)$/;
const DATE = /^\d{4}[-/]\d\d?[-/]\d\d?([T ]\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:?\d\d)?)?$/;
const MOST_TITLES = 5;

function cellsOf(text: string, separator: string): string[] {
  if (separator === " ") return wordsOf(text);
  const cell = new RegExp(
    `(?:^|[${separator}])(?: *"((?:[^"]|"")*)" *(?=[${separator}]|$)|([^${separator}]*))`,
    "g",
  );
  return Array.from(
    ` ${text}`.matchAll(cell),
    ([, inQuotes, plain = ""]) => inQuotes?.replaceAll('""', '"') ?? trim(plain),
  );
}

/** A line end between quotes is a part of its record. */
function recordsOf(lines: readonly Line[]): string[] {
  const records: string[] = [];
  let isOpen = false;
  for (const { text } of lines) {
    records.push(isOpen ? `${records.pop() ?? ""}\n${text}` : text);
    if (text.includes('"') && text.split('"').length % 2 === 0) {
      isOpen = !isOpen && /(^|[,;\t|]) *"/.test(text);
    }
  }
  return records;
}

function typeOfCells(cells: readonly string[], separator: string): string {
  if (cells.length === 0) return "string";
  if (cells.every((cell) => DATE.test(cell))) return "Date";
  if (cells.every((cell) => /^(true|false|yes|no)$/i.test(cell))) return "boolean";
  // Such as a postcode, whose zeros are a part of it.
  if (cells.some((cell) => /^(0\d|\+\d{7})/.test(cell))) return "string";
  const numbers = separator === "," ? cells : cells.map((cell) => cell.replace(/,(?!\d{3}$)/, "."));
  return typeOfNumbers(numbers)?.text ?? "string";
}

/** `$table` finds a column by its name but for letter case, blanks, `_` and `-`. */
function keyFor(name: string, names: Names): string {
  const words = name
    .split(/[ _-]+/)
    .map((word) => (word === word.toUpperCase() ? word.toLowerCase() : word));
  const key = words
    .map((word, i) => word.charAt(0)[i === 0 ? "toLowerCase" : "toUpperCase"]() + word.slice(1))
    .join("");
  return /^[a-z][A-Za-z\d]*$/.test(key) && names.fresh(key) === key ? key : quoted(name);
}

function tableWith(samples: readonly string[][], at: number, separator: string): Table | undefined {
  const headers = samples.map((records) => records[at] ?? "");
  const header = cellsOf(headers[0] ?? "", separator);
  while (header.at(-1) === "") header.pop();
  const isName = (name: string): boolean =>
    /^[\p{L}_#%][^\n]{0,60}$/u.test(name) && !/^\p{L}\d{2,}$|[=:>]/u.test(name);
  if (
    header.length < 2 ||
    !isConstant(headers) ||
    !header.every((name, i) => isName(name) || (i === 0 && name === "")) ||
    new Set(header).size < header.length
  ) {
    return undefined;
  }
  const records = samples
    .flatMap((all) => all.slice(at + 1))
    .filter((text) => text !== headers[0] && /[^-+=,;| \t]/.test(text));
  const rows = representatives(records, formOf).map((text) => cellsOf(text, separator));
  const fits = (row: string[]): boolean =>
    separator === " "
      ? row.length >= header.length
      : row.length >= header.length - (separator === "\t" ? 2 : 0) &&
        row.slice(header.length).join("") === "";
  if (
    rows.length === 0 ||
    !rows.every(fits) ||
    header.some((name, i) => name !== "" && rows.some((row) => row[i] === name))
  ) {
    return undefined;
  }

  const [names, missing] = [new Names(), new Set<string>()];
  const fields = header.flatMap((name, i): Field[] => {
    const cells = rows.map((row) =>
      separator === " " && i === header.length - 1 ? row.slice(i).join(" ") : (row[i] ?? ""),
    );
    const filled = cells.filter((cell) => cell !== "" && !MISSING.test(cell));
    const type = typeOfCells(filled, separator);
    if (type !== "string") for (const cell of cells) if (MISSING.test(cell)) missing.add(cell);
    const isOptional =
      type === "string" ? rows.some((row) => row.length <= i) : filled.length < cells.length;
    return name === "" ? [] : [{ name: keyFor(name, names) + (isOptional ? "?" : ""), type }];
  });
  // A first line of words shows itself a header only above other types, or by being of plain names.
  const hasTypes = fields.some(({ type }) => type !== "string");
  const isPlain =
    at === 0 && separator !== " " && rows.length > 1 && header.every(({ length }) => length > 1);
  return hasTypes || isPlain ? { separator, header, fields, missing: [...missing] } : undefined;
}

export function tableOf(samples: readonly (readonly Line[])[]): Table | undefined {
  if (!/\p{L}/u.test(samples[0]?.[0]?.text.slice(0, 1000) ?? "")) return undefined;
  const records = samples.map(recordsOf);
  // A title is words. A number above a header is a count, and the input a contest's.
  for (let at = 0; at <= MOST_TITLES && !/^[\d \t+-]*$/.test(records[0]?.[at] ?? ""); at++) {
    for (const separator of at === 0 ? SEPARATORS : SEPARATORS.slice(0, -1)) {
      const table = tableWith(records, at, separator);
      if (table) return table;
    }
  }
  return undefined;
}
