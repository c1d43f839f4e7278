// Reads a cell that is a displayed date.
import type { Field, Read } from "../errors/path.js";
import { Mismatch, tryInWindow } from "../reader/trial.js";
import { EXISTING_DATE, isDateText, parseDate } from "../values/dates.js";
import { toHalfWidth } from "../values/numeric-text.js";
import { decodeShort } from "../values/text.js";
import { learnDay, scanDay } from "./day-templates.js";
import { activeTable, failCell, MAX_DISPLAYED_LENGTH, readCell, type Role } from "./row.js";

function readDisplayedDate<T>(
  text: string,
  length: number,
  read: Read<T>,
  field: Field,
  role: Role | undefined,
): T | Date {
  const { row } = activeTable;
  const { locale } = row.options;
  // Persian dates are written as `1402/05/12`.
  const isIso =
    isDateText(length) && !(text.includes("/") && locale?.calendar().isGregorian === false);
  if (isIso || /["\r\n]/.test(text)) return readCell(length, read, field);
  // With no locale, a union's other alternatives come first, so that `Date | string` keeps such text.
  if (!role && !locale) {
    const value = tryInWindow(length, () => read(field));
    if (!(value instanceof Mismatch)) return value;
  }
  const iso = row.dates().column.toIso(toHalfWidth(text));
  if (iso === undefined || (!role && typeof iso !== "string" && iso.mayBeOtherType)) {
    return readCell(length, read, field);
  }
  if (typeof iso !== "string") return failCell(length, iso, field);
  const value = parseDate(iso);
  if (value && !Number.isNaN(value.getTime())) return value;
  const hint =
    "If its day and month are the other way round, give the option locale that has them so. With a decimal comma, add configure({ decimalComma: true }).";
  return failCell(
    length,
    { expected: EXISTING_DATE, hint: Number(iso.split("-")[1]) > 12 ? hint : undefined },
    field,
  );
}

/** Reads the next member's cell as a displayed date, or else runs `read`, which may give a `Date`, on it. */
export function dateColumn<T>(read: Read<T>, field?: Field, role?: Role): T {
  const { row } = activeTable;
  const length = row.enterCell();
  if (length === 0 || length > MAX_DISPLAYED_LENGTH) return readCell(length, read, field);
  const { templates } = row.dates();
  const time = scanDay(templates, length);
  if (!Number.isNaN(time)) return new Date(time) as T;

  const text = decodeShort(length, field);
  const value = readDisplayedDate(text, length, read, field, role);
  if (role && value instanceof Date) learnDay(templates, text, value);
  return value as T;
}
