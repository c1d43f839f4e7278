// The commonest cells of a table, read with no window where they are plain.
import type { Field } from "../errors/path.js";
import { plain, plainBoolean, plainNumber } from "../formats/plain-values.js";
import { settings } from "../settings.js";
import { boolean } from "../values/choices.js";
import { number } from "../values/decimals.js";
import { int } from "../values/integers.js";
import { decimalColumn, integerColumn } from "./numbers.js";
import { column, table } from "./row.js";

export function intColumn(field?: Field): number {
  const { row } = table;
  // Adding 0 turns -0 into 0.
  const value = plainNumber(row.nextStart, false) + 0;
  return row.takeTo(plain.end) ? value : integerColumn(int, field);
}

export function numberColumn(field?: Field): number {
  const { row } = table;
  const value = plainNumber(row.nextStart, !settings.decimalComma);
  const mayGroup = plain.places === 3 && !row.commaSeparates;
  return !mayGroup && row.takeTo(plain.end) ? value : decimalColumn(number, field);
}

export function booleanColumn(field?: Field): boolean {
  const { row } = table;
  const value = plainBoolean(row.nextStart);
  return row.takeTo(plain.end) ? value : column(boolean, field);
}
