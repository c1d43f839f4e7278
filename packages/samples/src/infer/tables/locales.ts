// Chooses the locale under which the most columns are numbers and dates, and says where the file
// leaves a doubt.
import { localeOf, type Locale } from "#table-text";
import { quote } from "../type-syntax.js";
import { typeOfCells, type CellType, type ColumnCells } from "./cell-types.js";

/** One locale for each way to write numbers and dates in digits. */
const NUMERIC_LOCALES = ["en-US", "en-GB", "de-DE"];

/** These are tried only for a column that may name months or a currency in its own language. */
const LANGUAGES =
  "fr-FR es-ES pt-BR it-IT nl-NL sv-SE da-DK nb-NO fi-FI pl-PL cs-CZ hu-HU ro-RO tr-TR ru-RU uk-UA ja-JP zh-CN ko-KR".split(
    " ",
  );

const WORDS_AND_DIGITS =
  /^(\P{L}*\d\P{L}*\p{L}{1,4}\.?|\p{L}{1,3}\.? ?[-\d][\d.,\s]+|.{0,12}\d.{0,4}\p{L}.{0,14}\d.{0,12})$/u;

export interface Typing {
  readonly locale: string | undefined;
  /** Whether the setting `decimalComma` must override the locale's marks. */
  readonly needsDecimalComma?: boolean;
  /** `undefined` for a column of text. */
  readonly types: readonly (CellType | undefined)[];
  /** The sentences of a comment on what the file does not settle. */
  readonly doubts: readonly string[];
}

function typedCount({ types }: Typing): number {
  return types.filter(Boolean).length;
}

/** A tool pads its decimals to one length, so cells such as `4,64` and `253,0` are pairs of integers. */
function arePairs({ cells }: ColumnCells): boolean {
  const places = cells.flatMap((cell) => /^\d+,(\d+)$/.exec(cell)?.[1]?.length ?? []);
  return new Set(places).size > 1 && cells.some((cell) => /,\d*0$/.test(cell));
}

function typingUnder(
  locale: Locale | undefined,
  columns: readonly ColumnCells[],
  separator: string,
): Typing {
  const types = columns.map((column) =>
    separator === " " && arePairs(column)
      ? undefined
      : typeOfCells(column, locale, separator === ","),
  );
  const hasDecimalComma = types.some((type) => type?.hasDecimalComma);
  return {
    locale: locale?.tag,
    types: types.map((type) => (hasDecimalComma && type?.hasAssumedPoint ? undefined : type)),
    doubts: [],
  };
}

/** The first cell of a column to which two typings give different values. */
function firstDifference(a: Typing, b: Typing, column: number): number {
  const [ours = [], theirs] = [a.types[column]?.values, b.types[column]?.values];
  return theirs ? ours.findIndex((value, at) => value !== theirs[at]) : -1;
}

/** Whether a column has numbers such as `950` and `12.500`, whose mark is then likelier to stand between thousands. */
function suggestsThousands({ cells }: ColumnCells, mark: string): boolean {
  return (
    cells.some((cell) => /^\D*\d{1,3}\D*$/.test(cell)) &&
    cells.some((cell) => new RegExp(`[${mark}]\\d\\d0\\D*$`).test(cell))
  );
}

/** Of typings that are equally good, takes the likeliest, and notes where the others differ from it. */
function resolveTie(
  tied: readonly Typing[],
  columns: readonly ColumnCells[],
  separator: string,
): Typing {
  const [first] = tied as [Typing];
  const german = tied.find(({ locale }) => locale === "de-DE");
  const differing = columns.filter(
    (_, at) =>
      german && first.types[at]?.kind === "number" && firstDifference(first, german, at) >= 0,
  );
  const hasComma = differing.some(({ cells }) => cells.some((cell) => cell.includes(",")));
  const prefersGerman = hasComma
    ? separator === ";" && !differing.some((column) => suggestsThousands(column, ","))
    : differing.some(
        (column) =>
          suggestsThousands(column, ".") || (first.locale !== undefined && separator === ";"),
      );
  const best = prefersGerman && german ? german : first;

  const types = [...best.types];
  const doubts = [];
  for (const [column, { name, cells }] of columns.entries()) {
    const other = tied.find((each) => firstDifference(best, each, column) >= 0);
    if (!other) continue;
    const at = firstDifference(best, other, column);
    const [cell, locale] = [quote(cells[at] ?? ""), quote(other.locale ?? "en-US")];
    const [ours, theirs] = [best, other].map(({ types }) => types[column]?.values[at]);
    if (types[column]?.kind === "date") {
      // A wrong guess would show in no error, so the column stays text.
      types[column] = undefined;
      doubts.push(
        `${quote(name)} does not show whether ${cell} has its day or its month first.`,
        'To read a Date, give the option locale: "en-US" for the month first, or "en-GB" for the day.',
      );
    } else if (separator === "," && hasComma) {
      // Between commas, `$table` itself takes such an integer so.
      continue;
    } else if (
      best.locale !== undefined ||
      separator === ";" ||
      (!hasComma && cells.some((each) => /^\d{1,3}$/.test(each)))
    ) {
      doubts.push(
        `In ${quote(name)}, ${cell} is read as ${ours}. If it is ${theirs}, give the option locale: ${locale}.`,
      );
    }
  }
  const needsLocale = tied.every((each) => each.locale !== undefined) && types.some((type) => type);
  return {
    locale: needsLocale || best !== first ? best.locale : undefined,
    types,
    doubts: [...new Set(doubts)],
  };
}

export function chooseLocale(columns: readonly ColumnCells[], separator: string): Typing {
  const under = (tag: string): Typing => typingUnder(localeOf(tag), columns, separator);
  const plain = typingUnder(undefined, columns, separator);
  const typings = [plain, ...NUMERIC_LOCALES.map(under)];
  const isUnread = (column: ColumnCells, at: number): boolean =>
    typings.every(({ types }) => !types[at]) &&
    column.cells.length > 0 &&
    column.cells.every((cell) => WORDS_AND_DIGITS.test(cell));
  const most = Math.max(...typings.map(typedCount));
  const inLanguage =
    columns.some(isUnread) &&
    LANGUAGES.map(under).reduce((a, b) => (typedCount(b) > typedCount(a) ? b : a));
  if (inLanguage && typedCount(inLanguage) > most) return inLanguage;

  // No locale has both the month first and a decimal comma.
  const [american, german] = [localeOf("en-US"), localeOf("de-DE")];
  const mixed =
    american && german && typingUnder({ ...american, marks: german.marks }, columns, separator);
  if (mixed && typedCount(mixed) > most) return { ...mixed, needsDecimalComma: true };

  const typing = resolveTie(
    typings.filter((each) => typedCount(each) === most),
    columns,
    separator,
  );
  // With its doubtful dates as text, the table may need no locale after all.
  const needsNone = typing.types.every(
    (type, at) => !type || (plain.types[at] && firstDifference(typing, plain, at) < 0),
  );
  const conflicts = columns.flatMap(({ name }, at) => {
    const other = typings.some(({ types }) => types[at]);
    const isExplained =
      typing.types[at] || typing.doubts.some((doubt) => doubt.startsWith(quote(name)));
    return other && !isExplained
      ? `${quote(name)} stays text: the locale that the other columns need does not fit it.`
      : [];
  });
  return {
    ...typing,
    locale: needsNone ? undefined : typing.locale,
    doubts: [...typing.doubts, ...conflicts],
  };
}
