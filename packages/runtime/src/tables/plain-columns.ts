// Fast paths for the commonest cells of a table, which need no window if they are plain.
import { POINT } from "../ascii.js";
import type { Field } from "../errors/path.js";
import { settings } from "../settings.js";
import { boolean } from "../values/choices.js";
import { number } from "../values/decimals.js";
import { int } from "../values/integers.js";
import { lastScan, NO_POINT, scanPlainBoolean, scanPlainNumber } from "../values/plain-scalars.js";
import { decimalColumn, integerColumn } from "./numbers.js";
import { activeTable, column } from "./row.js";

export function intColumn(field?: Field): number {
  const { row } = activeTable;
  // Adding 0 turns -0 into 0.
  const value = scanPlainNumber(row.nextStart, NO_POINT) + 0;
  return row.takeIfEndsAt(lastScan.end) ? value : integerColumn(int, field);
}

export function numberColumn(field?: Field): number {
  const { row } = activeTable;
  const value = scanPlainNumber(row.nextStart, settings.decimalComma ? NO_POINT : POINT);
  const mayGroupThousands = lastScan.places === 3 && !row.commaSeparates;
  return !mayGroupThousands && row.takeIfEndsAt(lastScan.end)
    ? value
    : decimalColumn(number, field);
}

export function booleanColumn(field?: Field): boolean {
  const { row } = activeTable;
  const value = scanPlainBoolean(row.nextStart);
  return row.takeIfEndsAt(lastScan.end) ? value : column(boolean, field);
}
