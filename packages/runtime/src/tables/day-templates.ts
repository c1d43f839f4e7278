// The fast path for days. A column writes them all one way, or one way for each month's name, so a
// cell that the exact path has read is a template for those after it.
import { isDigit, ZERO } from "../ascii.js";
import { Buffer } from "../node/index.js";
import { reader } from "../reader/state.js";

/** Enough for each month in two spellings. */
const MAX_TEMPLATES = 24;

const LEAP_DAYS_BEFORE_1970 = 477;
const MS_PER_DAY = 86_400_000;
const DAYS_BEFORE_MONTH = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];

// The steps that stand for a number. Any other is a byte.
const YEAR = -1;
const MONTH = -2;
const DAY = -3;

export interface DayTemplate {
  readonly steps: readonly number[];
  readonly yearLength: number;
  /** The month, which holds unless a number gives it. */
  readonly month: number;
}

/** Adds a template for `text`, if `date` shows what each of its numbers means. */
export function learnDay(templates: DayTemplate[], text: string, date: Date): void {
  const numbers: string[] = text.match(/\d+/g) ?? [];
  // A second word may be a day of the week, which must be checked.
  const wordCount = text.match(/[^ -@]+/g)?.length ?? 0;
  if (templates.length === MAX_TEMPLATES || wordCount > 1 || wordCount + numbers.length !== 3) {
    return;
  }
  const month = date.getUTCMonth() + 1;
  const meaningsOf = (digits: string): number[] =>
    [
      date.getUTCFullYear() % (digits.length === 2 ? 100 : Infinity),
      numbers.length === 3 ? month : NaN,
      date.getUTCDate(),
    ].flatMap((value, index) => (value === Number(digits) ? [YEAR, MONTH, DAY][index] : []));
  const meanings = numbers.flatMap(meaningsOf);
  if (
    meanings.length !== numbers.length ||
    new Set(meanings).size !== numbers.length ||
    !meanings.includes(YEAR)
  ) {
    return;
  }
  const steps = text
    .split(/\d+/)
    .flatMap((each, index) => [...Buffer.from(each), ...meanings.slice(index, index + 1)]);
  templates.push({ steps, month, yearLength: numbers[meanings.indexOf(YEAR)].length });
}

/** As `Date.UTC`, which is far slower; but `NaN` for a day that does not exist. */
function timeOf(year: number, month: number, day: number): number {
  if (month < 1 || month > 12 || day < 1) return NaN;
  const hasLeapDay = month === 2 && year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  if (day > DAYS_BEFORE_MONTH[month] - DAYS_BEFORE_MONTH[month - 1] + +hasLeapDay) return NaN;
  const lastFebruary = month > 2 ? year : year - 1;
  const centuries = (lastFebruary / 100) | 0;
  const leapDays = (lastFebruary >> 2) - centuries + (centuries >> 2) - LEAP_DAYS_BEFORE_1970;
  return (365 * (year - 1970) + leapDays + DAYS_BEFORE_MONTH[month - 1] + day - 1) * MS_PER_DAY;
}

function scanWith({ steps, month, yearLength }: DayTemplate, at: number, end: number): number {
  const { bytes } = reader;
  let year = 0;
  let day = 0;
  for (let index = 0; index < steps.length; index++) {
    const step = steps[index];
    if (step >= 0) {
      if (bytes[at++] !== step) return NaN;
      continue;
    }
    const first = at;
    let value = 0;
    for (let byte; isDigit((byte = bytes[at])); at++) value = (value * 10 + byte - ZERO) | 0;
    if (step === YEAR ? at - first !== yearLength : at - first > 2) return NaN;
    if (step === YEAR) year = yearLength === 2 ? value + (value < 69 ? 2000 : 1900) : value;
    else if (step === MONTH) month = value;
    else day = value;
  }
  // The exact path has rules for the years outside this range.
  return at === end && year >= 1000 && year < 2400 ? timeOf(year, month, day) : NaN;
}

/** The time value of the next `length` bytes if they fit a template, and otherwise `NaN`. */
export function scanDay(templates: readonly DayTemplate[], length: number): number {
  const { pos } = reader;
  for (let index = 0; index < templates.length; index++) {
    const time = scanWith(templates[index], pos, pos + length);
    if (!Number.isNaN(time)) return time;
  }
  return NaN;
}
