// The fast path for days. A column writes them all one way, or one way for each month's name, so a
// cell that the exact path has read is a template for those after it.
import { isDigit, ZERO } from "../ascii.js";
import { Buffer } from "../node/index.js";
import { reader } from "../reader/state.js";
import { isAt } from "./amounts.js";

/** Enough for each month in two spellings. */
const MAX_TEMPLATES = 24;

const MS_PER_DAY = 86_400_000;
const DAYS_BEFORE_MONTH = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];

const [YEAR, MONTH, DAY] = [0, 1, 2];

export interface DayTemplate {
  /** The text before each number, and after the last. */
  readonly texts: readonly Uint8Array[];
  /** What each number is: `YEAR`, `MONTH` or `DAY`. */
  readonly meanings: readonly number[];
  readonly yearLength: number;
  /** The month, which holds unless a number gives it. */
  readonly month: number;
}

/** Adds a template for `text`, if `date` shows what each of its numbers means. */
export function learnDay(templates: DayTemplate[], text: string, date: Date): void {
  const numbers: string[] = text.match(/\d+/g) ?? [];
  // A second word may be a day of the week, which must be checked.
  const wordCount = text.match(/[^ -@]+/g)?.length ?? 0;
  if (templates.length === MAX_TEMPLATES || wordCount > 1 || wordCount + numbers.length !== 3)
    return;
  const month = date.getUTCMonth() + 1;
  const meaningsOf = (digits: string): number[] =>
    [
      date.getUTCFullYear() % (digits.length === 2 ? 100 : Infinity),
      numbers.length === 3 ? month : NaN,
      date.getUTCDate(),
    ].flatMap((value, meaning) => (value === Number(digits) ? meaning : []));
  const meanings = numbers.flatMap(meaningsOf);
  if (
    meanings.length !== numbers.length ||
    new Set(meanings).size !== numbers.length ||
    !meanings.includes(YEAR)
  )
    return;
  const texts = text.split(/\d+/).map((each) => Buffer.from(each));
  templates.push({ texts, meanings, month, yearLength: numbers[meanings.indexOf(YEAR)].length });
}

function leapDaysBefore(year: number): number {
  return (((year - 1) / 4) | 0) - (((year - 1) / 100) | 0) + (((year - 1) / 400) | 0);
}

/** As `Date.UTC`, which is far slower; but `NaN` for a day that does not exist. */
function timeOf(year: number, month: number, day: number): number {
  const leapDay = leapDaysBefore(year + 1) - leapDaysBefore(year);
  if (month < 1 || month > 12 || day < 1) return NaN;
  if (day > DAYS_BEFORE_MONTH[month] - DAYS_BEFORE_MONTH[month - 1] + (month === 2 ? leapDay : 0))
    return NaN;
  const daysBeforeYear = 365 * (year - 1970) + leapDaysBefore(year) - leapDaysBefore(1970);
  return (
    (daysBeforeYear + DAYS_BEFORE_MONTH[month - 1] + (month > 2 ? leapDay : 0) + day - 1) *
    MS_PER_DAY
  );
}

function scanWith(
  { texts, meanings, month, yearLength }: DayTemplate,
  at: number,
  end: number,
): number {
  const { bytes } = reader;
  let [year, day] = [0, 0];
  for (let index = 0; index < meanings.length; index++) {
    if (!isAt(texts[index], at)) return NaN;
    const first = (at += texts[index].length);
    let value = 0;
    for (; at < end && isDigit(bytes[at]); at++) value = value * 10 + (bytes[at] - ZERO);
    const meaning = meanings[index];
    if (meaning === YEAR ? at - first !== yearLength : at - first > 2) return NaN;
    if (meaning === YEAR) year = yearLength === 2 ? value + (value < 69 ? 2000 : 1900) : value;
    else if (meaning === MONTH) month = value;
    else if (meaning === DAY) day = value;
  }
  const last = texts[meanings.length];
  // The exact path has rules for the years outside this range.
  return at + last.length === end && isAt(last, at) && year >= 1000 && year < 2400
    ? timeOf(year, month, day)
    : NaN;
}

/** The time value of the next `length` bytes if they fit a template, and otherwise `NaN`. */
export function scanDay(templates: readonly DayTemplate[], length: number): number {
  const { pos } = reader;
  for (const template of templates) {
    const time = scanWith(template, pos, pos + length);
    if (!Number.isNaN(time)) return time;
  }
  return NaN;
}
