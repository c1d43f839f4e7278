// Fast paths for the commonest cells of a table, which need no window.
import { COMMA, POINT } from "../ascii.js";
import type { Field } from "../errors/path.js";
import { settings } from "../settings.js";
import { boolean } from "../values/choices.js";
import { number } from "../values/decimals.js";
import { int } from "../values/integers.js";
import { lastScan, NO_POINT, scanPlainBoolean, scanPlainNumber } from "../values/plain-scalars.js";
import { readDisplayedNumber } from "./number-columns.js";
import { activeTable, column } from "./row.js";

function displayedNumber(isInteger: boolean, field: Field): number {
  const { row } = activeTable;
  const length = row.enterCell();
  const amount = row.numbers.scan(row.member, length);
  if (isInteger ? Number.isInteger(amount) : !Number.isNaN(amount)) return amount;
  return readDisplayedNumber(length, isInteger, isInteger ? int : number, field, "alone");
}

export function intColumn(field?: Field): number {
  const { row } = activeTable;
  const value = scanPlainNumber(row.nextStart, NO_POINT);
  // Adding 0 turns -0 into 0.
  return (row.takeIfEndsAt(lastScan.end) ? value : displayedNumber(true, field)) + 0;
}

export function numberColumn(field?: Field): number {
  const { row } = activeTable;
  const value = scanPlainNumber(row.nextStart, settings.decimalComma ? COMMA : POINT);
  if (!row.takeIfEndsAt(lastScan.end)) return displayedNumber(false, field);
  if (lastScan.places !== 3 || row.numbers.allowsPlaces(value)) return value;
  row.nextMember--;
  return displayedNumber(false, field);
}

export function booleanColumn(field?: Field): boolean {
  const { row } = activeTable;
  const value = scanPlainBoolean(row.nextStart);
  return row.takeIfEndsAt(lastScan.end) ? value : column(boolean, field);
}
