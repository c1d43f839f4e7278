// The type of one column's cells under one locale, by the rules that `$table` will read them with.
import {
  dateColumnOf,
  localeOf,
  parseDisplayedNumber,
  tableNumbers,
  unitAfter,
  type Locale,
} from "#table-text";
import { numberTypeOf } from "../texts/words.js";
import { quote } from "../type-syntax.js";

/** A column's type, with what a choice between locales needs to know of it. */
export interface CellType {
  readonly code: string;
  readonly kind: "number" | "date" | "boolean";
  /** The values of its cells. They differ between two locales that read them differently. */
  readonly values: readonly string[];
  readonly hasDecimalComma?: boolean;
  readonly hasAssumedPoint?: boolean;
}

export interface ColumnCells {
  readonly name: string;
  /** One cell of each form, in the order of the file. None is empty or missing. */
  readonly cells: readonly string[];
}

const ISO_DATE =
  /^\d{4}([-/])\d\d?\1\d\d?((T| +)\d\d?:\d\d(:\d\d([.,]\d+)?)?( ?(Z|UTC|[+-]\d\d(:?\d\d)?))?)?$/i;
const DOTTED_DATE = /^\d\d?\. ?\d\d?\./;
const NAME_OF_A_DATE = /dat[aeou]|day|fecha|jour|tag|dag|дата|日/i;

/** A postcode, a telephone number, an address or an identifier such as `12E3` would change as a number. */
const CODE = /^(0\d|\+\d{7}|\d{1,3}(\.\d{1,3}){3}$|\d+e\d+$)|e[+-]?\d{3}/i;

/** The digits in a column of this name are no quantity. */
const NAME_OF_A_CODE =
  /^(version|release|zip|zip ?code|post(al)? ?code|(tele)?phone|account( ?n\w*\.?)?|konto(nummer)?)$/i;

/** Three numbers between points are a date only if their lengths say so: `1.2.30` is a version. */
const VERSION = /^(\d\.\d\d?|\d\d\.\d)\.\d\d$/;

const MAX_TRIED_CELLS = 100;

/** Cells of one form have one type, so one of them can stand for the others. */
export function formOf(cell: string): string {
  if (/^\P{Nd}*\d[\d.,'\s]*\P{Nd}*$/u.test(cell) && !/^\d{8}$|^\d+\. ?\d+\. ?\d+\.?$/.test(cell)) {
    // Only a first or a last zero, and a number too long to be exact, tell such numbers apart.
    return cell.length > 15 ? cell : cell.replace(/[1-9]|(?<=\d)0(?=\d)/g, "1");
  }
  return cell.replace(/(?<=:)[0-5]\d(\.\d+)?/g, "00");
}

function exists(iso: string): boolean {
  const [year = 0, month = 0, day = 0, hour = 0] = iso.split(/\D+/).map(Number);
  const date = new Date(Date.UTC(year, month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day && hour < 24;
}

function asDates({ name, cells }: ColumnCells, locale: Locale | undefined): CellType | undefined {
  const [first = ""] = cells;
  const isCompact = /^\d{8}$/.test(first);
  if (
    isCompact
      ? !NAME_OF_A_DATE.test(name)
      : first.length > 60 || !/\d\D+\d/.test(first) || VERSION.test(first)
  ) {
    return undefined;
  }
  // No country that writes points in a date puts the month first.
  if (DOTTED_DATE.test(first) && locale?.calendar().order === "mdy") return undefined;
  const column = dateColumnOf(locale);
  const values = [];
  for (const cell of cells) {
    const iso = ISO_DATE.test(cell) ? cell : column.toIso(cell.trim());
    if (typeof iso !== "string" || !exists(iso)) return undefined;
    values.push(iso);
  }
  return { code: "Date", kind: "date", values };
}

function asNumbers(
  cells: readonly string[],
  locale: Locale | undefined,
  commaSeparates: boolean,
): CellType | undefined {
  const numbers = [];
  for (const cell of cells) {
    const number = CODE.test(cell)
      ? undefined
      : parseDisplayedNumber(cell.replace("−", "-"), locale);
    // Few amounts start with a currency's code and have no cents, but `PHP 8` and `TOP 10` do.
    if (!number || (/^[A-Z]{3} ?\d/.test(cell) && !/^(USD|EUR|GBP|CHF|JPY)|[.,]\d\d$/.test(cell))) {
      return undefined;
    }
    numbers.push(number);
  }
  const isInteger = numbers.every(({ readings }) => readings[0]?.decimal === "");
  const rules = tableNumbers(locale, commaSeparates);
  const values = [];
  for (const number of numbers) {
    const reading = rules.settle(number, { member: 0, isInteger, decimalComma: false });
    if (!("plain" in reading)) return undefined;
    values.push(reading.plain);
  }
  const { hasDecimalComma, hasAssumedPoint } = rules;
  // The next file may have cents. Only an integer type settles `$1,234`, though.
  const isMoney = numbers.some(({ currency }) => currency !== "") && !hasAssumedPoint;
  const code = numberTypeOf(values);
  return {
    code: isMoney && code === "int" ? "number" : code,
    kind: "number",
    values,
    hasDecimalComma,
    hasAssumedPoint,
  };
}

/** A unit that touches its number, as in `12m`, is seldom the same in every file. A percent sign is. */
function asQuantities(
  cells: readonly string[],
  locale: Locale | undefined,
  commaSeparates: boolean,
): CellType | undefined {
  const unit = unitAfter(cells[0] ?? "") ?? "";
  if (
    !/^( |%$|°)/.test(unit) ||
    !cells.every((cell) => cell.endsWith(unit) && unitAfter(cell) === unit)
  ) {
    return undefined;
  }
  const type = asNumbers(
    cells.map((cell) => cell.slice(0, -unit.length)),
    locale,
    commaSeparates,
  );
  return (
    type && {
      ...type,
      code: `Format<${quote(`{}${unit}`)}, ${type.code === "int" ? "number" : type.code}>`,
    }
  );
}

/** Markdown makes some plain numbers of a column bold, perhaps with their unit. */
function asPartlyBold(cells: readonly string[]): CellType | undefined {
  const unbold = cells.map((cell) => cell.replace(/^\*\*(.*)\*\*$/, "$1"));
  const unit = unitAfter(unbold[0] ?? "") ?? "";
  const isPlain = (cell: string): boolean =>
    cell.endsWith(unit) && /^-?\d+(\.\d+)?$/.test(cell.slice(0, cell.length - unit.length));
  if (!unbold.every(isPlain) || unbold.every((cell, at) => cell === cells[at])) return undefined;
  const pattern = (mark: string): string => `Format<${quote(`${mark}{}${unit}${mark}`)}, number>`;
  return {
    code: `${unit === "" ? "number" : pattern("")} | ${pattern("**")}`,
    kind: "number",
    values: [],
  };
}

/** The cell that keeps a column from being numbers or dates, if nearly all its others are. */
export function spoilerOf({ name, cells }: ColumnCells): string | undefined {
  const locale = localeOf("en-GB");
  const isTyped = (cell: string): boolean =>
    [undefined, locale].some((each) => typeOfCells({ name, cells: [cell] }, each, true));
  const spoilers = cells.slice(0, MAX_TRIED_CELLS).filter((cell) => !isTyped(cell));
  return spoilers.length <= Math.min(cells.length, MAX_TRIED_CELLS) / 3 ? spoilers[0] : undefined;
}

/** Gives `undefined` for a column of text. */
export function typeOfCells(
  column: ColumnCells,
  locale: Locale | undefined,
  commaSeparates: boolean,
): CellType | undefined {
  const { cells } = column;
  if (cells.length === 0 || NAME_OF_A_CODE.test(column.name)) return undefined;
  // A lone `NO` may be Norway.
  if (cells.every((cell) => /^(true|false|yes|no)$/i.test(cell)) && cells.join() !== "NO") {
    return { code: "boolean", kind: "boolean", values: [] };
  }
  return (
    asDates(column, locale) ??
    asNumbers(cells, locale, commaSeparates) ??
    asQuantities(cells, locale, commaSeparates) ??
    (locale?.marks[0]?.decimal === "," ? undefined : asPartlyBold(cells))
  );
}
