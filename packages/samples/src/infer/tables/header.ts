// Judges whether some cells are the names of columns, and not a record.
import { parseDisplayedNumber } from "#table-text";
import { MISSING } from "./columns.js";

const YEAR = /^(1[89]|20)\d\d$/;

/** A code such as `A12`, or a cell with `=`, `>` or a `:` within it, is more likely data than a name. */
export function isPlainName(cell: string): boolean {
  return /^[\p{L}_#%][^]{0,150}$/u.test(cell) && !/^\p{L}\d{2,}$|[=>]|:./u.test(cell);
}

function isValue(cell: string): boolean {
  return (
    parseDisplayedNumber(cell) !== undefined ||
    (!/\p{L}/u.test(cell.replace(/(?<=\d)T(?=\d)|Z$/g, "")) && /\d/.test(cell))
  );
}

/** Most names must be plain ones. Some may be missing, and years may name columns in their order. */
export function isHeader(cells: readonly string[]): boolean {
  const named = cells.filter((cell) => cell !== "");
  const years = named.filter((cell) => YEAR.test(cell)).map(Number);
  const steps = years.slice(1).map((year, at) => year - (years[at] ?? 0));
  const areYearsNames =
    years.length > 1 &&
    steps.every((step) => step !== 0 && Math.abs(step) <= 10 && step * (steps[0] ?? 0) > 0);
  const others = named.filter((cell) => !(areYearsNames && YEAR.test(cell)));
  const plainCount = others.filter(isPlainName).length;
  return (
    named.length >= Math.min(2, cells.length - 1) &&
    cells.length >= 2 &&
    (others.length > 0 || cells[0] === "") &&
    plainCount >= (2 / 3) * others.length &&
    new Set(named).size > (2 / 3) * named.length &&
    !others.some((cell) => isValue(cell) || (MISSING.test(cell) && /\p{L}/u.test(cell)))
  );
}

/** The indexes of the columns that a field can name, or `undefined` if the header is more likely a record. */
export function readableColumns(
  header: readonly string[],
  records: readonly (readonly string[])[],
): number[] | undefined {
  const recurs = (name: string, index: number): boolean =>
    name !== "" && records.some((row) => row[index] === name);
  // In `top`, the column `S` holds an `S` for each process that sleeps.
  const isTelling = (name: string): boolean =>
    /[\p{L}\d]/u.test(name) && (name.length > 1 || header.length < 6);
  if (header.some((name, index) => isTelling(name) && recurs(name, index))) return undefined;
  // A column of marks, as the `#` of `# x y`, has no cells or is the same throughout.
  const isMark = (name: string, index: number): boolean =>
    !/[\p{L}\d]/u.test(name) && records.every((row) => row[index] === name || !row[index]);
  return [...header.entries()]
    .filter(
      ([index, name]) => !isMark(name, index) && header.indexOf(name) === header.lastIndexOf(name),
    )
    .map(([index]) => index);
}
