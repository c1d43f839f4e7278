// Dates as they are displayed, such as `31.12.2031` or `Jan 5, 2000 1:05 PM`, rewritten as ISO 8601.
import { wordsIn, type Calendar, type Locale } from "./locale.js";
import type { Refusal } from "./refusal.js";
import { timeFinder, type Time } from "./times.js";

const ENGLISH_MONTHS =
  "january february march april may june july august september october november december".split(
    " ",
  );
const ENGLISH_WEEKDAYS = "sunday monday tuesday wednesday thursday friday saturday".split(" ");
const ENGLISH_FILLERS = ["at", "of", "st", "nd", "rd", "th"];

/** Three numbers, with the same mark twice between them. */
const NUMERIC = /^\D*\d+([-/.]) ?\d+\1 ?\d+\D*$/;

/** The basic format of ISO 8601. With the year last, no day of the last 700 years is written so. */
const COMPACT = /^([12]\d{3})(0[1-9]|1[0-2])(\d\d)(?= *$)/;

/** Thai dates count from 543 BC, and look like any others. */
const BUDDHIST_YEAR = /^2[4-6]\d\d$/;

const GIVE_LOCALE =
  'Give the option locale, such as "en-US" for the month first or "en-GB" for the day first.';

/** The digits of a year, a month and a day. */
type Day = readonly [year: string, month: string, day: string];

/** The index of the name that `word` is, whole or cut to at least three letters; or -1. */
function indexOfName(names: readonly string[], word: string): number {
  return word.length < 3 ? -1 : names.findIndex((name) => name.startsWith(word));
}

/** The dates of one column. The first that shows the order of day and month settles it for the rest. */
export class DateColumn {
  private order: "dmy" | "mdy" | undefined;
  private readonly calendar: Calendar | undefined;
  private readonly findTime: (text: string) => Time;

  constructor(private readonly locale: Locale | undefined) {
    this.calendar = locale?.calendar();
    this.findTime = timeFinder(this.calendar);
  }

  /**
   * Gives the date in the form of ISO 8601, though its day may not exist; or `undefined` for a text
   * that is no date. `text` must be half-width.
   */
  toIso(text: string): string | Refusal | undefined {
    const { locale, calendar } = this;
    const spaced = (locale?.toAsciiDigits(text) ?? text)
      .replace(/\p{Cf}/gu, "")
      .replace(/\p{Zs}+/gu, " ");
    const { iso: time, rest } = this.findTime(spaced);
    const unusual = rest.match(/[^\p{L}\p{M}\d ,./-]/gu) ?? [];
    if (!unusual.every((mark) => calendar?.punctuation.includes(mark))) return undefined;
    const numbers = COMPACT.exec(rest)?.slice(1) ?? rest.match(/\d+/g) ?? [];
    const words = wordsIn(rest);
    const names = words.filter((word) => this.monthOf(word) || !this.isFiller(word));
    // In Spanish, `mar` is both March and Tuesday.
    const monthAt =
      numbers.length === 2 ? names.map((word) => this.monthOf(word) > 0).lastIndexOf(true) : -1;
    const weekdays = names
      .filter((word, at) => at !== monthAt && !this.isFiller(word))
      .map((word) => this.weekdayOf(word));

    let day;
    if (monthAt >= 0) day = this.namedDay(numbers, this.monthOf(names[monthAt]));
    else if (COMPACT.test(rest)) day = this.numericDay(numbers, undefined);
    else if (
      numbers.length === 3 &&
      (NUMERIC.test(rest) || (calendar && names.length < words.length))
    ) {
      day = this.numericDay(numbers, NUMERIC.exec(rest)?.[1]);
    }
    if (weekdays.includes(-1)) day = undefined;
    if (!day) return this.diagnose(numbers, names, time);
    if ("expected" in day) return day;

    const year = this.yearOf(day[0]);
    if (typeof year !== "string") return year;
    const weekday = new Date(
      Date.UTC(Number(year), Number(day[1]) - 1, Number(day[2])),
    ).getUTCDay();
    if (weekdays.some((each) => each !== weekday)) {
      return { expected: "a date that falls on its day of the week" };
    }
    return `${year}-${day[1]}-${day[2]}${time}`;
  }

  /** The number of the month that a word names, or 0. */
  private monthOf(word: string): number {
    const { calendar } = this;
    if (calendar?.months.has(word) || calendar?.fillers.has(word)) {
      return calendar.months.get(word) ?? 0;
    }
    return indexOfName(ENGLISH_MONTHS, word) + 1;
  }

  private weekdayOf(word: string): number {
    return this.calendar?.weekdays.get(word) ?? indexOfName(ENGLISH_WEEKDAYS, word);
  }

  private isFiller(word: string): boolean {
    return ENGLISH_FILLERS.includes(word) || (this.calendar?.fillers.has(word) ?? false);
  }

  private namedDay([first, second]: readonly string[], month: number): Day | undefined {
    const isYearFirst =
      first.length === 4 || (second.length === 2 && this.calendar?.namesYearFirst);
    const [year, day] = isYearFirst ? [first, second] : [second, first];
    return day.length <= 2 && year.length % 2 === 0 ? [year, `${month}`, day] : undefined;
  }

  private numericDay(
    [a, b, c]: readonly string[],
    mark: string | undefined,
  ): Day | Refusal | undefined {
    if (b.length > 2) return undefined;
    if (a.length === 4) return c.length <= 2 ? [a, b, c] : undefined;
    const order = this.calendar?.order ?? "";
    if (a.length === 2 && c.length <= 2 && order === "ymd") return [a, b, c];
    if (a.length > 2 || (c.length !== 2 && c.length !== 4)) return undefined;
    if (order === "dmy" || order === "mdy") return order === "dmy" ? [c, b, a] : [c, a, b];
    if (c.length === 2) return { expected: "a date with a year of four digits", hint: GIVE_LOCALE };
    if (mark === ".") return [c, b, a];

    const [first, second] = [Number(a), Number(b)];
    // If both are too large for a month, or equal, the order does not matter.
    if (first === second || Math.min(first, second) > 12) return [c, b, a];
    const shown = first > 12 ? "dmy" : second > 12 ? "mdy" : undefined;
    this.order ??= shown;
    if (!this.order) {
      return {
        expected: "a date with one possible value",
        hint: `Its first number may be the day or the month${this.locale ? `, and ${this.locale.tag} has the year first` : ""}. ${GIVE_LOCALE}`,
      };
    }
    if (shown && shown !== this.order) {
      return {
        expected: `a date with its ${shown === "dmy" ? "month" : "day"} first, as earlier in this column`,
      };
    }
    return this.order === "dmy" ? [c, b, a] : [c, a, b];
  }

  private yearOf(digits: string): string | Refusal | undefined {
    const { locale, calendar } = this;
    if (calendar?.isGregorian === false || BUDDHIST_YEAR.test(digits)) {
      const hint =
        calendar?.isGregorian === false
          ? `That is not the calendar of ${locale?.tag}. If these dates are in it, add "-u-ca-gregory" to the locale.`
          : "Its year may be a Buddhist one. Read its numbers with a Format.";
      return { expected: "a date in the Gregorian calendar", hint };
    }
    if (digits.length !== 2) return digits.length === 4 ? digits : undefined;
    if (!locale) return { expected: "a date with a year of four digits", hint: GIVE_LOCALE };
    // As in POSIX.
    return `${Number(digits) < 69 ? 20 : 19}${digits}`;
  }

  /** Why a text that is nearly a date is none. */
  private diagnose(
    numbers: readonly string[],
    names: readonly string[],
    time: string,
  ): Refusal | undefined {
    const unknown = names.find((word) => !this.monthOf(word) && this.weekdayOf(word) < 0);
    if (unknown === undefined || numbers.length < 2 || numbers.length > 3) return undefined;
    const hasMonth = numbers.length === 3 || names.some((word) => this.monthOf(word));
    if (hasMonth && time === "") return undefined;
    const hint = hasMonth
      ? `Only UTC, GMT and offsets such as +0100 are zones. To pass over "${unknown.toUpperCase()}", read the column as a string.`
      : `If "${unknown}" is a month, give the option locale of its language, such as "fr-FR".`;
    return { expected: "a date", hint, mayBeOtherType: true };
  }
}

export function dateColumnOf(locale: Locale | undefined): DateColumn {
  return new DateColumn(locale);
}
