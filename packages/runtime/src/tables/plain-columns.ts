// The commonest cells of a table, read with no window where they are plain.
import { POINT } from "../ascii.js";
import type { Field } from "../errors/path.js";
import { NO_POINT, plain, plainBoolean, plainNumber } from "../values/plain.js";
import { settings } from "../settings.js";
import { boolean } from "../values/choices.js";
import { number } from "../values/decimals.js";
import { int } from "../values/integers.js";
import { decimalColumn, integerColumn } from "./numbers.js";
import { column, table } from "./row.js";

export function intColumn(field?: Field): number {
  const { row } = table;
  // Adding 0 turns -0 into 0.
  const value = plainNumber(row.nextStart, NO_POINT) + 0;
  return row.takeTo(plain.end) ? value : integerColumn(int, field);
}

export function numberColumn(field?: Field): number {
  const { row } = table;
  const value = plainNumber(row.nextStart, settings.decimalComma ? NO_POINT : POINT);
  const mayGroup = plain.places === 3 && !row.commaSeparates;
  return !mayGroup && row.takeTo(plain.end) ? value : decimalColumn(number, field);
}

export function booleanColumn(field?: Field): boolean {
  const { row } = table;
  const value = plainBoolean(row.nextStart);
  return row.takeTo(plain.end) ? value : column(boolean, field);
}
