// The commonest cells of a table. Their fast paths need no window.
import { COMMA, POINT } from "../ascii.js";
import type { Field, Read } from "../errors/path.js";
import { settings } from "../settings.js";
import { boolean } from "../values/choices.js";
import { date } from "../values/dates.js";
import { number } from "../values/decimals.js";
import { int } from "../values/integers.js";
import { lastScan, NO_POINT, scanPlainBoolean, scanPlainNumber } from "../values/plain-scalars.js";
import { dateColumn } from "./date-columns.js";
import { readDisplayedNumber } from "./number-columns.js";
import { activeTable, readCell } from "./row.js";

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

/** Runs `read` on the next member's cell. Code that earlier releases expanded also reads a `Date` so. */
export function column<T>(read: Read<T>, field?: Field): T {
  if (read === date) return dateColumn(read, field, "alone");
  return readCell(activeTable.row.enterCell(), read, field);
}
