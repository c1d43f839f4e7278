// What a locale means for numbers and dates. All of it is asked of `Intl`.

/** A decimal mark, with the point or comma that may stand between thousands beside it. */
export interface Marks {
  readonly decimal: string;
  readonly group: string;
}

export interface Calendar {
  /** The order of the numbers in a date such as `1/2/03`, as `"mdy"`. */
  readonly order: string;
  /** Whether the year comes before the day in a date that names its month. */
  readonly namesYearFirst: boolean;
  /** The number, from 1, of the month that each word names. All words are in lower case. */
  readonly months: ReadonlyMap<string, number>;
  /** The number, from 0 for Sunday, of the day of the week that each word names. */
  readonly weekdays: ReadonlyMap<string, number>;
  /** Words that stand in dates and say nothing, as `de` does in Spanish. */
  readonly fillers: ReadonlySet<string>;
  /** The characters other than letters and digits that stand in dates. */
  readonly punctuation: string;
  /** How AM and PM are written. */
  readonly dayPeriods: readonly [am: string, pm: string];
  /** Whether a point stands between hours and minutes. */
  readonly hasPointInTime: boolean;
  readonly isGregorian: boolean;
}

export interface Locale {
  readonly tag: string;
  /** Those of plain numbers, and then those of money, which differ in a few locales. */
  readonly marks: readonly Marks[];
  /** The text with the locale's own digits as ASCII ones. */
  toAsciiDigits(text: string): string;
  isCurrencySymbol(text: string): boolean;
  calendar(): Calendar;
}

export function wordsIn(text: string): string[] {
  return (
    text
      .normalize()
      .toLowerCase()
      .match(/[\p{L}\p{M}]+/gu) ?? []
  );
}

function partOf(parts: readonly { type: string; value: string }[], type: string): string {
  return parts.find((part) => part.type === type)?.value ?? "";
}

/** Maps each word that belongs to just one of the `spellings` to its index, and adds the others to `fillers`. */
function distinctiveWords(
  spellings: readonly string[][],
  first: number,
  fillers: Set<string>,
): Map<string, number> {
  const indexes = new Map<string, number>();
  for (const word of new Set(spellings.flat())) {
    const owners = [...spellings.keys()].filter((index) => spellings[index].includes(word));
    if (owners.length === 1) indexes.set(word, first + owners[0]);
    else fillers.add(word);
  }
  return indexes;
}

function calendarOf(tag: string): Calendar {
  const formatOf = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat(tag, { timeZone: "UTC", ...options });
  const orderOf = (format: Intl.DateTimeFormat): string =>
    format
      .formatToParts(0)
      .flatMap(({ type }) => (["year", "month", "day"].includes(type) ? type[0] : []))
      .join("");
  const formats = [
    ...(["full", "long", "medium"] as const).map((dateStyle) =>
      formatOf({ dateStyle, timeStyle: "short" }),
    ),
    ...(["long", "short"] as const).flatMap((style) => [
      formatOf({ month: style }),
      formatOf({ weekday: style, day: "numeric", month: style, year: "numeric" }),
    ]),
  ];
  const wordsAt = (time: number, type: string): string[] =>
    formats.flatMap((format) =>
      format.formatToParts(time).flatMap((part) => (part.type === type ? wordsIn(part.value) : [])),
    );
  const twelve = Array.from({ length: 12 }, (_, month) => Date.UTC(2023, month, 1));
  const week = Array.from({ length: 7 }, (_, day) => Date.UTC(2023, 0, 1 + day));
  const fillers = new Set(twelve.flatMap((time) => wordsAt(time, "literal")));
  const textsAt = (time: number): string => formats.map((format) => format.format(time)).join(" ");
  const namesAt = (time: number, type: string): string[] => {
    const names = wordsAt(time, type);
    // Hebrew and Japanese write a filler and a name as one word.
    const hasPrefix = (word: string): boolean =>
      names.some((name) => word.endsWith(name) && fillers.has(word.slice(0, -name.length)));
    return [...names, ...wordsIn(textsAt(time)).filter(hasPrefix)];
  };
  const clock = formatOf({ hour: "numeric", minute: "numeric", hour12: true });
  const periodAt = (hour: number): string =>
    partOf(clock.formatToParts(hour * 3_600_000), "dayPeriod");
  return {
    order: orderOf(formatOf({})),
    namesYearFirst: /y.*d/.test(orderOf(formats[1])),
    months: distinctiveWords(
      twelve.map((time) => namesAt(time, "month")),
      1,
      fillers,
    ),
    weekdays: distinctiveWords(
      week.map((time) => namesAt(time, "weekday")),
      0,
      fillers,
    ),
    fillers,
    punctuation: twelve
      .map(textsAt)
      .join("")
      .replace(/[\p{L}\p{M}\p{Nd}:]/gu, ""),
    dayPeriods: [periodAt(9), periodAt(15)],
    hasPointInTime: /\p{Nd}\.\p{Nd}/u.test(formatOf({ timeStyle: "short" }).format(0)),
    isGregorian: /^(gregory|iso8601)$/.test(clock.resolvedOptions().calendar),
  };
}

function currencySymbolsOf(tag: string): Set<string> {
  const symbols = Intl.supportedValuesOf("currency").map((currency) =>
    partOf(
      new Intl.NumberFormat(tag, { style: "currency", currency }).formatToParts(0),
      "currency",
    ),
  );
  return new Set(symbols.map((each) => each.replace(/[\s\p{Cf}]/gu, "")));
}

function isSupported(tag: string): boolean {
  try {
    // For English in an unknown region, `Intl` would put the month first.
    const losesRegion =
      /^en-(?!US)[A-Z]{2}$/i.test(tag) &&
      new Intl.DateTimeFormat(tag).resolvedOptions().locale === "en";
    return Intl.NumberFormat.supportedLocalesOf(tag).length > 0 && !losesRegion;
  } catch {
    return false;
  }
}

function describeLocale(tag: string): Locale {
  const formats = [{}, { style: "currency", currency: "EUR" } as const].map(
    (options) => new Intl.NumberFormat(tag, options),
  );
  const digits = Array.from({ length: 10 }, (_, digit) => formats[0].format(digit));
  let calendar: Calendar | undefined;
  let currencySymbols: Set<string> | undefined;
  return {
    tag,
    marks: formats.map((format) => {
      const parts = format.formatToParts(1234567.5);
      return { decimal: partOf(parts, "decimal"), group: partOf(parts, "group") };
    }),
    toAsciiDigits: (text) =>
      digits[0] === "0"
        ? text
        : text.replace(/\p{Nd}/gu, (digit) =>
            digits.includes(digit) ? `${digits.indexOf(digit)}` : digit,
          ),
    isCurrencySymbol: (text) => (currencySymbols ??= currencySymbolsOf(tag)).has(text),
    calendar: () => (calendar ??= calendarOf(tag)),
  };
}

/** A calendar takes milliseconds to make, and `inputln infer` asks for the same few many times. */
const locales = new Map<string, Locale>();

/** Gives `undefined` for a tag that `Intl` does not know, for which it would use another in silence. */
export function localeOf(tag: string): Locale | undefined {
  if (!locales.has(tag) && isSupported(tag)) locales.set(tag, describeLocale(tag));
  return locales.get(tag);
}
