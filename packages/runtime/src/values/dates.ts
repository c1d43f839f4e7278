// Dates in the form of ISO 8601.
import type { Field } from "../errors/path.js";
import { failField } from "../reader/fail.js";
import { fieldLength } from "../reader/fields.js";
import { advance } from "../reader/position.js";
import { numericText } from "./numeric-text.js";

/** A day; then perhaps a time, with seconds and their fraction; then perhaps a zone. */
const ISO =
  /^(\d{4})([-/])(\d\d?)\2(\d\d?)(?:(?:T| +)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(?: ?(?:(Z|UTC)|([+-]\d\d)(?::?(\d\d))?))?)?$/i;

const YEAR_LAST = /^\d\d?([-/.])\d\d?\1\d{2,4}(?!\d)/;

const DAY_NUMBER = /^\d{5}([.,]\d+)?$/;

/** What an error expects in the place of a date such as the 30th of February. */
export const EXISTING_DATE = "a day and a time that exist";

/** A longer field cannot be a date, and is not decoded. */
const MAX_LENGTH = 100;

function pad(digits: string): string {
  return digits.padStart(2, "0");
}

/**
 * Gives `undefined` if the text is not in the form of a date, and an invalid date if there is no
 * such day or time.
 */
export function parseDate(text: string): Date | undefined {
  const groups: (string | undefined)[] | null = ISO.exec(text);
  if (!groups) return undefined;
  const [
    ,
    year = "",
    ,
    month = "",
    day = "",
    hour,
    minute = "",
    second = "00",
    fraction = "0",
    utc,
    hours,
    minutes = "00",
  ] = groups;
  const dayText = `${year}-${pad(month)}-${pad(day)}`;
  const midnight = new Date(dayText);
  // `Date` takes the 30th of February for a day in March.
  if (midnight.getUTCDate() !== Number(day)) return new Date(NaN);
  if (hour === undefined) return midnight;
  const zone = utc ? "Z" : hours ? `${hours}:${minutes}` : "";
  return new Date(
    `${dayText}T${pad(hour)}:${minute}:${second}.${fraction.padEnd(3, "0").slice(0, 3)}${zone}`,
  );
}

function textOf(length: number): string {
  return length > MAX_LENGTH ? "" : numericText(length);
}

/** A day, which is midnight in UTC; or a day and a time, which with no zone is local. */
export function date(field?: Field): Date {
  const length = fieldLength(field);
  const text = textOf(length);
  const value = parseDate(text);
  if (value && !Number.isNaN(value.getTime())) {
    advance(length);
    return value;
  }
  if (value) return failField(length, EXISTING_DATE, field);
  const ambiguityHint =
    'Its first number may be the day or the month. Say which with a Format, such as "{day:int}/{month:int}/{year:int}".';
  return failField(
    length,
    "a date such as 2031-08-09",
    field,
    YEAR_LAST.test(text)
      ? ambiguityHint
      : DAY_NUMBER.test(text)
        ? "A spreadsheet may have saved its number of the day. Format that column as a date."
        : undefined,
  );
}

/**
 * Whether the next field has the form of a date. In a union, a day that does not exist is then an
 * error, and no other alternative is tried.
 */
export function isDate(): boolean {
  return isDateText(fieldLength(undefined));
}

/** Whether the next `length` bytes have the form of a date. */
export function isDateText(length: number): boolean {
  return ISO.test(textOf(length));
}
