// Numbers and dates that `Intl` has formatted are read back, and never as another value.
import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { compileExpressions, outcomeOn } from "../support/expressions.mjs";

const LOCALES =
  "ar-EG bn ca cs da de-AT de-CH de-DE el en-CA en-GB en-IN en-US es-ES es-MX fi fr-CH fr-FR he hi hu it ja ko nb nl pl pt-BR pt-PT ru sv tr uk vi zh-CN".split(
    " ",
  );

const NUMBER_STYLES = [
  {},
  { minimumFractionDigits: 2 },
  { style: "currency", currency: "EUR" },
  { style: "currency", currency: "USD", currencySign: "accounting" },
  { style: "currency", currency: "SEK" },
];
const DAY_STYLES = [{}, ...["short", "medium", "long", "full"].map((dateStyle) => ({ dateStyle }))];
const TIME_STYLE = {
  year: "numeric",
  month: "numeric",
  day: "numeric",
  hour: "numeric",
  minute: "numeric",
  second: "numeric",
};

let readNumbers, readDates;
beforeAll(() => {
  const reader = (type) => `(locale?: string) => $table<{ a: ${type} }>({ locale })`;
  [readNumbers, readDates] = compileExpressions([reader("number"), reader("Date")]).map(([make]) =>
    make(),
  );
});

/** The value of each cell, or `undefined` for an error. */
function valuesOf(read, cells, locale) {
  const file = ["a\tb", ...cells.map((cell) => `${cell}\tx`)].join("\n");
  return outcomeOn(file, () => {
    const rows = read(locale);
    return cells.map(() => {
      try {
        return rows.next().value.a;
      } catch (error) {
        if (error.name !== "InputError") throw error;
        return undefined;
      }
    });
  }).value;
}

function expectReadBack(read, locale, values, format) {
  const cells = values.map(format);
  const shown = (all) => all.map((value, i) => [cells[i], value]);
  expect(shown(valuesOf(read, cells, locale))).toEqual(shown(values));
  // With no locale, `1.234` is a decimal unless the table shows otherwise.
  const guessed = valuesOf(read, cells).map((value, i) =>
    value === undefined || /^[-−]?\d{1,3}\.\d{3}$/.test(cells[i]) ? values[i] : value,
  );
  expect(shown(guessed)).toEqual(shown(values));
}

const amount = (places) =>
  fc
    .tuple(fc.integer({ min: -1e9, max: 1e9 }), fc.nat(7), fc.nat(places))
    .map(([digits, cut, shift]) => Math.trunc(digits / 10 ** cut) / 10 ** shift || 0);
const instant = fc.date({
  min: new Date("1970-01-02"),
  max: new Date("2068-12-30"),
  noInvalidDate: true,
});
const sample = (arbitrary, seed) => fc.sample(arbitrary, { seed, numRuns: 40, unbiased: true });

test.each(LOCALES)("numbers in %s", (locale) => {
  for (const [seed, style] of NUMBER_STYLES.entries()) {
    const values = sample(amount(style.currency ? 2 : 3), seed);
    expectReadBack(readNumbers, locale, values, new Intl.NumberFormat(locale, style).format);
  }
});

test.each(LOCALES)("dates in %s", (locale) => {
  for (const [seed, style] of DAY_STYLES.entries()) {
    const days = sample(instant, seed).map((date) => new Date(date.toISOString().slice(0, 10)));
    expectReadBack(
      readDates,
      locale,
      days,
      new Intl.DateTimeFormat(locale, { ...style, timeZone: "UTC" }).format,
    );
  }
  const times = sample(instant, 9).map((date) => new Date(date.toISOString().slice(0, 19)));
  expectReadBack(readDates, locale, times, new Intl.DateTimeFormat(locale, TIME_STYLE).format);
});

test.each([
  ["en-US", (y, m, d) => `${m}/${d}/${y}`],
  ["de-DE", (y, m, d) => `${d}.${m}.${y}`],
  [
    "en-GB",
    (y, m, d) => `${d} ${"JanFebMarAprMayJunJulAugSepOctNovDec".substr(3 * m - 3, 3)} ${y}`,
  ],
  ["en-GB", (y, m, d) => `${y}-${m}-${d}`],
])("each day of some years is read by the fast path as `Date` has it, %#", (locale, spell) => {
  const days = [1900, 1969, 2000, 2023, 2024].flatMap((y) =>
    Array.from({ length: 12 * 32 }, (_, i) => [y, 1 + (i >> 5), i & 31]),
  );
  const dates = days.map(([y, m, d]) =>
    [new Date(Date.UTC(y, m - 1, d))].find((date) => date.getUTCDate() === d),
  );
  expect(
    valuesOf(
      readDates,
      days.map((day) => spell(...day)),
      locale,
    ),
  ).toEqual(dates);
});
