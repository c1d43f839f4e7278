// Turns the cells of a table into the members of its record, and the options that they need.
import type { Member } from "../print/members.js";
import { quote } from "../type-syntax.js";
import { formOf, spoilerOf, type ColumnCells } from "./cell-types.js";
import { nameColumns } from "./column-names.js";
import { chooseLocale } from "./locales.js";

/** The words that stand for no value. */
export const MISSING =
  /^(#?N\/?A|<NA>|n\.[ad]\.|nan|null|none|nil|\\N|#[A-Z/0]+[!?]|[-–—]+|\.+|\?|…)$/iu;

/** Accounting formats show a zero so. It stays a literal, since it is neither a number nor missing. */
const ZERO_AMOUNT = /^(\p{Sc}\s*-|-\s*\p{Sc})$/u;

/** A boolean, an ISO date, or a number with no marks but a decimal point. */
const PLAIN = /^([a-z]+|\d{4}[-/]\d\d?[-/][\dT :.Z+-]+|[+-]?\d*\.?\d+(e[+-]?\d+)?)$/i;

/** A column of numbers or dates may also hold this many different words, in this share of its cells. */
const MAX_ODD_WORDS = 3;
const MAX_ODD_SHARE = 0.4;

export interface Column extends Member {
  /** Whether its cells can be read outside a table, with no options. */
  readonly isPlain: boolean;
}

export interface TypedColumns {
  readonly columns: readonly Column[];
  readonly locale: string | undefined;
  readonly needsDecimalComma: boolean;
  readonly missing: readonly string[];
  readonly doubts: readonly string[];
  /** The sentences of a comment on the columns that a few cells keep from being numbers or dates. */
  readonly spoiled: readonly string[];
}

/** The cells of one column, sorted by what they hold. */
interface Tally extends ColumnCells {
  readonly missing: readonly string[];
  /** A few words with no digit, such as `Free`, among cells that have digits. */
  readonly oddWords: readonly string[];
  readonly hasEmpty: boolean;
  /** Whether some row ends before this column. */
  readonly isCutOff: boolean;
}

function tallyOf(name: string, index: number, rows: readonly (readonly string[])[]): Tally {
  const counts = new Map<string | undefined, number>();
  for (const row of rows) counts.set(row[index], (counts.get(row[index]) ?? 0) + 1);
  const filled = [...counts.keys()].filter((cell): cell is string => !!cell);
  const values = filled.filter((cell) => !MISSING.test(cell));
  const words = values.filter((cell) => !/\d/.test(cell));
  const total = (cells: readonly string[]): number =>
    cells.reduce((sum, cell) => sum + (counts.get(cell) ?? 0), 0);
  const areOdd =
    words.length <= MAX_ODD_WORDS &&
    total(words) <= MAX_ODD_SHARE * total(values) &&
    words.every((word) => /^[^\s"]([^\n"]{0,30}[^\s"])?$/.test(word));
  const oddWords = areOdd ? words : words.filter((word) => ZERO_AMOUNT.test(word));
  const byForm = new Map<string, string>();
  for (const cell of values) {
    const form = formOf(cell);
    if (!byForm.has(form) && !oddWords.includes(cell)) byForm.set(form, cell);
  }
  return {
    name,
    cells: [...byForm.values()],
    missing: filled.filter((cell) => MISSING.test(cell)),
    oddWords,
    hasEmpty: counts.has("") || counts.has(undefined),
    isCutOff: counts.has(undefined),
  };
}

/** Whether a word that stands for no value elsewhere may be a value in this column of text, as `NA` is among `DE` and `FR`. */
function mayBeValue(word: string, { cells, missing }: Tally): boolean {
  const shapeOf = (text: string): string =>
    text
      .replace(/\p{Lu}/gu, "A")
      .replace(/\p{Ll}/gu, "a")
      .replace(/\P{L}/gu, "-");
  return (
    missing.includes(word) &&
    cells.some((cell) => !/\d/.test(cell) && shapeOf(cell) === shapeOf(word))
  );
}

/** `indexes` are those of the columns to read. */
export function typeColumns(
  header: readonly string[],
  indexes: readonly number[],
  rows: readonly (readonly string[])[],
  separator: string,
): TypedColumns {
  const tallies = indexes.map((index) => tallyOf(header[index] ?? "", index, rows));
  const { locale, needsDecimalComma = false, types, doubts } = chooseLocale(tallies, separator);
  // The option `missing` holds for every column, so a word that is a value in one is a literal in the others.
  const missing = [
    ...new Set(tallies.flatMap((tally, at) => (types[at] ? tally.missing : []))),
  ].filter((word) => !tallies.some((tally, at) => !types[at] && mayBeValue(word, tally)));
  const names = nameColumns(header, indexes);
  const columns = tallies.map((tally, at): Column => {
    const { key = "", variable = "" } = names[at] ?? {};
    const type = types[at];
    const literals = [
      ...tally.oddWords,
      ...tally.missing.filter((word) => !missing.includes(word)),
    ];
    return {
      name: key,
      variable,
      isPlain:
        tally.missing.length === 0 &&
        tally.cells.every((cell) => PLAIN.test(cell)) &&
        locale === undefined,
      type: type ? [type.code, ...literals.map(quote)].join(" | ") : "string",
      isOptional:
        (type ? tally.hasEmpty : tally.isCutOff) ||
        tally.missing.some((word) => missing.includes(word)),
    };
  });
  const spoiled = tallies.flatMap((tally, at) => {
    const spoiler = types[at] ? undefined : spoilerOf(tally);
    return spoiler === undefined
      ? []
      : `${quote(tally.name)} stays text, since it holds ${quote(spoiler.slice(0, 40))}.`;
  });
  return { columns, locale, needsDecimalComma, missing, doubts, spoiled };
}
